import type { Node } from '@plainspec/core';
import { type BoundName, decimalOf, type Handled } from '@plainspec/core/internal';
import { lcm } from '@plainspec/logic';
import { type Range, rangeOf } from '../plan/bounds.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { type Quantity, serialNumber } from '../realism/quantities.js';
import { Scene } from '../realism/scene.js';
import { limitOf, narrowed, widened } from './range.js';
import type { Spot } from './spot.js';
import { Failure, type Trial } from './trial.js';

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
  readonly spreads: Map<Quantity | undefined, Spread>;
  readonly wholes: Range;
}

/** The least common multiple of decimal steps. */
function gridOf(steps: readonly number[]): Grid {
  const decimals = steps.map((step) => {
    const [digits, exponent] = decimalOf(Math.abs(step));
    return { digits, places: -exponent };
  });
  const places = Math.max(0, ...decimals.map((step) => step.places));
  const units = decimals
    .map((step) => step.digits * 10n ** BigInt(places - step.places))
    .reduce(lcm);
  return { units: Number(units), scale: Number(`1e${places}`) };
}

export const goalOf = perPlan((plan: Plan): Goal => {
  const atoms = atomsOf(plan, 'number');
  atoms satisfies Handled<BoundName | 'integer' | 'multipleOf' | 'allowInfinity'>[];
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
  const range = rangeOf(atoms);
  const grid = all.length > 0 ? gridOf(all) : undefined;
  return {
    atoms,
    range,
    steps,
    grid,
    spreads: new Map(),
    wholes: indexesOf({ units: 1, scale: 1 }, range),
  };
});

export const pointOf = ({ units, scale }: Grid, index: number): number =>
  (index * units) / scale + 0;

/** The indexes of the grid's first and last points in a range. */
export function indexesOf(grid: Grid, [min, max]: Range): Range {
  const first = Math.round((min * grid.scale) / grid.units);
  const last = Math.round((max * grid.scale) / grid.units);
  return [
    pointOf(grid, first) < min ? first + 1 : first,
    pointOf(grid, last) > max ? last - 1 : last,
  ];
}

/** Where to draw from: the points `low` to `high` of a grid, of which `first` to `last` are allowed. */
interface Spread {
  readonly quantity: Quantity | undefined;
  readonly grid: Grid;
  readonly low: number;
  readonly high: number;
  readonly first: number;
  readonly last: number;
}

/** A number without a step gets as few decimals as leave it a choice. */
function spreadOf(goal: Goal, window: Range, decimals: number, quantity?: Quantity): Spread {
  const grid = goal.grid ?? { units: 1, scale: 10 ** decimals };
  const step = pointOf(grid, 1);
  const isCoarse = step > 1 && window[1] - window[0] < 4 * step;
  const [low, high] = indexesOf(grid, isCoarse ? narrowed(goal.range, [step, 10 * step]) : window);
  if (!goal.grid && high - low < 2 && decimals < 15)
    return spreadOf(goal, window, decimals + 1, quantity);
  const [first, last] = indexesOf(grid, goal.range);
  return { quantity, grid, low, high: Math.max(low, high), first, last };
}

/** With no hint from its key, a number uses all of a modest range, and otherwise stays small. */
const unhinted = ([min, max]: Range): Range => (max - min <= 100_000 ? [min, max] : [1, 100]);

function spreadFor(goal: Goal, { spot, topic: { quantity }, random }: Scene): Spread {
  const { range, grid } = goal;
  if (spot.isExploring) {
    return spreadOf(
      goal,
      widened(range, 0, grid ? pointOf(grid, 1) : 1, spot),
      random.pick([0, 0, 1, 2, 4]),
    );
  }
  let spread = goal.spreads.get(quantity);
  if (!spread) {
    const window = narrowed(range, quantity?.range ?? unhinted(range));
    spread = spreadOf(goal, window, quantity?.decimals ?? 2, quantity);
    goal.spreads.set(quantity, spread);
  }
  return spread;
}

/** A point of the spread, or the nearest one that is allowed and not taken. */
function draw(goal: Goal, spread: Spread, { random, spot: { taken } }: Scene): number {
  const { grid, low, high, first, last, quantity } = spread;
  let fraction = high - low > 2 ** 24 ? random.fine() : random.next();
  for (let skew = quantity?.skew ?? 1; skew > 1; skew--) fraction *= random.next();
  const start = Math.min(last, Math.max(first, low + Math.floor(fraction * (high - low + 1))));
  if (!taken && goal.steps.length === 0) return pointOf(grid, start);
  let inexact: number | undefined;
  for (let step = 0; step < 64; step++) {
    const index = start + step > last ? last - step : start + step;
    if (index < first) break;
    const value = pointOf(grid, index);
    if (taken?.has(value) || !fits(goal, value)) continue;
    // Many validators divide in binary, so prefer a multiple that passes there too.
    if (goal.steps.every((size) => Number.isInteger(value / size))) return value;
    inexact ??= value;
  }
  return inexact ?? pointOf(grid, start);
}

function fits({ range, grid, steps, atoms }: Goal, value: number): boolean {
  if (!(value >= range[0] && value <= range[1] && Number.isFinite(value))) return false;
  return steps.length > 0 ? acceptedByAll(atoms, value) : !grid || Number.isInteger(value);
}

function candidate(goal: Goal, scene: Scene, trial: Trial): number {
  const { range, grid, steps } = goal;
  const { spot, topic } = scene;
  if (trial.settings.mode === 'boundary' && spot.attempt < 2) {
    const [first, last] = grid ? indexesOf(grid, range) : range;
    const limit = limitOf(grid ? [pointOf(grid, first), pointOf(grid, last)] : range, spot);
    if (limit !== undefined) return limit;
  }
  if (!spot.isExploring) {
    const exact = topic.isId ? serialNumber(spot, goal.wholes) : topic.quantity?.exact?.(scene);
    const isUsable = exact !== undefined && fits(goal, exact) && !spot.taken?.has(exact);
    if (isUsable && steps.every((size) => Number.isInteger(exact / size))) return exact;
  }
  return draw(goal, spreadFor(goal, scene), scene);
}

export function buildNumber(plan: Plan, spot: Spot, trial: Trial): unknown {
  const goal = goalOf(plan);
  const { range, grid, atoms, steps } = goal;
  const value = candidate(goal, new Scene(spot, trial.settings), trial);
  if (fits(goal, value)) return value;
  const [min, max] = range;
  // Far from 1, where doubles are too sparse for the arithmetic above.
  const extremes = [
    min / 2 + max / 2,
    0,
    min,
    max,
    ...steps,
    grid ? pointOf(grid, 1) : 1,
    Infinity,
    -Infinity,
  ];
  const rounded = [1, 2, 4, 8].map((digits) => Number(value.toPrecision(digits)));
  const extreme = [...rounded, ...extremes].find((other) => acceptedByAll(atoms, other));
  let kind = grid ? 'integer' : 'number';
  if (steps.length > 0) kind = `multiple of ${steps.join(' and ')}`;
  return extreme ?? new Failure(spot, `no ${kind} lies within its bounds`);
}
