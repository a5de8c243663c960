import { compileTree, type Definition, type Node } from '@plainspec/core';
import { mapChildren, NEVER, type Writable } from '@plainspec/core/internal';

/** The node with its `default` annotation as a default that `parse` fills. */
function promoteDefault(node: Node): Node {
  const { default: value, ...others } = node.annotations ?? {};
  const annotations = Object.keys(others).length > 0 ? others : undefined;
  return { ...node, annotations, default: { value } };
}

/**
 * A tree in which the `default` annotation of each candidate is a real default, if it is valid for
 * its node. Only a finished tree can judge that, and core remembers what it learns of the nodes that
 * judge, so the defaults go into a copy.
 */
export function withDefaults(root: Node, candidates: ReadonlySet<Node>): Node {
  const copies = new Map<Definition, Writable<Definition>>();

  function copyDefinition(definition: Definition): Definition {
    const copy = copies.get(definition) ?? { name: definition.name, node: NEVER };
    copies.set(definition, copy);
    return copy;
  }

  function copyNode(node: Node): Node {
    const copy =
      node.kind === 'ref'
        ? { ...node, definition: copyDefinition(node.definition) }
        : mapChildren(node, copyNode);
    const isFilled = candidates.has(node) && compileTree(node).is(node.annotations?.default);
    return isFilled ? promoteDefault(copy) : copy;
  }

  const definitions = root.definitions?.map(copyDefinition);
  const tree = copyNode(root);
  // The map grows while it is read, so a chain of references takes no stack.
  for (const [definition, copy] of copies) copy.node = copyNode(definition.node);
  return definitions ? { ...tree, definitions } : tree;
}
