/**
 * A *layout* is a term for each item of a list. Any list that fits the literals can be shortened
 * and reordered to fit one of the layouts here, so if none of them has values, there is no list.
 */
import type { Term } from '../terms/term.js';
import {
  countRange,
  type Failure,
  type Literal,
  literalsOf,
  type Solver,
  unknown,
} from './answer.js';
import { spend } from './budget.js';
import { demandsOf, literalsByKey } from './objects.js';

const MOST_ITEMS = 200_000;

/** How many more items from an index on must fit a term, or may. */
interface Quota {
  readonly item: Term;
  readonly from: number;
  readonly isWish: boolean;
  readonly left: number;
}

const isUnmet = ({ isWish, left }: Quota): boolean => isWish && left > 0;

export function* layoutsOf(
  solver: Solver,
  literals: readonly Literal[],
  { item: anyItem, needsRepeat }: { readonly item: Term; readonly needsRepeat: boolean },
): Generator<readonly Term[] | Failure> {
  const { terms, budget } = solver;
  const isPossible = (term: Term): boolean => solver.solve(term).found !== 'none';
  const groups = literalsByKey<number>(literals);
  const demandsAt = (index: number): Term[] => demandsOf(solver, groups.get(index) ?? []);
  const all = literalsOf(literals, 'someItems').map(
    ({ atom: { item, from, least }, holds }): Quota => ({
      item,
      from,
      isWish: holds,
      left: holds ? least : least - 1,
    }),
  );
  /** From here on, one position is like another. */
  const tail = Math.max(
    0,
    ...[...groups.keys()].map((at) => at + 1),
    ...all.map(({ from }) => from),
  );
  const [stated, max] = countRange(literalsOf(literals, 'itemCount'));
  const needed = [...groups.keys()].filter(
    (index) => !isPossible(terms.and(terms.absent, ...demandsAt(index))),
  );
  const min = Math.max(stated, needsRepeat ? 2 : 0, ...needed.map((index) => index + 1));

  /** What any item at an index must fit, given the quotas that are used up. */
  const baseAt = (index: number, quotas: readonly Quota[]): Term =>
    terms.and(
      anyItem,
      ...demandsAt(index),
      ...quotas
        .filter(({ isWish, left, from }) => !isWish && left === 0 && from <= index)
        .map(({ item }) => terms.not(item)),
    );

  /** Each way for one item to count towards the quotas, from the one at `at` on. */
  function* itemsAt(
    index: number,
    term: Term,
    quotas: readonly Quota[],
    at = 0,
  ): Generator<[Term, readonly Quota[]]> {
    if (!isPossible(term)) return;
    const quota = quotas[at];
    if (!quota) return yield [term, quotas];
    if (quota.left === 0 || index < quota.from) return yield* itemsAt(index, term, quotas, at + 1);
    spend(budget, 1);
    const counted = quotas.map((one) => (one === quota ? { ...one, left: one.left - 1 } : one));
    if (!quota.isWish) {
      yield* itemsAt(index, terms.and(term, terms.not(quota.item)), quotas, at + 1);
      return yield* itemsAt(index, terms.and(term, quota.item), counted, at + 1);
    }
    yield* itemsAt(index, terms.and(term, quota.item), counted, at + 1);
    yield* itemsAt(index, term, quotas, at + 1);
  }

  /** The places from which no layout can be finished. */
  const hopeless = new Set<string>();

  function* extend(
    items: readonly Term[],
    quotas: readonly Quota[],
    length: number,
  ): Generator<readonly Term[] | Failure> {
    const index = items.length;
    const wish = quotas.findIndex(isUnmet);
    if (wish < 0 && index >= length) return yield items;
    const place = `${length} ${index} ${quotas.map(({ left }) => left)}`;
    if (hopeless.has(place) || quotas.some((one) => isUnmet(one) && index + one.left > max)) return;
    spend(budget, 1 + index / 64);
    const base = baseAt(index, quotas);
    if (index >= tail && quotas.every(({ left }) => left === 0)) {
      if (!isPossible(base)) return;
      if (length > MOST_ITEMS) return yield unknown(`an example would need ${length} items`);
      return yield items.concat(new Array(length - index).fill(base));
    }
    hopeless.add(place);
    for (const [item, after] of itemsAt(index, base, quotas)) {
      // In the tail, the items that meet the first wish may as well come first.
      if (index >= tail && wish >= 0 && after[wish] === quotas[wish]) continue;
      for (const layout of extend([...items, item], after, length)) {
        hopeless.delete(place);
        yield layout;
      }
    }
  }

  /** Whether some position can hold an item that a wish asks for. */
  const canMeet = ({ item, from }: Quota): boolean =>
    Array.from({ length: tail + 1 - from }, (_, offset) => from + offset).some((index) =>
      isPossible(terms.and(item, baseAt(index, all))),
    );
  const contradicts = (wish: Quota): boolean =>
    all.some(
      (cap) =>
        !cap.isWish &&
        cap.left > 0 &&
        cap.from <= wish.from &&
        cap.left < wish.left &&
        !isPossible(terms.and(wish.item, terms.not(cap.item), anyItem)),
    );
  if (all.some((quota) => quota.isWish && (contradicts(quota) || !canMeet(quota)))) return;

  // Two equal items may have to come on top of all that the rest asks for.
  const wished = all.reduce((sum, { isWish, left }) => sum + (isWish ? left : 0), 0);
  const longest = Math.min(max, needsRepeat ? Math.max(min, tail + wished + 2) : min);
  for (let length = min; length <= longest; length++) {
    for (const layout of extend([], all, length)) {
      const isSure =
        'found' in layout ||
        [...groups.keys()].every(
          (index) =>
            index < layout.length ||
            solver.solve(terms.and(terms.absent, ...demandsAt(index))).found === 'value',
        );
      yield isSure ? layout : unknown('a check decides whether an item may be missing');
    }
  }
}
