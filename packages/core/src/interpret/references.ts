import { isStackOverflow, MAX_DATA_DEPTH, TOO_DEEP } from '../limits.js';
import type { RefNode } from '../tree/nodes.js';
import { type Context, ENOUGH, FAIL, type Run, type Seen } from './context.js';
import { runOf } from './run.js';

/**
 * A spec may take many calls for each level of data, so the stack can end before the limit on data
 * does. The part `STRIDE` levels down is then run first, on an empty stack, and the check starts
 * again with that result in hand.
 */
export interface Detour {
  readonly run: Run;
  readonly value: unknown;
  readonly depth: number;
  readonly context: Context;
  readonly seen: Seen | undefined;
  result?: unknown;
}

const STRIDE = 100;

/** Each detour repeats some work, so after this many the data counts as too deep. */
const MAX_DETOURS = 200;

function replay(
  { result, seen: evaluated, context: { issues } }: Detour,
  context: Context,
  seen?: Seen,
): unknown {
  for (const key of evaluated ?? []) seen?.add(key);
  for (const issue of issues ?? [])
    if ((context.issues?.push(issue) ?? 0) > context.maxIssues) throw ENOUGH;
  return result;
}

export function refRun({ definition }: RefNode): Run {
  let run: Run | undefined;
  return (value, context, depth, seen) => {
    if (depth >= MAX_DATA_DEPTH && typeof value === 'object' && value) throw TOO_DEEP;
    run ??= runOf(definition.node);
    if (depth < STRIDE) return run(value, context, depth, seen);
    const { issues, output, trusted, messages } = context;
    for (const done of context.detours ?? []) {
      const sameMode =
        !done.context.issues === !issues && done.context.output === output && !done.seen === !seen;
      if (done.value === value && done.run === run && sameMode) return replay(done, context, seen);
    }
    try {
      return run(value, context, depth, seen);
    } catch (error) {
      // The calls further out overwrite this, so the outermost that is far enough down remains.
      if (depth >= context.start + STRIDE) {
        const resumed = {
          ...context,
          issues: issues && [],
          output,
          trusted,
          messages,
          start: depth,
        };
        context.detour = { run, value, depth, context: resumed, seen: seen && new Set() };
      }
      throw error;
    }
  };
}

/** Runs a check to its end, by as many detours as the stack demands. */
export function runDeep(
  run: Run,
  value: unknown,
  context: Context,
  depth = 0,
  seen?: Seen,
): unknown {
  const { issues, output, trusted, messages } = context;
  for (;;) {
    try {
      return run(value, context, depth, seen);
    } catch (error) {
      if (error === ENOUGH) return FAIL;
      const { detour, detours = [] } = context;
      if (!detour || !isStackOverflow(error) || detours.length > MAX_DETOURS) throw error;
      Object.assign(detour.context, { detours, detour: undefined });
      detour.result = runDeep(detour.run, detour.value, detour.context, detour.depth, detour.seen);
      detours.push(detour);
      issues?.splice(0);
      Object.assign(context, { issues, output, trusted, messages, detours, detour: undefined });
    }
  }
}
