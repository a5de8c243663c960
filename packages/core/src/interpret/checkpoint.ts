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
function answers(known: Context, wanted: Context): boolean {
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

function recallOutcome(run: Run, value: unknown, context: Context): Outcome | undefined {
  const { issues, issueLimit, depth } = context;
  const known = recall<Outcome>(run, value, depth, (one) => answers(one.context, context));
  if (known?.context.failed && context.mode === 'issues')
    issues.push(...known.context.issues.slice(0, issueLimit - issues.length));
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
  if (outcome.context.failed) context.failed = true;
  if (outcome.context.waiting) context.waiting = true;
  addEvaluated(context, outcome.context);
  return outcome.output;
}

export const asFork =
  (run: Run): Run =>
  (value, context) =>
    checkpoint(run, value, context, 'fork');
