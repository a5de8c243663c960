import { childrenOf } from './children.js';
import type { Definition, Node } from './nodes.js';
import { dependenciesFirst, reachable } from './reach.js';

const declaredBy = (node: Node): readonly Definition[] => node.definitions ?? [];

const referredToBy = (node: Node): readonly Definition[] =>
  node.kind === 'ref' ? [node.definition] : [];

/** The definitions that a node refers to or declares, without looking inside them. */
export function definitionsIn(root: Node): Definition[] {
  const nodes = [...reachable([root], childrenOf)];
  return [...new Set(nodes.flatMap((node) => [...referredToBy(node), ...declaredBy(node)]))];
}

/** Every definition of a tree, the outermost first, and those of one node as it declares them. */
export function allDefinitions(root: Node): Definition[] {
  const found = new Set<Definition>();
  reachable([root], (node) => {
    if (!node.definitions && node.kind !== 'ref') return childrenOf(node);
    const mentioned = [...declaredBy(node), ...referredToBy(node)];
    for (const definition of mentioned) found.add(definition);
    return [...mentioned.map((definition) => definition.node), ...childrenOf(node)];
  });
  return [...found];
}

/**
 * Every definition of a tree, each after those that it refers to. Where a cycle makes that
 * impossible, a reference points at the same or a later one, and a converter must make it lazy.
 */
export const orderDefinitions = (root: Node): Definition[] =>
  dependenciesFirst(definitionsIn(root), ({ node }) => definitionsIn(node));
