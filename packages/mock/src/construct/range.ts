import { Draw } from '../control/random.js';
import type { Range } from '../plan/bounds.js';
import type { Surroundings } from '../realism/surroundings.js';

/** The part of `allowed` that is plausible, or else the part that is nearest to it. */
export function narrowed([min, max]: Range, [low, high]: Range): Range {
  if (Math.max(min, low) < Math.min(max, high)) return [Math.max(min, low), Math.min(max, high)];
  const span = high - low;
  return min >= high ? [min, Math.min(max, min + span)] : [Math.max(min, max - span), max];
}

/** For a value that keeps being turned down: any order of magnitude around `centre`. */
export function widened(allowed: Range, centre: number, unit: number, spot: Surroundings): Range {
  const reach = unit * 10 ** spot.random(Draw.size).int(1, Math.min(9, 1 + (spot.attempt >> 2)));
  return narrowed(allowed, [centre - reach, centre + reach]);
}

/** One of the range's finite ends. */
export function limitOf(range: Range, spot: Surroundings): number | undefined {
  return spot.random(Draw.size).pick(range.filter(Number.isFinite));
}
