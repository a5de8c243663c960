import { goalOf } from '../construct/number.js';
import type { Random } from '../control/random.js';
import { adjacent } from '../plan/bounds.js';
import type { Plan } from '../plan/plan.js';
import { bigintLine, clamp, dateLine, decimalLine, gridLine, type Line } from './lines.js';
import { weighted } from './sketch.js';

/** Where a type of integer ends, and where a number stops being exact or written in full. */
const WHOLE_EDGES = [8n, 16n, 31n, 32n, 53n, 63n, 64n]
  .flatMap((bits) => [2n ** bits - 1n, 2n ** bits])
  .concat(10n ** 21n)
  .flatMap((edge) => [edge, -edge]);

const NUMBER_EDGES = [
  ...WHOLE_EDGES.map(Number),
  ...[0.1, 0.1 + 0.2, 0.5, 1.005, 1 / 3, 1e-7, Number.EPSILON, Number.MIN_VALUE]
    .concat(Number.MAX_VALUE, Infinity)
    .flatMap((edge) => [edge, -edge]),
];

const DATE_EDGES = [
  ...['0001-01-01T00:00:00.000Z', '1900-02-28T23:59:59.999Z', '1999-12-31T23:59:59.999Z'],
  ...['2000-02-29T00:00:00.000Z', '2024-02-29T12:00:00.000Z', '2024-12-30T00:00:00.000Z'],
  ...['2038-01-19T03:14:08.000Z', '9999-12-31T23:59:59.999Z', '+010000-01-01T00:00:00.000Z'],
].map((text) => new Date(text));

/** A point at an end, near zero, at a well-known edge, or anywhere at any order of magnitude. */
function drawPoint<T>(line: Line<T>, edges: readonly T[], random: Random): T {
  const { first, last } = line;
  const ends = [first, last].filter((end) => end !== undefined);
  const origin = clamp(0n, line);
  const around = (centre: bigint, reach: number): bigint => {
    const offset = BigInt(random.int(-reach, reach));
    const isInside = clamp(centre + offset, line) === centre + offset;
    return isInside ? centre + offset : centre - offset;
  };
  const between = (low = 0n, high = 0n): bigint =>
    low + ((high - low + 1n) * BigInt(random.int(0, 2 ** 48 - 1))) / 2n ** 48n;
  const index = weighted(
    random,
    [2 * ends.length, () => random.pick(ends)],
    [ends.length, () => around(random.pick(ends), 2)],
    [2, () => origin],
    [5, () => around(origin, 10)],
    [4, () => around(origin, 2 ** random.int(4, 44))],
    [3, () => line.indexOf(random.pick(edges))],
    [ends.length === 2 ? 8 : 0, () => between(first, last)],
  );
  return line.at(clamp(index, line));
}

/** A number that no step or `integer` ties to a grid. */
function drawReal(plan: Plan, random: Random): number {
  const [min, max] = goalOf(plan).range;
  const ends = [min, adjacent(min, 1), max, adjacent(max, -1)];
  const withDecimals = (count: number): number =>
    drawPoint(decimalLine(plan, count), NUMBER_EDGES, random);
  const share = random.fine();
  return weighted(
    random,
    [Number.isFinite(min) || Number.isFinite(max) ? 4 : 0, () => random.pick(ends)],
    [3, () => random.pick(NUMBER_EDGES)],
    [6, () => withDecimals(0)],
    [6, () => withDecimals(random.pick([1, 2, 2, 3, 8, 15]))],
    [Number.isFinite(max - min) ? 3 : 0, () => min * (1 - share) + max * share],
  );
}

export function drawNumber(plan: Plan, random: Random): number {
  const grid = gridLine(plan);
  const value = grid ? drawPoint(grid, NUMBER_EDGES, random) : drawReal(plan, random);
  return value === 0 && random.next() < 0.4 ? -0 : value;
}

export const drawBigint = (plan: Plan, random: Random): bigint =>
  drawPoint(bigintLine(plan), WHOLE_EDGES, random);

export const drawDate = (plan: Plan, random: Random): Date =>
  drawPoint(dateLine(plan), DATE_EDGES, random);
