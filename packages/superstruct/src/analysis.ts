import { changesValue, childrenOf, type Node } from '@plainspec/core';
import { mayAccept } from '@plainspec/logic';

/** May the node accept a value that Superstruct copies and walks into? */
export const mayNest = (node: Node): boolean =>
  mayAccept(node, 'object') || mayAccept(node, 'array');

export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

const fillers = new WeakSet<Node>();

/** Is filling the defaults of plain objects all that the node can do to a value? */
export function onlyFills(root: Node): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (fillers.has(node) || !changesValue(node)) continue;
    if (['transform', 'fallback', 'map', 'set'].includes(node.kind)) return false;
    if (node.kind === 'object' && (node.strip || node.ignoreProto)) return false;
    for (const child of node.kind === 'ref' ? [node.definition.node] : childrenOf(node)) {
      nodes.add(child);
    }
  }
  for (const node of nodes) fillers.add(node);
  return true;
}
