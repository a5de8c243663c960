import { compileTree, type Node } from '@plainspec/core';
import type { Entry } from './definitions.js';
import { NEVER, type Writable } from './simplify.js';

/**
 * Turns each `default` annotation that is valid for its node into a default that `parse` fills.
 * That can be judged only once every definition has been read.
 */
export function settleDefaults(
  nodes: ReadonlySet<Writable<Node>>,
  entries: readonly Entry[],
): void {
  // Nothing that is kept uses a faulty definition, but judging by one might never end.
  for (const entry of entries) if (entry.fault) entry.node = NEVER;
  // Core remembers what it learns of a node, so no default may appear after it has looked.
  for (const node of nodes) node.default = { value: node.annotations?.default };
  for (const node of nodes) {
    const { default: value, ...others } = node.annotations ?? {};
    if (!compileTree(node).is(value)) node.default = undefined;
    else node.annotations = Object.keys(others).length > 0 ? others : undefined;
  }
}
