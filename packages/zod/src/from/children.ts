import { childrenOf, type Node } from '@plainspec/core';
import { type Bag, isObject, rulesOf } from '@plainspec/core/internal';

/** A copy of the node, with each of its children changed. */
export function withChildren(node: Node, change: (child: Node) => Node): Node {
  const children = new Set<unknown>(childrenOf(node));
  if (children.size === 0) return node;
  function changed(part: unknown): unknown {
    if (children.has(part)) return change(part as Node);
    const isEntry = isObject(part) && children.has(part.node);
    return isEntry ? { ...part, node: change(part.node as Node) } : part;
  }
  const copy: Bag = { ...node };
  for (const name of rulesOf(node)) {
    const rule = copy[name];
    if (name !== 'value') copy[name] = Array.isArray(rule) ? rule.map(changed) : changed(rule);
  }
  return copy as unknown as Node;
}
