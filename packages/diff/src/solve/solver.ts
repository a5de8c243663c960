import { isStackOverflow } from '@plainspec/core/internal';
import { ALL_SORTS, SORT_NAMES, Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import type { Terms } from '../terms/terms.js';
import { createJudge } from '../terms/truth.js';
import {
  type Answer,
  type Failure,
  NONE,
  neither,
  type Solver,
  type Unknown,
  unknown,
} from './answer.js';
import { type Budget, OUT_OF_STEPS, spend } from './budget.js';
import { searchCases } from './cases.js';

interface Entry {
  readonly answer: Answer;
  /** The depth of the outermost open question that it takes to have no value, or `Infinity`. */
  assumes: number;
}

/**
 * Makes a solver for each domain, a set of sorts that values range over.
 *
 * A question that comes up again inside itself is taken to have no value. That is sound because
 * the inner one is about a part of the value, and the smallest value that fits has no part that
 * does. What follows from it is kept only if the outer question does end in a proof.
 */
export function createSolvers(terms: Terms, budget: Budget): (domain: number) => Solver {
  const solvers = new Map<number, Solver>();
  const tryOn = createJudge(budget, { runsCode: true });
  const truthOf = createJudge(budget, { runsCode: false });
  const provisional: { entry: Entry; forget: () => void }[] = [];
  let depth = 0;
  let assumes = Infinity;

  function create(domain: number): Solver {
    const entries = new Map<Term, Entry>();

    function bySort(term: Term): Answer {
      let failure: Failure = NONE;
      for (const name of SORT_NAMES) {
        if (!(Sort[name] & domain & term.may)) continue;
        const answer = searchCases(solver, term, name);
        if (answer.found === 'value') return answer;
        failure = neither(failure, answer);
      }
      return failure;
    }

    function solve(term: Term): Answer {
      if (!(term.may & domain)) return NONE;
      spend(budget, 1 / 4);
      const known = entries.get(term);
      if (known) {
        assumes = Math.min(assumes, known.assumes);
        return known.answer;
      }
      const [own, outer, start] = [depth++, assumes, provisional.length];
      const forget = (): void => void entries.delete(term);
      entries.set(term, { answer: NONE, assumes: own });
      assumes = Infinity;
      let answer: Answer | undefined;
      try {
        answer = bySort(term);
        return answer;
      } finally {
        depth = own;
        const isSettled = answer?.found === 'value' || assumes >= own;
        const entry = answer && { answer, assumes: isSettled ? Infinity : assumes };
        if (answer?.found !== 'none') for (const one of provisional.splice(start)) one.forget();
        for (const one of isSettled ? provisional.splice(start) : provisional.slice(start))
          one.entry.assumes = isSettled ? Infinity : assumes;
        if (entry) entries.set(term, entry);
        else forget();
        if (entry && !isSettled) provisional.push({ entry, forget });
        assumes = Math.min(outer, entry?.assumes ?? Infinity);
      }
    }

    const solveAnySort = (term: Term): Answer => solverFor(ALL_SORTS).solve(term);
    const solver: Solver = { terms, budget, solve, solveAnySort, tryOn, truthOf };
    return solver;
  }

  function solverFor(domain: number): Solver {
    if (!solvers.has(domain)) solvers.set(domain, create(domain));
    return solvers.get(domain) as Solver;
  }
  return solverFor;
}

export const TOO_MUCH_WORK = 'the comparison ran out of steps';

/** Runs some work on at most so many of a budget's steps. It is `unknown` if they do not suffice. */
export function withinSteps<T>(budget: Budget, steps: number, work: () => T): T | Unknown {
  const spare = Math.max(0, budget.steps - steps);
  budget.steps -= spare;
  try {
    return work();
  } catch (error) {
    if (error === OUT_OF_STEPS) return unknown(TOO_MUCH_WORK);
    if (isStackOverflow(error)) return unknown('the specs nest too deeply');
    throw error;
  } finally {
    budget.steps = Math.max(0, budget.steps) + spare;
  }
}
