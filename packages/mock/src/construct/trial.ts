import type { Settings } from '../control/settings.js';
import type { Plan } from '../plan/plan.js';
import type { Conformity } from './conform.js';
import type { Mends } from './mends.js';
import type { Mark } from './relations.js';
import type { Spot } from './spot.js';

/**
 * Returned in place of a value, since most failures are routine: the caller leaves the field out,
 * or tries the union's next member.
 * - `unmet`: the spec's rules cannot be met here.
 * - `deep`: they can, but only by nesting further than `depth` allows.
 * - `supplied`: the user's value does not fit, which leaving it out must not hide.
 */
export class Failure {
  constructor(
    readonly spot: Spot,
    /** A function, where the words are costly and seldom read. */
    readonly reason: string | (() => string),
    readonly kind: 'unmet' | 'deep' | 'supplied' = 'unmet',
  ) {}
}

const RANK = { unmet: 0, deep: 1, supplied: 2 };

/** Of two failed alternatives, the one that tells the user more. */
export function moreTelling(first: Failure | undefined, second: Failure): Failure {
  if (!first) return second;
  const order = RANK[second.kind] - RANK[first.kind] || second.spot.level - first.spot.level;
  return order > 0 ? second : first;
}

/** Thrown to end a trial from any depth. */
export class Halt extends Error {
  constructor(
    readonly limit: 'values' | 'extras' | 'effort',
    readonly spot: Spot,
  ) {
    super(limit);
  }
}

/** How much effort each value that is kept adds to a trial's allowance. */
export const EFFORT_PER_VALUE = 40;

/** One try at one mock, with its limits and what it has used of them. */
export interface Trial {
  readonly settings: Settings;
  readonly index: number;
  /** The solver, for the builders of containers, which it imports itself. */
  readonly make: (plan: Plan, spot: Spot, trial: Trial) => unknown;
  /** How many times a definition may nest inside itself. */
  readonly depth: number;
  /** From this level on, only what is required is built. */
  readonly reach: number;
  /** The values in the mock so far. */
  values: number;
  /** The values built so far, discarded ones included, less the number that any mock is allowed. */
  effort: number;
  /** How many more optional fields and items may be added before the mock counts as overgrown. */
  extras: number;
  /** The last value to be given up on, which says best why the effort ran out. */
  lastFailure: Failure | undefined;
  readonly marks: Mark[];
  /** Those of the nearest value around that has a check in code. */
  mends: Mends | undefined;
  readonly conformity: Conformity;
}

/** Whether only what the spec requires is built here. */
export const isMinimal = (spot: Spot, trial: Trial): boolean =>
  trial.settings.mode === 'minimal' || spot.level >= trial.reach;

/** Counts something that the mock could do without. */
export function spendExtra(spot: Spot, trial: Trial): void {
  if (spot.level > 0 && --trial.extras < 0) throw new Halt('extras', spot);
}
