import { childrenOf, parseSpec, type Spec } from '@plainspec/core';
import { orderDefinitions } from '@plainspec/core/internal';
import type { Expression } from '@plainspec/emit';
import { projectVersion } from '../../../../packages/zod/src/project-zod.js';
import { toProgram } from '../../../../packages/zod/src/to/program.js';
import { zodImport } from '../../../../packages/zod/src/to/syntax.js';
import { behaviourIn } from '../../../../packages/zod/src/versions.js';

function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'member':
      return [expression.target];
    case 'call':
      return [expression.callee, ...expression.args];
    case 'array':
      return expression.items;
    case 'object':
      return expression.entries.map(([, entry]) => entry);
    default:
      return [];
  }
}

const REFINEMENTS = new Set(['rules', 'allOf', 'refine', 'stringFormat']);

/** For the corpus runner: a spec's nodes, and the refinements that its Zod schema needs. */
export function countBacked(spec: Spec): { nodes: number; backed: number } {
  const root = parseSpec(spec);
  const nodes = new Set([root, ...orderDefinitions(root).map(({ node }) => node)]);
  let count = nodes.size;
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.add(child);
    count += childrenOf(node).length;
  }
  const program = toProgram(root, {
    behaviour: behaviourIn(projectVersion()),
    z: zodImport('zod'),
  });
  const parts = new Set([program.root, ...program.definitions.values()]);
  let backed = 0;
  for (const part of parts) {
    for (const inner of partsOf(part)) parts.add(inner);
    if (part.kind === 'member' && REFINEMENTS.has(part.name)) backed++;
  }
  return { nodes: count, backed };
}
