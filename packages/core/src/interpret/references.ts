import { refuseDepth } from '../limits.js';
import type { RefNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { checkpoint } from './checkpoint.js';
import type { Run } from './context.js';
import type { RunMaker } from './interpreter.js';

/** Under recursion, there is a checkpoint after this many levels of data. */
const LEVELS_PER_CHECKPOINT = 16;

export function refRun(node: RefNode, runOf: RunMaker, partRun = runOf): Run {
  node satisfies Handled<'definition'>;
  let target: Run | undefined;
  return (value, context) => {
    refuseDepth(value, context.depth);
    target ??= partRun(node.definition.node);
    return context.depth - context.checkpointDepth < LEVELS_PER_CHECKPOINT
      ? target(value, context)
      : checkpoint(target, value, context, 'depth');
  };
}
