import { describeType } from './errors/describe.js';
import type { DetailedIssue } from './errors/issue.js';
import type { Show } from './errors/secrets.js';
import { unthrownError, ValidationError } from './errors/validation-error.js';
import { type Context, createContext } from './interpret/context.js';
import type { Address } from './interpret/journal.js';
import { DEFAULT_MAX_ISSUES } from './limits.js';
import type { ParseOptions } from './options.js';

// From options to a context, and from a context to a result: for `compile` and written modules alike.

export type SafeParseResult<Output> =
  | { success: true; data: Output; error?: undefined }
  | { success: false; error: ValidationError; data?: undefined };

/** What `is` has said of a value. */
export type Verdict = 'valid' | 'invalid' | 'unknown';

const showFor = (show: Show, options?: ParseOptions): Show =>
  options?.showValues === false ? describeType : show;

/** The context that finds the first issue. */
export const validateContext = (show: Show, options?: ParseOptions): Context =>
  createContext({ mode: 'issues', show: showFor(show, options), makeMessage: options?.message });

/** The context that finds the output or all issues. */
export const parseContext = (
  verdict: Verdict,
  show: Show,
  options?: ParseOptions,
  address?: Address,
): Context =>
  createContext({
    mode: 'issues',
    // One issue more than is wanted shows that there are more.
    issueLimit: Math.floor(options?.maxIssues ?? DEFAULT_MAX_ISSUES) + 1,
    makeMessage: options?.message,
    show: showFor(show, options),
    wantsOutput: verdict !== 'invalid',
    knownValid: verdict === 'valid',
    address,
  });

/** The result of a `parseContext` that has failed. */
export function failureOf({ issues, issueLimit }: Context): SafeParseResult<never> {
  const truncated = issues.length >= issueLimit && issues.at(-1)?.code !== 'too_deep';
  if (truncated) issues.pop();
  return { success: false, error: unthrownError(issues, truncated) };
}

/** The output in a result, or else its error is thrown, with a stack. */
export function dataOf(result: SafeParseResult<unknown>): unknown {
  if (result.success) return result.data;
  throw new ValidationError(result.error.issues, result.error.truncated);
}

export const standardResultOf = (
  result: SafeParseResult<unknown>,
): { value: unknown } | { issues: readonly DetailedIssue[] } =>
  result.success ? { value: result.data } : { issues: result.error.issues };
