/** Values from the mock solver, for the plans that drawing at random does not meet. */
import { ANY, copyValue, everyPart } from '@plainspec/core/internal';
import { attempt } from '../construct/mock.js';
import { Spot } from '../construct/spot.js';
import { Failure } from '../construct/trial.js';
import type { MockMode } from '../control/options.js';
import type { Random } from '../control/random.js';
import { readSettings } from '../control/settings.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { NONE } from './sketch.js';

/** Less than a mock has, since most of these plans are of parts that can be left out. */
const PATIENCE = 2000;

function solve(plan: Plan, seed: number, mode: MockMode): unknown {
  const settings = readSettings(ANY, { seed, mode });
  const value = attempt(plan, Spot.root(settings.hash, 0, []), {
    settings,
    index: 0,
    patience: PATIENCE,
  });
  return value instanceof Failure || !acceptedByAll(plan.nodes, value) ? NONE : value;
}

/** How many values a value is made of, itself included. */
export function sizeOf(value: unknown): number {
  let size = 0;
  return everyPart(value, () => ++size > 0) ? size : Infinity;
}

/** A value with only what the plan requires. It is shared, so nothing may change it. */
export const minimalOf = perPlan((plan: Plan) => {
  const value = solve(plan, 0, 'minimal');
  return { value, size: value === NONE ? Infinity : sizeOf(value) };
});

export function solved(plan: Plan, random: Random): unknown {
  const minimal = minimalOf(plan).value;
  if (minimal === NONE) return NONE;
  const mode = random.pick(['realistic', 'boundary', 'minimal'] as const);
  const value = solve(plan, random.int(0, 2 ** 31), mode);
  return value === NONE ? copyValue(minimal) : value;
}
