import { compileTree, type Definition, type Node, SpecError } from '@plainspec/core';
import { ANY, inPlaceOf, memoize, NEVER, reachable, successorsOf } from '@plainspec/core/internal';
import { forMocks } from '../control/async-step.js';

export const not = memoize((inner: Node): Node => ({ kind: 'not', inner }));
export const allOf = (...members: Node[]): Node => ({ kind: 'intersection', members });

export const DEFINED = not({ kind: 'undefined' });

export const withKey = (key: string, node: Node = ANY): Node => ({
  kind: 'object',
  fields: [{ key, presence: 'required', node }],
});

export const withoutKey = (key: string): Node => ({
  kind: 'object',
  fields: [{ key, presence: 'optional', node: NEVER }],
});

export const checksOf = memoize((node: Node) => compileTree(node));

/** Core's verdict. User code that throws on a candidate has rejected it. */
export function accepts(node: Node, value: unknown): boolean {
  try {
    return checksOf(node).is(value);
  } catch (error) {
    if (error instanceof SpecError) throw forMocks(error);
    return false;
  }
}

export function acceptedByAll(nodes: readonly Node[], value: unknown): boolean {
  for (const node of nodes) if (!accepts(node, value)) return false;
  return true;
}

/** Whether only steps stand between a pipe's input and its next stage, as in a coercion. */
export function takesAnything(node: Node): boolean {
  let inner = node;
  while (inner.kind === 'transform' || inner.kind === 'refine') inner = inner.inner;
  return inner.kind === 'any';
}

function describedBy(node: Node): readonly Node[] {
  if (node.kind === 'pipe' && takesAnything(node.inner)) return [node.next];
  return inPlaceOf(node, ['all', 'some', 'byType', 'conditional']);
}

/**
 * The node, and all under it that say what the same value may look like. Of the nodes that judge
 * the value it leaves out the negated ones, and it adds the next stage of a coercion.
 */
export const describingNodes: (node: Node) => ReadonlySet<Node> = memoize((root: Node) =>
  reachable([root], describedBy),
);

export const isRecursive = memoize((definition: Definition): boolean =>
  [...reachable([definition.node], successorsOf)].some(
    (node) => node.kind === 'ref' && node.definition === definition,
  ),
);
