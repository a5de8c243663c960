/**
 * Looks for a value of one sort, by cases. It builds a value for the literals that are certain, and
 * splits only a disjunction that this value fails. Each fact remembers the choices that it rests
 * on, so a dead end goes straight back to the last choice that had a part in it.
 */
import { LISTS, OBJECTS, Sort, type SortName } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { type Answer, type Failure, type Literal, NONE, neither, type Solver } from './answer.js';
import { spend } from './budget.js';
import { demandsOf } from './objects.js';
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

/** So many new forks are narrowed at once, which may spare building a value. */
const FEW_FORKS = 8;

const literalOf = (term: Term): Literal =>
  term.op === 'not' ? { atom: term.inner, holds: false, term } : { atom: term, holds: true, term };

const isAboutScalar = (literal: Literal): literal is Literal<'at'> =>
  literal.holds && literal.atom.op === 'at' && !(literal.atom.value.may & (OBJECTS | LISTS));

export function searchCases(solver: Solver, goal: Term, name: SortName): Answer {
  const { terms, budget } = solver;
  const sort = Sort[name];
  const facts = new Map<Term, Choices>();
  const trail: Term[] = [];
  const literals: Literal[] = [];
  /** The literals about each key, where that holds no container. */
  const scalars = new Map<unknown, Literal<'at'>[]>();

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
      const literal = literalOf(term);
      literals.push(literal);
      if (isAboutScalar(literal))
        scalars.set(literal.atom.key, [...(scalars.get(literal.atom.key) ?? []), literal]);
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

  const choicesBehind = (some: readonly Literal[]): Choices =>
    some.reduce((all, { term }) => all | (facts.get(term) as Choices), 0n);

  /** A tag, or any other scalar under a key, rules out many options before a value is built for them. */
  function clashAtKey(literal: Literal): Choices | undefined {
    if (name !== 'object' || literal.atom.op !== 'at') return undefined;
    const known = scalars.get(literal.atom.key);
    if (!known?.length) return undefined;
    const slot = terms.join('and', demandsOf(solver, [...known, literal as Literal<'at'>]));
    return solver.solve(slot).found === 'none' ? choicesBehind(known) : undefined;
  }

  /** The choices by which the facts plainly rule a term out, if they do. */
  function refutation(term: Term, seen: Map<Term, Choices | undefined>): Choices | undefined {
    if (!(term.may & sort)) return 0n;
    if (term.must & sort) return undefined;
    spend(budget, 1 / 16);
    const against = term.opposite && facts.get(term.opposite);
    if (against !== undefined || facts.has(term)) return against;
    const junction = terms.junctionOf(term);
    if (!junction) return undefined;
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

  const isKnown = (term: Term): boolean => (term.must & sort) !== 0 || facts.has(term);

  const meets = (built: Answer, { options }: Fork): boolean =>
    options.some(
      (option) => isKnown(option) || (built.found === 'value' && solver.tryOn(option, built.value)),
    );

  /** Drops the options that are ruled out, and takes any that is then a fork's only one. */
  function narrow(given: readonly Fork[]): Fork[] | Choices {
    for (let forks = given; ; ) {
      const left: Fork[] = [];
      const [seen, known] = [new Map<Term, Choices | undefined>(), trail.length];
      for (const fork of forks) {
        if (fork.options.some(isKnown)) continue;
        let { because } = fork;
        const options = fork.options.filter((option) => {
          const against = refutation(option, seen) ?? clashAtKey(literalOf(option));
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

  const deadEnd = (failure: Failure): DeadEnd => ({
    failure,
    because: choicesBehind(failure.blame ?? literals),
  });

  function explore(
    term: Term,
    reason: Choices,
    open: readonly Fork[],
    choice: Choices,
  ): Answer | DeadEnd {
    const added: Fork[] = [];
    let narrowed =
      assume(term, reason, added) ?? (added.length > FEW_FORKS ? added : narrow(added));
    let rest = open;
    for (;;) {
      if (typeof narrowed === 'bigint') return { failure: NONE, because: narrowed };
      const built = buildValue(solver, literals, name);
      if (built.found === 'none') return deadEnd(built);
      const forks = [...rest, ...narrowed];
      const unmet = new Set(forks.filter((fork) => !meets(built, fork)));
      if (unmet.size === 0) return built.found === 'value' ? built : deadEnd(built);
      // Most forks are met by chance, and it would be a waste to narrow those.
      const known = trail.length;
      rest = forks.filter((fork) => !unmet.has(fork));
      narrowed = narrow([...unmet]);
      if (typeof narrowed !== 'bigint' && trail.length === known)
        return split(narrowed, rest, choice);
    }
  }

  /** Tries each option of the narrowest of the forks that are unmet. */
  function split(unmet: readonly Fork[], met: readonly Fork[], choice: Choices): Answer | DeadEnd {
    const fork = unmet.reduce((a, b) => (b.options.length < a.options.length ? b : a));
    const others = [...met, ...unmet.filter((other) => other !== fork)];
    const [factCount, literalCount] = [trail.length, literals.length];
    let [failure, because] = [NONE, fork.because];
    for (const option of fork.options) {
      const result = explore(option, choice, others, choice << 1n);
      for (const fact of trail.splice(factCount)) facts.delete(fact);
      for (const literal of literals.splice(literalCount))
        if (isAboutScalar(literal)) scalars.get(literal.atom.key)?.pop();
      if (!('failure' in result) || !(result.because & choice)) return result;
      failure = neither(failure, result.failure);
      because |= result.because & ~choice;
    }
    return { failure, because };
  }

  const result = explore(goal, 0n, [], 1n);
  return 'failure' in result ? neither(NONE, result.failure) : result;
}
