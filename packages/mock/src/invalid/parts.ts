import type { Node } from '@plainspec/core';
import { ANY, copyValue, isPlainObject } from '@plainspec/core/internal';
import { itemPlan } from '../construct/array.js';
import { objectShapeOf, valuePlan } from '../construct/object-shape.js';
import type { Spot } from '../construct/spot.js';
import { acceptedByAll, withKey } from '../plan/nodes.js';
import { and, atomsOf, type Plan, planOfAll } from '../plan/plan.js';
import { applied, Change, changed } from './change.js';
import { fitting, type Walk } from './walk.js';

/** Copies of a valid container, each with one entry missing, repeated or at fault. */
export function partFaults(plan: Plan, spot: Spot, base: unknown, walk: Walk): Iterable<unknown> {
  if (Array.isArray(base)) return itemFaults(plan, spot, base, walk);
  if (base instanceof Map) return entryFaults('map', plan, spot, base, walk);
  if (base instanceof Set) return entryFaults('set', plan, spot, base, walk);
  return fieldFaults(plan, spot, base, walk);
}

function* itemFaults(plan: Plan, spot: Spot, base: unknown[], walk: Walk): Generator<unknown> {
  const atoms = atomsOf(plan, 'array');
  const prefixLength = Math.max(0, ...atoms.map((atom) => atom.prefixItems?.length ?? 0));
  // The items that `contains` counts come first, and to spoil one would break two rules.
  const counted = Math.max(
    0,
    ...atoms.map((atom) => (atom.contains ? (atom.minContains ?? 1) : 0)),
  );
  const withItem = (index: number): unknown[][] =>
    fitting(and(plan, { kind: 'array', minItems: index + 1 }), spot, base, walk) as unknown[][];
  const rest = withItem(prefixLength + counted).length > 0 ? prefixLength + counted : prefixLength;
  for (const index of [...Array(prefixLength).keys(), rest]) {
    const [items] = withItem(index);
    if (!items) return yield [...base, base.at(-1) ?? 'extra'];
    const faults = walk.faultsOf(itemPlan(plan, index), spot.item(index), items[index], walk);
    for (const fault of faults) yield new Change(items, index, fault);
    if (index === rest && atoms.some((atom) => atom.uniqueItems)) {
      const repeat = copyValue(items[index]);
      yield items.length > index + 1 ? items.with(-1, repeat) : [...items, repeat];
      if (index > 0) yield items.with(index, copyValue(items[0]));
    }
  }
}

function* entryFaults(
  kind: 'map' | 'set',
  plan: Plan,
  spot: Spot,
  base: object,
  walk: Walk,
): Generator<unknown> {
  const atoms = atomsOf(plan, kind);
  const filled = and(plan, { kind, keys: ANY, values: ANY, minSize: 1 } as Node);
  for (const collection of fitting(filled, spot, base, walk) as Map<unknown, unknown>[]) {
    const [[key, item] = [], ...rest] = collection.entries();
    const values = planOfAll(atoms.map((atom) => atom.values));
    for (const fault of walk.faultsOf(values, spot.item(0), item, walk)) {
      yield kind === 'map'
        ? new Map([[key, applied(fault)], ...rest])
        : new Set([applied(fault), ...rest.map(([other]) => other)]);
    }
    const keys = planOfAll(atoms.flatMap((atom) => (atom.kind === 'map' ? [atom.keys] : [])));
    for (const fault of walk.faultsOf(keys, spot.keyAt(0), key, walk))
      yield new Map([[applied(fault), item], ...rest]);
  }
}

/** Goes through every field, or those in `only`. */
export function* fieldFaults(
  plan: Plan,
  spot: Spot,
  base: unknown,
  walk: Walk,
  only?: readonly string[],
): Generator<unknown> {
  if (!isPlainObject(base)) return;
  const { slots, isRecord, title } = objectShapeOf(plan);
  spot.name ??= title;
  for (const { key, isRequired } of slots) {
    if (only && !only.includes(key)) continue;
    if (isRequired) yield changed(base, key);
    const field = valuePlan(plan, key);
    const at = spot.field(key);
    const own = Object.hasOwn(base, key) ? base[key] : undefined;
    const [sample] = field.types === 0 ? [] : fitting(field, at, own, walk);
    // A key may need others beside it, or rule some out.
    const isWelcome =
      own !== undefined ||
      sample === undefined ||
      acceptedByAll(plan.nodes, changed(base, key, sample));
    const [holder = base] = isWelcome
      ? []
      : fitting(and(plan, withKey(key)), spot, undefined, walk);
    for (const fault of walk.faultsOf(field, at, sample, walk))
      yield new Change(holder as object, key, fault);
  }
  if (!isRecord || only) return;
  const filled = and(plan, { kind: 'object', fields: [], minProperties: slots.length + 1 });
  for (const record of fitting(filled, spot, base, walk) as Record<string, unknown>[]) {
    const key = Object.keys(record).find(
      (name) => !slots.some((slot) => slot.key === name),
    ) as string;
    const faults = walk.faultsOf(valuePlan(plan, key), spot.item(key), record[key], walk);
    for (const fault of faults) yield new Change(record, key, fault);
  }
}
