import type { MapNode, SetNode } from '@plainspec/core';
import { demandedKeys, demandedLength } from '../control/rules.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan, planOfAll } from '../plan/plan.js';
import { makeDistinct, Taken, triesAmong } from './distinct.js';
import type { Place } from './place.js';
import { Failure, type Run, spendExtra } from './run.js';
import { chooseSize } from './size.js';

/** Fills a Set or a Map. `add` is given each distinct key, and may return a `Failure`. */
function fill(
  atoms: readonly (MapNode | SetNode)[],
  least: number,
  place: Place,
  run: Run,
  makeKey: (index: number, taken: Taken) => unknown,
  add: (key: unknown, index: number) => unknown,
): Failure | undefined {
  const max = Math.min(...atoms.map((atom) => atom.maxSize ?? Infinity));
  const min = Math.max(Math.min(least, max), ...atoms.map((atom) => atom.minSize ?? 0));
  if (min > max) return new Failure(place, 'its limits on size contradict each other');
  const size = chooseSize(min, max, place, run);
  const taken = new Taken();
  place.ids = undefined;
  for (let index = 0; index < size; index++) {
    let key = makeKey(index, taken);
    // Objects are distinct by identity, whatever they hold.
    if (taken.has(key) && (typeof key !== 'object' || key === null)) {
      key = new Failure(place, `it needs ${min} different entries, and only ${index} were found`);
    }
    const result = key instanceof Failure ? key : add(key, index);
    if (result instanceof Failure)
      return index < min || result.kind === 'supplied' ? result : undefined;
    if (index >= min) spendExtra(place, run);
    taken.add(key);
  }
  return undefined;
}

export function buildSet(plan: Plan, place: Place, run: Run): unknown {
  const atoms = atomsOf(plan, 'set');
  const values = planOfAll(atoms.map((atom) => atom.values));
  const least = demandedLength(place.rules, place.level);
  const set = new Set<unknown>();
  place.container = set;
  const makeItem = (index: number, taken: Taken): unknown =>
    makeDistinct(values, place.item(index), run, taken, triesAmong(index));
  return fill(atoms, least, place, run, makeItem, (item) => set.add(item)) ?? set;
}

export function buildMap(plan: Plan, place: Place, run: Run): unknown {
  const atoms = atomsOf(plan, 'map');
  const keys = planOfAll(atoms.map((atom) => atom.keys));
  const values = planOfAll(atoms.map((atom) => atom.values));
  const demanded = demandedKeys(place.rules, place.level).flatMap((key) =>
    [key, Number(key)].filter((spelling) => acceptedByAll(keys.nodes, spelling)).slice(0, 1),
  );
  const map = new Map<unknown, unknown>();
  place.container = map;
  const makeKey = (index: number, taken: Taken): unknown =>
    demanded[index] ?? makeDistinct(keys, place.keyAt(index), run, taken, triesAmong(index));
  const add = (key: unknown, index: number): unknown => {
    const step = typeof key === 'string' || typeof key === 'number' ? key : index;
    const value = run.make(values, place.item(step), run);
    return value instanceof Failure ? value : map.set(key, value);
  };
  return fill(atoms, demanded.length, place, run, makeKey, add) ?? map;
}
