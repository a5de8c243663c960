import type { Mark } from '../control/relations.js';
import type { Settings } from '../control/settings.js';
import type { Plan } from '../plan/plan.js';
import type { Place } from './place.js';

/**
 * Returned in place of a value, since most failures are routine: the caller leaves the field out,
 * or tries the union's next member.
 * - `unmet`: the spec's rules cannot be met here.
 * - `deep`: they can, but only by nesting further than `depth` allows.
 * - `supplied`: the user's value does not fit, which leaving it out must not hide.
 */
export class Failure {
  constructor(
    readonly place: Place,
    /** A function, where the words are costly and seldom read. */
    readonly reason: string | (() => string),
    readonly kind: 'unmet' | 'deep' | 'supplied' = 'unmet',
  ) {}
}

const RANK = { unmet: 0, deep: 1, supplied: 2 };

/** Of two failed alternatives, the one that tells the user more. */
export function moreTelling(first: Failure | undefined, second: Failure): Failure {
  if (!first) return second;
  const order = RANK[second.kind] - RANK[first.kind] || second.place.level - first.place.level;
  return order > 0 ? second : first;
}

/** Thrown to end a run from any depth. */
export class Halt extends Error {
  constructor(
    readonly limit: 'values' | 'extras' | 'effort',
    readonly place: Place,
  ) {
    super(limit);
  }
}

/** One try at one mock. */
export interface Run {
  readonly settings: Settings;
  readonly index: number;
  /** The solver, for the builders of containers, which it imports itself. */
  readonly make: (plan: Plan, place: Place, run: Run) => unknown;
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
}

export const isLean = (place: Place, run: Run): boolean =>
  run.settings.mode === 'minimal' || place.level >= run.reach;

/** Counts something that the mock could do without. */
export function spendExtra(place: Place, run: Run): void {
  if (place.level > 0 && --run.extras < 0) throw new Halt('extras', place);
}
