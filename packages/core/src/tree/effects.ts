import { given, successorsOf } from './children.js';
import { defaultOf } from './defaults.js';
import type { Node } from './nodes.js';

/**
 * Makes a test of whether a node, or any that it leads to, is `marked`. It settles all the nodes
 * that it meets in one pass, without recursion, since references form cycles and long chains.
 */
export function reaching(
  marked: (node: Node) => boolean,
  successors: (node: Node) => readonly Node[] = successorsOf,
): (node: Node) => boolean {
  const known = new WeakMap<Node, boolean>();
  return (root) => {
    if (!known.has(root)) {
      const parents = new Map<Node, Node[]>([[root, []]]);
      const found = new Set<Node>();
      for (const node of parents.keys()) {
        if (known.get(node) ?? marked(node)) found.add(node);
        if (known.has(node)) continue;
        for (const next of successors(node)) {
          if (!parents.get(next)?.push(node)) parents.set(next, [node]);
        }
      }
      for (const node of found) for (const parent of parents.get(node) ?? []) found.add(parent);
      for (const node of parents.keys()) known.set(node, found.has(node));
    }
    return known.get(root) as boolean;
  };
}

function outputSuccessors(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'not':
    case 'conditional':
      return [];
    case 'unevaluated':
      return [node.inner];
    case 'array':
      return [...(node.prefixItems ?? []), ...given(node.items)];
    case 'object':
      return [...node.fields, ...(node.patternProperties ?? [])]
        .map((entry) => entry.node)
        .concat(given(node.additionalProperties));
    default:
      return successorsOf(node);
  }
}

/** Whether `parse` can give anything but its input: by a default, stripping or a transform. */
export const changesValue: (node: Node) => boolean = /* @__PURE__ */ reaching(
  (node) =>
    node.kind === 'transform' ||
    node.kind === 'fallback' ||
    (node.kind === 'object' &&
      !!(
        node.strip ||
        node.ignoreProto ||
        node.fields.some((field) => field.presence === 'optional' && defaultOf(field.node))
      )),
  outputSuccessors,
);

/** Whether a verdict can call a step, which must then not run more often than it has to. */
export const runsSteps: (node: Node) => boolean = /* @__PURE__ */ reaching(
  (node) => 'step' in node,
);
