import { isFork } from '../tree/forks.js';
import { memoize } from '../tree/memoize.js';
import type { Node } from '../tree/nodes.js';
import { arrayRun, mapOrSetRun } from './collections.js';
import { type Run, withMessage } from './context.js';
import { conditionalRun, intersectionRun, notRun, perTypeRun, unevaluatedRun } from './logic.js';
import { remembering } from './memo.js';
import { objectRun } from './objects.js';
import { refRun } from './references.js';
import { scalarRun } from './scalars.js';
import { fallbackRun, stepRun } from './steps.js';
import { unionRun } from './unions.js';

function bareRun(node: Node): Run {
  switch (node.kind) {
    case 'any':
    case 'never':
    case 'null':
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
    case 'enum':
    case 'string':
    case 'number':
    case 'bigint':
    case 'date':
    case 'instance':
      return scalarRun(node);
    case 'array':
      return arrayRun(node);
    case 'object':
      return objectRun(node);
    case 'map':
    case 'set':
      return mapOrSetRun(node);
    case 'union':
      return unionRun(node);
    case 'intersection':
      return intersectionRun(node);
    case 'perType':
      return perTypeRun(node);
    case 'not':
      return notRun(node);
    case 'conditional':
      return conditionalRun(node);
    case 'unevaluated':
      return unevaluatedRun(node);
    case 'ref':
      return refRun(node);
    case 'refine':
    case 'transform':
    case 'pipe':
      return stepRun(node);
    case 'fallback':
      return fallbackRun(node);
  }
}

/** The meaning of a node, as a function. */
export const runOf: (node: Node) => Run = /* @__PURE__ */ memoize((node: Node) => {
  const run = withMessage(node, bareRun(node));
  return isFork(node) ? remembering(run) : run;
});
