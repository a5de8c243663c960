import type { Bounds } from '@plainspec/core';
import { Draw } from '../random.js';
import type { Place } from './place.js';

/** Both ends are included. */
export type Range = readonly [min: number, max: number];

/** The double next above, or next below. */
function adjacent(value: number, direction: 1 | -1): number {
  if (value === 0) return direction * Number.MIN_VALUE;
  if (value === direction * Infinity) return Number.NaN;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + BigInt(Math.sign(value) * direction));
  return view.getFloat64(0);
}

/** The doubles within all of the bounds. */
export function rangeOf(bounds: readonly Bounds<number>[]): Range {
  const ends = (
    closed: keyof Bounds<number>,
    open: keyof Bounds<number>,
    inward: 1 | -1,
  ): number[] =>
    bounds.flatMap(({ [closed]: included, [open]: excluded }) => [
      ...(included === undefined ? [] : [included]),
      ...(excluded === undefined ? [] : [adjacent(excluded, inward)]),
    ]);
  return [
    Math.max(...ends('minimum', 'exclusiveMinimum', 1)),
    Math.min(...ends('maximum', 'exclusiveMaximum', -1)),
  ];
}

/** The part of `allowed` that is plausible, or else the part that is nearest to it. */
export function narrowed([min, max]: Range, [low, high]: Range): Range {
  if (Math.max(min, low) < Math.min(max, high)) return [Math.max(min, low), Math.min(max, high)];
  const span = high - low;
  return min >= high ? [min, Math.min(max, min + span)] : [Math.max(min, max - span), max];
}

/** For a value that keeps being turned down: any order of magnitude around `centre`. */
export function widened(allowed: Range, centre: number, unit: number, place: Place): Range {
  const reach = unit * 10 ** place.random(Draw.size).int(1, Math.min(9, 1 + (place.attempt >> 2)));
  return narrowed(allowed, [centre - reach, centre + reach]);
}

/** One of the range's finite ends. */
export function limitOf(range: Range, place: Place): number | undefined {
  return place.random(Draw.size).pick(range.filter(Number.isFinite));
}
