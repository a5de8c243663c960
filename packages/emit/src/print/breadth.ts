import type { Node } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';

/** tsc multiplies out an intersection of unions, and gives up at 100,000 members. */
const MAX_BREADTH = 10_000;

/** About how many union members tsc sees in a node's type. */
const breadthOf = /* @__PURE__ */ memoize(measure);

function measure(node: Node): number {
  if (node.kind === 'ref') return breadthOf(node.definition.node);
  if (node.kind === 'enum') return node.values.length;
  if (node.kind === 'perType') return 7;
  if (node.kind === 'union') return node.members.reduce((sum, one) => sum + breadthOf(one), 0);
  if (node.kind === 'intersection') {
    return affordable(node.members).reduce((product, one) => product * breadthOf(one), 1);
  }
  return 'inner' in node && node.kind !== 'not' ? breadthOf(node.inner) : 1;
}

/** The members of an intersection that tsc can multiply out. Without the rest, its type is wider. */
export function affordable(members: readonly Node[]): Node[] {
  let product = 1;
  return members.filter((member) => {
    const next = product * breadthOf(member);
    if (next > MAX_BREADTH && product > 1 && next > product) return false;
    product = next;
    return true;
  });
}
