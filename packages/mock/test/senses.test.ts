import { allFakers } from '@faker-js/faker';
import { refine } from '@plainspec/core';
import { expect, test } from 'vitest';
import { generateMock } from '../src/index.js';
import { CORRECTIONS } from '../src/realism/senses/corrections.js';
import { NUMBER_TABLE, TEXT_TABLE } from '../src/realism/senses/look-up.js';
import { THINGS } from '../src/realism/things/recognise.js';
import { listOf } from '../src/realism/words.js';
import { $, fields, mocksOf } from './support.js';

const valuesOf = (key: string, spec: unknown, others = '') =>
  mocksOf({ ...fields(others), [`${key}$`]: spec }).map((mock) => mock[key]);

const outside = (values: number[], min: number, max: number) =>
  values.filter((value) => !(value >= min && value <= max));

test.each([
  [['flightNumber', 'flight_no', 'FlightNumber', 'returnFlightNumber'], /^[A-Z]{2}\d{3,4}$/],
  [['bloodType', 'blood_group', 'BLOOD_TYPE'], /^(A|B|AB|O)[+-]$/],
  [['priority'], /^(low|medium|high|urgent|standard)$/],
  [['vin'], /^[A-Z\d]{17}$/],
  [['paymentMethod'], /^(card|bank_transfer|paypal|cash)$/],
  [['vehicleMake'], /^[A-Z][A-Za-z]+$/],
  [['placeOfBirth', 'city_of_birth', 'CountryOfBirth'], /^[A-Z]\D+$/],
  [['plaintiff', 'RenterName', 'ceo'], /^[A-Z]\S+ [A-Z]/],
  [['permitNumber'], /^\d{8}$/],
  [['phone2'], /^\+1 /],
  [['dateOfHire'], /^\d{4}-\d\d-\d\d$/],
  [['latitude'], /^-?\d+\.\d+$/],
  [['currencySymbol'], /^\$$/],
])('a string named %j looks like %s', (keys, pattern) => {
  for (const key of keys)
    for (const value of valuesOf(key, 'string')) expect(value).toMatch(pattern);
});

test.each([
  ['heightCm', 'number', 140, 210],
  ['heartRate', 'integer', 50, 190],
  ['heart_rate', 'integer(20..250)', 50, 190],
  ['taxRate', 'number', 0, 0.3],
  ['taxRate', 'number(0..100)', 1, 30],
  ['TaxRate', 'integer', 1, 30],
  ['storyPoints', 'integer', 0, 21],
  ['numberOfBedrooms', 'integer', 0, 7],
  ['bedroomCount', 'integer(0..50)', 0, 7],
  ['warrantyYears', 'integer', 0, 100],
  ['imageWidthPx', 'number', 16, 8192],
  ['rentInCents', 'integer', 25_000, 400_000],
])('%s as %s lies between %d and %d', (key, spec, min, max) => {
  const values = valuesOf(key, spec);
  expect(outside(values, min, max)).toEqual([]);
  expect(new Set(values).size).toBeGreaterThan(2);
});

test("an object's other keys settle an ambiguous key", () => {
  for (const origin of valuesOf('origin', 'string', 'flightNumber'))
    expect(origin).toMatch(/^[A-Z]{3}$/);
  for (const origin of valuesOf('origin', 'string', 'consignee'))
    expect(origin).toMatch(/^[A-Z][a-z]/);
  for (const origin of valuesOf('origin', 'string', 'headers')) expect(origin).toMatch(/^https:/);
  for (const name of valuesOf('name', 'string', 'enqueuedAt')) expect(name).toMatch(/^[a-z-]+$/);
  expect(outside(valuesOf('heightCm', 'number', 'widthCm'), 1, 100)).toEqual([]);
  expect(outside(valuesOf('temperature', 'number', 'bloodType'), 35, 41)).toEqual([]);
});

