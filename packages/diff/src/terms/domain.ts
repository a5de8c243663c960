import type { Node } from '@plainspec/core';
import { everyPart, reachable, reaching, successorsOf } from '@plainspec/core/internal';
import { classOf, sortsOfClass } from './scalar-rules.js';
import { JSON_SORTS, Sort, sortOf } from './sorts.js';

/** The sorts that a node names itself. `any` names none, and `object` only plain objects. */
export function sortsNamedBy(node: Node): number {
  if (node.kind === 'number') return Sort.number | (node.allowInfinity ? Sort.infinity : 0);
  if (node.kind === 'instance') return sortsOfClass(classOf(node));
  if (node.kind === 'fallback') return node.mode === 'catch' ? 0 : Sort.undefined;
  if (node.kind !== 'enum') return Sort[node.kind as keyof typeof Sort] ?? 0;
  let sorts = 0;
  everyPart(node.values, (part) => {
    if (part !== node.values) sorts |= sortOf(part);
    return true;
  });
  return sorts;
}

const goesBeyondJson = reaching(
  (node: Node) => (sortsNamedBy(node) & ~JSON_SORTS) !== 0,
  successorsOf,
);

/** The sorts that values range over: those of JSON, and any other that one of the trees names. */
export function domainOf(trees: readonly Node[]): number {
  const nodes = reachable(trees, (node) => successorsOf(node).filter(goesBeyondJson));
  return [...nodes].reduce((sorts, node) => sorts | sortsNamedBy(node), JSON_SORTS | Sort.absent);
}
