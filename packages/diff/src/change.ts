import type { Path } from '@plainspec/core';

/**
 * From best to worst:
 * - `compatible`: it is proved that nothing breaks.
 * - `risky`: a value breaks, but only through a key that the writing side's spec does not name.
 * - `unknown`: there is neither a proof nor an example.
 * - `breaking`: a value breaks.
 */
export type Verdict = 'compatible' | 'risky' | 'unknown' | 'breaking';

/**
 * - `backward`: does the new spec accept all that the old one did? Old data, new reader.
 * - `forward`: does the old spec accept all that the new one does? New data, old reader.
 */
export type Direction = 'backward' | 'forward';

/** One change that keeps a direction from being compatible. */
export interface Change {
  readonly direction: Direction;
  readonly verdict: Verdict;
  /** Where in the example. Without one, `0` stands for any item and `'*'` for any key. */
  readonly path: Path;
  /** What changed, such as `the maximum fell from 99 to 50`. */
  readonly message: string;
  /** A whole value that the writing side accepts and the reading side rejects. `unknown` has none. */
  readonly example?: unknown;
  /** The name of the definition that the change is in, if any. */
  readonly definition?: string;
}

const VERDICTS: readonly Verdict[] = ['compatible', 'risky', 'unknown', 'breaking'];

export const isWorse = (verdict: Verdict, than: Verdict): boolean =>
  VERDICTS.indexOf(verdict) > VERDICTS.indexOf(than);

/** The worst verdict of some changes: `compatible` if there is none. */
export const worstOf = (changes: readonly { readonly verdict: Verdict }[]): Verdict =>
  changes.reduce<Verdict>(
    (worst, { verdict }) => (isWorse(verdict, worst) ? verdict : worst),
    'compatible',
  );
