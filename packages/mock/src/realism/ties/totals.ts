import { type Role, type Term, termsAmong } from './bill.js';
import { type Cell, type Fields, isRecord, type Keys, type Tie } from './tie.js';

// All sums here are in cents, so that they add up exactly.

/** The most of a bill that its tax can sensibly be, and what it is otherwise made. */
const MOST_TAX = 0.3;
const USUAL_TAX = 0.08;
const USUAL_DISCOUNT = 0.1;

/** Where an object such as `{ amount, currency }` keeps its number. */
const innerKeyOf = (money: Record<string, unknown>): string | undefined =>
  ['amount', 'value'].find((key) => typeof money[key] === 'number');

/** The numbers of one object, by the part that they play. */
class Bill {
  constructor(
    private readonly terms: readonly Term[],
    private readonly values: Readonly<Record<string, unknown>>,
  ) {}

  /** The terms of a role that hold a number in this mock. */
  all(role: Role): Term[] {
    return this.terms.filter((term) => term.role === role && this.numberAt(term) !== undefined);
  }

  numberAt({ key }: Term): number | undefined {
    const value = this.values[key];
    const number = isRecord(value) ? value[innerKeyOf(value) ?? ''] : value;
    // Sums of money are often sent as text.
    if (typeof number === 'string')
      return /^\d+(\.\d+)?$/.test(number) ? Number(number) : undefined;
    return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
  }

  /** How many cents a term counts in. */
  unitOf(term: Term): number {
    return term.isCents ? 1 : 100;
  }

  centsAt(term: Term): number {
    return (this.numberAt(term) as number) * this.unitOf(term);
  }

  cents(role: Role): number | undefined {
    const [term] = this.all(role);
    return term && Math.round(this.centsAt(term));
  }

  /** As a fraction of 1. */
  rate(role: Role): number | undefined {
    const [term] = this.all(role);
    const rate = term && (this.numberAt(term) as number);
    return rate && (term?.isPercent || rate >= 1 ? rate / 100 : rate);
  }

  /** Quantity times price. A quantity that is left out is 1. */
  get product(): number | undefined {
    const [price] = this.all('price');
    const [quantity] = this.all('quantity');
    return (
      price &&
      Math.round(this.centsAt(price) * (quantity ? (this.numberAt(quantity) as number) : 1))
    );
  }
}

interface LineSums {
  readonly net: number;
  /** Undefined unless a line states its tax. */
  readonly tax: number | undefined;
  readonly isCents: boolean;
  readonly hasQuantities: boolean;
}

/** What the lines of a list come to, if each of them says. */
function sumOf(list: unknown): LineSums | undefined {
  if (!Array.isArray(list) || list.length === 0) return undefined;
  const sums = {
    net: 0,
    tax: undefined as number | undefined,
    isCents: false,
    hasQuantities: false,
  };
  for (const item of list) {
    if (!isRecord(item)) return undefined;
    const terms = termsAmong(Object.keys(item));
    const line = new Bill(terms, item);
    const tax = line.cents('tax');
    const total = line.cents('total');
    const product = line.product;
    const discount =
      line.cents('discount') ?? Math.round((product ?? 0) * (line.rate('discountRate') ?? 0));
    const net =
      (total === undefined ? undefined : total - (tax ?? 0)) ??
      line.cents('subtotal') ??
      line.cents('amount') ??
      (product === undefined ? undefined : Math.max(0, product - discount));
    if (net === undefined) return undefined;
    sums.net += net;
    if (tax !== undefined) sums.tax = (sums.tax ?? 0) + tax;
    sums.isCents ||= terms.some(({ isCents }) => isCents);
    sums.hasQuantities ||= terms.some(({ role }) => role === 'quantity');
  }
  return sums;
}

/** A bill whose sums may be changed. */
class OpenBill extends Bill {
  constructor(
    terms: readonly Term[],
    private readonly fields: Fields,
    /** Some of its sums say that they count cents, so a bare integer does too. */
    private readonly countsCents: boolean,
  ) {
    super(terms, fields.values);
  }

  cellAt({ key }: Term): Cell {
    const cell = this.fields.cell(key);
    return isRecord(cell.value) ? cell.inner(innerKeyOf(cell.value) as string) : cell;
  }

  override unitOf(term: Term): number {
    return this.countsCents && this.cellAt(term).isWhole ? 1 : super.unitOf(term);
  }

  /** Sets every term of a role that can be set, and returns what the role then holds. */
  write(role: Role, cents: number): number | undefined {
    for (const term of this.all(role)) {
      const cell = this.cellAt(term);
      const number = Math.round(cents) / this.unitOf(term);
      if (Math.round(this.centsAt(term)) !== Math.round(cents))
        cell.set(typeof cell.value === 'string' ? number.toFixed(term.isCents ? 0 : 2) : number);
    }
    return this.cents(role);
  }

