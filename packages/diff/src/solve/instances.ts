/** Objects that are not plain. Their classes may give them keys that no literal has put there. */
import type { Constructor } from '@plainspec/core';
import { type Bag, setKey } from '@plainspec/core/internal';
import { isBlobClass } from '../terms/builtins.js';
import { Sort } from '../terms/sorts.js';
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

const LARGEST_FILE = 2 ** 26;

/** What the constructors of some global classes need, for an instance with these keys. */
function argumentsFor({ name }: Constructor, { size, type }: Bag): unknown[] {
  if (name === 'URL') return ['https://example.com/'];
  if (name === 'Promise') return [() => {}];
  if (name !== 'File' && name !== 'Blob') return [];
  const content = [new Uint8Array(Math.min(Number(size), LARGEST_FILE))];
  return name === 'Blob' ? [content, { type }] : [content, 'a', { type, lastModified: 0 }];
}

/** An instance, for which no constructor but a global class's is run. */
export function instanceOf(of: Constructor, keys: Bag = {}): object {
  const isGlobal = Reflect.get(globalThis, of.name) === of;
  try {
    if (of.name === 'Buffer' && isGlobal) return Reflect.get(of, 'alloc')(0);
    if (isGlobal) return Reflect.construct(of, argumentsFor(of, keys));
  } catch {
    // It needs arguments that are not known here.
  }
  return Object.create(of.prototype ?? null);
}

class Instance {}

/** What is true of every file. */
function fileFacts({ terms }: Solver): Literal[] {
  return [
    terms.at('size', terms.and(terms.multiple(1), terms.above(0, false))),
    terms.at('type', terms.sorts(Sort.string)),
  ].map((atom) => ({ atom, holds: true, term: atom }));
}

export function buildInstance(solver: Solver, given: readonly Literal[]): Answer {
  const classes = literalsOf(given, 'instance').flatMap(({ atom, holds }) =>
    holds ? [atom.of] : [],
  );
  const literals = classes.some(isBlobClass) ? [...given, ...fileFacts(solver)] : given;
  const refuted = classes.length > 0 && refuteClasses(solver, literals);
  if (refuted) return literals === given ? refuted : NONE;
  const built = buildObject(solver, literals);
  if (classes.length === 0 && built.found !== 'value') return built;
  const keys = built.found === 'value' ? (built.value as Bag) : {};
  const narrowest = classes.find((of) => !classes.some((other) => other.prototype instanceof of));
  const instance = narrowest ? instanceOf(narrowest, keys) : new Instance();
  try {
    for (const [key, value] of Object.entries(keys))
      if (!(key in instance) || key in Object.prototype) setKey(instance, key, value);
    for (const { term } of literals) solver.truthOf(term, instance);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // A getter needs what only the constructor sets up.
    return unknown(`no instance of ${narrowest?.name} could be made`);
  }
  return found(instance);
}
