import type { Term } from '../terms/term.js';
import { type Answer, type Failure, found, NONE, neither, type Solver } from './answer.js';
import { spend } from './budget.js';

interface Candidate {
  readonly value: unknown;
  /** The values that may not stand beside it. Equal values have the same term. */
  readonly clashes: Term;
}

/**
 * A value for each term, no two of which clash. Where a term's values are all taken, their holders
 * are asked to move, so a failure proves that there are too few.
 */
export function distinctValues(
  solver: Solver,
  items: readonly Term[],
  clashesWith: (value: unknown) => Term,
): Answer {
  const { terms, solve, budget } = solver;
  const holders = new Map<Term, number>();
  const values: unknown[] = [];
  let failure: Failure = NONE;

  function take(index: number, { value, clashes }: Candidate): true {
    if (clashes !== terms.never) holders.set(clashes, index);
    values[index] = value;
    return true;
  }

  function candidateFor(term: Term): Candidate | undefined {
    const answer = solve(term);
    if (answer.found === 'value') return { ...answer, clashes: clashesWith(answer.value) };
    failure = neither(failure, answer);
    return undefined;
  }

  function place(index: number, asked: Set<Term>): boolean {
    const item = items[index] as Term;
    spend(budget, 1 + holders.size / 8);
    const free = candidateFor(terms.and(item, terms.not(terms.join('or', [...holders.keys()]))));
    if (free) return take(index, free);
    for (const [clashes, holder] of holders) {
      const taken = !asked.has(clashes) && candidateFor(terms.and(item, clashes));
      if (taken && place(holder, asked.add(clashes))) return take(index, taken);
    }
    return false;
  }

  return items.every((_, index) => place(index, new Set())) ? found(values) : failure;
}
