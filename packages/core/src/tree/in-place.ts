import { nodesOf, type ScalarNode, successorsOf } from './children.js';
import type { Node } from './nodes.js';
import { reachable, reaching } from './reach.js';

/**
 * How a node uses the nodes that judge the very value that it is given, rather than a part of it.
 * - `all`: each of them must accept the value.
 * - `some`: any one may accept it, and the node may pass without it.
 * - `byType`: the one for the value's type must accept it.
 * - `conditional`: they judge only some values, and give no output.
 * - `negated`: it must reject the value.
 */
export type Role = 'all' | 'some' | 'byType' | 'conditional' | 'negated';

function roleOf(node: Node): Role | undefined {
  switch (node.kind) {
    case 'intersection':
    case 'ref':
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return 'all';
    case 'union':
    case 'fallback':
      return 'some';
    case 'perType':
      return 'byType';
    case 'conditional':
    case 'object':
      return 'conditional';
    case 'not':
      return 'negated';
    default:
      node satisfies ScalarNode | { kind: 'array' | 'map' | 'set' };
      return undefined;
  }
}

/** The nodes that are given the very value that this one is given: all, or those in these roles. */
export function inPlaceOf(node: Node, roles?: readonly Role[]): readonly Node[] {
  const role = roleOf(node);
  if (!role || (roles && !roles.includes(role))) return [];
  if ('inner' in node) return [node.inner];
  return node.kind === 'object' ? nodesOf(node.dependentSchemas) : successorsOf(node);
}

/** These nodes, and all under them that judge the same value in these roles. */
export const sameValueNodes = (roots: Iterable<Node>, roles?: readonly Role[]): Set<Node> =>
  reachable(roots, (node) => inPlaceOf(node, roles));

/** The nodes that get this node's input whatever its type, and whose output may become its own. */
export const delegatesOf = (node: Node): readonly Node[] => inPlaceOf(node, ['all', 'some']);

/** Whether the node's output may be an object that it has read key by key. */
export const isObjectLike: (node: Node) => boolean = /* @__PURE__ */ reaching(
  (node: Node) => node.kind === 'object',
  delegatesOf,
);
