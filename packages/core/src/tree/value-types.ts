import { memoize } from '../memoize.js';
import type { Definition, Node } from './nodes.js';

/**
 * The types of value, one bit each, so that a number is a set of them. Every value has exactly one:
 * `object` is for the objects that have no other.
 */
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
  function: 1024,
  symbol: 2048,
  undefined: 4096,
} as const;

export type TypeName = keyof typeof Type;

export const NO_TYPES = 0;
export const ALL_TYPES = /* @__PURE__ */ Object.values(Type).reduce<number>(
  (all, one) => all | one,
  0,
);

/** For a constant: a bundler drops a pure call that nothing uses, but not `Type.a | Type.b`. */
export const typeSet = (...names: TypeName[]): number =>
  names.reduce((all, name) => all | Type[name], NO_TYPES);

/** What an `object` node takes. */
export const OBJECT_TYPES = /* @__PURE__ */ typeSet('object', 'date', 'map', 'set');

/** The types that a node of this kind takes. */
export const typesNamed = (name: TypeName): number =>
  name === 'object' ? OBJECT_TYPES : Type[name];

export function typeOf(value: unknown): number {
  if (typeof value !== 'object') return Type[typeof value];
  if (value === null) return Type.null;
  if (Array.isArray(value)) return Type.array;
  if (value instanceof Date) return Type.date;
  if (value instanceof Map) return Type.map;
  return value instanceof Set ? Type.set : Type.object;
}

/** Like `typeOf`, but it gives all of `OBJECT_TYPES` for any of them, and so is quicker. */
export function broadTypeOf(value: unknown): number {
  if (typeof value !== 'object') return Type[typeof value];
  if (value === null) return Type.null;
  return Array.isArray(value) ? Type.array : OBJECT_TYPES;
}

/** Makes a `typesOf` for a tree whose definitions are not all read yet, and are asked about instead. */
export function typeFinder(
  ofDefinition: (definition: Definition) => number,
): (node: Node) => number {
  const derived = memoize((node: Node): number => {
    switch (node.kind) {
      case 'never':
        return NO_TYPES;
      case 'any':
      case 'perType':
      case 'not':
      case 'conditional':
        return ALL_TYPES;
      case 'enum':
        return node.values.reduce<number>((types, value) => types | typeOf(value), NO_TYPES);
      case 'instance':
        return OBJECT_TYPES | Type.array | Type.function;
      case 'union':
        return node.members.reduce((types, member) => types | find(member), NO_TYPES);
      case 'intersection':
        return node.members.reduce((types, member) => types & find(member), ALL_TYPES);
      case 'ref':
        return ofDefinition(node.definition);
      case 'unevaluated':
      case 'refine':
      case 'transform':
      case 'pipe':
        return find(node.inner);
      case 'fallback':
        return node.mode === 'catch' ? ALL_TYPES : find(node.inner) | Type.undefined;
      default:
        return typesNamed(node.kind);
    }
  });
  // Most nodes are named after their type, and need not be remembered.
  const find = (node: Node): number => typesNamed(node.kind as TypeName) ?? derived(node);
  return find;
}

/** The types outside which a node takes nothing. It can give too many, never too few. */
export const typesOf: (node: Node) => number = /* @__PURE__ */ typeFinder(({ node }) =>
  typesOf(node),
);