  /** As `write`, for a share of a sum, which is rounded to what its field can hold. */
  writeShare(role: Role, cents: number): number | undefined {
    const [term] = this.all(role);
    const step = term && this.cellAt(term).isWhole ? this.unitOf(term) : 1;
    return this.write(role, Math.round(cents / step) * step);
  }
}

/** A discount or a tax: by its rate if there is one, and otherwise as it is, unless that is over `most`. */
function shareOf(
  bill: OpenBill,
  role: 'discount' | 'tax',
  base: number,
  usual: number,
  most: number,
): number {
  const rate = bill.rate(`${role}Rate`);
  if (rate !== undefined) return bill.writeShare(role, base * rate) ?? Math.round(base * rate);
  const stated = bill.cents(role) ?? 0;
  return stated <= base * most ? stated : (bill.writeShare(role, base * usual) as number);
}

function addUp(terms: readonly Term[], fields: Fields): void {
  const has = (role: Role): boolean => terms.some((term) => term.role === role);
  const lines = terms
    .map(({ role, key }) => (role === 'lines' ? sumOf(fields.values[key]) : undefined))
    .find(Boolean);
  const bill = new OpenBill(terms, fields, lines?.isCents || terms.some(({ isCents }) => isCents));
  const adjustments = (['tax', 'taxRate', 'discount', 'discountRate', 'charge'] as const).filter(
    has,
  );
  const [total] = bill.all('total');
  // In `{ items, total }` a whole number may well count the items of a longer list.
  const isCount =
    total?.key.toLowerCase() === 'total' &&
    lines &&
    !has('subtotal') &&
    adjustments.length === 0 &&
    (has('paging') || (bill.cellAt(total).isWhole && !lines.hasQuantities && !lines.isCents));
  if (isCount) return;

  // A bare `rate` or `price` is the price of one only beside a quantity or something to add to it.
  const isPriced =
    has('quantity') || (adjustments.length > 0 && !has('amount') && !has('subtotal'));
  const worked = lines?.net ?? (isPriced ? bill.product : undefined);
  // `amount` is the sum before tax beside a total, and the total beside a subtotal or a list.
  const isAmountTotal =
    !has('total') && worked !== undefined && (has('subtotal') || lines !== undefined);
  const before: Role = has('subtotal') || isAmountTotal ? 'subtotal' : 'amount';
  let base =
    worked ?? (before === 'subtotal' || adjustments.length > 0 ? bill.cents(before) : undefined);
  if (base === undefined) return;

  // With no total to take it from, a line's amount is what is left after its discount.
  const isDiscounted = before === 'amount' && !has('total') && worked !== undefined;
  if (!isDiscounted) base = bill.write(before, base) ?? base;
  base -= shareOf(bill, 'discount', base, USUAL_DISCOUNT, 1);
  if (isDiscounted) base = bill.write(before, base) ?? base;
  const tax =
    lines?.tax === undefined || has('taxRate')
      ? taxOn(base, bill)
      : (bill.write('tax', lines.tax) ?? lines.tax);
  const charges = bill.all('charge').reduce((sum, term) => sum + Math.round(bill.centsAt(term)), 0);
  const sum = base + tax + charges;
  settle(bill, bill.write(isAmountTotal ? 'amount' : 'total', sum) ?? sum);
}

/** A line that has a rate and no field for the tax leaves the tax to its document. */
function taxOn(base: number, bill: OpenBill): number {
  const isLeftOut =
    bill.all('tax').length === 0 && bill.all('subtotal').length === 0 && bill.product !== undefined;
  return isLeftOut ? 0 : shareOf(bill, 'tax', base, USUAL_TAX, MOST_TAX);
}

/** No more is paid than the total, and the rest is due. */
function settle(bill: OpenBill, total: number): void {
  const stated = bill.cents('paid') ?? 0;
  const paid = stated > total ? (bill.write('paid', total) as number) : stated;
  bill.write('due', Math.max(0, total - paid));
}

const RESULTS: readonly Role[] = ['amount', 'subtotal', 'total', 'due'];

/** The tie that makes a line or a document add up, if the keys are those of one. */
export function totalsAmong(keys: Keys): Tie[] {
  const terms = termsAmong([...keys.keys()]);
  const isBill = terms.length > 1 && terms.some(({ role }) => RESULTS.includes(role));
  return isBill ? [(fields) => addUp(terms, fields)] : [];
}
