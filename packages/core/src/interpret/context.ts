import { describeValue, expectedOf } from '../errors/describe.js';
import type { Issue, IssueCode, Path } from '../errors/issue.js';
import type { Node } from '../tree/nodes.js';

/** Judges a value, and gives its output. That means nothing once the context has `failed`. */
export type Run = (value: unknown, context: Context) => unknown;

/** Gives an issue's message, or `undefined` to keep the built-in one. */
export type MessageMaker = (issue: Issue) => string | undefined;

/** As `room`, lets a run go on past every fault, and record none. */
export const NO_FAULTS = -1;

export interface Context {
  readonly issues: Issue[];
  /** How many issues are wanted. With none, the first fault ends the run. */
  readonly room: number;
  readonly makeMessage: MessageMaker | undefined;
  /** Whether to fill defaults and strip keys. A part's changed output replaces it either way. */
  readonly wantsOutput: boolean;
  /** The value is known to be valid, so parts with nothing to change can be passed over. */
  trusted: boolean;
  failed: boolean;
  /** How many containers the value in hand lies in. */
  depth: number;
  /** The depth of the last checkpoint on the way here. */
  checkpoint: number;
  /** The first `depth` entries lead to the value in hand. */
  path: (string | number)[];
  /** Its keys or indexes that were evaluated so far, collected only under `unevaluated*`. */
  seen: Set<string | number> | undefined;
  /** The `message` of the nodes that are judging it, the innermost first. */
  messages: readonly NonNullable<Node['message']>[] | undefined;
}

/** A context for a new check, or for the value that `outer` has in hand. */
export const createContext = (
  room = 0,
  wantsOutput = false,
  makeMessage?: MessageMaker,
  outer?: Context,
): Context => ({
  issues: outer?.issues ?? [],
  room,
  makeMessage,
  wantsOutput,
  trusted: !!outer?.trusted && room > 0,
  failed: false,
  depth: outer?.depth ?? 0,
  checkpoint: outer?.checkpoint ?? 0,
  path: outer?.path ?? [],
  seen: outer?.seen && new Set(),
  messages: outer?.messages,
});

/** Whether nothing that is still to be judged can matter. */
export const isOver = (context: Context): boolean =>
  context.failed && context.issues.length >= context.room;

/** Whether a rule that gives no output is worth judging. */
export const isJudging = (context: Context): boolean =>
  context.room !== NO_FAULTS && !isOver(context);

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

/** What an issue may say beyond its code and what was expected. */
interface Details {
  readonly received?: string;
  /** Leads on from the value in hand. */
  readonly path?: Path | undefined;
  readonly message?: string | undefined;
}

/** Fails a value. A node as `expected` is put into words only if an issue is wanted. */
export function fail(
  expected: Node | string,
  value: unknown,
  context: Context,
  code: IssueCode = 'invalid_type',
  details?: Details,
): void {
  if (context.room === NO_FAULTS) return;
  context.failed = true;
  if (isOver(context)) return;
  // A loop, because `slice` takes longer than all the rest of an issue.
  const path: (string | number)[] = new Array(context.depth);
  for (let index = 0; index < path.length; index++) path[index] = context.path[index] as string;
  if (details?.path) path.push(...details.path);
  let own = details?.message;
  if (context.messages) {
    for (const message of context.messages)
      own ??= typeof message === 'string' ? message : message[code];
  }
  if (typeof expected !== 'string') expected = expectedOf(expected);
  const received = details?.received ?? describeValue(value);
  const message = `expected ${expected}, received ${received}`;
  const issue = { code, path, message, expected, received };
  issue.message = own ?? context.makeMessage?.(issue) ?? message;
  context.issues.push(issue);
}

/** The code for a size out of range, if it is. */
export const sizeFault = (size: number, min = 0, max = Infinity): IssueCode | false =>
  size < min ? 'too_small' : size > max && 'too_big';

/** Runs on the part of the value in hand that lies under `key`. */
export function runPart(run: Run, item: unknown, context: Context, key: string | number): unknown {
  if (isOver(context)) return item;
  const { seen, messages } = context;
  context.path[context.depth++] = key;
  context.seen = context.messages = undefined;
  const output = run(item, context);
  context.depth--;
  context.seen = seen;
  context.messages = messages;
  return output;
}
