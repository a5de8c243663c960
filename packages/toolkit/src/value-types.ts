import type { Node } from '@plainspec/core';
import { memoize } from './memoize.js';

const TYPES = [
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'symbol',
  'function',
  'array',
  'object',
] as const;

type ValueType = (typeof TYPES)[number];

function typeOf(value: unknown): ValueType {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** The types of input that a node may accept. It can list too many, never too few. */
export const typesOf = /* @__PURE__ */ memoize(findTypes);

function findTypes(node: Node): readonly ValueType[] {
  switch (node.kind) {
    case 'never':
      return [];
    case 'null':
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
    case 'string':
    case 'number':
    case 'bigint':
    case 'array':
    case 'object':
      return [node.kind];
    case 'date':
    case 'map':
    case 'set':
      return ['object'];
    case 'instance':
      return ['object', 'array', 'function'];
    case 'enum':
      return [...new Set(node.values.map(typeOf))];
    case 'union':
      return [...new Set(node.members.flatMap(typesOf))];
    case 'intersection':
      return TYPES.filter((type) => node.members.every((member) => mayAccept(member, type)));
    case 'ref':
      return typesOf(node.definition.node);
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return typesOf(node.inner);
    case 'fallback':
      return node.mode === 'catch' ? TYPES : [...new Set([...typesOf(node.inner), TYPES[0]])];
    case 'any':
    case 'perType':
    case 'not':
    case 'conditional':
      return TYPES;
  }
}

export const mayAccept = (node: Node, type: ValueType): boolean => typesOf(node).includes(type);

/** Whether no type at all is ruled out for the node. */
export const mayAcceptAny = (node: Node): boolean => typesOf(node).length === TYPES.length;
