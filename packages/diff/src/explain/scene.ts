import type { Node } from '@plainspec/core';
import type { Rule } from '../terms/rule.js';
import type { Term } from '../terms/term.js';
import { type Comparison, isPossible, type Spot } from './site.js';
import { activeWriters } from './written.js';

export type RuleOf<Is extends Rule['is']> = Rule & { readonly is: Is };

/** A rule of the reader's node that is broken by the values at a spot which fit `breach`. */
export interface Scene {
  readonly comparison: Comparison;
  readonly spot: Spot;
  readonly breach: Term;
}

/** The first words if the reader is the new spec, and the second if it is the old one. */
export const byDirection = (
  { direction }: Comparison,
  backward: string,
  forward: string,
): string => (direction === 'backward' ? backward : forward);

export const fromTo = (comparison: Comparison, written: string, read: string): string =>
  byDirection(comparison, `from ${written} to ${read}`, `from ${read} to ${written}`);

export function writersOf({ comparison, spot, breach }: Scene): Node[] {
  return activeWriters(comparison, spot, comparison.terms.and(spot.written, breach));
}

/** The writer's rules of one kind, that hold of the values in question. */
export function counterparts<Is extends Rule['is']>(scene: Scene, is: Is): RuleOf<Is>[] {
  const { comparison, spot, breach } = scene;
  const { node } = spot;
  const own = comparison.rulesOf(node);
  return writersOf(scene)
    .flatMap((writer) => comparison.rulesOf(writer))
    .filter((rule): rule is RuleOf<Is> => rule.is === is)
    .filter(({ term }) => !own.some((rule) => rule.term === term))
    .filter(({ term }) => isPossible(comparison, spot.written, breach, term));
}
