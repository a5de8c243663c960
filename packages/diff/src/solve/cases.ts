/**
 * Looks for a value of one sort, by cases. It builds a value for the literals that are certain, and
 * splits only a disjunction that this value fails. Each fact remembers the choices that it rests
 * on, so a dead end goes straight back to the last choice that had a part in it.
 */
import { Sort, type SortName } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { type Answer, type Failure, type Literal, NONE, neither, type Solver } from './answer.js';
import { spend } from './budget.js';
import { buildValue } from './values.js';

/** A set of choices, with a bit for each depth. */
type Choices = bigint;

interface DeadEnd {
  readonly failure: Failure;
  readonly because: Choices;
}

/** A disjunction that is to hold, with the options that are left to it. */
interface Fork {
  readonly options: readonly Term[];
  readonly because: Choices;
}

export function searchCases(solver: Solver, goal: Term, name: SortName): Answer {
  const { terms, budget } = solver;
  const sort = Sort[name];
  const facts = new Map<Term, Choices>();
  const trail: Term[] = [];
  const literals: Literal[] = [];

  /** Adds a fact. If that is a contradiction, it gives the choices that led to it. */
  function assume(term: Term, because: Choices, forks: Fork[]): Choices | undefined {
    if (term.must & sort || facts.has(term)) return undefined;
    if (!(term.may & sort)) return because;
    const against = term.opposite && facts.get(term.opposite);
    if (against !== undefined) return because | against;
    spend(budget, 1 / 4);
    facts.set(term, because);
    trail.push(term);
    const junction = terms.junctionOf(term);
    if (!junction) {
      literals.push({
        atom: term.op === 'not' ? term.inner : term,
        holds: term.op !== 'not',
        term,
      });
    } else if (junction.op === 'or') {
      forks.push({ options: junction.parts, because });
    } else {
      for (const part of junction.parts) {
        const clash = assume(part, because, forks);
        if (clash !== undefined) return clash;
      }
    }
    return undefined;
  }

  /** The choices by which the facts plainly rule a term out, if they do. */
  function refutation(term: Term, seen: Map<Term, Choices | undefined>): Choices | undefined {
    if (!(term.may & sort)) return 0n;
    if (term.must & sort) return undefined;
    spend(budget, 1 / 16);
    const against = term.opposite && facts.get(term.opposite);
    const junction = against === undefined && terms.junctionOf(term);
    if (!junction) return against;
    if (seen.has(term)) return seen.get(term);
    let because: Choices | undefined;
    for (const part of junction.parts) {
      const own = refutation(part, seen);
      because = own === undefined ? undefined : own | (because ?? 0n);
      if ((junction.op === 'and') === (own !== undefined)) break;
    }
    seen.set(term, because);
    return because;
  }

  /** Drops the options that are ruled out, and takes any that is then a fork's only one. */
  function narrow(given: readonly Fork[]): Fork[] | Choices {
    for (let forks = given; ; ) {
      const left: Fork[] = [];
      const [seen, known] = [new Map<Term, Choices | undefined>(), trail.length];
      for (const fork of forks) {
        if (fork.options.some((option) => option.must & sort || facts.has(option))) continue;
        let { because } = fork;
        const options = fork.options.filter((option) => {
          const against = refutation(option, seen);
          because |= against ?? 0n;
          return against === undefined;
        });
        if (options.length > 1) left.push({ options, because });
        else {
          const clash = assume(options[0] ?? terms.never, because, left);
          if (clash !== undefined) return clash;
        }
      }
      if (trail.length === known) return left;
      forks = left;
    }
  }

  function deadEnd(failure: Failure): DeadEnd {
    const blamed = failure.blame ?? literals;
    const because = blamed.reduce((all, { term }) => all | (facts.get(term) as Choices), 0n);
    return { failure, because };
  }

  function explore(
    term: Term,
    reason: Choices,
    open: readonly Fork[],
    choice: Choices,
  ): Answer | DeadEnd {
    const all = [...open];
    const forks = assume(term, reason, all) ?? narrow(all);
    if (typeof forks === 'bigint') return { failure: NONE, because: forks };
    const built = buildValue(solver, literals, name);
    if (built.found === 'none') return deadEnd(built);
    const unmet = forks.filter(
      ({ options }) =>
        built.found !== 'value' || !options.some((option) => solver.tryOn(option, built.value)),
    );
    if (unmet.length === 0) return built.found === 'value' ? built : deadEnd(built);

    const fork = unmet.reduce((a, b) => (b.options.length < a.options.length ? b : a));
    const others = forks.filter((other) => other !== fork);
    const [factCount, literalCount] = [trail.length, literals.length];
    let [failure, because] = [NONE, fork.because];
    for (const option of fork.options) {
      const result = explore(option, choice, others, choice << 1n);
      for (const fact of trail.splice(factCount)) facts.delete(fact);
      literals.length = literalCount;
      if (!('failure' in result) || !(result.because & choice)) return result;
      failure = neither(failure, result.failure);
      because |= result.because & ~choice;
    }
    return { failure, because };
  }

  const result = explore(goal, 0n, [], 1n);
  return 'failure' in result ? neither(NONE, result.failure) : result;
}
