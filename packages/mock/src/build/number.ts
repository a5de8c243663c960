import type { Node } from '@plainspec/core';
import { memo } from '../plan/memo.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { serialNumber } from '../realism/quantities.js';
import { Scene } from '../realism/scene.js';
import type { Place } from './place.js';
import { limitOf, narrowed, type Range, rangeOf, widened } from './range.js';
import { Failure, type Run } from './run.js';

/** Multiples of `units / scale`, kept as two integers so that three tenths is exactly 0.3. */
interface Grid {
  readonly units: number;
  readonly scale: number;
}

interface Goal {
  readonly atoms: readonly Node[];
  readonly range: Range;
  readonly grid: Grid | undefined;
  readonly steps: readonly number[];
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
const lcm = (a: bigint, b: bigint): bigint => (a * b) / gcd(a, b);

/** The least common multiple of decimal steps. */
function gridOf(steps: readonly number[]): Grid {
  const decimals = steps.map((step) => {
    const [digits = '', exponent] = step.toExponential().split('e');
    const whole = digits.replace(/[-.]/g, '');
    return { digits: BigInt(whole), places: whole.length - 1 - Number(exponent) };
  });
  const places = Math.max(0, ...decimals.map((step) => step.places));
  const units = decimals
    .map((step) => step.digits * 10n ** BigInt(places - step.places))
    .reduce(lcm);
  return { units: Number(units), scale: Number(`1e${places}`) };
}

const goalOf = memo((plan: Plan): Goal => {
  const atoms = atomsOf(plan, 'number');
  const steps = [
    ...atoms.flatMap((atom) => atom.multipleOf ?? []),
    ...plan.checks.flatMap((check) =>
      check.kind === 'refine' &&
      (check.step.check === 'float-multiple' || check.step.check === 'fixed-multiple')
        ? [Number(check.step.args?.[0])]
        : [],
    ),
  ].filter((step) => step !== 0 && Number.isFinite(step));
  const all = atoms.some((atom) => atom.integer) ? [...steps, 1] : steps;
  return { atoms, range: rangeOf(atoms), steps, grid: all.length > 0 ? gridOf(all) : undefined };
});

const pointOf = ({ units, scale }: Grid, index: number): number => (index * units) / scale + 0;

/** The indexes of the grid's first and last points in a range. */
function indexesOf(grid: Grid, [min, max]: Range): Range {
  const first = Math.round((min * grid.scale) / grid.units);
  const last = Math.round((max * grid.scale) / grid.units);
  return [
    pointOf(grid, first) < min ? first + 1 : first,
    pointOf(grid, last) > max ? last - 1 : last,
  ];
}

/** A point of the grid in `window`, or the nearest one that is allowed and not taken. */
function onGrid(
  goal: Goal,
  grid: Grid,
  window: Range,
  scene: Scene,
  skew: number,
): number | undefined {
  const [first, last] = indexesOf(grid, goal.range);
  if (!(first <= last)) return undefined;
  const [low, high] = indexesOf(grid, window);
  const drawn = low + Math.floor(scene.random.fine() ** skew * (Math.max(low, high) - low + 1));
  const start = Math.min(last, Math.max(first, drawn));
  const { taken } = scene.place;
  if (!taken && goal.steps.length === 0) return pointOf(grid, start);
  let inexact: number | undefined;
  for (let step = 0; step < 64; step++) {
    const index = start + step > last ? last - step : start + step;
    if (index < first) break;
    const value = pointOf(grid, index);
    if (taken?.has(value) || (goal.steps.length > 0 && !acceptedByAll(goal.atoms, value))) continue;
    // Many validators divide in binary, so prefer a multiple that passes there too.
    if (low === high || goal.steps.every((size) => Number.isInteger(value / size))) return value;
    inexact ??= value;
  }
  return inexact ?? pointOf(grid, start);
}

/** With no hint from its key, a number uses all of a modest range, and otherwise stays small. */
const unhinted = ([min, max]: Range): Range => (max - min <= 100_000 ? [min, max] : [1, 100]);

function candidate(goal: Goal, scene: Scene, run: Run): number | undefined {
  const { range, grid } = goal;
  const { place, topic } = scene;
  if (run.settings.mode === 'boundary' && place.attempt < 2) {
    const ends = grid ? indexesOf(grid, range).map((index) => pointOf(grid, index)) : range;
    const limit = limitOf(ends as unknown as Range, place);
    if (limit !== undefined) return limit;
  }
  if (topic.isId && !place.isWild && goal.steps.length === 0) {
    const serial = serialNumber(place, indexesOf({ units: 1, scale: 1 }, range));
    if (serial !== undefined && !place.taken?.has(serial)) return serial;
  }
  const quantity = place.isWild ? undefined : topic.quantity?.(scene);
  const step = grid ? pointOf(grid, 1) : 1;
  const exact = quantity?.exact;
  if (exact !== undefined && !place.taken?.has(exact) && acceptedByAll(goal.atoms, exact))
    return exact;
  const window = place.isWild
    ? widened(range, 0, step, place)
    : narrowed(range, quantity?.range ?? unhinted(range));
  const skew = quantity?.skew ?? 1;
  if (grid) {
    const isCoarse = step > 1 && window[1] - window[0] < 4 * step;
    return onGrid(goal, grid, isCoarse ? narrowed(range, [step, 10 * step]) : window, scene, skew);
  }
  const usual = place.isWild ? scene.random.pick([0, 0, 1, 2, 4]) : (quantity?.decimals ?? 2);
  for (let decimals = usual; decimals < 16; decimals++) {
    const fine = { units: 1, scale: 10 ** decimals };
    const [low, high] = indexesOf(fine, window);
    if (high - low >= (window[0] === window[1] ? 0 : 2))
      return onGrid(goal, fine, window, scene, skew);
  }
  return window[0] / 2 + window[1] / 2;
}

export function buildNumber(plan: Plan, place: Place, run: Run): unknown {
  const goal = goalOf(plan);
  const { range, grid, atoms, steps } = goal;
  const [min, max] = range;
  const value = min <= max ? candidate(goal, new Scene(place, run.settings), run) : undefined;
  const isInRange = value !== undefined && value >= min && value <= max && Number.isFinite(value);
  if (isInRange && (steps.length === 0 || acceptedByAll(atoms, value))) return value;
  // Far from 1, where doubles are too sparse for the arithmetic above.
  const extremes = [0, min, max, ...steps, grid ? pointOf(grid, 1) : 1, Infinity, -Infinity];
  const rounded = [1, 2, 4, 8].map((digits) => Number((value ?? min).toPrecision(digits)));
  const extreme = [...rounded, ...extremes].find((other) => acceptedByAll(atoms, other));
  const kind =
    steps.length > 0 ? `multiple of ${steps.join(' and ')}` : grid ? 'integer' : 'number';
  return extreme ?? new Failure(place, `no ${kind} lies within its bounds`);
}

const bigintGoalOf = memo((plan: Plan) => {
  const atoms = atomsOf(plan, 'bigint');
  const step = atoms.map(({ multipleOf: by = 1n }) => (by < 0n ? -by : by || 1n)).reduce(lcm, 1n);
  const floor = (value: bigint): bigint => (value - (((value % step) + step) % step)) / step;
  const known = (ends: (bigint | undefined)[]): bigint[] =>
    ends.filter((end) => end !== undefined).sort((a, b) => (a < b ? -1 : 1));
  const least = known(
    atoms.flatMap(({ minimum, exclusiveMinimum: open }) => [
      minimum,
      open === undefined ? open : open + 1n,
    ]),
  ).at(-1);
  const [most] = known(
    atoms.flatMap(({ maximum, exclusiveMaximum: open }) => [
      maximum,
      open === undefined ? open : open - 1n,
    ]),
  );
  return {
    step,
    first: least === undefined ? undefined : -floor(-least),
    last: most === undefined ? undefined : floor(most),
  };
});

export function buildBigint(plan: Plan, place: Place, run: Run): unknown {
  const { step, first, last } = bigintGoalOf(plan);
  if (first !== undefined && last !== undefined && first > last) {
    return new Failure(place, 'no bigint lies within its bounds');
  }
  const scene = new Scene(place, run.settings);
  const { random, topic } = scene;
  const limits = [first, last].filter((limit) => limit !== undefined);
  if (run.settings.mode === 'boundary' && place.attempt < 2 && limits.length > 0)
    return random.pick(limits) * step;
  const usual: Range = place.isWild
    ? widened([-Infinity, Infinity], 0, 1, place)
    : (topic.quantity?.(scene).range ?? [1, 100_000]);
  const serial = topic.isId && !place.isWild ? serialNumber(place, [1, Infinity]) : undefined;
  const index = BigInt(serial ?? random.int(Math.ceil(usual[0]), Math.ceil(usual[1])));
  if (index >= (first ?? index) && index <= (last ?? index)) return index * step;
  // Offsets from a bound, since the bounds may be beyond what a double can count.
  const room = first === undefined || last === undefined ? 100_000n : last - first;
  const offset = BigInt(random.int(0, Number(room < 100_000n ? room : 100_000n)));
  return (first !== undefined && index < first ? first + offset : (last as bigint) - offset) * step;
}
