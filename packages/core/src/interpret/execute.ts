import { isStackOverflow, MAX_DATA_DEPTH, TOO_DEEP } from '../limits.js';
import { FAIL } from './attempt.js';
import { checkpointsLeftBy } from './checkpoint.js';
import { type Context, fail, type Run } from './context.js';
import { memo, remember } from './memo.js';

/** Each detour repeats some work, so after this many the data counts as too deep. */
const MAX_DETOURS = 200;

/** The end of a longer path than this helps nobody. */
const SHOWN_KEYS = 20;

/**
 * A spec may take many calls for each level of data, so the stack can end before the limit on data
 * does. The checkpoint halfway down is then run first, on an empty stack, and the run starts again
 * with that outcome remembered.
 */
function runDeep(run: Run, value: unknown, context: Context, detours?: { left: number }): unknown {
  const { depth, seen, messages } = context;
  for (;;) {
    try {
      return run(value, context);
    } catch (error) {
      const open = isStackOverflow(error) ? checkpointsLeftBy(error as Error) : [];
      const detour = open[open.length >> 1];
      detours ??= { left: MAX_DETOURS };
      if (!detour || detours.left-- <= 0) throw error;
      const [part, item, own] = detour;
      // All contexts of a check share its issues, which the new start will find again.
      context.issues.length = 0;
      const output = runDeep(part, item, own, detours);
      remember(part, item, own.depth, [output, { ...own, issues: own.issues.splice(0) }]);
      Object.assign(context, { depth, messages, failed: false, seen: seen && new Set() });
    }
  }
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
    if (error !== TOO_DEEP && !isStackOverflow(error)) throw error;
    const depth = Math.min(context.path.length, SHOWN_KEYS);
    const ending = { ...context, depth, room: Infinity, messages: undefined };
    fail(`data nested at most ${MAX_DATA_DEPTH} deep`, value, ending, 'too_deep', {
      received: 'data nested too deeply, or a cycle',
    });
    return FAIL;
  } finally {
    memo.results = outer;
  }
}
