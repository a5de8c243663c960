import { childrenOf, type Definition, type Node } from '@plainspec/core';

/** The definitions that a node refers to or declares, without looking inside them. */
export function definitionsIn(root: Node): Definition[] {
  const found = new Set<Definition>();
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (node.kind === 'ref') found.add(node.definition);
    for (const definition of node.definitions ?? []) found.add(definition);
    for (const child of childrenOf(node)) nodes.add(child);
  }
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
