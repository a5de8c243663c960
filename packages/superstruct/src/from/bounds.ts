import type { Bounds } from '@plainspec/core';

/** Numbers in order, as consecutive integers. */
function rankOf(number: number): bigint {
  const [bits = 0n] = new BigInt64Array(new Float64Array([Math.abs(number)]).buffer);
  return number < 0 ? -bits : bits;
}

function numberAt(rank: bigint): number {
  const [size = 0] = new Float64Array(new BigInt64Array([rank < 0n ? -rank : rank]).buffer);
  return rank < 0n ? -size : size;
}

const lengthOf = (number: number): number => (number === 0 ? 0 : number.toExponential().length);

const LAST_TIME = 8.64e15;

/**
 * Finds the threshold of `min` or `max` by bisection, since an exclusive one's message lacks it and
 * a date's drops the milliseconds. Gives `undefined` if `passes` has no such threshold.
 */
export function findBound(
  name: 'min' | 'max',
  domain: 'number' | 'date',
  passes: (value: number) => boolean,
): Bounds<number> | undefined {
  const valueAt = domain === 'date' ? Number : numberAt;
  const end = domain === 'date' ? BigInt(LAST_TIME) : rankOf(Infinity);
  let inside = name === 'min' ? end : -end;
  let outside = -inside;
  if (!passes(valueAt(inside))) return undefined;
  if (passes(valueAt(outside))) return {};
  for (let middle = (inside + outside) / 2n; middle !== inside && middle !== outside; ) {
    if (passes(valueAt(middle))) inside = middle;
    else outside = middle;
    middle = (inside + outside) / 2n;
  }
  const [last, beyond] = [valueAt(inside), valueAt(outside)];
  if (!Number.isFinite(last)) return undefined;
  // Of two neighbours, the one with fewer digits is the one that was written.
  const isExclusive = Number.isFinite(beyond) && lengthOf(beyond) < lengthOf(last);
  if (isExclusive)
    return name === 'min' ? { exclusiveMinimum: beyond } : { exclusiveMaximum: beyond };
  return name === 'min' ? { minimum: last } : { maximum: last };
}

/** The bounds that both allow. */
export function narrow(a: Bounds<number>, b: Bounds<number>): Bounds<number> {
  const pick = (choose: typeof Math.min, key: keyof Bounds<number>): Bounds<number> => {
    const given = [a[key], b[key]].filter((bound) => bound !== undefined);
    return given.length > 0 ? { [key]: choose(...given) } : {};
  };
  return {
    ...pick(Math.max, 'minimum'),
    ...pick(Math.max, 'exclusiveMinimum'),
    ...pick(Math.min, 'maximum'),
    ...pick(Math.min, 'exclusiveMaximum'),
  };
}
