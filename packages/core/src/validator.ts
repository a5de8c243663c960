import { generateTest } from './codegen/index.js';
import { generateReport } from './codegen/report.js';
import type { Issue } from './errors/issue.js';
import { unthrownError, ValidationError } from './errors/validation-error.js';
import { FAIL } from './interpret/attempt.js';
import { coercionOf } from './interpret/coerce.js';
import {
  type Context,
  createContext,
  type MessageMaker,
  NO_FAULTS,
  type Run,
} from './interpret/context.js';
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
const CALLS_BEFORE_GENERATING = 16;

/** Or as much as interpreting for this many milliseconds, which one large value can take. */
const TIME_BEFORE_GENERATING = 5;

/** One node's checks. It interprets until it is hot, and then generates code if it may. */
export class Validator {
  /** The verdict, by the fastest engine so far. */
  is = (value: unknown): boolean => {
    this.warm();
    return this.interpret(value);
  };
  /** Whether `is` goes first: it is generated, and calls no step that parsing would call again. */
  private screens = false;
  private changes = false;
  private report: Run | undefined;
  private readonly run: Run;
  private callsLeft: number;
  /** How long the interpreter has run so far, while there are calls left. */
  private spent = 0;

  constructor(
    readonly tree: Node,
    jit: boolean,
  ) {
    this.run = runOf(tree);
    this.callsLeft = jit ? CALLS_BEFORE_GENERATING : 0;
  }

  private interpret(value: unknown): boolean {
    return this.execute(value, createContext()) !== FAIL;
  }

  private execute(value: unknown, context: Context, run = this.run): unknown {
    if (this.callsLeft === 0) return execute(run, value, context);
    const start = Date.now();
    const result = execute(run, value, context);
    this.spent += Date.now() - start;
    if (this.spent > TIME_BEFORE_GENERATING) this.callsLeft = Math.min(this.callsLeft, 1);
    return result;
  }

  private warm(): void {
    if (this.callsLeft === 1) this.generate();
    else if (this.callsLeft > 0) this.callsLeft--;
  }

  generate(): void {
    const test = this.callsLeft > 0 && generateTest(this.tree, (value) => this.interpret(value));
    this.callsLeft = 0;
    if (!test) return;
    this.is = test;
    this.screens = !runsSteps(this.tree);
    this.changes = changesValue(this.tree);
  }

  firstIssue(value: unknown, message?: MessageMaker): Issue[] {
    const context = createContext(1, false, message);
    this.warm();
    this.execute(value, context);
    return context.issues;
  }

  validate(value: unknown, options?: ParseOptions): unknown {
    if (this.screens && this.is(value)) return value;
    const issues = this.firstIssue(value, options?.message);
    if (issues.length > 0) throw new ValidationError(issues);
    return value;
  }

  safeParse(value: unknown, options?: ParseOptions): SafeParseResult<unknown> {
    // Under a `catch`, a string is valid as it is, and yet must be read.
    const valid = this.screens && !(this.changes && options?.coerce) && this.is(value);
    return valid && !this.changes
      ? { success: true, data: value }
      : this.parseFully(value, valid, options);
  }

  private parseFully(
    value: unknown,
    valid: boolean,
    options?: ParseOptions,
  ): SafeParseResult<unknown> {
    const maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
    let data = value;
    let report: Run | undefined;
    if (!valid && options?.coerce) {
      // Data that is too deep to read is too deep for the check as well, which says so.
      const reading = execute(coercionOf(this.tree), value, createContext(NO_FAULTS));
      if (reading !== FAIL) data = reading;
    } else if (!valid && this.screens) report = this.report ??= generateReport(this.tree);
    // One issue more than is wanted shows that there are more.
    const context = createContext(Math.floor(maxIssues) + 1, !report, options?.message);
    const { issues } = context;
    context.trusted = valid;
    this.warm();
    data = this.execute(data, context, report);
    if (data !== FAIL) return { success: true, data };
    const truncated = issues.length > maxIssues && issues.at(-1)?.code !== 'too_deep';
    if (truncated) issues.pop();
    return { success: false, error: unthrownError(issues, truncated) };
  }

  parse(value: unknown, options?: ParseOptions): unknown {
    const result = this.safeParse(value, options);
    if (result.success) return result.data;
    throw new ValidationError(result.error.issues, result.error.truncated);
  }
}

export const validatorOf = /* @__PURE__ */ memoize((tree: Node) => new Validator(tree, true));
