/** Objects that are not plain. Their classes may give them keys that no literal has put there. */
import type { Constructor } from '@plainspec/core';
import { type Bag, setKey } from '@plainspec/core/internal';
import {
  type Answer,
  type Failure,
  found,
  type Literal,
  literalsOf,
  NONE,
  type Solver,
  unknown,
} from './answer.js';
import { buildObject, demandsOf, literalsByKey } from './objects.js';

const BLANKS = { date: new Date(0), map: new Map(), set: new Set() };

const isAboutKeys = ({ atom }: Literal): boolean =>
  atom.op === 'someKey' || atom.op === 'keyCount' || (atom.op === 'at' && atom.key !== 'size');

/** A proof from the keys of a named class, whatever its instances hold under them. */
function refuteClasses(solver: Solver, literals: readonly Literal[]): Failure | undefined {
  const classes = literalsOf(literals, 'instance');
  for (const own of classes.filter(({ holds }) => holds)) {
    const base = classes.find(
      ({ atom, holds }) => !holds && own.atom.of.prototype instanceof atom.of,
    );
    if (base) return { ...NONE, blame: [own, base] };
  }
  for (const blame of literalsByKey(literals).values()) {
    const slot = solver.terms.join('and', demandsOf(solver, blame));
    if (solver.solveAnySort(slot).found === 'none') return { ...NONE, blame };
  }
  return undefined;
}

/** A Date, a Map or a Set has no keys of its own, so a blank one answers for all, but for `size`. */
export function refuteKeysOfBuiltin(
  solver: Solver,
  literals: readonly Literal[],
  kind: keyof typeof BLANKS,
): Failure | undefined {
  if (literalsOf(literals, 'instance').some(({ holds }) => holds))
    return refuteClasses(solver, literals);
  const isFixed = (literal: Literal): boolean =>
    isAboutKeys(literal) || (kind === 'date' && literal.atom.op === 'at');
  const failed = literals.find(
    (literal) => isFixed(literal) && solver.truthOf(literal.term, BLANKS[kind]) === false,
  );
  if (failed) return { ...NONE, blame: [failed] };
  const sized = kind === 'date' ? undefined : literalsByKey(literals).get('size');
  const { terms } = solver;
  const size = terms.and(
    terms.multiple(1),
    terms.above(0, false),
    ...demandsOf(solver, sized ?? []),
  );
  return sized && solver.solve(size).found === 'none' ? { ...NONE, blame: sized } : undefined;
}

/** What the constructors of some global classes cannot do without. */
const ARGUMENTS: Readonly<Record<string, readonly unknown[]>> = {
  File: [[], 'a.txt'],
  URL: ['https://example.com/'],
  Promise: [() => {}],
};

/** An instance, for which no constructor but a global class's is run. */
export function instanceOf(of: Constructor): object {
  const isGlobal = Reflect.get(globalThis, of.name) === of;
  try {
    if (of.name === 'Buffer' && isGlobal) return Reflect.get(of, 'alloc')(0);
    if (isGlobal) return Reflect.construct(of, ARGUMENTS[of.name] ?? []);
  } catch {
    // It needs arguments that are not known here.
  }
  return Object.create(of.prototype ?? null);
}

class Instance {}

export function buildInstance(solver: Solver, literals: readonly Literal[]): Answer {
  const named = literalsOf(literals, 'instance').filter(({ holds }) => holds);
  const refuted = named.length > 0 && refuteClasses(solver, literals);
  if (refuted) return refuted;
  const keys = buildObject(solver, literals);
  if (named.length === 0 && keys.found !== 'value') return keys;
  const classes = named.map(({ atom }) => atom.of);
  const narrowest = classes.find((of) => !classes.some((other) => other.prototype instanceof of));
  const instance = narrowest ? instanceOf(narrowest) : new Instance();
  try {
    for (const [key, value] of Object.entries(keys.found === 'value' ? (keys.value as Bag) : {}))
      if (!(key in instance) || key in Object.prototype) setKey(instance, key, value);
    for (const { term } of literals) solver.truthOf(term, instance);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // A getter needs what only the constructor sets up.
    return unknown(`no instance of ${narrowest?.name} could be made`);
  }
  return found(instance);
}
