import { memoize } from '../memoize.js';
import { isFork } from '../tree/forks.js';
import type { Node } from '../tree/nodes.js';
import { asFork } from './checkpoint.js';
import type { Run } from './context.js';
import { withMessage } from './fail.js';

/** Gives the run for a node. */
export type RunMaker = (node: Node) => Run;

/** The meaning of a kind of node. A container gets its parts' runs from `partRun`, if that is given. */
type KindRun<Kind extends Node> = (node: Kind, runOf: RunMaker, partRun?: RunMaker) => Run;

export type Kinds = { readonly [Name in Node['kind']]: KindRun<Node & { kind: Name }> };

export const kindRun = (kinds: Kinds, node: Node, runOf: RunMaker, partRun?: RunMaker): Run =>
  (kinds[node.kind] as KindRun<Node>)(node, runOf, partRun);

/** An interpreter for these kinds of node. A written module gives only those that its tree has. */
export function interpreter(kinds: Kinds): RunMaker {
  const runOf: RunMaker = memoize((node: Node) => {
    const run = withMessage(node, kindRun(kinds, node, runOf));
    return isFork(node) ? asFork(run) : run;
  });
  return runOf;
}
