import { codegenReport } from './codegen/report.js';
import { codegenVerdict } from './codegen/verdict.js';
import type { Issue } from './errors/issue.js';
import { unthrownError, ValidationError } from './errors/validation-error.js';
import { FAIL } from './interpret/attempt.js';
import { coerceText } from './interpret/coerce.js';
import { type Context, createContext, type MessageMaker, type Run } from './interpret/context.js';
import { execute } from './interpret/execute.js';
import { runOf } from './interpret/run.js';
import { DEFAULT_MAX_ISSUES } from './limits.js';
import { memoize } from './memoize.js';
import type { ParseOptions } from './options.js';
import { changesValue, runsSteps } from './tree/effects.js';
import type { Node } from './tree/nodes.js';

export type SafeParseResult<Output> =
  | { success: true; data: Output; error?: undefined }
  | { success: false; error: ValidationError; data?: undefined };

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
   * Whether the other checks ask `is` before they interpret. That pays once `is` is generated code,
   * and is allowed only if it calls no step, which the interpreter would then call again.
   */
  private asksVerdictFirst = false;
  /** Whether `parse` can give anything but its input. It is read only if `asksVerdictFirst`. */
  private mayChangeValue = false;
  /** Finds the issues of a value that `is` has rejected. It is made for the first such value. */
  private report: Run | undefined;
  private readonly run: Run;
  /** The calls and the milliseconds of interpreting so far, while code may yet be generated. */
  private usage: { calls: number; time: number } | undefined;

  constructor(
    readonly tree: Node,
    { jit }: { readonly jit: boolean },
  ) {
    this.run = runOf(tree);
    this.usage = jit ? { calls: 0, time: 0 } : undefined;
  }

  /** Whether `is` will stay the function that it is now. */
  get isSettled(): boolean {
    return !this.usage;
  }

  /** Makes `is` generated code now, unless that is switched off, forbidden or done already. */
  startCodegen(): void {
    if (!this.usage) return;
    const verdict = codegenVerdict(this.tree, (value) => this.interpretedVerdict(value));
    this.usage = undefined;
    if (!verdict) return;
    this.is = verdict;
    this.asksVerdictFirst = !runsSteps(this.tree);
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
  firstIssue(value: unknown, makeMessage?: MessageMaker): Issue[] {
    const context = createContext({ mode: 'issues', issueLimit: 1, makeMessage });
    this.countCall();
    this.timed(this.run, value, context);
    return context.issues;
  }

  validate(value: unknown, options?: ParseOptions): unknown {
    if (this.asksVerdictFirst && this.is(value)) return value;
    const issues = this.firstIssue(value, options?.message);
    if (issues.length > 0) throw new ValidationError(issues);
    return value;
  }

  safeParse(value: unknown, options?: ParseOptions): SafeParseResult<unknown> {
    // Under a `catch`, any text is valid as it is, and yet coercion must still convert it.
    if (!this.asksVerdictFirst || (this.mayChangeValue && options?.coerce))
      return this.interpret(value, 'unknown', options);
    if (!this.is(value)) return this.interpret(value, 'invalid', options);
    return this.mayChangeValue
      ? this.interpret(value, 'valid', options)
      : { success: true, data: value };
  }

  /** Finds the output or the issues. `verdict` is what `is` said of the value before any coercion. */
  private interpret(
    value: unknown,
    verdict: 'valid' | 'invalid' | 'unknown',
    options?: ParseOptions,
  ): SafeParseResult<unknown> {
    const coerce = options?.coerce;
    const input = coerce ? coerceText(this.tree, value) : value;
    const onlyReports = verdict === 'invalid' && !coerce;
    const maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
    const context = createContext({
      mode: 'issues',
      // One issue more than is wanted shows that there are more.
      issueLimit: Math.floor(maxIssues) + 1,
      makeMessage: options?.message,
      wantsOutput: !onlyReports,
      knownValid: verdict === 'valid',
    });
    this.countCall();
    const data = this.timed(onlyReports ? this.reportRun() : this.run, input, context);
    if (data !== FAIL) return { success: true, data };
    const { issues } = context;
    const truncated = issues.length > maxIssues && issues.at(-1)?.code !== 'too_deep';
    if (truncated) issues.pop();
    return { success: false, error: unthrownError(issues, truncated) };
  }

  private reportRun(): Run {
    this.report ??= codegenReport(this.tree);
    return this.report;
  }

  parse(value: unknown, options?: ParseOptions): unknown {
    const result = this.safeParse(value, options);
    if (result.success) return result.data;
    throw new ValidationError(result.error.issues, result.error.truncated);
  }
}

export const validatorOf = /* @__PURE__ */ memoize(
  (tree: Node) => new Validator(tree, { jit: true }),
);
