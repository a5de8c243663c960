import type { Node } from '@plainspec/core';
import {
  ANY,
  defined,
  hasExtras,
  isSameData,
  mapChildren,
  memoize,
  successorsOf,
} from '@plainspec/core/internal';

/** The node that a chain of plain references leads to. */
export function resolved(start: Node): Node {
  let node = start;
  while (node.kind === 'ref' && !hasExtras({ ...node, definitions: undefined })) {
    node = node.definition.node;
  }
  return node;
}

/** What a node says itself, without the nodes that it leads to. */
const outlineOf = memoize((node: Node): object =>
  defined({ ...mapChildren(node, () => ANY), definition: undefined, definitions: undefined }),
);

/** Whether two trees spell out alike, to any depth and wherever each has put its references. */
export function isSameTree(first: Node, second: Node): boolean {
  const met = new Map<Node, Set<Node>>();
  const pairs: [Node, Node][] = [[first, second]];
  for (const pair of pairs) {
    const [a, b] = [resolved(pair[0]), resolved(pair[1])];
    const partners = met.get(a) ?? new Set();
    if (a === b || partners.has(b)) continue;
    met.set(a, partners.add(b));
    if (a.kind !== b.kind || !isSameData(outlineOf(a), outlineOf(b))) return false;
    const others = successorsOf(b);
    for (const [index, one] of successorsOf(a).entries()) pairs.push([one, others[index] as Node]);
  }
  return true;
}
