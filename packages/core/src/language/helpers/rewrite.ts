import { SpecError } from '../../errors/spec-error.js';
import type { Spec } from '../../infer/index.js';
import type { Definition, Node } from '../../tree/nodes.js';
import { printSpec, printWithoutNonEmptyRule } from '../print-spec.js';
import { readSpec } from '../read-spec.js';
import type { Position } from '../reader.js';

// A helper that works at every depth changes the spec's tree and prints that, since the tree has one
// form for what a spec can say in many ways.

/** Makes a definition whose node is worked out later, because references form cycles and long chains. */
export type Define = (name: string, makeNode: () => Node) => Definition;

export function treeOf(helper: string, spec: unknown, rootPosition: Position): Node {
  try {
    return readSpec(spec, { rootPosition }).tree;
  } catch (error) {
    if (!(error instanceof SpecError && error.reason.startsWith('no defs has'))) throw error;
    throw new SpecError(error.reason, error.path, {
      column: error.column,
      suggestion: error.suggestion ?? `give ${helper}() the spec that holds the defs`,
    });
  }
}

export function rewritten(rewrite: (define: Define) => Node): Node {
  const jobs: (() => void)[] = [];
  const root = rewrite((name, makeNode) => {
    const definition = { name, node: undefined as unknown as Node };
    jobs.push(() => {
      definition.node = makeNode();
    });
    return definition;
  });
  for (const job of jobs) job();
  return root;
}

/** The least number of items or keys that a node asks for itself, or through what it wraps. */
function leastSize(node: Node): number {
  if (node.kind === 'array') return node.minItems ?? 0;
  if (node.kind === 'object') return node.minProperties ?? 0;
  return 'inner' in node ? leastSize(node.inner) : 0;
}

/** Rewrites a spec so that the non-empty rule applies to the result only if it did to the spec. */
export function rewriteSpec(
  helper: string,
  spec: unknown,
  rewrite: (tree: Node, define: Define) => Node,
): Spec {
  const required = treeOf(helper, spec, 'required');
  const optional = treeOf(helper, spec, 'optional');
  // No printed spec has both the rule and an empty default, and the default is for an optional field.
  const losesDefault = optional.default && !required.default;
  return leastSize(required) > leastSize(optional) && !losesDefault
    ? printSpec(rewritten((define) => rewrite(required, define)))
    : printWithoutNonEmptyRule(rewritten((define) => rewrite(optional, define)));
}
