/** Multiples, bigints and dates are all points on a line, so one walk draws and shrinks them all. */
import { decimalOf as scientific } from '@plainspec/core/internal';
import { bigintGoalOf } from '../construct/bigint.js';
import { FARTHEST, timesOf } from '../construct/date.js';
import { goalOf, indexesOf, pointOf } from '../construct/number.js';
import type { Plan } from '../plan/plan.js';

export interface Line<T> {
  /** The indexes of the first and last points that the bounds allow, where there is a bound. */
  readonly first: bigint | undefined;
  readonly last: bigint | undefined;
  at(index: bigint): T;
  /** The index of a point next to a value. */
  indexOf(value: T): bigint;
}

const endOf = (index: number): bigint | undefined =>
  Number.isFinite(index) ? BigInt(index) : undefined;

const finite = (value: number): number =>
  Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));

/** The allowed index that is nearest to this one. */
export function clamp(index: bigint, { first, last }: Line<unknown>): bigint {
  if (first !== undefined && index < first) return first;
  return last !== undefined && index > last ? last : index;
}

/** A number's digits, and how many of them stand after the decimal point. */
export function decimalOf(value: number): { digits: bigint; places: number } {
  const [digits, exponent] = scientific(finite(value));
  return { digits, places: -exponent };
}

/** The numbers with this many decimals. An end may lie one point outside the bounds. */
export function decimalLine(plan: Plan, decimals: number): Line<number> {
  const indexOf = (value: number): bigint => {
    const { digits, places } = decimalOf(value);
    const shift = 10n ** BigInt(Math.abs(decimals - places));
    return decimals >= places ? digits * shift : digits / shift;
  };
  const [first, last] = goalOf(plan).range.map((end) =>
    Number.isFinite(end) ? indexOf(end) : undefined,
  );
  return { first, last, at: (index) => Number(`${index}e-${decimals}`), indexOf };
}

/** The multiples of a number's step, if it has one or is whole. */
export function gridLine(plan: Plan): Line<number> | undefined {
  const { grid, range } = goalOf(plan);
  if (!grid) return undefined;
  const [first, last] = indexesOf(grid, range).map(endOf);
  return {
    first,
    last,
    at: (index) => pointOf(grid, Number(index)),
    indexOf: (value) => endOf(Math.round(finite(value / pointOf(grid, 1)))) ?? 0n,
  };
}

export function bigintLine(plan: Plan): Line<bigint> {
  const { step, first, last } = bigintGoalOf(plan);
  return { first, last, at: (index) => index * step, indexOf: (value) => value / step };
}

export function dateLine(plan: Plan): Line<Date> {
  const [min, max] = timesOf(plan);
  return {
    first: endOf(Math.max(min, -FARTHEST)),
    last: endOf(Math.min(max, FARTHEST)),
    at: (index) => new Date(Number(index)),
    indexOf: (date) => endOf(date.getTime()) ?? 0n,
  };
}
