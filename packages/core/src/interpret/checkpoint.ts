// docs/architecture.md explains forks and checkpoints.
import { isStackOverflow } from '../limits.js';
import { memoize } from '../memoize.js';
import { addEvaluated } from './attempt.js';
import { type Context, innerContext, type Run } from './context.js';
import { COSTLY_FORKS, memo, recall, remember } from './memo.js';

/** What a run gave, and its context as it left it. */
export interface Outcome {
  readonly output: unknown;
  readonly context: Context;
}

/** All that is needed to run a checkpoint again from its start. */
interface OpenCheckpoint {
  readonly run: Run;
  readonly value: unknown;
  readonly context: Context;
}

/** The checkpoints that were open when this stack overflow was thrown, the innermost first. */
export const checkpointsOpenAt = /* @__PURE__ */ memoize((_: Error): OpenCheckpoint[] => []);

function checkpointContext(outer: Context): Context {
  const context = innerContext(outer, outer.mode, outer.wantsOutput);
  context.checkpointDepth = context.depth;
  return context;
}

/** Whether an earlier run on the same value, which left `known`, found all that `wanted` asks for. */
export function answers(known: Context, wanted: Context): boolean {
  if (!known.failed) {
    const lacksOutput = wanted.wantsOutput && !known.wantsOutput;
    const lacksEvaluated = !!wanted.evaluated && !known.evaluated;
    return !lacksOutput && !lacksEvaluated;
  }
  if (wanted.mode !== 'issues') return true;
  // One object may stand in two places, and its issues hold the path to only one of them.
  const path = known.mode === 'issues' && known.issues[0]?.path;
  return !!path && path.every((key, at) => at >= wanted.depth || key === wanted.path[at]);
}

/** Records again the issues of an outcome from earlier, as far as they are wanted. */
export function repeatIssues(
  { context: known }: Outcome,
  { mode, issues, issueLimit }: Context,
): void {
  if (known.failed && mode === 'issues')
    issues.push(...known.issues.slice(0, issueLimit - issues.length));
}

/** Makes the outcome of a run in a context of its own count for `context`, and gives its output. */
export function takeOutcome({ output, context: own }: Outcome, context: Context): unknown {
  if (own.failed) context.failed = true;
  if (own.waiting) context.waiting = true;
  addEvaluated(context, own);
  return output;
}

function recallOutcome(run: Run, value: unknown, context: Context): Outcome | undefined {
  const known = recall<Outcome>(run, value, context.depth, (one) => answers(one.context, context));
  if (known) repeatIssues(known, context);
  return known;
}

/**
 * Gives a remembered outcome, or else runs. If the stack ends below here, the error notes this
 * checkpoint, from which `execute` can go on.
 */
export function checkpoint(
  run: Run,
  value: unknown,
  context: Context,
  reason: 'fork' | 'depth',
): unknown {
  let outcome = memo.results && recallOutcome(run, value, context);
  if (!outcome) {
    const own = checkpointContext(context);
    const forksBefore = memo.forksEntered;
    if (reason === 'fork') memo.forksEntered++;
    try {
      outcome = { output: run(value, own), context: own };
    } catch (error) {
      if (isStackOverflow(error))
        checkpointsOpenAt(error as Error).push({ run, value, context: checkpointContext(context) });
      throw error;
    }
    const wasCostly = reason === 'fork' && memo.forksEntered - forksBefore > COSTLY_FORKS;
    // Its issues went into the list of the whole check, so they could not be given again.
    const recordedIssues = own.failed && own.mode === 'issues';
    if (wasCostly && !recordedIssues) remember(run, value, context.depth, outcome);
  }
  return takeOutcome(outcome, context);
}

export const asFork =
  (run: Run): Run =>
  (value, context) =>
    checkpoint(run, value, context, 'fork');
