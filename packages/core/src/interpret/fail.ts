import { describeValue } from '../errors/describe.js';
import { type Fault, type SizedNode, tooLong, tooShort } from '../errors/faults.js';
import type { DetailedIssue, IssueCode, Path } from '../errors/issue.js';
import type { Node } from '../tree/nodes.js';
import { type Bag, isPrimitive } from '../values/objects.js';
import { type Context, pathOf, type Run, wantsIssue } from './context.js';

export type Messages = Context['messages'];

/** The messages that word a node's issues: its own, and then those of the nodes around it. */
export const messagesIn = ({ message }: Node, outer?: Messages): Messages =>
  message === undefined ? outer : [message, ...(outer ?? [])];

/**
 * Lets a node's `message` word the issues that `run` raises for the value in hand. Whoever goes on
 * after a run gives it a context of its own or uses `runPart`, so nothing need be undone.
 */
export const withMessage = (node: Node, run: Run): Run =>
  node.message === undefined
    ? run
    : (value, context) => {
        context.messages = messagesIn(node, context.messages);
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

/** What an issue may say beyond its fault. */
interface Details {
  /** Stands in place of the value, and so must show nothing of it. */
  readonly received?: string;
  /** Follows the value in `received`. */
  readonly remark?: string;
  /** Leads on from the value in hand. */
  readonly path?: Path | undefined;
  readonly message?: string | undefined;
}

/** Fails a value. `faultOf` is called with `subject` only if an issue is recorded. */
export function fail<Subject>(
  faultOf: (subject: Subject) => Fault,
  subject: Subject,
  value: unknown,
  context: Context,
  details?: Details,
): void {
  if (context.mode === 'coercion') return;
  context.failed = true;
  if (!wantsIssue(context)) return;
  const path = pathOf(context);
  if (details?.path) path.push(...details.path);
  const { code, expected, params } = faultOf(subject);
  const received = details?.received ?? context.show(value, path) + (details?.remark ?? '');
  const message = `expected ${expected}, received ${received}`;
  const issue = { code, path, message, expected, received, params };
  issue.message =
    details?.message ??
    specMessage(context, code) ??
    context.makeMessage?.(issue as DetailedIssue) ??
    message;
  context.issues.push(issue as DetailedIssue);
}

/** The fault of a size out of range, if it is. */
export function sizeFault(
  size: number,
  min = 0,
  max = Infinity,
): ((node: SizedNode) => Fault) | undefined {
  if (size < min) return tooShort;
  return size > max ? tooLong : undefined;
}

/** A value as a template literal writes it, where that tells what it holds. */
function quotedText(value: unknown): string | undefined {
  if (value === null || value === undefined) return undefined;
  try {
    return isPrimitive(value) || Array.isArray(value) || value instanceof Date
      ? `${value}`
      : undefined;
  } catch {
    // It is a symbol, or holds something that has no text. No message can have quoted it.
    return undefined;
  }
}

/**
 * A step's message, without the value where it quotes one that must not be shown. Other libraries'
 * messages do that, and an imported schema passes them on.
 */
export function withoutHiddenValue(
  message: string,
  whole: unknown,
  path: Path,
  context: Context,
): string {
  const value = path.reduce((holder, key) => (holder as Bag | undefined)?.[key], whole);
  const text = quotedText(value);
  if (text === undefined) return message;
  const fullPath = [...pathOf(context), ...path];
  if (context.show(text, fullPath) === describeValue(text)) return message;
  const shown = context.show(value, fullPath);
  const quotations = [JSON.stringify(text), `"${text}"`, `'${text}'`, `\`${text}\``];
  return quotations.reduce((text, quotation) => text.split(quotation).join(shown), message);
}
