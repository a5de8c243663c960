import { formats } from '../formats/index.js';
import { arrayRun, mapOrSetRun } from './collections.js';
import { createContext, innerContext, type Run } from './context.js';
import { interpreter, type Kinds, type RunMaker } from './interpreter.js';
import { conditionalRun, intersectionRun, notRun, perTypeRun, unevaluatedRun } from './logic.js';
import { objectRun } from './objects.js';
import { refRun } from './references.js';
import { amountRun, scalarRun, stringRunWith } from './scalars.js';
import { fallbackRun, refineRun, transformOrPipeRun } from './steps.js';
import { unionRun } from './unions.js';

/** The meaning of each kind of node. */
export const KINDS: Kinds = {
  any: scalarRun,
  never: scalarRun,
  null: scalarRun,
  undefined: scalarRun,
  boolean: scalarRun,
  symbol: scalarRun,
  function: scalarRun,
  enum: scalarRun,
  instance: scalarRun,
  string: /* @__PURE__ */ stringRunWith(formats),
  number: amountRun,
  bigint: amountRun,
  date: amountRun,
  object: objectRun,
  array: arrayRun,
  map: mapOrSetRun,
  set: mapOrSetRun,
  ref: refRun,
  union: unionRun,
  intersection: intersectionRun,
  perType: perTypeRun,
  not: notRun,
  conditional: conditionalRun,
  unevaluated: unevaluatedRun,
  refine: refineRun,
  transform: transformOrPipeRun,
  pipe: transformOrPipeRun,
  fallback: fallbackRun,
};

export const runOf: RunMaker = /* @__PURE__ */ interpreter(KINDS);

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
