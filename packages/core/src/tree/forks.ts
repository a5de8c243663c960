import { childrenOf, type ScalarNode, successorsOf } from './children.js';
import type { Node } from './nodes.js';
import { tagOf } from './tags.js';

const hasSuccessors = (node: Node): boolean => node.kind === 'ref' || successorsOf(node).length > 0;

function overlapping(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'union':
      // Members that share a tag are tried in turn, like those of a union without one.
      return [...(tagOf(node)?.members.values() ?? [node.members])]
        .filter((named) => named.length > 1)
        .flat();
    case 'intersection':
    case 'conditional':
    case 'unevaluated':
    case 'pipe':
      return childrenOf(node);
    case 'array':
      return node.contains ? childrenOf(node) : [];
    case 'object':
      return node.patternProperties || node.dependentSchemas ? childrenOf(node) : [];
    default:
      // Each of these gives any one part of a value to one node at most.
      node satisfies
        | ScalarNode
        | { kind: 'map' | 'set' | 'perType' | 'not' | 'ref' | 'refine' | 'transform' | 'fallback' };
      return [];
  }
}

/**
 * Whether two of a node's children that are `deep` can judge the same part of a value. Forks under
 * forks are what makes a naive engine exponential, so both engines remember their results.
 */
export const isFork = (node: Node, deep: (child: Node) => boolean = hasSuccessors): boolean =>
  overlapping(node).filter(deep).length > 1;
