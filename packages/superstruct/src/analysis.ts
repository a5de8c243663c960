import { changesValue, childrenOf, type Node, tagOf } from '@plainspec/core';
import { mayAccept, typesOf } from '@plainspec/toolkit';

/** May the node accept a value that Superstruct copies and walks into? */
export const mayNest = (node: Node): boolean =>
  mayAccept(node, 'object') || mayAccept(node, 'array');

/** Is it certain that no value fits two members, so that "exactly one" is "any"? */
export function areDisjoint(members: readonly Node[]): boolean {
  const types = members.flatMap(typesOf);
  if (new Set(types).size === types.length) return true;
  const values = members.flatMap((member) => (member.kind === 'enum' ? member.values : [{}]));
  if (values.every(isPrimitive)) return new Set(values).size === values.length;
  if (new Set(members).size < members.length) return false;
  const tag = tagOf({ kind: 'union', members });
  return tag !== undefined && [...tag.members.values()].every((found) => found.length === 1);
}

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
