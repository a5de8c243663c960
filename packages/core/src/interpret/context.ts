import { describeType } from '../errors/describe.js';
import type { DetailedIssue } from '../errors/issue.js';
import type { Show } from '../errors/secrets.js';
import type { Node } from '../tree/nodes.js';
import type { Address } from './journal.js';

/** Judges a value, and gives its output. That means nothing once the context has `failed`. */
export type Run = (value: unknown, context: Context) => unknown;

/** Gives an issue's message, or `undefined` to keep the built-in one. */
export type MessageMaker = (issue: DetailedIssue) => string | undefined;

/**
 * What a run does at a fault.
 * - `verdict`: it fails, and stops.
 * - `issues`: it fails, records an issue, and goes on until there are `issueLimit` of them.
 * - `coercion`: it goes on as if there were none. Such a run only converts text.
 */
export type Mode = 'verdict' | 'issues' | 'coercion';

/** What one check is for. */
export interface Goal {
  readonly mode: Mode;
  /** 1 unless given. */
  readonly issueLimit?: number;
  readonly makeMessage?: MessageMaker | undefined;
  /** How issues show a value. Only its type unless given. */
  readonly show?: Show;
  /** Whether to fill defaults and strip keys. A part's changed output replaces it either way. */
  readonly wantsOutput?: boolean;
  /** The value is known to be valid, so parts with nothing to change can be passed over. */
  readonly knownValid?: boolean;
  /** Of the value in hand. Only an async check has one. */
  address?: Address | undefined;
}

/** A check's goal, and how far it has come. */
export interface Context extends Goal {
  readonly issueLimit: number;
  readonly show: Show;
  readonly wantsOutput: boolean;
  /** All contexts of one check share this list. */
  readonly issues: DetailedIssue[];
  failed: boolean;
  /** It met a step whose result is not known yet, so its output means nothing and it may yet fail. */
  waiting: boolean;
  /** How many containers the value in hand lies in. */
  depth: number;
  /** The depth of the last checkpoint on the way here. */
  checkpointDepth: number;
  /** The first `depth` entries lead to the value in hand. */
  path: (string | number)[];
  /** Its keys or indexes that were evaluated so far, collected only under `unevaluated*`. */
  evaluated: Set<string | number> | undefined;
  /** The `message` of the nodes that are judging it, the innermost first. */
  messages: readonly NonNullable<Node['message']>[] | undefined;
  /** The outputs of the valid fields of the object at `depth`, collected only under a check with `needs`. */
  validFields: { readonly depth: number; readonly outputs: Map<string, unknown> } | undefined;
}

/** The context in which a check starts. */
export const createContext = (goal: Goal): Context => ({
  mode: goal.mode,
  issueLimit: goal.issueLimit ?? 1,
  makeMessage: goal.makeMessage,
  show: goal.show ?? describeType,
  wantsOutput: goal.wantsOutput ?? false,
  knownValid: goal.knownValid ?? false,
  address: goal.address,
  issues: [],
  failed: false,
  waiting: false,
  depth: 0,
  checkpointDepth: 0,
  path: [],
  evaluated: undefined,
  messages: undefined,
  validFields: undefined,
});

/** A context for the value that `outer` has in hand, which fails and evaluates keys on its own. */
export const innerContext = (outer: Context, mode: Mode, wantsOutput: boolean): Context => ({
  // The keys stand in the order of `createContext`, so that the engine sees one shape.
  mode,
  issueLimit: outer.issueLimit,
  makeMessage: outer.makeMessage,
  show: outer.show,
  wantsOutput,
  // A run that is only tried, such as a union's member, may fail on a valid value.
  knownValid: outer.knownValid && mode === 'issues',
  address: outer.address,
  issues: outer.issues,
  failed: false,
  waiting: false,
  depth: outer.depth,
  checkpointDepth: outer.checkpointDepth,
  path: outer.path,
  evaluated: outer.evaluated && new Set(),
  messages: outer.messages,
  validFields: mode === 'issues' && wantsOutput ? outer.validFields : undefined,
});

/** Whether another fault would be recorded as an issue. */
export const wantsIssue = (context: Context): boolean =>
  context.mode === 'issues' && context.issues.length < context.issueLimit;

/** Whether nothing that is still to be judged can matter. */
export const isOver = (context: Context): boolean => context.failed && !wantsIssue(context);

/** Whether a rule that gives no output is worth judging. */
export const isJudging = (context: Context): boolean =>
  context.mode !== 'coercion' && !isOver(context);

/** The path to the value in hand. */
export function pathOf({ path, depth }: Context): (string | number)[] {
  // A loop, because `slice` takes longer than all the rest of an issue.
  const copy: (string | number)[] = new Array(depth);
  for (let index = 0; index < depth; index++) copy[index] = path[index] as string | number;
  return copy;
}

/** Runs on the part of the value in hand that lies under `key`. */
export function runPart(run: Run, item: unknown, context: Context, key: string | number): unknown {
  if (isOver(context)) return item;
  const { evaluated, messages, address } = context;
  if (address) context.address = address.at(key);
  context.path[context.depth++] = key;
  context.evaluated = undefined;
  context.messages = undefined;
  const output = run(item, context);
  context.depth--;
  context.evaluated = evaluated;
  context.messages = messages;
  if (address) context.address = address;
  return output;
}

/**
 * Wraps a run that gets another value than the one at its path: a default, a key, a pipe's second
 * input. `source` stands for how that value is made, so that an async check tells the two apart.
 */
export const onMadeValue =
  (source: unknown, run: Run): Run =>
  (value, context) => {
    const { address } = context;
    context.address = address?.at(source);
    const output = run(value, context);
    context.address = address;
    return output;
  };

/** For `onMadeValue`: the value is the key that the path ends in. */
export const THE_KEY = Symbol();
