import { instantiate } from './codegen/instantiate.js';
import { outputPlan } from './codegen/output.js';
import { reportPlan } from './codegen/report.js';
import { verdictPlan } from './codegen/verdict.js';
import { describeValue } from './errors/describe.js';
import type { DetailedIssue } from './errors/issue.js';
import { type Show, showingNoSecrets } from './errors/secrets.js';
import { ValidationError } from './errors/validation-error.js';
import { readForm } from './form/read-form.js';
import { FAIL } from './interpret/attempt.js';
import { coerceText } from './interpret/coerce.js';
import { type Context, createContext, type Run } from './interpret/context.js';
import { execute } from './interpret/execute.js';
import { type Address, inRounds } from './interpret/journal.js';
import { runOf } from './interpret/run.js';
import { memoize } from './memoize.js';
import type { ParseOptions } from './options.js';
import {
  failureOf,
  parseContext,
  type SafeParseResult,
  type Verdict,
  validateContext,
} from './results.js';
import { changesValue, runsCode } from './tree/effects.js';
import type { Node } from './tree/nodes.js';

/** Generating code costs about as much as interpreting this many values. */
const CALLS_BEFORE_CODEGEN = 16;

/** Or as much as interpreting for this many milliseconds, which one large value can take. */
const TIME_BEFORE_CODEGEN = 5;

/** One node's checks. It interprets until it has been used enough to be worth generating code for. */
export class Validator {
  /** The verdict, by the fastest engine so far. */
  is = (value: unknown): boolean => {
    this.countCall();
    return this.interpretedVerdict(value);
  };

  /**
   * Whether the other checks ask `is` first. That pays once `is` is generated code,
   * and is allowed only if it calls none of the user's code, which would then be called again.
   */
  private asksVerdictFirst = false;
  /** Whether `parse` can give anything but its input. It is read only if `asksVerdictFirst`. */
  private mayChangeValue = false;
  /** Finds the issues of a value that `is` has rejected. It is made for the first such value. */
  private report: Run | undefined;
  /** Gives the output of a value that `is` has accepted, and is made likewise. */
  private output: Run | undefined;
  private readonly run: Run;
  private readonly showNoSecrets: Show;
  /** The calls and the milliseconds of interpreting so far, while code may yet be generated. */
  private usage: { calls: number; time: number } | undefined;

  constructor(
    readonly tree: Node,
    { jit }: { readonly jit: boolean },
  ) {
    this.run = runOf(tree);
    this.showNoSecrets = showingNoSecrets(tree);
    this.usage = jit ? { calls: 0, time: 0 } : undefined;
  }

  /** Whether `is` will stay the function that it is now. */
  get isSettled(): boolean {
    return !this.usage;
  }

  /** Makes `is` generated code now, unless that is switched off, forbidden or done already. */
  startCodegen(): void {
    if (!this.usage) return;
    const verdict = instantiate<Validator['is']>(verdictPlan(this.tree));
    this.usage = undefined;
    if (!verdict) return;
    this.is = verdict;
    this.asksVerdictFirst = !runsCode(this.tree);
    this.mayChangeValue = changesValue(this.tree);
  }

  private countCall(): void {
    const { usage } = this;
    if (usage && (++usage.calls >= CALLS_BEFORE_CODEGEN || usage.time > TIME_BEFORE_CODEGEN))
      this.startCodegen();
  }

  private timed(run: Run, value: unknown, context: Context): unknown {
    const { usage } = this;
    if (!usage) return execute(run, value, context);
    const start = Date.now();
    const output = execute(run, value, context);
    usage.time += Date.now() - start;
    return output;
  }

  private interpretedVerdict(value: unknown): boolean {
    return this.timed(this.run, value, createContext({ mode: 'verdict' })) !== FAIL;
  }

  /** The first issue, and after it `too_deep` if the check ended in that. None for a valid value. */
  firstIssue(value: unknown, show: Show, options?: ParseOptions): DetailedIssue[] {
    const context = validateContext(show, options);
    this.countCall();
    this.timed(this.run, value, context);
    return context.issues;
  }

  validate(value: unknown, options?: ParseOptions): unknown {
    if (this.asksVerdictFirst && this.is(value)) return value;
    const issues = this.firstIssue(value, this.showNoSecrets, options);
    if (issues.length > 0) throw new ValidationError(issues);
    return value;
  }

  safeParse(value: unknown, options?: ParseOptions): SafeParseResult<unknown> {
    // A form is read even if it is valid as it is: '' is a string, and a FormData an object.
    if (options?.coerce === 'form')
      return this.safeParse(readForm(this.tree, value), { ...options, coerce: false });
    if (options?.coerce) {
      // Under a `catch`, any text is valid as it is, and yet coercion must still convert it.
      if (this.asksVerdictFirst && !this.mayChangeValue && this.is(value))
        return { success: true, data: value };
      return this.resultOf(this.coerced(value, options), 'unknown', options);
    }
    if (!this.asksVerdictFirst) return this.resultOf(value, 'unknown', options);
    if (!this.is(value)) return this.resultOf(value, 'invalid', options);
    return this.mayChangeValue
      ? this.resultOf(value, 'valid', options)
      : { success: true, data: value };
  }

  /** Like `safeParse`, but it gives a promise if a step does. */
  safeParseOrWait(
    value: unknown,
    options?: ParseOptions,
  ): SafeParseResult<unknown> | Promise<SafeParseResult<unknown>> {
    if (!runsCode(this.tree)) return this.safeParse(value, options);
    if (options?.coerce === 'form')
      return this.safeParseOrWait(readForm(this.tree, value), { ...options, coerce: false });
    return inRounds((root) => {
      const input = this.coerced(value, options, root.at(coerceText));
      // The result of a round that waits is not used.
      if (root.pending.length > 0) return { success: true, data: undefined };
      return this.resultOf(input, 'unknown', options, root);
    });
  }

  private coerced(value: unknown, options?: ParseOptions, address?: Address): unknown {
    return options?.coerce ? coerceText(this.tree, value, address) : value;
  }

  /** Finds the output or the issues. */
  private resultOf(
    value: unknown,
    verdict: Verdict,
    options?: ParseOptions,
    address?: Address,
  ): SafeParseResult<unknown> {
    const context = parseContext(verdict, this.showNoSecrets, options, address);
    this.countCall();
    const data = this.timed(this.runFor(verdict), value, context);
    return data === FAIL || verdict === 'invalid' ? failureOf(context) : { success: true, data };
  }

  private runFor(verdict: Verdict): Run {
    if (verdict === 'unknown') return this.run;
    if (verdict === 'valid') {
      this.output ??= instantiate<Run>(outputPlan(this.tree)) ?? this.run;
      return this.output;
    }
    this.report ??= instantiate<Run>(reportPlan(this.tree)) ?? this.run;
    return this.report;
  }
}

export const validatorOf = /* @__PURE__ */ memoize(
  (tree: Node) => new Validator(tree, { jit: true }),
);

/** The first issue of a value, if it has one, with nothing hidden. It is for values that are no secret. */
export const firstIssueInFull = (node: Node, value: unknown): DetailedIssue | undefined =>
  validatorOf(node).firstIssue(value, describeValue)[0];
