import type { Node, PerTypeNode } from '@plainspec/core';
import { memoize, typesNamed, typesOf } from '@plainspec/core/internal';

export type JsonType = PerTypeNode['cases'][number]['kind'];

const narrowers = new Map<JsonType, (node: Node) => Node>();

/** The same node for a value that is known to be of `type`, where typeless keywords need no guard. */
export function narrow(node: Node, type: JsonType | undefined): Node {
  if (!type) return node;
  const narrower = narrowers.get(type) ?? memoize((one) => narrowed(one, type));
  narrowers.set(type, narrower);
  return narrower(node);
}

function narrowed(node: Node, type: JsonType): Node {
  const part = (one: Node) => narrow(one, type);
  switch (node.kind) {
    case 'perType': {
      const { cases, kind: _, ...base } = node;
      return { ...base, ...(cases.find(({ kind }) => kind === type) ?? { kind: 'any' }) };
    }
    case 'union':
    case 'intersection':
      return { ...node, members: node.members.map(part) };
    case 'not':
      return { ...node, inner: part(node.inner) };
    case 'conditional':
      return {
        ...node,
        if: part(node.if),
        then: node.then && part(node.then),
        else: node.else && part(node.else),
      };
    default:
      return node;
  }
}

/** The one JSON type that all of a node's values have. */
export function soleTypeOf(node: Node): JsonType | undefined {
  // The infinities are numbers to some nodes, but never to a typeless keyword.
  if (node.kind === 'number') return node.allowInfinity ? undefined : 'number';
  const types = typesOf(node);
  return (['string', 'array', 'object'] as const).find(
    (type) => types && !(types & ~typesNamed(type)),
  );
}
