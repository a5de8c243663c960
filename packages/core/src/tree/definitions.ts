import { childrenOf } from './children.js';
import type { Definition, Node } from './nodes.js';
import { reachable } from './reach.js';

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
export function orderDefinitions(root: Node): Definition[] {
  const ordered: Definition[] = [];
  const entered = new Set<Definition>();
  // An explicit stack, because a chain of definitions can be thousands long.
  const stack: [Definition | undefined, Iterator<Definition>][] = [
    [undefined, definitionsIn(root).values()],
  ];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top[1].next();
    if (next.done) {
      stack.pop();
      if (top[0]) ordered.push(top[0]);
    } else if (!entered.has(next.value)) {
      entered.add(next.value);
      stack.push([next.value, definitionsIn(next.value.node).values()]);
    }
  }
  return ordered;
}
