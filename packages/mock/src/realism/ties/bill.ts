import type { Role, Term, Terms } from './terms.js';
import { type Cell, type Fields, isRecord } from './tie.js';

// All sums here are in cents, so that they add up exactly.

/** Where an object such as `{ amount, currency }` keeps its number. */
const innerKeyOf = (money: Record<string, unknown>): string =>
  'amount' in money ? 'amount' : 'value';

/** The numbers of one object, by the part that they play. */
export class Bill {
  constructor(
    readonly terms: Terms,
    private readonly values: Readonly<Record<string, unknown>>,
  ) {}

  has(role: Role): boolean {
    return this.terms.has(role);
  }

  /** The first term of a role that holds a number in this mock. */
  first(role: Role): Term | undefined {
    return this.terms.get(role)?.find((term) => this.numberAt(term) !== undefined);
  }

  numberAt({ key }: Term): number | undefined {
    const value = this.values[key];
    const number = isRecord(value) ? value[innerKeyOf(value)] : value;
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
    return Math.round((this.numberAt(term) ?? 0) * this.unitOf(term));
  }

  cents(role: Role): number | undefined {
    const term = this.first(role);
    return term && this.centsAt(term);
  }

  /** As a fraction of 1. */
  rate(role: Role): number | undefined {
    const term = this.first(role);
    const rate = term && this.numberAt(term);
    return rate && (term?.isPercent || rate >= 1 ? rate / 100 : rate);
  }

  /** Quantity times price. A quantity that is left out is 1. */
  get product(): number | undefined {
    const price = this.first('price');
    if (!price) return undefined;
    const quantity = this.first('quantity');
    const count = quantity ? (this.numberAt(quantity) as number) : 1;
    return Math.round((this.numberAt(price) as number) * this.unitOf(price) * count);
  }
}

/** A bill whose sums may be changed. */
export class OpenBill extends Bill {
  constructor(
    terms: Terms,
    private readonly fields: Fields,
    /** Some of its sums say that they count cents, so a bare integer does too. */
    private readonly countsCents: boolean,
  ) {
    super(terms, fields.values);
  }

  cellAt({ key }: Term): Cell {
    const cell = this.fields.cell(key);
    const value = this.fields.values[key];
    return isRecord(value) ? cell.inner(innerKeyOf(value)) : cell;
  }

  override unitOf(term: Term): number {
    return !term.isCents && this.countsCents && this.cellAt(term).isWhole ? 1 : super.unitOf(term);
  }

  /** Sets every term of a role that can be set, and returns what the role then holds. */
  write(role: Role, cents: number): number | undefined {
    for (const term of this.terms.get(role) ?? []) {
      if (this.numberAt(term) === undefined || this.centsAt(term) === cents) continue;
      const cell = this.cellAt(term);
      const number = cents / this.unitOf(term);
      cell.set(typeof cell.value === 'string' ? number.toFixed(term.isCents ? 0 : 2) : number);
    }
    return this.cents(role);
  }

  /** As `write`, for a share of a sum, which is rounded to what its field can hold. */
  writeShare(role: Role, cents: number): number | undefined {
    const term = this.first(role);
    const step = term && this.cellAt(term).isWhole ? this.unitOf(term) : 1;
    return this.write(role, Math.round(cents / step) * step);
  }
}
