import type { Node } from '@plainspec/core';
import { itemPlan } from '../build/array.js';
import { objectShapeOf, valuePlan } from '../build/object-shape.js';
import { Place } from '../build/place.js';
import { Failure } from '../build/run.js';
import type { Settings } from '../control/settings.js';
import { copyOf, isPlainObject, setKey } from '../copy.js';
import { MockError } from '../error.js';
import { attempt } from '../generate.js';
import { breachesOf } from '../plan/breaches.js';
import { ANY, acceptedByAll, accepts, allOf, not, withKey } from '../plan/nodes.js';
import {
  and,
  atomsOf,
  chooseMember,
  type Plan,
  planOf,
  planOfAll,
  withoutPipe,
} from '../plan/plan.js';
import { ALL_TYPES, typeOf, typesOf } from '../plan/types.js';
import { misspellings, wrongTypes } from './spoil.js';

export interface Walk {
  readonly settings: Settings;
  /** How often each container's rules have been gone through, wherever it appears. */
  readonly visits: Map<Node, number>;
}

/** A shared definition can appear at more paths than could ever be listed. */
const MOST_VISITS = 6;
const MOST_BRANCHINGS = 3;
const MOST_LEVELS = 100;

/** Breaches that are made by changing the valid value, in `partFaults`. */
const BY_PARTS = new Set([
  'required',
  'fields',
  'items',
  'prefixItems',
  'values',
  'keys',
  'uniqueItems',
]);

/** Zero or one value. What is too large or too hard to make is no near miss. */
function* valuesFor(plan: Plan, place: Place, settings: Settings): Generator<unknown> {
  try {
    const value = attempt(plan, place, settings, 0);
    if (!(value instanceof Failure)) yield value;
  } catch (error) {
    if (!(error instanceof MockError)) throw error;
  }
}

/** `value` if it fits the plan, and otherwise one that does. */
function fitting(plan: Plan, place: Place, value: unknown, { settings }: Walk): Iterable<unknown> {
  return value !== undefined && acceptedByAll(plan.nodes, value)
    ? [value]
    : valuesFor(plan, place, settings);
}

/** A value that meets `breach`, and as many of `kept` as it can. */
function* breaking(
  breach: Node,
  kept: readonly Node[],
  place: Place,
  walk: Walk,
): Generator<unknown> {
  const isScalar = kept.every(({ kind }) => kind !== 'object');
  const mode =
    isScalar && kept.every(({ kind }) => kind !== 'array') ? 'boundary' : walk.settings.mode;
  const settings: Settings = { ...walk.settings, mode, generators: [], size: 0, maxValues: 20_000 };
  // An override of this very value would only restore it.
  const rules = place.rules.filter(({ steps }) => steps.length > place.level);
  const at = Object.assign(new Place(place, place.parent, place.key, place.level, rules), {
    name: place.name,
    owner: place.owner,
    isField: place.isField,
  });
  for (const nodes of kept.length > 0 ? [[...kept, breach], [breach]] : [[breach]]) {
    const sized = isScalar ? settings : { ...settings, size: walk.settings.size };
    for (const value of valuesFor(planOfAll(nodes), at, sized)) return yield value;
  }
}

/** An atom less one rule. A bound goes with its twin, which the breach may contradict. */
function relaxed(atom: Node, keyword: string): Node {
  if (keyword !== 'dependentSchemas' || atom.kind !== 'object')
    return { ...atom, [keyword]: undefined, default: undefined } as Node;
  return { ...atom, dependentSchemas: [] };
}

/** The rules of a plan one by one, each as it holds for a value of any type. */
const rulesOf = (plan: Plan, value: unknown): Node[] => [
  ...plan.atoms.filter((atom) => typesOf(atom) & typeOf(value)),
  ...plan.checks.filter(({ kind }) => kind === 'not' || kind === 'conditional'),
];

