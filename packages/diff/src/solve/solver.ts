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
import { createMemory } from './memory.js';

const isRecursive = (term: Term): boolean =>
  term.op === 'lazy' || (term.op === 'or' && term.parts.some(({ op }) => op === 'lazy'));

/**
 * Where several recursive definitions judge one value, their combinations multiply at each level.
 * One of them is often enough for a proof, so these terms each keep only one.
 */
function weakenings(terms: Terms, term: Term): Term[] {
  if (term.op !== 'and') return [];
  const recursive = term.parts.filter(isRecursive);
  const others = term.parts.filter((part) => !isRecursive(part));
  const hasNegation = others.some((part) => part.op === 'not' && isRecursive(part.inner));
  return recursive.length > 1 && hasNegation
    ? recursive.map((one) => terms.and(one, ...others))
    : [];
}

/** Makes a solver for each domain, a set of sorts that values range over. */
export function createSolvers(terms: Terms, budget: Budget): (domain: number) => Solver {
  const solvers = new Map<number, Solver>();
  const tryOn = createJudge(budget, { runsCode: true });
  const truthOf = createJudge(budget, { runsCode: false });
  const withMemory = createMemory();

  function create(domain: number): Solver {
    const decide = withMemory((term) => {
      if (weakenings(terms, term).some((weaker) => solve(weaker).found === 'none')) return NONE;
      let failure: Failure = NONE;
      for (const name of SORT_NAMES) {
        if (!(Sort[name] & domain & term.may)) continue;
        const answer = searchCases(solver, term, name);
        if (answer.found === 'value') return answer;
        failure = neither(failure, answer);
      }
      return failure;
    });

    function solve(term: Term): Answer {
      if (!(term.may & domain)) return NONE;
      spend(budget, 1 / 4);
      return decide(term);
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

/** Runs some work on at most so many of a budget's steps. It is `unknown` if they do not suffice. */
export function withinSteps<T>(budget: Budget, steps: number, work: () => T): T | Unknown {
  const spare = Math.max(0, budget.steps - steps);
  budget.steps -= spare;
  try {
    return work();
  } catch (error) {
    if (error === OUT_OF_STEPS) return unknown('the comparison ran out of steps');
    if (isStackOverflow(error)) return unknown('the specs nest too deeply');
    throw error;
  } finally {
    budget.steps = Math.max(0, budget.steps) + spare;
  }
}
