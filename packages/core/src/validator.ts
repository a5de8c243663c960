import type { Issue } from './errors/issue.js';
import { unthrownError, ValidationError } from './errors/validation-error.js';
import { generateTest } from './generate/index.js';
import { coercing } from './interpret/coerce.js';
import { createContext, FAIL, type MessageMaker } from './interpret/context.js';
import { execute } from './interpret/execute.js';
import { runOf } from './interpret/run.js';
import { DEFAULT_MAX_ISSUES } from './limits.js';
import { changesValue, runsSteps } from './tree/effects.js';
import { memoize } from './tree/memoize.js';
import type { Node } from './tree/nodes.js';

export interface ParseOptions {
  /** Reads numbers, booleans, bigints and dates from strings, where the spec asks for one. */
  readonly coerce?: boolean;
  /** How many issues to collect. 100 unless given. */
  readonly maxIssues?: number;
  /** Gives the message of each issue that the spec has none for, or `undefined` for the built-in one. */
  readonly message?: MessageMaker;
}

export type SafeParseResult<Output> =
  | { success: true; data: Output; error?: undefined }
  | { success: false; error: ValidationError; data?: undefined };

/** Generating code costs about as much as interpreting this many values. */
const CALLS_BEFORE_GENERATING = 16;

/** One node's checks. It interprets until it is hot, and then generates code if it may. */
export class Validator {
  /** The verdict, by the fastest engine so far. */
  is: (value: unknown) => boolean;
  /** Whether a verdict is all that parsing valid data takes. Known once code is generated. */
  private verdictSuffices = false;

  constructor(
    readonly tree: Node,
    jit: boolean,
  ) {
    const run = runOf(tree);
    const interpret = (value: unknown): boolean =>
      execute(run, value, createContext(false)) !== FAIL;
    this.interpret = this.is = interpret;
    this.callsLeft = jit ? CALLS_BEFORE_GENERATING : -1;
    if (jit) {
      this.is = (value) => {
        this.warm();
        return interpret(value);
      };
    }
  }

  private readonly interpret: (value: unknown) => boolean;
  private callsLeft: number;

  private warm(): void {
    if (this.callsLeft > 0 && --this.callsLeft === 0) this.generate();
  }

  generate(): void {
    if (this.callsLeft < 0) return;
    this.callsLeft = -1;
    const test = generateTest(this.tree, this.interpret);
    this.is = test ?? this.interpret;
    this.verdictSuffices = !!test && !changesValue(this.tree) && !runsSteps(this.tree);
  }

  firstIssue(value: unknown, message?: MessageMaker): Issue[] {
    const issues: Issue[] = [];
    // A step that is run for the verdict would be run again for the issue.
    if (this.callsLeft < 0 && !runsSteps(this.tree) && this.is(value)) return issues;
    this.warm();
    execute(runOf(this.tree), value, createContext(false, issues, 0, message));
    return issues;
  }

  validate(value: unknown, message?: MessageMaker): unknown {
    if (this.verdictSuffices && this.is(value)) return value;
    const issues = this.firstIssue(value, message);
    if (issues.length > 0) throw new ValidationError(issues);
    return value;
  }

  safeParse(value: unknown, options?: ParseOptions): SafeParseResult<unknown> {
    if (this.verdictSuffices && this.is(value)) return { success: true, data: value };
    return this.parseFully(value, options);
  }

  private parseFully(value: unknown, options: ParseOptions | undefined): SafeParseResult<unknown> {
    const maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
    if (!(maxIssues >= 1)) throw new RangeError(`maxIssues must be at least 1, not ${maxIssues}`);
    this.warm();
    const issues: Issue[] = [];
    const run = options?.coerce ? coercing(this.tree, runOf(this.tree)) : runOf(this.tree);
    const data = execute(run, value, createContext(true, issues, maxIssues, options?.message));
    if (data !== FAIL) return { success: true, data };
    const truncated = issues.length > maxIssues;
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
