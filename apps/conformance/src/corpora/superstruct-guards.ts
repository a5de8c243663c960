import { parseSpec } from '@plainspec/core';
import { live } from '../../../../packages/superstruct/src/to/live.js';
import { toProgram } from '../../../../packages/superstruct/src/to/program.js';

/** How many nodes of a spec become structs, and how many of those need core. */
export function countBacked(spec: unknown): { nodes: number; backed: number } {
  let nodes = 0;
  const { guarded } = toProgram(parseSpec(spec), {
    ...live,
    finish(_node, struct) {
      nodes++;
      return struct;
    },
  });
  return { nodes, backed: guarded.size };
}
