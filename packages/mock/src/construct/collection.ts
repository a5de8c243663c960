import type { MapNode, SetNode } from '@plainspec/core';
import type { Handled } from '@plainspec/core/internal';
import { demandedKeys, demandedLength } from '../control/directives.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan, planOfAll } from '../plan/plan.js';
import { makeDistinct, Taken, triesAmong } from './distinct.js';
import { chooseSize } from './size.js';
import type { Spot } from './spot.js';
import { Failure, spendExtra, type Trial } from './trial.js';

/** Fills a Set or a Map. `add` is given each distinct key, and may return a `Failure`. */
function fill(
  atoms: readonly (MapNode | SetNode)[],
  least: number,
  spot: Spot,
  trial: Trial,
  makeKey: (index: number, taken: Taken) => unknown,
  add: (key: unknown, index: number) => unknown,
): Failure | undefined {
  const max = Math.min(...atoms.map((atom) => atom.maxSize ?? Infinity));
  const min = Math.max(Math.min(least, max), ...atoms.map((atom) => atom.minSize ?? 0));
  if (min > max) return new Failure(spot, 'its limits on size contradict each other');
  const size = chooseSize(min, max, spot, trial);
  const taken = new Taken();
  spot.ids = undefined;
  for (let index = 0; index < size; index++) {
    let key = makeKey(index, taken);
    // Objects are distinct by identity, whatever they hold.
    if (taken.has(key) && (typeof key !== 'object' || key === null)) {
      key = new Failure(spot, `it needs ${min} different entries, and only ${index} were found`);
    }
    const result = key instanceof Failure ? key : add(key, index);
    if (result instanceof Failure)
      return index < min || result.kind === 'supplied' ? result : undefined;
    if (index >= min) spendExtra(spot, trial);
    taken.add(key);
  }
  return undefined;
}

export function buildSet(plan: Plan, spot: Spot, trial: Trial): unknown {
  const atoms = atomsOf(plan, 'set');
  atoms satisfies Handled<'values' | 'minSize' | 'maxSize'>[];
  const values = planOfAll(atoms.map((atom) => atom.values));
  const least = demandedLength(spot.directives, spot.level);
  const set = new Set<unknown>();
  spot.container = set;
  const makeItem = (index: number, taken: Taken): unknown =>
    makeDistinct(values, spot.item(index), trial, taken, triesAmong(index));
  return fill(atoms, least, spot, trial, makeItem, (item) => set.add(item)) ?? set;
}

export function buildMap(plan: Plan, spot: Spot, trial: Trial): unknown {
  const atoms = atomsOf(plan, 'map');
  atoms satisfies Handled<'keys' | 'values' | 'minSize' | 'maxSize'>[];
  const keys = planOfAll(atoms.map((atom) => atom.keys));
  const values = planOfAll(atoms.map((atom) => atom.values));
  const demanded = demandedKeys(spot.directives, spot.level).flatMap((key) =>
    [key, Number(key)].filter((spelling) => acceptedByAll(keys.nodes, spelling)).slice(0, 1),
  );
  const map = new Map<unknown, unknown>();
  spot.container = map;
  const makeKey = (index: number, taken: Taken): unknown =>
    demanded[index] ?? makeDistinct(keys, spot.keyAt(index), trial, taken, triesAmong(index));
  const add = (key: unknown, index: number): unknown => {
    const step = typeof key === 'string' || typeof key === 'number' ? key : index;
    const value = trial.make(values, spot.item(step), trial);
    return value instanceof Failure ? value : map.set(key, value);
  };
  return fill(atoms, demanded.length, spot, trial, makeKey, add) ?? map;
}
