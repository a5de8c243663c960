import type { Node } from '@plainspec/core';
import type { ScalarNode } from '@plainspec/core/internal';
import { union } from './build.js';

/** Whether the node surely fails `null` and `undefined`, before any step sees them. */
export function rejectsNullish(node: Node): boolean {
  switch (node.kind) {
    case 'refine':
    case 'transform':
    case 'pipe':
      return rejectsNullish(node.inner);
    case 'union':
    case 'intersection':
      return node.members.every(rejectsNullish);
    case 'any':
    case 'null':
    case 'undefined':
    case 'ref':
    case 'fallback':
    case 'not':
    case 'conditional':
    case 'perType':
      return false;
    default:
      node satisfies ScalarNode | { kind: 'array' | 'object' | 'map' | 'set' | 'unevaluated' };
      return true;
  }
}

/** Whether the node surely runs no step and no fallback on `null` or `undefined`. */
export function leavesNullishAlone(node: Node): boolean {
  if ('members' in node) return node.members.every(leavesNullishAlone);
  const { kind } = node;
  return kind === 'any' || kind === 'null' || kind === 'undefined' || rejectsNullish(node);
}

/** Zod answers `null` or `undefined` itself, so a node that might act on one must come second. */
export function orNullish(node: Node, nullish: Node): Node {
  if (node.kind === 'any') return node;
  if (!leavesNullishAlone(node)) return union([nullish, node]);
  const hasIt = node.kind === 'union' && node.members.some(({ kind }) => kind === nullish.kind);
  return hasIt ? node : union([node, nullish]);
}
