import { Bill, OpenBill } from './bill.js';
import { countsCents, type Role, type Terms, termsAmong, termsOfLine } from './terms.js';
import { type Fields, isRecord, type Keys, type Tie } from './tie.js';

/** The part of a sum that a tax or a discount is made, and the most that already makes sense. */
const SHARES = {
  tax: { rate: 'taxRate', usual: 0.08, most: 0.3 },
  discount: { rate: 'discountRate', usual: 0.1, most: 1 },
} as const;

const ADJUSTMENTS: readonly Role[] = ['tax', 'taxRate', 'discount', 'discountRate', 'charge'];
const RESULTS: readonly Role[] = ['amount', 'subtotal', 'total', 'due'];

interface LineSums {
  net: number;
  /** Undefined unless a line states its tax. */
  tax: number | undefined;
  isCents: boolean;
  hasQuantities: boolean;
}

/** What a line comes to without its tax. */
function netOf(line: Bill): number | undefined {
  const total = line.cents('total');
  if (total !== undefined) return total - (line.cents('tax') ?? 0);
  const stated = line.cents('subtotal') ?? line.cents('amount');
  const product = stated === undefined ? line.product : undefined;
  if (product === undefined) return stated;
  const discount = line.cents('discount') ?? Math.round(product * (line.rate('discountRate') ?? 0));
  return Math.max(0, product - discount);
}

/** What the lines of a list come to, if each of them says. */
function sumOf(list: unknown): LineSums | undefined {
  if (!Array.isArray(list) || list.length === 0) return undefined;
  const sums: LineSums = { net: 0, tax: undefined, isCents: false, hasQuantities: false };
  for (const item of list) {
    if (!isRecord(item)) return undefined;
    const line = new Bill(termsOfLine(item), item);
    const net = netOf(line);
    if (net === undefined) return undefined;
    const tax = line.cents('tax');
    sums.net += net;
    if (tax !== undefined) sums.tax = (sums.tax ?? 0) + tax;
    sums.isCents ||= countsCents(line.terms);
    sums.hasQuantities ||= line.has('quantity');
  }
  return sums;
}

/** A discount or a tax: by its rate if there is one, and otherwise as it is, unless that is too much. */
function shareOf(bill: OpenBill, role: keyof typeof SHARES, base: number): number {
  const { rate: rateRole, usual, most } = SHARES[role];
  const rate = bill.rate(rateRole);
  if (rate !== undefined) return bill.writeShare(role, base * rate) ?? Math.round(base * rate);
  const stated = bill.cents(role) ?? 0;
  return stated <= base * most ? stated : (bill.writeShare(role, base * usual) ?? 0);
}

function taxOn(base: number, bill: OpenBill, lines: LineSums | undefined): number {
  if (lines?.tax !== undefined && !bill.has('taxRate'))
    return bill.write('tax', lines.tax) ?? lines.tax;
  // A line that has a rate and no field for the tax leaves the tax to its document.
  const isLeftOut = !bill.first('tax') && !bill.first('subtotal') && bill.first('price');
  return isLeftOut ? 0 : shareOf(bill, 'tax', base);
}

/** No more is paid than the total, and the rest is due. */
function settle(bill: OpenBill, total: number): void {
  const stated = bill.cents('paid') ?? 0;
  const paid = stated > total ? (bill.write('paid', total) ?? 0) : stated;
  bill.write('due', Math.max(0, total - paid));
}

/** In `{ items, total }` a whole number may well count the items of a longer list. */
function isPage(bill: OpenBill, lines: LineSums): boolean {
  const total = bill.first('total');
  if (total?.key.toLowerCase() !== 'total' || bill.has('subtotal')) return false;
  return (
    bill.has('paging') || (!lines.hasQuantities && !lines.isCents && bill.cellAt(total).isWhole)
  );
}

const TIMES = /hours|days|nights/i;

/** A `rate` alone is a fraction, but beside hours or nights it is the price of one. */
function priceTime(bill: OpenBill, fields: Fields): void {
  const [price, quantity] = [bill.first('price'), bill.first('quantity')];
  if (price?.key.toLowerCase() !== 'rate' || !TIMES.test(quantity?.key ?? '')) return;
  if (bill.centsAt(price) <= 100) bill.write('price', fields.random('rate').int(8, 30) * 500);
}

function tieOf(terms: Terms): Tie {
  const has = (role: Role): boolean => terms.has(role);
  const isAdjusted = ADJUSTMENTS.some(has);
  const isInCents = countsCents(terms);
  // A bare `rate` or `price` is the price of one only beside a quantity or something to add to it.
  const isPriced = has('quantity') || (isAdjusted && !has('amount') && !has('subtotal'));
  return (fields: Fields) => {
    let lines: LineSums | undefined;
    for (const { key } of terms.get('lines') ?? []) lines ??= sumOf(fields.values[key]);
    const bill = new OpenBill(terms, fields, isInCents || lines?.isCents === true);
    if (lines && !isAdjusted && isPage(bill, lines)) return;

    priceTime(bill, fields);
    const worked = lines?.net ?? (isPriced ? bill.product : undefined);
    // `amount` is the sum before tax beside a total, and the total beside a subtotal or a list.
    const isAmountTotal = !has('total') && (has('subtotal') || lines !== undefined);
    const before: Role = has('subtotal') || isAmountTotal ? 'subtotal' : 'amount';
    let base = worked ?? (before === 'subtotal' || isAdjusted ? bill.cents(before) : undefined);
    if (base === undefined) {
      const total = has('due') ? (bill.cents('total') ?? bill.cents('amount')) : undefined;
      if (total !== undefined) settle(bill, total);
      return;
    }

    // With no total to take it from, a line's amount is what is left after its discount.
    const isDiscounted = before === 'amount' && !has('total') && worked !== undefined;
    if (!isDiscounted) base = bill.write(before, base) ?? base;
    base -= shareOf(bill, 'discount', base);
    if (isDiscounted) base = bill.write(before, base) ?? base;
    let sum = base + taxOn(base, bill, lines);
    for (const charge of terms.get('charge') ?? []) sum += bill.centsAt(charge);
    settle(bill, bill.write(isAmountTotal ? 'amount' : 'total', sum) ?? sum);
  };
}

/** The tie that makes a line or a document add up, if the keys are those of one. */
export function totalsAmong(keys: Keys): Tie[] {
  const terms = termsAmong(keys);
  return terms.size > 1 && RESULTS.some((role) => terms.has(role)) ? [tieOf(terms)] : [];
}
