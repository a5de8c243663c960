import type { Bounds } from '@plainspec/core';

/** Both ends are included. */
export type Range = readonly [min: number, max: number];

/** The double next above, or next below. */
export function adjacent(value: number, direction: 1 | -1): number {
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
