/**
 * Remembers answers, and copes with questions that lead to themselves.
 *
 * A question that comes up again inside itself is taken to have no value. That is sound because
 * the inner one is about a part of the value, and the smallest value that fits has no part that
 * does. What follows from it is kept only if the outer question does end in a proof.
 *
 * A question that lies too deep for the stack is likewise taken to have none, and is put off until
 * the stack is empty. If it has a value after all, the outermost question starts again.
 */
import type { Term } from '../terms/term.js';
import { type Answer, NONE } from './answer.js';

/** A set of assumptions: one bit for the open question at each depth, and `PUT_OFF`. */
type Assumptions = bigint;

/** That none of the questions which were put off has a value. */
const PUT_OFF: Assumptions = 1n;
const OUTERMOST: Assumptions = 2n;
const DEEPEST: Assumptions = OUTERMOST << 64n;

interface Entry {
  readonly answer: Answer;
  assumes: Assumptions;
  readonly forget: () => void;
}

type Decide = (term: Term) => Answer;

/** Gives a function that adds the memory to a procedure. Such procedures may call each other. */
export function createMemory(): (decide: Decide) => Decide {
  /** The entries that assume something, the latest last. */
  const provisional: Entry[] = [];
  const putOff: (() => Entry)[] = [];
  let next = OUTERMOST;
  let assumed: Assumptions = 0n;

  /** Updates the entries from `start` on. `proof` is what the assumption rests on, if it has held. */
  function settle(assumption: Assumptions, start: number, proof: Assumptions | undefined): void {
    for (const entry of provisional.splice(start)) {
      if (entry.assumes & assumption) {
        if (proof === undefined) entry.forget();
        entry.assumes = proof === undefined ? 0n : (entry.assumes & ~assumption) | proof;
      }
      if (entry.assumes) provisional.push(entry);
    }
  }

  /** Whether none of the questions that were put off has a value. The first that may have one stays answered. */
  function catchUp(): boolean {
    for (let resume = putOff.pop(); resume; resume = putOff.pop()) {
      const entry = resume();
      if (entry.answer.found === 'none') continue;
      entry.assumes = 0n;
      return false;
    }
    return true;
  }

  return (decide) => {
    const entries = new Map<Term, Entry>();

    function entryFor(term: Term, answer: Answer, assumes: Assumptions): Entry {
      const forget = (): void => void (entries.get(term) === entry && entries.delete(term));
      const entry = { answer, assumes, forget };
      entries.set(term, entry);
      return entry;
    }

    function open(term: Term): Entry {
      const [own, outer, start] = [next, assumed, provisional.length];
      const pending = entryFor(term, NONE, own);
      [next, assumed] = [own << 1n, 0n];
      let entry: Entry | undefined;
      try {
        const answer = decide(term);
        entry = entryFor(term, answer, answer.found === 'value' ? 0n : assumed & ~own);
        return entry;
      } finally {
        [next, assumed] = [own, outer];
        pending.forget();
        settle(own, start, entry?.answer.found === 'none' ? entry.assumes : undefined);
        if (entry?.assumes) provisional.push(entry);
      }
    }

    function postpone(term: Term): Entry {
      const entry = entryFor(term, NONE, PUT_OFF);
      provisional.push(entry);
      putOff.push(() => open(term));
      return entry;
    }

    function outermost(term: Term): Answer {
      for (;;) {
        let hasHeld = false;
        try {
          const { answer, assumes } = entries.get(term) ?? open(term);
          if (!assumes) return answer;
          hasHeld = catchUp();
          if (hasHeld) return answer;
        } finally {
          putOff.length = 0;
          settle(PUT_OFF, 0, hasHeld ? 0n : undefined);
        }
      }
    }

    return (term) => {
      const known = entries.get(term);
      if (!known && next === OUTERMOST) return outermost(term);
      const { answer, assumes } = known ?? (next === DEEPEST ? postpone(term) : open(term));
      if (assumes) assumed |= assumes;
      return answer;
    };
  };
}
