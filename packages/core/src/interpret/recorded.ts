import { memoize } from '../memoize.js';
import { answers, type Outcome, repeatIssues, takeOutcome } from './checkpoint.js';
import { type Context, innerContext, type Run } from './context.js';
import type { Address } from './journal.js';

/** An outcome, and the spec's messages that its issues were worded under. */
interface Recording extends Outcome {
  readonly messages: Context['messages'];
}

const areSame = (a: readonly unknown[] = [], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);

const recordedRun = /* @__PURE__ */ memoize((run: Run): Run => {
  const recorded: Run = (value, context) => {
    const { address, issues, messages } = context;
    const recordings = (address as Address).at(recorded).keep((): Recording[] => []);
    const known = recordings.find(
      (one) => answers(one.context, context) && areSame(one.messages, messages),
    );
    if (known) {
      repeatIssues(known, context);
      return takeOutcome(known, context);
    }
    const own = innerContext(context, context.mode, context.wantsOutput);
    const issuesBefore = issues.length;
    const output = run(value, own);
    const outcome = { output, messages, context: { ...own, issues: issues.slice(issuesBefore) } };
    if (!own.waiting) recordings.push(outcome);
    return takeOutcome(outcome, context);
  };
  return recorded;
});

/**
 * For a run that comes before a step on the same value. The step may edit that value, so in an async
 * check the run is not repeated once it has ended: later rounds get its outcome.
 */
export function judgedOnce(run: Run, context: Context): Run {
  // Under a check with `needs`, each round must note the valid fields again.
  const notesFields = context.validFields?.depth === context.depth;
  return context.address && !notesFields ? recordedRun(run) : run;
}
