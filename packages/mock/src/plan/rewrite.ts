import type { Definition, Node } from '@plainspec/core';
import { mapChildren, memoize, reaching, successorsOf } from '@plainspec/core/internal';

/**
 * Makes a function that copies a tree with some nodes changed, through references too. A part that
 * leads to none of those nodes is shared with the original, and so is all that was worked out from it.
 *
 * `change` gets such a node twice: with the nodes in it already rewritten, and as it was.
 */
export function rewriter(
  isChanged: (node: Node) => boolean,
  change: (copy: Node, original: Node) => Node,
): (node: Node) => Node {
  const leadsToChange = reaching(isChanged, successorsOf);
  // A definition is copied when it is first read, so neither a cycle nor a long chain recurses.
  const copyOf = memoize(
    (definition: Definition): Definition => ({
      name: definition.name,
      get node() {
        return rewrite(definition.node);
      },
    }),
  );
  const rewrite = memoize((node: Node): Node => {
    if (!leadsToChange(node)) return node;
    const copy =
      node.kind === 'ref'
        ? { ...node, definition: copyOf(node.definition) }
        : mapChildren(node, rewrite);
    return isChanged(node) ? change(copy, node) : copy;
  });
  return rewrite;
}
