import { memoize } from '../memoize.js';
import type {
  BigintNode,
  DateNode,
  EnumNode,
  InstanceNode,
  Node,
  NumberNode,
  SimpleNode,
  StringNode,
} from './nodes.js';

/** A node that judges a value whole, without other nodes. */
export type ScalarNode =
  SimpleNode | EnumNode | StringNode | NumberNode | BigintNode | DateNode | InstanceNode;

/** Broad types of value, one bit each, so that a number is a set of them. */
export const Type = {
  null: 1,
  undefined: 2,
  boolean: 4,
  number: 8,
  string: 16,
  bigint: 32,
  symbol: 64,
  function: 128,
  array: 256,
  object: 512,
  any: 1023,
  never: 0,
} as const;

export function typeOf(value: unknown): number {
  return value === null ? Type.null : Array.isArray(value) ? Type.array : Type[typeof value];
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Made by a literal or `JSON.parse`, in any realm, or without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** The types outside which a node takes nothing. */
export const typesOf = (node: Node): number => Type[node.kind as 'any'] ?? derivedTypes(node);

/** For the kinds that are not named after a type. */
const derivedTypes = /* @__PURE__ */ memoize((node: Node): number => {
  switch (node.kind) {
    case 'enum':
      return node.values.reduce<number>((types, value) => types | typeOf(value), 0);
    case 'date':
    case 'map':
    case 'set':
      return Type.object;
    case 'instance':
      return Type.object | Type.array | Type.function;
    case 'union':
      return node.members.reduce((types, member) => types | typesOf(member), 0);
    case 'intersection':
      return node.members.reduce<number>((types, member) => types & typesOf(member), Type.any);
    case 'ref':
      return typesOf(node.definition.node);
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return typesOf(node.inner);
    case 'fallback':
      return node.mode === 'catch' ? Type.any : typesOf(node.inner) | Type.undefined;
    default:
      node.kind satisfies 'perType' | 'not' | 'conditional' | keyof typeof Type;
      return Type.any;
  }
});
