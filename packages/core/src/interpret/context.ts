import type { Issue, IssueCode, Path } from '../errors/issue.js';
import type { Node } from '../tree/nodes.js';
import type { Detour } from './references.js';

/** What a run gives in place of an output when the value is invalid. */
export const FAIL: unknown = Symbol('invalid');

/** Thrown when enough issues are collected. Never leaves core. */
export const ENOUGH = Symbol('enough issues');

/** The keys or indexes that were evaluated so far, collected only under `unevaluated*`. */
export type Seen = Set<string | number>;

/** Judges a value that lies inside `depth` containers. Gives its output, or `FAIL`. */
export type Run = (value: unknown, context: Context, depth: number, seen?: Seen) => unknown;

/** Gives an issue's message, or `undefined` to keep the built-in one. */
export type MessageMaker = (issue: Issue) => string | undefined;

interface MessageScope {
  readonly message: NonNullable<Node['message']>;
  readonly depth: number;
  readonly outer: MessageScope | undefined;
}

export interface Context {
  /** Absent while only a verdict is wanted: a run then stops at its first failure. */
  issues: Issue[] | undefined;
  /** Whether the output will be used. If not, a run may give its input. */
  output: boolean;
  /** The first `depth` entries lead to the value in hand. */
  path: (string | number)[];
  /** The value is known to be valid, so parts with nothing to change can be passed over. */
  trusted: boolean;
  readonly maxIssues: number;
  readonly makeMessage: MessageMaker | undefined;
  messages: MessageScope | undefined;
  /** The depth at which the stack was empty, the detour that it needs next, and those done. */
  readonly start: number;
  detour?: Detour;
  detours?: Detour[];
}

export const createContext = (
  output: boolean,
  issues?: Issue[],
  maxIssues = 0,
  makeMessage?: MessageMaker,
): Context => ({
  issues,
  output,
  path: [],
  trusted: false,
  maxIssues,
  makeMessage,
  messages: undefined,
  start: 0,
});

/** Records an issue of the node that runs at `depth`. `below` leads on from its value. */
export function addIssue(
  context: Context,
  depth: number,
  code: IssueCode,
  expected: string,
  received: string,
  below?: Path,
  text?: string,
): void {
  // A loop, because `slice` takes longer than all the rest of an issue.
  const path: (string | number)[] = new Array(Math.min(depth, context.path.length));
  for (let index = 0; index < path.length; index++) path[index] = context.path[index] as string;
  if (below) path.push(...below);
  for (
    let scope = context.messages;
    text === undefined && scope?.depth === depth;
    scope = scope.outer
  ) {
    text = typeof scope.message === 'string' ? scope.message : scope.message[code];
  }
  const message = text ?? `expected ${expected}, received ${received}`;
  const issue = { code, path, message, expected, received };
  if (text === undefined && context.makeMessage)
    issue.message = context.makeMessage(issue) ?? message;
  if ((context.issues?.push(issue) ?? 0) > context.maxIssues) throw ENOUGH;
}

/** Lets a node's own `message` replace those of the issues that `run` raises for this value. */
export function withMessage({ message }: Node, run: Run): Run {
  if (message === undefined) return run;
  return (value, context, depth, seen) => {
    const outer = context.messages;
    context.messages = { message, depth, outer };
    const result = run(value, context, depth, seen);
    context.messages = outer;
    return result;
  };
}

/** Runs without recording issues. */
export function quietly(
  run: Run,
  value: unknown,
  context: Context,
  depth: number,
  seen?: Seen,
): unknown {
  const { issues, trusted } = context;
  context.issues = undefined;
  context.trusted = false;
  const result = run(value, context, depth, seen);
  context.issues = issues;
  context.trusted = trusted;
  return result;
}

/** Runs with the output wanted, or not, whatever the caller wants. */
export function withOutput(
  output: boolean,
  run: Run,
  value: unknown,
  context: Context,
  depth: number,
  seen?: Seen,
): unknown {
  const wanted = context.output;
  context.output = output;
  const result = run(value, context, depth, seen);
  context.output = wanted;
  return result;
}

/** The verdict alone. What the run evaluated is added to `seen` only if it passes. */
export function passes(
  run: Run,
  value: unknown,
  context: Context,
  depth: number,
  seen?: Seen,
): boolean {
  const { issues, output, trusted } = context;
  const own: Seen | undefined = seen && new Set();
  context.issues = undefined;
  context.output = context.trusted = false;
  const passed = run(value, context, depth, own) !== FAIL;
  context.issues = issues;
  context.output = output;
  context.trusted = trusted;
  if (passed && own) for (const key of own) seen?.add(key);
  return passed;
}
