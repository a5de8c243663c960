import { isStackOverflow } from '../limits.js';
import { memoize } from '../tree/memoize.js';
import { type Context, createContext, type Run, runPart } from './context.js';
import { COSTLY, memo, recall, remember } from './memo.js';

/** What an attempt gives in place of an output when the value is invalid. */
export const FAIL: unknown = Symbol();

/** An output, and the context that it left behind. */
type Outcome = readonly [output: unknown, after: Context];

type Job = readonly [run: Run, value: unknown, before: Context];

/** The attempts that were under way when the stack ended, the innermost first. */
export const attemptsLeftBy = /* @__PURE__ */ memoize((_: Error): Job[] => []);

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
  let own = createContext(room, wantsOutput, context.makeMessage, context);
  let output: unknown;
  const known = memo.results && recallOutcome(run, value, own);
  if (known) {
    [output, own] = known;
    if (own.failed && room)
      context.issues.push(...own.issues.slice(0, room - context.issues.length));
  } else {
    const before = memo.work++;
    try {
      output = run(value, own);
    } catch (error) {
      if (isStackOverflow(error))
        attemptsLeftBy(error as Error).push([
          run,
          value,
          createContext(room, wantsOutput, context.makeMessage, context),
        ]);
      throw error;
    }
    // Issues hold the path to one place, and the same value may stand in another.
    if (memo.work - before > COSTLY && !(own.failed && room)) remember(run, value, [output, own]);
  }
  if (own.failed) return FAIL;
  if (own.seen) for (const key of own.seen) context.seen?.add(key);
  return output;
}

/** A remembered outcome that has all that this context wants. */
const recallOutcome = (run: Run, value: unknown, wanted: Context): Outcome | undefined =>
  recall<Outcome>(run, value)?.find(([, known]) =>
    known.failed
      ? known.room >= wanted.room
      : known.wantsOutput >= wanted.wantsOutput && (known.seen || !wanted.seen),
  );

export const passes = (run: Run, value: unknown, context: Context): boolean =>
  attempt(run, value, context, false) !== FAIL;

/** Whether the part under `key` passes. */
export const partPasses = (
  run: Run,
  item: unknown,
  context: Context,
  key: string | number,
): unknown => runPart(() => passes(run, item, context), item, context, key);

/** Like `attempt`, but the run's faults are the context's. */
export function insist(run: Run, value: unknown, context: Context, wantsOutput?: boolean): unknown {
  const output = attempt(run, value, context, wantsOutput, context.room);
  context.failed ||= output === FAIL;
  return output;
}
