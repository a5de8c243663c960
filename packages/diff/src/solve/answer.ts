import type { Term, TermOf } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import type { Truth } from '../terms/truth.js';
import type { Budget } from './budget.js';

/** Whether any value fits a term. `none` is a proof. */
export type Answer = { readonly found: 'value'; readonly value: unknown } | Failure;

export interface Unknown {
  readonly found: 'unknown';
  readonly reason: string;
}

export type Failure = ({ readonly found: 'none' } | Unknown) & {
  /** The literals that are enough to cause it. All of them, unless given. */
  readonly blame?: readonly Literal[];
};

export const NONE: Failure = { found: 'none' };
export const unknown = (reason: string): Unknown => ({ found: 'unknown', reason });
export const found = (value: unknown): Answer => ({ found: 'value', value });

/** The answer for two ways that have both failed: a proof only if both are. */
export const neither = (first: Failure, second: Failure): Failure =>
  first.found === 'unknown' ? unknown(first.reason) : { ...second, blame: undefined };

/** An atom that is to be true, or to be false. */
export interface Literal<Op extends Term['op'] = Term['op']> {
  readonly atom: TermOf<Op>;
  readonly holds: boolean;
  /** The atom, or its negation. */
  readonly term: Term;
}

export const literalsOf = <Op extends Term['op']>(
  literals: readonly Literal[],
  op: Op,
): Literal<Op>[] => literals.filter(({ atom }) => atom.op === op) as Literal<Op>[];

/** The least and the greatest count that the literals allow. */
export function countRange(
  literals: readonly Literal<'keyCount' | 'itemCount'>[],
): [number, number] {
  let [min, max] = [0, Infinity];
  for (const { atom, holds } of literals) {
    if (holds) min = Math.max(min, atom.least);
    else max = Math.min(max, atom.least - 1);
  }
  return [min, max];
}

/** What the procedure for one sort can ask of the whole. */
export interface Solver {
  readonly terms: Terms;
  readonly budget: Budget;
  solve(term: Term): Answer;
  /** Like `solve`, for a value that code has made, which may be of any sort. */
  solveAnySort(term: Term): Answer;
  /** Runs the user's code where it must. That can confirm an example, but is no proof. */
  tryOn(term: Term, value: unknown): Truth;
  /** Never runs the user's code. */
  truthOf(term: Term, value: unknown): Truth;
}
