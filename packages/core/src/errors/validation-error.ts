import { type DetailedIssue, formatPath, type Issue } from './issue.js';

/** The data does not fit the spec. The message has one line for each issue. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';
  readonly issues: readonly DetailedIssue[];
  /** There were more issues than `maxIssues`, so collecting stopped. */
  readonly truncated: boolean;

  constructor(issues: readonly Issue[], truncated = false) {
    super(printIssues({ issues, truncated }));
    this.issues = issues as readonly DetailedIssue[];
    this.truncated = truncated;
  }
}

interface Issues {
  readonly issues: readonly Issue[];
  readonly truncated?: boolean;
}

/** One line for each issue: `lines[2].qty: expected an integer of at least 1, received 0`. */
export function printIssues({ issues, truncated }: Issues): string {
  const lines = issues.map(({ path, message }) =>
    path.length > 0 ? `${formatPath(path)}: ${message}` : message,
  );
  if (truncated) lines.push(`(stopped after ${issues.length} issues; there are more)`);
  return lines.join('\n');
}

/** The messages by field, for a form: `{ 'lines[2].qty': ['expected …'] }`. The root's key is `''`. */
export function flattenIssues({ issues }: Issues): Record<string, string[]> {
  const fields = new Map<string, string[]>();
  for (const { path, message } of issues) {
    const field = formatPath(path);
    fields.set(field, [...(fields.get(field) ?? []), message]);
  }
  return Object.fromEntries(fields);
}

/**
 * The error that `safeParse` hands back. Capturing a stack and joining the message would cost many
 * times the check itself, and most callers read only `issues`, so both wait until they are read.
 */
class UnthrownError {
  declare name: string;

  constructor(
    readonly issues: readonly Issue[],
    readonly truncated: boolean,
  ) {}

  get message(): string {
    return printIssues(this);
  }

  // Error handlers rewrite these two.
  set message(value: string) {
    Object.defineProperty(this, 'message', { value, writable: true });
  }

  get stack(): string {
    return `${this.name}: ${this.message}`;
  }

  set stack(value: string) {
    Object.defineProperty(this, 'stack', { value, writable: true });
  }
}

function asValidationError(): typeof UnthrownError {
  Object.setPrototypeOf(UnthrownError.prototype, ValidationError.prototype);
  Object.assign(UnthrownError.prototype, { constructor: ValidationError, name: 'ValidationError' });
  return UnthrownError;
}

/** Set up in a pure call, so that a bundle which needs no error holds none of this. */
const Unthrown = /* @__PURE__ */ asValidationError();

export function unthrownError(issues: readonly Issue[], truncated: boolean): ValidationError {
  return new Unthrown(issues, truncated) as ValidationError;
}