test("a route's owner and repo are path segments, and a project's stay a person and a URL", () => {
  for (const { owner, repo } of mocksOf(fields('owner repo issue_number:integer ref')))
    expect(`${owner}/${repo}`).toMatch(/^[\w.-]+\/[\w-]+$/);
  for (const { owner, repo } of mocksOf(fields('service owner repo')))
    expect(`${owner} ${repo}`).toMatch(/^[A-Z].* https:/);
});

test("a checkout is a ref beside git's keys, and otherwise a moment", () => {
  const refs = [
    ...valuesOf('checkout', 'string', 'repo branch'),
    ...mocksOf({ git$: fields('checkout') }).map(({ git }) => git.checkout),
  ];
  for (const ref of refs) expect(ref).toMatch(/^(main|develop|release|staging|v1\.2\.0)$/);
  for (const moment of valuesOf('checkout', 'string', 'branch title'))
    expect(moment).toMatch(/^\d{4}-/);
});

test("a chat's rooms have names, and a hotel's numbers", () => {
  const names = [
    ...valuesOf('rooms', ['string'], 'socketId').flat(),
    ...valuesOf('room', 'string', 'sender message'),
    ...mocksOf({ chat$: { rooms$: ['string'] } }).flatMap(({ chat }) => chat.rooms),
  ];
  for (const name of names) expect(name).toMatch(/^[a-z]+$/);
  for (const room of valuesOf('room', 'string', 'hotelName message')) expect(room).toMatch(/^\d+$/);
});

test('one telling key outweighs many that any journey or person has', () => {
  for (const origin of valuesOf(
    'origin',
    'string(3)',
    'flightNumber destination departsAt arrivesAt',
  ))
    expect(origin).toMatch(/^[A-Z]{3}$/);
  expect(
    outside(valuesOf('temperature', 'number', 'firstName lastName dob bloodType'), 35, 41),
  ).toEqual([]);
});

test("a title, a definition's name and the key that holds an object settle its keys", () => {
  const Leg = { origin$: 'string' };
  const legs = [
    ...mocksOf({ ...Leg, ...$({ title: 'Flight' }) }),
    ...mocksOf($({ defs: { FlightResponse: Leg }, type: '#FlightResponse' })),
    ...mocksOf({ flights$: [Leg] }).flatMap(({ flights }) => flights),
  ];
  for (const { origin } of legs) expect(origin).toMatch(/^[A-Z]{3}$/);
});

test('a name that other things have too is not enough', () => {
  for (const { policy } of mocksOf({ policy$: fields('name type') }))
    expect(policy.type).toMatch(/^(standard|basic|custom|default|advanced)$/);
});

test("beside a person's keys, a name stays the person's", () => {
  const { name } = generateMock(fields('name'), 1);
  expect(generateMock(fields('name email licensePlate'), 1).name).toBe(name);
  expect(generateMock(fields('name licensePlate'), 1).name).not.toBe(name);
});

test('the fields of a thing tell one story', () => {
  const Flight = fields('flightNumber airlineCode departureAirport departureCity arrivalAirport');
  const cities = new Map<string, string>();
  for (const flight of mocksOf(Flight, {}, 100)) {
    expect(flight.flightNumber.slice(0, 2)).toBe(flight.airlineCode);
    expect(flight.arrivalAirport).not.toBe(flight.departureAirport);
    expect(cities.get(flight.departureAirport) ?? flight.departureCity).toBe(flight.departureCity);
    cities.set(flight.departureAirport, flight.departureCity);
  }
  for (const { age, birthDate } of mocksOf(fields('breed age:integer birthDate:date'))) {
    expect(age).toBeLessThan(15);
    expect(Math.floor((Date.UTC(2026, 0) - birthDate) / (365.25 * 864e5))).toBe(age);
  }
});

