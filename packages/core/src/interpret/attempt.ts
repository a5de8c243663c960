import { type Context, innerContext, type Run, runPart } from './context.js';

/** What stands in place of an output when the value is invalid. */
export const FAIL: unknown = Symbol();

/** Counts the keys that a run evaluated in a context of its own. */
export function addEvaluated(context: Context, { evaluated }: Context): void {
  if (evaluated) for (const key of evaluated) context.evaluated?.add(key);
}

/** Runs in `own`, an inner context. What the run evaluated counts only if it passes. */
function runApart(run: Run, value: unknown, context: Context, own: Context): unknown {
  const output = run(value, own);
  if (own.failed) return FAIL;
  addEvaluated(context, own);
  return output;
}

/** Tries a run without failing the context, and gives its output or `FAIL`. */
export const attempt = (run: Run, value: unknown, context: Context): unknown =>
  runApart(run, value, context, innerContext(context, 'verdict', context.wantsOutput));

/** Like `attempt`, for the verdict alone. */
export const passes = (run: Run, value: unknown, context: Context): boolean =>
  runApart(run, value, context, innerContext(context, 'verdict', false)) !== FAIL;

/** Whether the part under `key` passes. */
export const partPasses = (
  run: Run,
  item: unknown,
  context: Context,
  key: string | number,
): boolean => runPart(() => passes(run, item, context), item, context, key) === true;

/** For `insist`: a step needs its input filled and stripped even for a verdict. */
export const WITH_OUTPUT = { wantsOutput: true };

/** For `insist`: the run only judges, as `then` and `dependentSchemas` do. */
export const WITHOUT_OUTPUT = { wantsOutput: false };

/** Like `attempt`, but the run's faults are the context's. */
export function insist(
  run: Run,
  value: unknown,
  context: Context,
  { wantsOutput }: { readonly wantsOutput: boolean } = context,
): unknown {
  const output = runApart(run, value, context, innerContext(context, context.mode, wantsOutput));
  if (output === FAIL) context.failed = true;
  return output;
}
