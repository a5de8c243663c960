import { setKey } from '@plainspec/core/internal';
import { acceptedByAll } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { Failure, type Trial } from './trial.js';

// Under a check in code, the seed stands for the first candidate that passes as it was first made.
// If senses and ties had a say in that, a new row in their tables would move every value of a mock.

/** A value that a sense or a tie has replaced. */
interface Mend {
  readonly holder: object;
  readonly key: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** The mends within one candidate. */
export interface Mends {
  readonly made: Mend[];
  /** Other values may have been worked out from the mended ones, so none can be taken back. */
  isFinal: boolean;
}

/** Each costs a check of the whole candidate. */
const MOST_TRIED_SINGLY = 200;

function replace({ holder, key }: Mend, from: unknown, to: unknown): boolean {
  const isThere = Object.is(Reflect.get(holder, key), from);
  if (isThere) setKey(holder as Record<string, unknown>, key, to);
  return isThere;
}

const undo = (mend: Mend): boolean => replace(mend, mend.after, mend.before);
const redo = (mend: Mend): boolean => replace(mend, mend.before, mend.after);

export interface Candidate {
  readonly value: unknown;
  /** It passes only thanks to its mends. */
  readonly isRescued?: boolean;
}

/** Builds a candidate. If it passes without its mends, it keeps just those that leave it passing. */
export function candidateOf(plan: Plan, trial: Trial, build: () => unknown): Candidate {
  const outer = trial.mends;
  const marks = trial.marks.length;
  const own: Mends = { made: [], isFinal: false };
  trial.mends = own;
  const value = build();
  trial.mends = outer;
  if (own.isFinal || trial.marks.length > marks) {
    if (outer) outer.isFinal = true;
    return { value };
  }
  if (value instanceof Failure) return { value };
  const passes = (): boolean => acceptedByAll(plan.nodes, value);
  let kept = own.made.reverse().filter(undo).reverse();
  if (kept.length === 0) return { value };
  const passesPlain = passes();
  kept.forEach(redo);
  if (!passesPlain) return { value, isRescued: passes() };
  if (!passes()) {
    kept.toReversed().forEach(undo);
    kept = kept.slice(0, MOST_TRIED_SINGLY).filter((mend) => {
      const isKept = redo(mend) && passes();
      if (!isKept) undo(mend);
      return isKept;
    });
  }
  for (const mend of kept) outer?.made.push(mend);
  return { value };
}
