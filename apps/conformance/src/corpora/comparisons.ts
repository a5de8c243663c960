import type { Change, Direction, Verdict } from '@plainspec/diff';
import type { Result } from '../section.js';

/** What became of one question to `diff`. */
export interface Outcome {
  readonly name: string;
  readonly verdict: Verdict;
  /** The changes of its direction. */
  readonly changes: readonly Change[];
  /** What is wrong with the answer, if anything. */
  readonly fault?: string;
}

export const DIRECTIONS: readonly Direction[] = ['backward', 'forward'];

export const changesIn = (changes: readonly Change[], direction: Direction): Change[] =>
  changes.filter((change) => change.direction === direction);

/** A row that fails on any wrong answer, or if less than a share of the questions has an answer. */
export function answeredRow(
  name: string,
  outcomes: readonly Outcome[],
  share: number,
  note?: string,
): Result {
  const open = outcomes.filter(({ verdict }) => verdict === 'unknown');
  const wrong = outcomes.flatMap(({ name, fault }) => (fault ? [`${name}: ${fault}`] : []));
  const isEnough = outcomes.length - open.length >= share * outcomes.length;
  const unanswered = open.map(
    ({ name, changes }) =>
      `${name}: ${changes.find(({ verdict }) => verdict === 'unknown')?.message}`,
  );
  return {
    name: `diff: ${name}, answered`,
    passed: outcomes.length - open.length,
    total: outcomes.length,
    failures: isEnough ? wrong : [...wrong, `less than ${100 * share}% is answered`, ...unanswered],
    note: [`${wrong.length} wrong`, note].filter(Boolean).join('; '),
  };
}
