import { isStackOverflow } from '../limits.js';
import { memoize } from '../memoize.js';
import { addSeen } from './attempt.js';
import { type Context, createContext, type Run } from './context.js';
import { COSTLY, memo, recall, remember } from './memo.js';

/** An output, and the context that it left behind. */
type Outcome = readonly [output: unknown, after: Context];

/** The checkpoints that were open when the stack ended, the innermost first. */
export const checkpointsLeftBy = /* @__PURE__ */ memoize(
  (_: Error): [run: Run, value: unknown, before: Context][] => [],
);

const contextAt = (context: Context): Context => {
  const own = createContext(context.room, context.wantsOutput, context.makeMessage, context);
  own.checkpoint = own.depth;
  return own;
};

/** Whether a remembered outcome has all that a context wants. Issues hold the path to one place. */
const suits =
  ({ room, depth, path, wantsOutput, seen }: Context) =>
  ([, known]: Outcome): unknown =>
    known.failed
      ? !room ||
        (known.room && known.issues[0]?.path.every((key, at) => at >= depth || key === path[at]))
      : (known.wantsOutput || !wantsOutput) && (known.seen || !seen);

/**
 * Runs at a place whose outcome may be known already, and from which a check of deep data can go on.
 * A fork's own outcome is remembered if it was costly.
 */
export function checkpoint(run: Run, value: unknown, context: Context, isFork?: boolean): unknown {
  const { issues, room, depth } = context;
  let outcome = memo.results && recall(run, value, depth, suits(context));
  if (!outcome) {
    const own = contextAt(context);
    const before = isFork ? memo.forks++ : Infinity;
    try {
      outcome = [run(value, own), own];
    } catch (error) {
      if (isStackOverflow(error))
        checkpointsLeftBy(error as Error).push([run, value, contextAt(context)]);
      throw error;
    }
    // Issues go straight to the check's own list, so only a detour has any to give again.
    if (memo.forks - before > COSTLY && !(own.failed && room)) remember(run, value, depth, outcome);
  } else if (outcome[1].failed && room)
    issues.push(...outcome[1].issues.slice(0, room - issues.length));
  context.failed ||= outcome[1].failed;
  addSeen(context, outcome[1]);
  return outcome[0];
}

export const asFork =
  (run: Run): Run =>
  (value, context) =>
    checkpoint(run, value, context, true);
