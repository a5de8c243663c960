import { describeValue, expectedOf } from '../errors/describe.js';
import type { IssueCode, Path } from '../errors/issue.js';
import type { Node } from '../tree/nodes.js';
import { type Context, pathOf, type Run, wantsIssue } from './context.js';

/**
 * Lets a node's `message` word the issues that `run` raises for the value in hand. Whoever goes on
 * after a run gives it a context of its own or uses `runPart`, so nothing need be undone.
 */
export const withMessage = ({ message }: Node, run: Run): Run =>
  message === undefined
    ? run
    : (value, context) => {
        context.messages = [message, ...(context.messages ?? [])];
        return run(value, context);
      };

/** The message that the spec has for an issue of the value in hand, if it has one. */
function specMessage({ messages }: Context, code: IssueCode): string | undefined {
  if (!messages) return undefined;
  for (const message of messages) {
    const text = typeof message === 'string' ? message : message[code];
    if (text !== undefined) return text;
  }
  return undefined;
}

/** What an issue may say beyond its code and what was expected. */
interface Details {
  readonly received?: string;
  /** Leads on from the value in hand. */
  readonly path?: Path | undefined;
  readonly message?: string | undefined;
}

/** Fails a value. A node as `wanted` is put into words only if an issue is recorded. */
export function fail(
  wanted: Node | string,
  value: unknown,
  context: Context,
  code: IssueCode = 'invalid_type',
  details?: Details,
): void {
  if (context.mode === 'coercion') return;
  context.failed = true;
  if (!wantsIssue(context)) return;
  const path = pathOf(context);
  if (details?.path) path.push(...details.path);
  const expected = typeof wanted === 'string' ? wanted : expectedOf(wanted);
  const received = details?.received ?? describeValue(value);
  const message = `expected ${expected}, received ${received}`;
  const issue = { code, path, message, expected, received };
  issue.message =
    details?.message ?? specMessage(context, code) ?? context.makeMessage?.(issue) ?? message;
  context.issues.push(issue);
}

/** The code for a size out of range, if it is. */
export function sizeFault(size: number, min = 0, max = Infinity): IssueCode | undefined {
  if (size < min) return 'too_small';
  return size > max ? 'too_big' : undefined;
}
