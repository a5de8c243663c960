/** Arrays, Sets and Maps: first a term for each item, and then values that are distinct or not. */
import { copyValue, isPrimitive } from '@plainspec/core/internal';
import { equalToOneOf } from '../terms/constants.js';
import { Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import {
  type Answer,
  found,
  type Literal,
  literalsOf,
  NONE,
  neither,
  type Solver,
} from './answer.js';
import { spend } from './budget.js';
import { distinctValues } from './distinct.js';
import { layoutsOf } from './layouts.js';

function valuesOf({ solve }: Solver, items: readonly Term[]): Answer {
  const answers = new Map([...new Set(items)].map((item) => [item, solve(item)]));
  const failure = [...answers.values()].find((answer) => answer.found !== 'value');
  return failure ?? found(items.map((item) => (answers.get(item) as { value: unknown }).value));
}

/** Values of which two are equal. */
function withRepeat(solver: Solver, items: readonly Term[]): Answer {
  let failure = NONE;
  for (const [second, later] of items.entries()) {
    for (const earlier of new Set(items.slice(0, second))) {
      spend(solver.budget, 1);
      const both = solver.terms.and(earlier, later);
      const first = items.indexOf(earlier);
      const answer = valuesOf(
        solver,
        items.map((item, index) => (index === first || index === second ? both : item)),
      );
      if (answer.found === 'value') return answer;
      failure = neither(failure, answer);
    }
  }
  return failure;
}

export function buildList(
  solver: Solver,
  literals: readonly Literal[],
  kind: 'array' | 'set' | 'map',
): Answer {
  const { terms } = solver;
  const unique = literalsOf(literals, 'unique')[0]?.holds;
  const equalTo = (value: unknown): Term => equalToOneOf(terms, [value]);
  // A Set or a Map tells objects apart by identity, so a copy of one is another.
  const identicalTo = (value: unknown): Term => (isPrimitive(value) ? equalTo(value) : terms.never);

  function fill(items: readonly Term[]): Answer {
    if (kind === 'array') {
      if (unique === undefined) return valuesOf(solver, items);
      return unique ? distinctValues(solver, items, equalTo) : withRepeat(solver, items);
    }
    const answer = distinctValues(solver, items, (item) =>
      kind === 'set' ? identicalTo(item) : terms.at(0, identicalTo((item as unknown[])[0])),
    );
    if (answer.found !== 'value') return answer;
    const copies = (answer.value as unknown[]).map((item) => copyValue(item));
    return found(kind === 'set' ? new Set(copies) : new Map(copies as [unknown, unknown][]));
  }

  const entry = terms.and(
    terms.sorts(Sort.array),
    terms.count('itemCount', 2),
    terms.not(terms.count('itemCount', 3)),
  );
  const own = kind === 'array' ? literals : literals.filter(({ atom }) => atom.op !== 'at');
  const layouts = layoutsOf(solver, own, {
    item: kind === 'map' ? entry : terms.present,
    needsRepeat: unique === false,
  });
  let failure = NONE;
  for (const layout of layouts) {
    const answer = 'found' in layout ? layout : fill(layout);
    if (answer.found === 'value') return answer;
    failure = neither(failure, answer);
  }
  return failure;
}
