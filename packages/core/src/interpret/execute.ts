import { tooDeep } from '../errors/faults.js';
import { isStackOverflow, rethrowUnlessTooDeep } from '../limits.js';
import { FAIL } from './attempt.js';
import { checkpointsOpenAt, type Outcome } from './checkpoint.js';
import { type Context, createContext, type Run } from './context.js';
import { fail } from './fail.js';
import { memo, remember } from './memo.js';

/** Each restart repeats some work, so after this many the data counts as too deep. */
const MAX_RESTARTS = 200;

/** The end of a longer path than this helps nobody. */
const SHOWN_KEYS = 20;

/**
 * A spec may take many calls for each level of data, so the stack can end before the limit on data
 * does. The checkpoint halfway down is then run first, on an empty stack, and the run restarts with
 * that outcome remembered.
 */
function runDeep(run: Run, value: unknown, context: Context, restarts?: { left: number }): unknown {
  const { depth, evaluated, messages, address, validFields } = context;
  for (;;) {
    try {
      return run(value, context);
    } catch (error) {
      const open = isStackOverflow(error) ? checkpointsOpenAt(error as Error) : [];
      const halfway = open[Math.floor(open.length / 2)];
      restarts ??= { left: MAX_RESTARTS };
      if (!halfway || restarts.left-- <= 0) throw error;
      // The restart will find the issues so far again. The checkpoint's own go with its outcome.
      context.issues.length = 0;
      const output = runDeep(halfway.run, halfway.value, halfway.context, restarts);
      const outcome: Outcome = {
        output,
        context: { ...halfway.context, issues: context.issues.splice(0) },
      };
      remember(halfway.run, halfway.value, halfway.context.depth, outcome);
      Object.assign(context, {
        depth,
        messages,
        address,
        validFields,
        failed: false,
        evaluated: evaluated && new Set(),
      });
    }
  }
}

function failTooDeep(value: unknown, context: Context): void {
  const depth = Math.min(context.path.length, SHOWN_KEYS);
  // This issue is recorded even past the limit, since it explains why the others stop.
  const ending: Context = {
    ...context,
    mode: 'issues',
    issueLimit: Infinity,
    depth,
    messages: undefined,
  };
  fail(tooDeep, undefined, value, ending, {
    received: 'data nested too deeply, or a cycle',
  });
}

/** Runs one whole check, and gives the output or `FAIL`. */
export function execute(run: Run, value: unknown, context: Context): unknown {
  // A step may start a check of its own, on data that has changed since.
  const outer = memo.results;
  memo.results = undefined;
  try {
    const output = runDeep(run, value, context);
    return context.failed ? FAIL : output;
  } catch (error) {
    rethrowUnlessTooDeep(error);
    failTooDeep(value, context);
    return FAIL;
  } finally {
    memo.results = outer;
  }
}

/** The verdict on a value once generated code has thrown. After an overflow, `run` judges it afresh. */
export function recover(error: unknown, value: unknown, run: Run): boolean {
  if (!isStackOverflow(error)) return rethrowUnlessTooDeep(error);
  return execute(run, value, createContext({ mode: 'verdict' })) !== FAIL;
}
