import { type Context, createContext, type Run, runPart } from './context.js';

/** What an attempt gives in place of an output when the value is invalid. */
export const FAIL: unknown = Symbol();

/** Counts the keys that a run evaluated in a context of its own. */
export function addSeen(context: Context, { seen }: Context): void {
  if (seen) for (const key of seen) context.seen?.add(key);
}

/**
 * Tries a run without failing the context, and gives its output or `FAIL`. What it evaluated counts
 * only if it passes.
 */
export function attempt(
  run: Run,
  value: unknown,
  context: Context,
  wantsOutput = context.wantsOutput,
  room = 0,
): unknown {
  const own = createContext(room, wantsOutput, context.makeMessage, context);
  const output = run(value, own);
  if (own.failed) return FAIL;
  addSeen(context, own);
  return output;
}

export const passes = (run: Run, value: unknown, context: Context): boolean =>
  attempt(run, value, context, false) !== FAIL;

/** Whether the part under `key` passes. */
export const partPasses = (
  run: Run,
  item: unknown,
  context: Context,
  key: string | number,
): boolean => runPart(() => passes(run, item, context), item, context, key) === true;

/** Like `attempt`, but the run's faults are the context's. */
export function insist(run: Run, value: unknown, context: Context, wantsOutput?: boolean): unknown {
  const output = attempt(run, value, context, wantsOutput, context.room);
  context.failed ||= output === FAIL;
  return output;
}
