import { refine } from '@plainspec/core';
import { expect, test } from 'vitest';
import { defineFactory, generateMock } from '../src/index.js';
import { $, fields, mocksOf } from './support.js';

const [MINUTE, DAY] = [60_000, 86_400_000];
const between = (first: string | Date, then: string | Date) => +new Date(then) - +new Date(first);
const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

test.each([
  ['admittedAt', 'dischargedAt'],
  ['admission_date', 'discharge_date'],
  ['PickupTime', 'DropoffTime'],
  ['hireDate', 'terminationDate'],
  ['incidentDate', 'reportedAt'],
  ['submittedAt', 'approvedAt'],
  ['queuedAt', 'startedAt'],
  ['applied_on', 'issued_on'],
  ['etd', 'eta'],
  ['scheduledDeparture', 'scheduledArrival'],
])('%s is not after %s, however they are spelled', (first, then) => {
  for (const type of ['date', 'iso-datetime', 'iso-date']) {
    for (const mock of mocksOf(fields(`${then}:${type} ${first}:${type}`)))
      expect(between(mock[first], mock[then])).toBeGreaterThanOrEqual(0);
  }
});

test('a flight takes hours, and as many minutes as it says', () => {
  for (const flight of mocksOf(
    fields('flightNumber departureTime arrivalTime durationMinutes:integer'),
  )) {
    expect(between(flight.departureTime, flight.arrivalTime)).toBe(flight.durationMinutes * MINUTE);
    expect(flight.durationMinutes).toBeGreaterThanOrEqual(45);
    expect(flight.durationMinutes).toBeLessThanOrEqual(18 * 60);
  }
});

test('moments within two objects are in order too', () => {
  const End = fields('airport time:iso-datetime');
  for (const { departure, arrival } of mocksOf({
    airline$: 'string',
    departure$: End,
    arrival$: End,
  })) {
    expect(between(departure.time, arrival.time)).toBeGreaterThanOrEqual(0);
    expect(arrival.airport).not.toBe(departure.airport);
  }
});

test('a stay has its nights, and costs as many times the rate', () => {
  for (const stay of mocksOf(
    fields('checkIn:iso-date checkOut:iso-date nights:integer nightlyRate:number total:number'),
  )) {
    expect(between(stay.checkIn, stay.checkOut)).toBe(stay.nights * DAY);
    expect(stay.total).toBeCloseTo(stay.nights * stay.nightlyRate);
  }
});

test('a rental has its days, although its odometer has a start and an end', () => {
  const keys =
    'PickUpDate:iso-date DropOffDate:iso-date Days:integer OdometerStart:integer OdometerEnd:integer';
  for (const rental of mocksOf(fields(keys)))
    expect(between(rental.PickUpDate, rental.DropOffDate)).toBe(rental.Days * DAY);
});

test('a rate beside hours is a price, unless it is given', () => {
  const Entry = fields('hours:number rate:number amount:number');
  for (const { hours, rate, amount } of mocksOf(Entry)) {
    expect(rate).toBeGreaterThan(1);
    expect(amount).toBeCloseTo(hours * rate);
  }
  expect(generateMock(Entry, { seed: 1, overrides: { hours: 2, rate: 0.5 } }).amount).toBe(1);
});

test('a coupon is used no more often than it may be', () => {
  for (const { usedCount, maxUses } of mocksOf(fields('usedCount:integer maxUses:integer')))
    expect(usedCount).toBeLessThanOrEqual(maxUses);
});

test("a hotel's hour for checking in is after its hour for checking out", () => {
  for (const { hotel } of mocksOf({ hotel$: fields('checkInTime checkOutTime') }))
    expect(hotel.checkInTime > hotel.checkOutTime).toBe(true);
});

test('an end follows from a term', () => {
  for (const invoice of mocksOf(fields('issueDate dueDate paymentTerms')))
    expect(invoice.paymentTerms).toBe(`Net ${between(invoice.issueDate, invoice.dueDate) / DAY}`);
  const loan = generateMock(fields('startDate endDate termMonths:integer'), {
    seed: 1,
    overrides: { startDate: '2025-03-14', termMonths: 36 },
  });
  expect(loan.endDate).toBe('2028-03-14');
});

const Line = fields('quantity:integer unitPrice:number amount:number');
const Invoice = {
  ...fields(
    'subtotal:number discount:number taxRate:number tax:number shipping:number total:number amountPaid:number amountDue:number',
  ),
  lines$: [Line],
};

