import type { Definition, Node } from '@plainspec/core';

export type JsonType = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

export function jsonTypeOf(value: unknown): JsonType {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : (typeof value as JsonType);
}

/** The types of the values that a node may accept, or `undefined` when nothing limits them. */
export function typesOf(
  node: Node,
  ofDefinition: (definition: Definition) => readonly JsonType[] | undefined,
): readonly JsonType[] | undefined {
  switch (node.kind) {
    case 'never':
      return [];
    case 'null':
    case 'boolean':
    case 'number':
    case 'string':
    case 'array':
    case 'object':
      return [node.kind];
    case 'enum':
      return [...new Set(node.values.map(jsonTypeOf))];
    case 'union': {
      const all = node.members.map((member) => typesOf(member, ofDefinition));
      return all.includes(undefined) ? undefined : [...new Set((all as JsonType[][]).flat())];
    }
    case 'intersection':
      return node.members.map((member) => typesOf(member, ofDefinition)).find(Boolean);
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return typesOf(node.inner, ofDefinition);
    case 'ref':
      return ofDefinition(node.definition);
    case 'any':
    case 'undefined':
    case 'symbol':
    case 'function':
    case 'bigint':
    case 'date':
    case 'map':
    case 'set':
    case 'instance':
    case 'perType':
    case 'not':
    case 'conditional':
    case 'fallback':
      return undefined;
  }
}