/** Values for one place that each break one rule there or further in. Some may turn out valid. */
export function* faultsOf(
  plan: Plan,
  place: Place,
  value: unknown,
  walk: Walk,
): Generator<unknown> {
  if (place.level > MOST_LEVELS) return;
  yield* wrongTypes(value)
    .filter((other) => !acceptedByAll(plan.nodes, other))
    .slice(0, 1);
  if (!acceptedByAll(plan.nodes, null)) yield null;
  yield* branchFaults(plan, place, value, walk, 0);
}

function* branchFaults(
  plan: Plan,
  place: Place,
  value: unknown,
  walk: Walk,
  depth: number,
): Generator<unknown> {
  if (plan.types === 0) return;
  const [union] = plan.unions;
  const [pipe] = plan.pipes;
  if (union) {
    for (const { node, keyword } of union.exclusive ? breachesOf(union).slice(0, 9) : []) {
      if (keyword === 'exclusive') yield* breaking(node, rulesOf(plan, value), place, walk);
    }
    // Unions side by side multiply, so past a few, only the value's own member is followed.
    const own = union.members.findIndex((member) => accepts(member, value));
    for (const index of union.members.keys()) {
      if (depth >= MOST_BRANCHINGS && index !== Math.max(own, 0)) continue;
      const next = index === own || plan.unions.length === 1 ? depth : depth + 2;
      yield* branchFaults(chooseMember(plan, index), place, value, walk, next);
    }
  } else if (pipe) {
    yield* branchFaults(withoutPipe(plan), place, value, walk, depth);
    yield* branchFaults(planOf(pipe.next), place, value, walk, depth);
  } else {
    for (const base of fitting(plan, place, value, walk))
      yield* leafFaults(plan, place, base, walk);
    // Without a type, each keyword waits for a value of its own.
    for (const { kind } of plan.types === ALL_TYPES ? plan.atoms : []) {
      if (kind === 'any') continue;
      const typed = and(plan, { kind, fields: [] } as Node);
      for (const base of fitting(typed, place, value, walk)) {
        if (base !== value) yield* leafFaults(typed, place, base, walk);
      }
    }
  }
}

function* leafFaults(plan: Plan, place: Place, base: unknown, walk: Walk): Generator<unknown> {
  const rules = rulesOf(plan, base);
  if (typeof base === 'object' && base !== null && !(base instanceof Date)) {
    const visits = plan.atoms.map((atom) => walk.visits.get(atom) ?? 0);
    for (const [index, atom] of plan.atoms.entries())
      walk.visits.set(atom, (visits[index] as number) + 1);
    const isNested = (outer?: Place): boolean =>
      !!outer &&
      (plan.definitions.some((known) => outer.definitions?.includes(known)) ||
        isNested(outer.parent));
    if (Math.min(...visits) >= (isNested(place.parent) ? 1 : MOST_VISITS)) return;
    place.definitions = plan.definitions;
    yield* partFaults(plan, place, base, walk);
  }
  // Of two near misses for one rule the first is kept: a slip in a word, but a number just past its limit.
  if (typeof base === 'string') yield* misspellings(base);
  for (const atom of plan.atoms.filter((node) => rules.includes(node))) {
    const others = rules.filter((rule) => rule !== atom);
    if (atom.kind === 'enum')
      yield* breaking(
        not(atom),
        [...others, { kind: typeof base } as Node].filter(isScalarRule),
        place,
        walk,
      );
    for (const { keyword, node } of breachesOf(atom)) {
      if (!BY_PARTS.has(keyword))
        yield* breaking(node, [relaxed(atom, keyword), ...others], place, walk);
    }
  }
  if (typeof base !== 'string') yield* misspellings(base);
  for (const check of plan.checks)
    yield* checkFaults(
      check,
      rules.filter((rule) => rule !== check),
      place,
      walk,
    );
}

const isScalarRule = ({ kind }: Node): boolean =>
  kind === 'string' || kind === 'number' || kind === 'bigint';

