import { parseSpec, SpecError } from '@plainspec/core';
import { checkOptions, type Expectations, type Native, ofType } from '@plainspec/core/internal';
import { type Change, type Direction, type Verdict, worstOf } from './change.js';
import { createComparer } from './comparer.js';

export interface DiffOptions {
  /**
   * How much work each direction may take. What is undecided by then is `unknown`. The default of
   * 2,000,000 is a few seconds at most.
   */
  readonly maxSteps?: number;
  /**
   * `fromSuperstruct` adds a residual check wherever a refinement might hide behind a `size`, a `min`
   * or a `pattern`. Like any code that cannot be read, it makes a verdict `unknown`. `true` is your
   * word that nothing hides there.
   */
  readonly ignoreResiduals?: boolean;
}

export interface Diff {
  /** Does `after` accept all that `before` did? For requests, stored data and config files. */
  readonly backward: Verdict;
  /** Does `before` accept all that `after` does? For responses and events. */
  readonly forward: Verdict;
  /** Each change that keeps a direction from being compatible, the backward ones first. */
  readonly changes: Change[];
}

const EXPECTATIONS: Expectations<DiffOptions> = {
  ignoreResiduals: ofType('boolean'),
  maxSteps: {
    words: 'a whole number of at least 1',
    test: (value) => Number.isSafeInteger(value) && (value as number) >= 1,
  },
};

function treeOf(spec: unknown, name: 'before' | 'after') {
  try {
    return parseSpec(spec);
  } catch (error) {
    if (error instanceof SpecError)
      error.message = `In the spec ${name} the change: ${error.message}`;
    throw error;
  }
}

/**
 * Whether a change to a spec breaks anyone. `compatible` is proved, and `breaking` and `risky` come
 * with a value that one spec accepts and the other rejects.
 */
export function diff<const Before, const After>(
  before: Native<Before>,
  after: Native<After>,
  options: DiffOptions = {},
): Diff {
  checkOptions(options, EXPECTATIONS);
  const trees = [treeOf(before, 'before'), treeOf(after, 'after')] as const;
  const { compare } = createComparer(options);
  const changesOf = (direction: Direction): Change[] =>
    compare(...trees, direction).map(({ id: _, ...change }) => change);
  const [backward, forward] = [changesOf('backward'), changesOf('forward')];
  return {
    backward: worstOf(backward),
    forward: worstOf(forward),
    changes: [...backward, ...forward],
  };
}