test('a sense gives way to the spec', () => {
  expect(outside(valuesOf('heartRate', 'integer(0..5)'), 0, 5)).toEqual([]);
  for (const value of valuesOf('origin', 'url', 'flightNumber')) expect(value).toMatch(/^https:/);
  for (const value of valuesOf('bloodType', 'string(5..)')) expect(value.length).toBeGreaterThan(4);
  expect(new Set(valuesOf('priority', $({ type: 'string', examples: ['P1'] })))).toEqual(
    new Set(['P1']),
  );
  expect(
    valuesOf(
      'priority',
      refine('string', 'odd', (text) => !/^(low|medium|high|urgent)$/.test(text)),
    ),
  ).toHaveLength(30);
  expect(
    valuesOf('priorities', $({ type: 'string[]', minItems: 9, uniqueItems: true })),
  ).toHaveLength(30);
  expect(
    new Set(
      mocksOf({ heartRate$: 'integer(1..300)' }, { mode: 'boundary' }).map(
        ({ heartRate }) => heartRate,
      ),
    ),
  ).toEqual(new Set([1, 300]));
});

test('a sense is respelled for a pattern', () => {
  for (const value of valuesOf('severity', 'string(/^[A-Z]+$/)'))
    expect(value).toMatch(/^(LOW|MEDIUM|HIGH|CRITICAL)$/);
});

test('filler, and the neighbours of a key that has a sense, are what they are without it', () => {
  const plain = fields('foo bar:number widget value prefix email createdAt');
  const busy = mocksOf({ ...fields('flightNumber origin heartRate:integer'), ...plain });
  for (const [seed, mock] of mocksOf(plain).entries()) expect(busy[seed]).toMatchObject(mock);
  expect(generateMock(fields('foo bar:number'), 1)).toEqual({ foo: 'quartz', bar: 19.47 });
});

test('a value that makes sense already stays', () => {
  expect(generateMock(fields('sku lengthCm:number heightCm:number'), 1)).toMatchObject({
    lengthCm: 57.15,
    heightCm: 34.82,
  });
});

const keysIn = (...tables: (object | undefined)[]): string[] =>
  tables
    .flatMap((table) => Object.keys(table ?? {}))
    .flatMap(listOf)
    .map((phrase) => phrase.replace('= ', ''));

/** An object with every key of some tables, under a title that says what it is. */
function objectOf(keys: string[], type: string, title = '') {
  const entries = keys.map((key) => [`${key.replaceAll(' ', '_')}$`, type]);
  return { ...Object.fromEntries(entries), ...$({ title }) };
}

const nameOf = ({ names, aliases }: (typeof THINGS)[number]) => listOf(names ?? aliases ?? '')[0];

test('no two rows of a table claim one phrase', () => {
  const tables = [
    [TEXT_TABLE, CORRECTIONS],
    [NUMBER_TABLE],
    ...THINGS.flatMap((thing) => [[thing.texts], [thing.corrections], [thing.numbers]]),
  ];
  const repeated = tables.flatMap((group) => {
    const phrases = group.flatMap((table) => Object.keys(table ?? {})).flatMap(listOf);
    return phrases.filter((phrase, index) => phrases.indexOf(phrase) < index);
  });
  expect(repeated).toEqual([]);
});

test("every text of the tables can be made in each of faker's locales", () => {
  const spec = Object.fromEntries([
    ['any$', objectOf(keysIn(TEXT_TABLE, CORRECTIONS), 'string')],
    ...THINGS.map((thing, index) => [
      `x${'x'.repeat(index)}$`,
      objectOf(keysIn(thing.texts, thing.corrections), 'string', nameOf(thing)),
    ]),
  ]);
  for (const [name, locale] of Object.entries(allFakers))
    expect(JSON.stringify(generateMock(spec, { seed: 1, locale })), name).not.toMatch(
      /undefined|NaN|\[object|:""/,
    );
});

test('every number of the tables makes sense by its own row', () => {
  for (const [phrases, sense] of Object.entries(NUMBER_TABLE)) {
    for (const key of keysIn({ [phrases]: sense })) {
      const spelled = key === 'years' ? 'term_years' : key.replaceAll(' ', '_');
      const values = mocksOf({ [`${spelled}$`]: 'number' }, {}, 5).map((mock) => mock[spelled]);
      expect(
        values.filter((value) => !sense.suits(value)),
        key,
      ).toEqual([]);
    }
  }
});
