import type { InstanceNode, Node } from '@plainspec/core';
import { ALL_TYPES, OBJECT_TYPES, Type, type TypeName, typesOf } from '@plainspec/core/internal';

/**
 * One more bit beside core's types. To core an instance of a class is an object like any other,
 * but it is built another way: by calling its constructor.
 */
const INSTANCE = ALL_TYPES + 1;

/** What a value can be built as. */
export type Buildable = TypeName | 'instance';

export const BUILDABLE: Readonly<Record<Buildable, number>> = { ...Type, instance: INSTANCE };
export const ALL_BUILDABLE = ALL_TYPES | INSTANCE;
/** What an `object` node takes. */
export const BUILDABLE_OBJECTS = OBJECT_TYPES | INSTANCE;

/** The most ordinary first. Types are drawn in this order, so a change would move seeded values. */
const ORDER = Object.keys({
  string: true,
  number: true,
  boolean: true,
  object: true,
  array: true,
  null: true,
  date: true,
  bigint: true,
  map: true,
  set: true,
  instance: true,
  function: true,
  symbol: true,
  undefined: true,
} satisfies Record<Buildable, true>) as Buildable[];

export const namesOf = (types: number): Buildable[] =>
  ORDER.filter((name) => types & BUILDABLE[name]);

const CLASS_TYPES: ReadonlyMap<string | undefined, number> = new Map([
  ['Object', BUILDABLE_OBJECTS | Type.array | Type.function],
  ['Array', Type.array],
  ['Date', Type.date],
  ['Map', Type.map],
  ['Set', Type.set],
  ['Function', Type.function],
]);

/** The name of a class, if it is the global one of that name. */
export function globalName(of: InstanceNode['of']): string | undefined {
  if (typeof of === 'string') return of;
  return Reflect.get(globalThis, of.name) === of ? of.name : undefined;
}

/**
 * What the node's own rules let a value be built as. Unlike core's `typesOf`, it does not look into
 * a node that combines others: a plan narrows its types as it takes such a node apart.
 */
export function buildableAs(node: Node): number {
  if (node.kind === 'object') return BUILDABLE_OBJECTS;
  if (node.kind === 'instance') return CLASS_TYPES.get(globalName(node.of)) ?? INSTANCE;
  const statesTypes = node.kind === 'never' || node.kind === 'enum' || node.kind in Type;
  return statesTypes ? typesOf(node) : ALL_BUILDABLE;
}
