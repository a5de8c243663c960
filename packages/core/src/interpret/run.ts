import { refuseDepth } from '../limits.js';
import { memoize } from '../memoize.js';
import { isFork } from '../tree/forks.js';
import type { Node } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { asFork, checkpoint } from './checkpoint.js';
import { arrayRun, mapOrSetRun } from './collections.js';
import { createContext, innerContext, type Run } from './context.js';
import { withMessage } from './fail.js';
import { conditionalRun, intersectionRun, notRun, perTypeRun, unevaluatedRun } from './logic.js';
import { objectRun } from './objects.js';
import { amountRun, scalarRun, stringRun } from './scalars.js';
import { fallbackRun, refineRun, transformOrPipeRun } from './steps.js';
import { unionRun } from './unions.js';

/** Under recursion, there is a checkpoint after this many levels of data. */
const LEVELS_PER_CHECKPOINT = 16;

/** Gives the run for a node. */
export type RunMaker = (node: Node) => Run;

/** The meaning of each kind of node. Containers and references get their parts' runs from `partRun`. */
export function kindRun(node: Node, partRun: RunMaker): Run {
  switch (node.kind) {
    case 'string':
      return stringRun(node);
    case 'number':
    case 'bigint':
    case 'date':
      return amountRun(node);
    case 'object':
      return objectRun(node, partRun);
    case 'array':
      return arrayRun(node, partRun);
    case 'map':
    case 'set':
      return mapOrSetRun(node, partRun);
    case 'perType':
      return perTypeRun(node, partRun);
    case 'ref': {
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
    case 'union':
      return unionRun(node);
    case 'intersection':
      return intersectionRun(node);
    case 'not':
      return notRun(node);
    case 'conditional':
      return conditionalRun(node);
    case 'unevaluated':
      return unevaluatedRun(node);
    case 'refine':
      return refineRun(node);
    case 'transform':
    case 'pipe':
      return transformOrPipeRun(node);
    case 'fallback':
      return fallbackRun(node);
    default:
      return scalarRun(node);
  }
}

export const runOf: RunMaker = /* @__PURE__ */ memoize((node: Node) => {
  const run = withMessage(node, kindRun(node, runOf));
  return isFork(node) ? asFork(run) : run;
});

/** A verdict records no issue, so all can start from this context, which saves making its lists. */
const VERDICT = /* @__PURE__ */ createContext({ mode: 'verdict' });

/** The verdict alone, on a value that lies inside `depth` containers, at the end of `path`. */
export function accepts(run: Run, value: unknown, depth = 0, path?: (string | number)[]): boolean {
  const context = innerContext(VERDICT, 'verdict', false);
  context.depth = depth;
  context.path = path ?? [];
  run(value, context);
  return !context.failed;
}