function* checkFaults(
  check: Node,
  others: readonly Node[],
  place: Place,
  walk: Walk,
): Generator<unknown> {
  if (check.kind === 'not') yield* breaking(check.inner, others, place, walk);
  else if (check.kind === 'conditional') {
    for (const [condition, branch] of [
      [check.if, check.then],
      [not(check.if), check.else],
    ] as const) {
      if (!branch) continue;
      const { atoms } = planOf(branch);
      const breaches = [not(branch), ...atoms.flatMap(breachesOf).map(({ node }) => node)];
      for (const breach of breaches) yield* breaking(allOf(condition, breach), others, place, walk);
    }
  } else if (check.kind === 'unevaluated') {
    for (const { node } of breachesOf(check).slice(1))
      yield* breaking(node, [check.inner], place, walk);
  } else if (check.kind === 'refine' || check.kind === 'transform') {
    yield* breaking(not(check), [check.inner], place, walk);
  }
}

function changed(object: object, key: string, value?: unknown): object {
  const copy = { ...object };
  if (value === undefined) Reflect.deleteProperty(copy, key);
  else setKey(copy, key, value);
  return copy;
}

function* partFaults(plan: Plan, place: Place, base: object, walk: Walk): Generator<unknown> {
  if (Array.isArray(base)) {
    const atoms = atomsOf(plan, 'array');
    const prefixLength = Math.max(0, ...atoms.map((atom) => atom.prefixItems?.length ?? 0));
    for (let index = 0; index <= prefixLength; index++) {
      const longer = and(plan, { kind: 'array', minItems: index + 1 });
      let isReached = false;
      for (const items of fitting(longer, place, base, walk) as Iterable<unknown[]>) {
        isReached = true;
        for (const fault of faultsOf(itemPlan(plan, index), place.item(index), items[index], walk))
          yield items.with(index, fault);
        if (index < prefixLength || !atoms.some((atom) => atom.uniqueItems)) continue;
        yield items.length > index + 1
          ? items.with(-1, copyOf(items[index]))
          : [...items, copyOf(items[index])];
      }
      if (!isReached && base.length === index) yield [...base, base.at(-1) ?? 'extra'];
    }
  } else if (base instanceof Map || base instanceof Set) {
    const kind = base instanceof Map ? 'map' : 'set';
    const atoms = atomsOf(plan, kind);
    const filled = and(plan, { kind, keys: ANY, values: ANY, minSize: 1 } as Node);
    for (const collection of fitting(filled, place, base, walk) as Iterable<
      Map<unknown, unknown>
    >) {
      const [[key, item] = [], ...rest] = collection.entries();
      const values = planOfAll(atoms.map((atom) => atom.values));
      for (const fault of faultsOf(values, place.item(0), item, walk)) {
        yield kind === 'map'
          ? new Map([[key, fault], ...rest])
          : new Set([fault, ...rest.map(([other]) => other)]);
      }
      const keys = planOfAll(atoms.flatMap((atom) => (atom.kind === 'map' ? [atom.keys] : [])));
      for (const fault of faultsOf(keys, place.keyAt(0), key, walk))
        yield new Map([[fault, item], ...rest]);
    }
  } else if (isPlainObject(base)) {
    const { slots, isRecord, title } = objectShapeOf(plan);
    place.name ??= title;
    for (const { key, isRequired } of slots) {
      if (isRequired) yield changed(base, key);
      const field = valuePlan(plan, key);
      const at = place.field(key);
      const own = Object.hasOwn(base, key) ? base[key] : undefined;
      const [sample] = field.types === 0 ? [] : fitting(field, at, own, walk);
      const isSimple =
        own !== undefined ||
        sample === undefined ||
        acceptedByAll(plan.nodes, changed(base, key, sample));
      const [holder = base] = isSimple
        ? []
        : valuesFor(and(plan, withKey(key)), place, walk.settings);
      for (const fault of faultsOf(field, at, sample, walk))
        yield changed(holder as object, key, fault);
    }
    const [invented] = isRecord
      ? Object.keys(base).filter((key) => !slots.some((slot) => slot.key === key))
      : [];
    if (invented === undefined) return;
    for (const fault of faultsOf(
      valuePlan(plan, invented),
      place.item(invented),
      base[invented],
      walk,
    )) {
      yield changed(base, invented, fault);
    }
  }
}
