import { type Context, innerContext, isOver, type Run, runPart } from './context.js';
import { PENDING } from './journal.js';

/** What stands in place of an output when the value is invalid. */
export const FAIL: unknown = Symbol();

export const isOutput = (result: unknown): boolean => result !== FAIL && result !== PENDING;

/** Counts the keys that a run evaluated in a context of its own. */
export function addEvaluated(context: Context, { evaluated }: Context): void {
  if (evaluated) for (const key of evaluated) context.evaluated?.add(key);
}

/** Runs in `own`, an inner context. What the run evaluated counts only if it passes. */
function runApart(run: Run, value: unknown, context: Context, own: Context): unknown {
  const output = run(value, own);
  if (own.waiting) {
    context.waiting = true;
    return PENDING;
  }
  if (own.failed) return FAIL;
  addEvaluated(context, own);
  return output;
}

/** Tries a run without failing the context, and gives its output, `FAIL` or `PENDING`. */
export const attempt = (run: Run, value: unknown, context: Context): unknown =>
  runApart(run, value, context, innerContext(context, 'verdict', context.wantsOutput));

/** Like `attempt`, for the verdict alone. It is `undefined` while that is pending. */
export function passes(run: Run, value: unknown, context: Context): boolean | undefined {
  const result = runApart(run, value, context, innerContext(context, 'verdict', false));
  return result === PENDING ? undefined : result !== FAIL;
}

/** Like `passes`, for the part under `key`. */
export function partPasses(
  run: Run,
  item: unknown,
  context: Context,
  key: string | number,
): boolean | undefined {
  if (isOver(context)) return false;
  return runPart(() => passes(run, item, context), item, context, key) as boolean | undefined;
}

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
  const own = innerContext(context, context.mode, wantsOutput);
  const output = runApart(run, value, context, own);
  if (own.failed) context.failed = true;
  return output;
}
