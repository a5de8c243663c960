import type { Path } from '@plainspec/core';
import type { Plan } from '../plan/plan.js';

/** Rules that no value can meet together. It is always proved, never inferred from a failed search. */
export interface Clash {
  /** From the value of the plan to the part whose rules clash. */
  readonly path: Path;
  readonly reason: string;
}

/** One search for a clash. */
export interface Proof {
  /** How many more plans it may look at. */
  steps: number;
  /** The clash in a part that the value must have, with the part's key put before its path. */
  readonly inPart: (key: string | number, plan: Plan) => Clash | undefined;
}

export const clashHere = (reason: string): Clash => ({ path: [], reason });

/** The clash of each item, or nothing as soon as one has none. */
export function clashOfEach<T>(
  items: Iterable<T>,
  clashOf: (item: T) => Clash | undefined,
): Clash[] | undefined {
  const clashes: Clash[] = [];
  for (const item of items) {
    const clash = clashOf(item);
    if (!clash) return undefined;
    clashes.push(clash);
  }
  return clashes;
}
