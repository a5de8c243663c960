import type { Node, PerTypeNode } from '@plainspec/core';

import { memoize, typesNamed, typesOf } from '@plainspec/core/internal';

export type JsonType = PerTypeNode['cases'][number]['kind'];

/** Below this size, Zod's tolerance cannot take one integer for a multiple of another. */
export const EXACT_MULTIPLES = 1e15;

/** The nodes that get this node's input itself, and whose output may become its own. */
export function delegatesOf(node: Node): readonly Node[] {
  if (node.kind === 'ref') return [node.definition.node];
  if (node.kind === 'union' || node.kind === 'intersection') return node.members;
  return node.kind !== 'not' && 'inner' in node ? [node.inner] : [];
}

/** Whether a fallback may meet the input. Zod then makes the key optional by itself. */
export const startsWithFallback: (node: Node) => boolean = memoize(
  (node) => node.kind === 'fallback' || delegatesOf(node).some(startsWithFallback),
);

/** Whether the output may be something else than the input, rather than a changed copy of it. */
export const mayReplace: (node: Node) => boolean = memoize(
  (node) =>
    ['fallback', 'transform', 'pipe'].includes(node.kind) || delegatesOf(node).some(mayReplace),
);

/** Whether the node's output is an object that it has read key by key. */
export const isObjectLike: (node: Node) => boolean = memoize(
  (node) => node.kind === 'object' || delegatesOf(node).some(isObjectLike),
);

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

/** Fills the caches from the leaves up, so that a long chain of references needs no deep recursion. */
export function prepare(node: Node): void {
  for (const analyse of [startsWithFallback, mayReplace, isObjectLike, typesOf]) analyse(node);
}
