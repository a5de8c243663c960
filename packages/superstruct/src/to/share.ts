import { parseSpec } from '@plainspec/core';
import { live } from './live.js';
import { toProgram } from './program.js';

/** How many nodes of a spec became structs, and how many of those needed core. For the corpus runner. */
export function countBacked(spec: unknown): { nodes: number; backed: number } {
  const { nodes, backed } = toProgram(parseSpec(spec), live);
  return { nodes: nodes.size, backed: backed.size };
}
