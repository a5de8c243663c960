/**
 * Objects. Each key that a literal names is a question of its own. A literal that asks for *some*
 * key is then met by one of those, or by a new key.
 */
import { type Bag, setKey } from '@plainspec/core/internal';
import { ABSENT, Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import {
  type Answer,
  countRange,
  type Failure,
  found,
  type Literal,
  literalsOf,
  NONE,
  neither,
  type Solver,
  unknown,
} from './answer.js';
import { spend } from './budget.js';
import { newKeys } from './new-keys.js';

/** What the value under each key must fit. It may allow the key to be absent. */
type Slots = ReadonlyMap<string, Term>;

const MOST_KEYS = 2000;

/** The literals about each named key. */
export function literalsByKey<Key>(literals: readonly Literal[]): Map<Key, Literal<'at'>[]> {
  const groups = new Map<Key, Literal<'at'>[]>();
  for (const literal of literalsOf(literals, 'at')) {
    const group = groups.get(literal.atom.key as Key);
    if (group) group.push(literal);
    else groups.set(literal.atom.key as Key, [literal]);
  }
  return groups;
}

/** What the literals about one key ask of its value. */
export const demandsOf = ({ terms }: Solver, group: readonly Literal<'at'>[]): Term[] =>
  group.map(({ atom, holds }) => (holds ? atom.value : terms.not(atom.value)));

const allowsAbsence = ({ atom: { value }, holds }: Literal<'at'>): boolean =>
  ((holds ? value.must : ~value.may) & Sort.absent) !== 0;

export function buildObject(solver: Solver, literals: readonly Literal[]): Answer {
  const { terms, solve, truthOf } = solver;
  const counts = literalsOf(literals, 'keyCount');
  const [min, max] = countRange(counts);
  if (min > max) return { ...NONE, blame: counts };
  const quantified = literalsOf(literals, 'someKey');
  const bans = quantified.filter(({ holds }) => !holds);
  const wishes = quantified.filter(({ holds }) => holds);
  const groups = literalsByKey<string>(literals);
  spend(solver.budget, literals.length / 8);
  const bansOn = (key: string) => bans.filter(({ atom }) => truthOf(atom.key, key));

  /** A key that may simply be absent has no slot, until something asks for it. */
  function slotOf(key: string, given: Slots): Term {
    const allowed = () => bansOn(key).map(({ atom }) => terms.implies(atom.value, terms.absent));
    return (
      given.get(key) ??
      terms.join('and', [...demandsOf(solver, groups.get(key) ?? []), ...allowed()])
    );
  }

  const keysOf = (given: Slots): Set<string> => new Set([...groups.keys(), ...given.keys()]);

  const slots = new Map<string, Term>();
  for (const [key, group] of groups)
    if (!group.every(allowsAbsence)) slots.set(key, slotOf(key, slots));

  let doubt: Failure | undefined;
  // The latest literals are the likeliest to clash.
  for (const [key, slot] of [...slots].reverse()) {
    const answer = solve(slot);
    if (answer.found === 'value') continue;
    const failure = { ...answer, blame: [...(groups.get(key) ?? []), ...bansOn(key)] };
    if (answer.found === 'none') return failure;
    doubt ??= failure;
  }

  /** Each way to give some key what a wish asks for. It is a failure where one cannot be ruled out. */
  function* waysToMeet(key: Term, value: Term, given: Slots): Generator<Slots | Failure> {
    const names = [...keysOf(given)];
    function* among(some: readonly string[]): Generator<Slots> {
      for (const name of some.filter((one) => truthOf(key, one) !== false)) {
        const both = terms.and(slotOf(name, given), value, terms.present);
        if (solve(both).found !== 'none') yield new Map(given).set(name, both);
      }
    }
    yield* among(names.filter((name) => !(name in Object.prototype)));
    const fresh = terms.and(key, terms.not(terms.among(names)));
    for (const way of newKeys(solver, { key: fresh, value, bans, wishes }))
      yield 'found' in way ? way : new Map(given).set(way.key, way.slot);
    // A key such as `constructor` makes a poor example.
    yield* among(names.filter((name) => name in Object.prototype));
  }

  function filled(given: Slots): Answer {
    const values = new Map<string, unknown>();
    let failure: Failure | undefined;
    for (const [key, slot] of given) {
      const answer = solve(slot);
      if (answer.found !== 'value') failure = neither(failure ?? NONE, answer);
      else if (answer.value !== ABSENT) values.set(key, answer.value);
    }
    if (max < given.size) {
      const needed = [...given.values()].filter(
        (slot) => solve(terms.and(slot, terms.absent)).found === 'none',
      );
      if (needed.length > max) return NONE;
      if (values.size > max) return unknown('a check decides which keys are needed');
    }
    return failure ?? padded(given, values);
  }

  /** Adds keys until there are enough. They do not hinder each other, so any will do. */
  function padded(given: Slots, values: Map<string, unknown>): Answer {
    let failure = NONE;
    const add = (key: string, slot: Term): void => {
      const answer = solve(terms.and(slot, terms.present));
      if (answer.found === 'value') values.set(key, answer.value);
      else failure = neither(failure, answer);
    };
    const used = keysOf(given);
    for (const key of used) if (values.size < min && !values.has(key)) add(key, slotOf(key, given));
    while (values.size < min) {
      const key = terms.not(terms.among(used));
      const [way = NONE] = newKeys(solver, { key, value: terms.any, bans, wishes: [] });
      if ('found' in way) return neither(failure, way);
      if (min > MOST_KEYS) return unknown(`an example would need ${min} keys`);
      add(way.key, way.slot);
      if (!values.has(way.key)) return failure;
      used.add(way.key);
    }
    const object: Bag = {};
    for (const [key, value] of values) setKey(object, key, value);
    // Only the user's code can have a say on a key's name that was not heard above.
    const isSure = quantified.every(({ term }) => solver.tryOn(term, object));
    return isSure ? found(object) : unknown('a check judges the names of the keys');
  }

  function meetFrom(index: number, given: Slots): Answer {
    const wish = wishes[index]?.atom;
    if (!wish) return filled(given);
    let failure = NONE;
    for (const way of waysToMeet(wish.key, wish.value, given)) {
      const answer = 'found' in way ? way : meetFrom(index + 1, way);
      if (answer.found === 'value') return answer;
      failure = neither(failure, answer);
    }
    return failure;
  }

  for (const wish of wishes) {
    const { key, value } = wish.atom;
    if (!waysToMeet(key, value, slots).next().done) continue;
    const named = [...groups].filter(([name]) => truthOf(key, name) !== false);
    return { ...NONE, blame: [wish, ...bans, ...named.flatMap(([, group]) => group)] };
  }
  return doubt ?? meetFrom(0, slots);
}
