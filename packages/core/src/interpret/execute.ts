import { isStackOverflow, MAX_DATA_DEPTH, TOO_DEEP } from '../limits.js';
import { addIssue, type Context, FAIL, type Run } from './context.js';
import { memo } from './memo.js';
import { runDeep } from './references.js';

/** The end of so long a path helps nobody. */
const SHOWN_KEYS = 20;

/** Runs one whole check, and turns what ended it early into `FAIL`. */
export function execute(run: Run, value: unknown, context: Context): unknown {
  const { issues } = context;
  // A step may start a check of its own, on data that has changed since.
  const outer = memo.results;
  memo.results = undefined;
  try {
    return runDeep(run, value, context);
  } catch (error) {
    if (error !== TOO_DEEP && !isStackOverflow(error)) throw error;
    if (issues) {
      const expected = `data nested at most ${MAX_DATA_DEPTH} deep`;
      const ending = { ...context, issues, maxIssues: Infinity, messages: undefined };
      addIssue(ending, SHOWN_KEYS, 'too_deep', expected, 'data nested too deeply, or a cycle');
    }
    return FAIL;
  } finally {
    memo.results = outer;
  }
}
