import type { Node } from '@plainspec/core';

/** The types of value that can be built, as bits of a set. */
export const Type = {
  string: 1,
  number: 2,
  boolean: 4,
  object: 8,
  array: 16,
  null: 32,
  date: 64,
  bigint: 128,
  map: 256,
  set: 512,
  instance: 1024,
  function: 2048,
  symbol: 4096,
  undefined: 8192,
} as const;

export type TypeName = keyof typeof Type;

export const ALL_TYPES = 16383;
/** What an `object` node takes. */
export const OBJECTS = Type.object | Type.date | Type.map | Type.set | Type.instance;

const NAMES = Object.keys(Type) as TypeName[];

/** The most ordinary first. */
export const namesOf = (types: number): TypeName[] => NAMES.filter((name) => types & Type[name]);

export function typeOf(value: unknown): number {
  if (value === null) return Type.null;
  if (Array.isArray(value)) return Type.array;
  if (value instanceof Date) return Type.date;
  if (value instanceof Map) return Type.map;
  return value instanceof Set ? Type.set : Type[typeof value];
}

/** The nodes that describe a value themselves, rather than by combining others. */
export type Atom = Extract<
  Node,
  { kind: 'enum' | 'string' | 'number' | 'bigint' | 'date' | 'array' | 'object' | 'map' | 'set' }
>;

const CLASS_TYPES: Readonly<Record<string, number>> = {
  Object: OBJECTS | Type.array | Type.function,
  Array: Type.array,
  Date: Type.date,
  Map: Type.map,
  Set: Type.set,
  Function: Type.function,
};

/** The name of a class, if it is the global one of that name. */
export function globalName(of: Extract<Node, { kind: 'instance' }>['of']): string | undefined {
  if (typeof of === 'string') return of;
  return Reflect.get(globalThis, of.name) === of ? of.name : undefined;
}

/** The types of which the node may take some value. */
export function typesOf(node: Node): number {
  if (node.kind === 'never') return 0;
  if (node.kind === 'object') return OBJECTS;
  if (node.kind === 'enum') return node.values.reduce<number>((all, v) => all | typeOf(v), 0);
  if (node.kind === 'instance') return CLASS_TYPES[globalName(node.of) ?? ''] ?? Type.instance;
  return Object.hasOwn(Type, node.kind) ? Type[node.kind as TypeName] : ALL_TYPES;
}

const NO_RULE = new Set(['kind', 'annotations', 'default', 'message', 'definitions', 'strip']);

/** Whether the node takes every value of its types. */
export function isBare(node: Node): boolean {
  return Object.entries(node).every(
    ([keyword, rule]) =>
      NO_RULE.has(keyword) ||
      rule === undefined ||
      rule === false ||
      (keyword !== 'values' && Array.isArray(rule) && rule.length === 0),
  );
}
