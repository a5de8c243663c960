import {
  childrenOf,
  compileTree,
  type Definition,
  type Node,
  type Pattern,
  SpecError,
} from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';

export const ANY: Node = { kind: 'any' };
export const NEVER: Node = { kind: 'never' };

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

export const regExpOf = memoize(({ source, flags }: Pattern) => new RegExp(source, flags));

export const checksOf = memoize((node: Node) => compileTree(node));

/** Core's verdict. User code that throws on a candidate has rejected it. */
export function accepts(node: Node, value: unknown): boolean {
  try {
    return checksOf(node).is(value);
  } catch (error) {
    if (error instanceof SpecError) throw error;
    return false;
  }
}

export function acceptedByAll(nodes: readonly Node[], value: unknown): boolean {
  for (const node of nodes) if (!accepts(node, value)) return false;
  return true;
}

function appliedInPlace(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'union':
    case 'intersection':
      return node.members;
    case 'perType':
      return node.cases;
    case 'conditional':
      return [node.if, node.then, node.else];
    case 'ref':
      return [node.definition.node];
    case 'object':
      return node.dependentSchemas?.map((dependent) => dependent.node) ?? [];
    case 'pipe':
      return takesAnything(node.inner) ? [node.next] : [node.inner];
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'fallback':
      return [node.inner];
    default:
      return [];
  }
}

/** Whether only steps stand between a pipe's input and its next stage, as in a coercion. */
export function takesAnything(node: Node): boolean {
  let inner = node;
  while (inner.kind === 'transform' || inner.kind === 'refine') inner = inner.inner;
  return inner.kind === 'any';
}

/** The node, and all under it that describe the same value rather than a part of it. */
export const sameValueNodes: (node: Node) => ReadonlySet<Node> = memoize((root: Node) => {
  const nodes = new Set([root]);
  for (const node of nodes) {
    for (const inner of appliedInPlace(node)) if (inner) nodes.add(inner);
  }
  return nodes;
});

export const isRecursive = memoize((definition: Definition): boolean => {
  const nodes = new Set([definition.node]);
  for (const node of nodes) {
    if (node.kind === 'ref' && node.definition === definition) return true;
    if (node.kind === 'ref') nodes.add(node.definition.node);
    for (const child of childrenOf(node)) nodes.add(child);
  }
  return false;
});
