import type { Plan } from '../plan/plan.js';
import {
  bigintLine,
  clamp,
  dateLine,
  decimalLine,
  decimalOf,
  gridLine,
  type Line,
} from './lines.js';

type Fits = (value: unknown) => boolean;

/** How far to look for a point that fits, as under a check that takes only some. */
const REACH = 32n;
/** A double has no more bits, or digits. */
const [MOST_HALVINGS, MOST_DIGITS] = [64, 17];

/** Distances below `gap`, rising: quickly from 0, since most failures start early, and then by halves. */
function* distancesBelow(gap: bigint): Generator<bigint, void> {
  for (let near = 0n; near < gap / 2n; near = near < 2n ? near + 1n : near * near) yield near;
  let rest = (gap + 1n) / 2n;
  for (let count = 0; rest > 1n && count < MOST_HALVINGS; count++, rest = (rest + 1n) / 2n)
    yield gap - rest;
  if (gap > 0n) yield gap - 1n;
}

/** Points that fit, from the one nearest to zero up to, but not including, the one at `end`. */
function* pointsBefore<T>(line: Line<T>, end: bigint, fits: Fits): Generator<T, void> {
  const origin = clamp(0n, line);
  const direction = end < origin ? -1n : 1n;
  const gap = (end - origin) * direction;
  let tried = -1n;
  for (const start of distancesBelow(gap)) {
    if (start <= tried) continue;
    for (tried = start; tried < gap && tried < start + REACH; tried++) {
      const point = line.at(origin + tried * direction);
      if (!fits(point)) continue;
      yield point;
      break;
    }
  }
}

/** Simpler numbers have fewer decimals, or else lie nearer to zero, or else are positive. */
export function* simplerNumbers(value: number, plan: Plan, fits: Fits): Generator<number, void> {
  if (Number.isNaN(value)) return;
  const isOther = (other: unknown): boolean => !Object.is(other, value) && fits(other);
  const grid = gridLine(plan);
  const places = Math.max(0, decimalOf(value).places);
  const away = value < 0 ? -1n : 1n;
  for (let fewer = 0; !grid && fewer < Math.min(places, MOST_DIGITS); fewer++) {
    // Up to the value rounded away from zero: 5.5 may fail for being over 5.
    const line = decimalLine(plan, fewer);
    yield* pointsBefore(line, line.indexOf(value) + 2n * away, isOther);
  }
  const line = grid ?? decimalLine(plan, places);
  const isNearer = (other: unknown): boolean => Math.abs(other as number) < Math.abs(value);
  yield* pointsBefore(line, line.indexOf(value), (other) => isNearer(other) && fits(other));
  if ((value < 0 || Object.is(value, -0)) && fits(-value)) yield -value;
}

export function* simplerBigints(value: bigint, plan: Plan, fits: Fits): Generator<bigint, void> {
  const line = bigintLine(plan);
  yield* pointsBefore(line, line.indexOf(value), fits);
  if (value < 0n && fits(-value)) yield -value;
}

/** Simpler dates lie nearer to the start of 1970. */
export function simplerDates(value: Date, plan: Plan, fits: Fits): Iterable<Date> {
  const line = dateLine(plan);
  return pointsBefore(line, line.indexOf(value), fits);
}
