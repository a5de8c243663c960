import { Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { type Failure, type Literal, type Solver, unknown } from './answer.js';

interface KeyQuery {
  readonly key: Term;
  readonly value: Term;
  /** No key of these may hold such a value. */
  readonly bans: readonly Literal<'someKey'>[];
  /** Some key of these must. */
  readonly wishes: readonly Literal<'someKey'>[];
}

/**
 * Keys that can hold such a value, with all that it must then fit. Two keys that every ban and wish
 * treats alike are as good as each other, so it gives one of each kind. A failure ends the list
 * where there may be more.
 */
export function* newKeys(
  solver: Solver,
  { key, value, bans, wishes }: KeyQuery,
): Generator<{ key: string; slot: Term } | Failure> {
  const { terms, solve, truthOf } = solver;
  const held = terms.and(value, terms.present);
  if (solve(held).found === 'none') return;
  const allowedBy = ({ atom }: Literal<'someKey'>): Term => terms.not(atom.value);
  const fatal = bans.filter((ban) => solve(terms.and(held, allowedBy(ban))).found === 'none');
  let left = terms.and(
    terms.sorts(Sort.string),
    key,
    ...fatal.map(({ atom }) => terms.not(atom.key)),
  );
  const others = bans.filter((ban) => !fatal.includes(ban));
  for (;;) {
    const any = solve(left);
    if (any.found === 'none') return;
    if (any.found === 'unknown') return yield any;
    const readable = any.value === '' ? solve(terms.and(left, terms.text({ minLength: 1 }))) : any;
    const name = (readable.found === 'value' ? readable.value : any.value) as string;
    const applying = others.filter(({ atom }) => solver.tryOn(atom.key, name));
    const slot = terms.and(held, ...applying.map(allowedBy));
    const isPossible = solve(slot).found !== 'none';
    if (isPossible) yield { key: name, slot };
    const tests = (isPossible ? [...others, ...wishes] : applying).map(({ atom }) => atom.key);
    if (tests.some((test) => truthOf(test, name) === undefined))
      return yield unknown('a check judges the names of the keys');
    const kind = tests.map((test) => (truthOf(test, name) ? test : terms.not(test)));
    left = terms.and(left, terms.not(terms.join('and', kind)));
  }
}
