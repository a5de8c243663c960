import type { Node } from './nodes.js';

/** Freezes a tree, its definitions and the values in it. Functions are the user's, and are left. */
export function freezeTree(root: Node): Node {
  const parts = new Set<object>(Object.isFrozen(root) ? [] : [root]);
  for (const part of parts) {
    for (const child of Object.values(Object.freeze(part))) {
      if (typeof child === 'object' && child) parts.add(child);
    }
  }
  return root;
}
