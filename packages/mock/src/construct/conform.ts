import type { Node } from '@plainspec/core';
import { isDemand } from '../control/directives.js';
import { conventionsOf, meetsStrictly } from '../plan/conventions.js';
import { and, type Plan } from '../plan/plan.js';
import type { Spot } from './spot.js';
import { EFFORT_PER_VALUE, Failure, Halt, type Trial } from './trial.js';

/** How a mock treats conventions, and what they have cost it. */
export interface Conformity {
  /**
   * What happens to a value that cannot meet them.
   * - `binding`: it fails, so an optional field is left out and a union takes another member.
   * - `wished`: it stays.
   * - `ignored`: no value is held to them at all.
   */
  readonly rigor: 'binding' | 'wished' | 'ignored';
  /** The effort that may still go into rebuilding values in vain. */
  patience: number;
  /** Whether some value missed one. If none did, less rigor would change nothing. */
  isMissed: boolean;
}

/** The conventions of a plan that the trial has yet to hold a value to. */
export function openConventions(plan: Plan, trial: Trial, settled: readonly Node[]): Node[] {
  const all = conventionsOf(plan);
  if (all.length === 0) return all;
  return trial.conformity.rigor === 'ignored' ? [] : all.filter((node) => !settled.includes(node));
}

/** The most effort that one value is given, beyond some for each part of it. */
const EFFORT_TO_CONFORM = 5000;

/** Builds on an allowance of its own, so that a hopeless convention cannot end the trial. */
function rebuilt(build: () => unknown, spot: Spot, trial: Trial): unknown {
  const { effort, conformity } = trial;
  const start = EFFORT_PER_VALUE * trial.values - EFFORT_TO_CONFORM;
  let value: unknown = new Failure(spot, 'it cannot meet what its annotations ask');
  if (conformity.patience <= 0) return value;
  trial.effort = start;
  try {
    value = build();
  } catch (halt) {
    if (!(halt instanceof Halt) || halt.limit === 'extras') throw halt;
  }
  const used = trial.effort - start;
  if (value instanceof Failure) conformity.patience -= used;
  trial.effort = value instanceof Failure ? effort : effort + used;
  return value;
}

/**
 * Builds a value as if there were no conventions, and again with them only if it misses one. So a
 * seeded value that meets them unaided does not depend on which conventions are known.
 */
export function conforming(
  conventions: readonly Node[],
  plan: Plan,
  spot: Spot,
  trial: Trial,
  build: (plan: Plan) => unknown,
): unknown {
  const before = { values: trial.values, extras: trial.extras };
  const first = build(plan);
  if (first instanceof Failure || meetsStrictly(conventions, first)) return first;
  trial.conformity.isMissed = true;
  const afterFirst = { values: trial.values, extras: trial.extras };
  const marks = trial.marks.length;
  Object.assign(trial, before);
  const better = rebuilt(() => build(conventions.reduce(and, plan)), spot, trial);
  if (!(better instanceof Failure)) return better;
  // What the user asks for outranks a convention.
  const isAskedFor = better.kind === 'supplied' || spot.directives.some(isDemand);
  if (trial.conformity.rigor === 'binding' && !isAskedFor) return better;
  Object.assign(trial, afterFirst);
  trial.marks.length = marks;
  return first;
}