function expectToAddUp(invoice: Record<string, number> & { lines: Record<string, number>[] }) {
  const { lines, subtotal, discount, taxRate, tax, shipping, total } = invoice;
  for (const line of lines) expect(line.amount).toBeCloseTo(line.quantity * line.unitPrice);
  expect(subtotal).toBeCloseTo(sum(lines.map(({ amount }) => amount)));
  expect(Math.abs(tax - (subtotal - discount) * taxRate)).toBeLessThan(0.00501);
  expect(total).toBeCloseTo(subtotal - discount + tax + shipping);
  expect(invoice.amountDue).toBeCloseTo(total - invoice.amountPaid);
}

test('an invoice adds up, to whole cents', () => {
  for (const invoice of mocksOf(Invoice, {}, 100)) {
    expectToAddUp(invoice);
    expect(JSON.stringify(invoice)).not.toMatch(/\.\d{3}/);
  }
});

test('sums add up in cents, as text, and as objects with a currency', () => {
  for (const order of mocksOf({
    items$: [fields('qty:integer price_cents:integer')],
    total_cents$: 'integer',
  }))
    expect(order.total_cents).toBe(sum(order.items.map((item) => item.qty * item.price_cents)));
  for (const line of mocksOf(fields('quantity:integer price total')))
    expect(line.total).toBe((line.quantity * line.price).toFixed(2));
  const Money = fields('amount:number currency');
  for (const line of mocksOf({ quantity$: 'integer', price$: Money, total$: Money }))
    expect(line.total.amount).toBeCloseTo(line.quantity * line.price.amount);
});

test("a page's total and a product's cost are no sums", () => {
  const alone = mocksOf(fields('total:integer cost:number'));
  for (const [seed, page] of mocksOf({
    items$: [fields('price:integer')],
    total$: 'integer',
  }).entries())
    expect(page.total).toBe(alone[seed].total);
  for (const [seed, product] of mocksOf(
    fields('price:number quantity:integer cost:number'),
  ).entries())
    expect(product.cost).toBe(alone[seed].cost);
});

test('a part is not above its whole, and a formula holds', () => {
  for (const { seatsAvailable, seatsTotal, heightCm, weightKg, bmi } of mocksOf(
    fields('seatsAvailable:integer seatsTotal:integer heightCm:number weightKg:number bmi:number'),
  )) {
    expect(seatsAvailable).toBeLessThanOrEqual(seatsTotal);
    expect(bmi).toBeCloseTo(weightKg / (heightCm / 100) ** 2, 0);
  }
});

test('a supplied value stays, and the others follow it', () => {
  for (const invoice of mocksOf(Invoice, {
    overrides: { 'lines[0].quantity': 40, taxRate: 0.5 },
  })) {
    expect([invoice.lines[0].quantity, invoice.taxRate]).toEqual([40, 0.5]);
    expectToAddUp(invoice);
  }
  expectToAddUp(
    defineFactory(Invoice, { seed: 1 }).build({ lines: [{ quantity: 7 }, { unitPrice: 3 }] }),
  );
  expect(generateMock(Invoice, { seed: 1, overrides: { total: 1 } }).total).toBe(1);
  const generators = [({ key }) => (key === 'amount' ? 5 : undefined)];
  expect(generateMock(Line, { seed: 1, generators }).amount).toBe(5);
  for (const stay of mocksOf(fields('admittedAt dischargedAt'), {
    overrides: { dischargedAt: '2020-01-05T00:00:00Z' },
  })) {
    expect(stay.dischargedAt).toBe('2020-01-05T00:00:00Z');
    expect(stay.admittedAt < stay.dischargedAt).toBe(true);
  }
});

test('generators that answer nothing change nothing', () => {
  const Trip = {
    ...Invoice,
    airline$: 'string',
    departure$: fields('time'),
    arrival$: fields('time'),
  };
  expect(mocksOf(Trip, { generators: [() => undefined] })).toEqual(mocksOf(Trip));
});

test('a relation takes a total as it ends up', () => {
  const spec = { line$: Line, charged$: 'number' };
  for (const { line, charged } of mocksOf(spec, { relations: { charged: 'line.amount' } }))
    expect(charged).toBe(line.amount);
});

test("a tie gives way to the spec's bounds, steps, examples and checks", () => {
  expect(mocksOf({ ...Line, amount$: 'number(1..2)' })).toHaveLength(30);
  for (const { amount } of mocksOf({ ...Line, amount$: $({ type: 'number', multipleOf: 0.01 }) }))
    expect(Number.isInteger(amount / 0.01)).toBe(true);
  expect(generateMock({ ...Line, amount$: $({ type: 'number', examples: [3] }) }, 1).amount).toBe(
    3,
  );
  const isRight = (line) => Math.abs(line.amount - line.quantity * line.unitPrice) < 0.005;
  expect(mocksOf(refine(Line, 'wrong', (line) => !isRight(line)))).toHaveLength(30);
  expect(mocksOf(refine(Line, 'right', isRight), {}, 5)).toHaveLength(5);
});
