import { childrenOf, type Definition, type Node } from '@plainspec/core';
import { dependenciesFirst, orderDefinitions, reachable } from '@plainspec/core/internal';

const membersOf = (node: Node): readonly Node[] =>
  node.kind === 'union' || node.kind === 'intersection' || node.kind === 'unevaluated'
    ? childrenOf(node)
    : [];

const basesOf = ({ node: root }: Definition): Definition[] =>
  [...reachable([root], membersOf)].flatMap((node) => (node.kind === 'ref' ? node.definition : []));

/**
 * As `orderDefinitions`, but a cycle is always cut at a field or an item. So a definition stands after
 * those that it extends or chooses from, and can build on their constants.
 */
export const basesFirst = (root: Node): Definition[] =>
  dependenciesFirst(orderDefinitions(root), basesOf);
