import type { Check, IssueCode, Node, Pattern, Transform } from '@plainspec/core';
import { ANY, defined } from '@plainspec/core/internal';
import { intersection, pipe, transformed } from './build.js';

type Keywords = Record<string, unknown>;
export type Texts = Partial<Record<IssueCode, string>>;

/** A rule that becomes keywords of a node, and the issue codes that it can give. */
export interface Constraint {
  readonly keywords: Keywords;
  readonly codes: readonly IssueCode[];
  readonly message?: string | undefined;
  /** It comes with the type, as the range of `z.int()` does, so a tighter bound replaces it. */
  readonly implied?: boolean;
}

/** Gathers Zod's list of checks, in their order, into one node. */
export interface Chain {
  /** The kind of node that constraints apply to. */
  readonly kind: Node['kind'];
  constrain(constraint: Constraint): void;
  check(step: Check): void;
  transform(step: Transform): void;
  /** Makes what follows judge the output of `change`. */
  advance(change: (node: Node) => Node): void;
  build(): Node;
}

interface Member {
  keywords: Keywords;
  messages: Texts;
  /** The codes for which a constraint has settled the message, even if to none. */
  settled: Set<IssueCode>;
}

const BLANKS: Partial<Record<Node['kind'], Keywords>> = {
  map: { keys: ANY, values: ANY },
  set: { values: ANY },
};

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minSize'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxSize'];

/** The keyword's value that demands both, if one can. */
function joined(name: string, old: unknown, next: unknown): unknown {
  if (old === undefined || old === next) return next;
  if (name === 'patterns') return [...(old as Pattern[]), ...(next as Pattern[])];
  if (name === 'annotations') return { ...(old as object), ...(next as object) };
  // A bound may be a bigint, which `Math.max` refuses.
  const [lesser, greater] = (next as number) > (old as number) ? [old, next] : [next, old];
  if (LOWER_BOUNDS.includes(name)) return greater;
  return UPPER_BOUNDS.includes(name) ? lesser : undefined;
}

/** A node has one message for each code, so two rules that differ in it need a node each. */
function absorb(member: Member, { keywords, codes, message, implied }: Constraint): boolean {
  const pairs = Object.entries(keywords).map(
    ([name, next]) => [name, joined(name, member.keywords[name], next)] as const,
  );
  const clashes = codes.some(
    (code) => member.settled.has(code) && member.messages[code] !== message,
  );
  if ((clashes && !implied) || pairs.some(([, value]) => value === undefined)) return false;
  Object.assign(member.keywords, Object.fromEntries(pairs));
  for (const code of codes) {
    if (message !== undefined && !member.settled.has(code)) member.messages[code] = message;
    if (!implied) member.settled.add(code);
  }
  return true;
}

function withoutLooserBounds(keywords: Keywords): Keywords {
  const tidy = { ...keywords } as Record<string, number | undefined>;
  const { minimum, exclusiveMinimum, maximum, exclusiveMaximum } = tidy;
  if (minimum !== undefined && exclusiveMinimum !== undefined) {
    delete tidy[minimum > exclusiveMinimum ? 'exclusiveMinimum' : 'minimum'];
  }
  if (maximum !== undefined && exclusiveMaximum !== undefined) {
    delete tidy[maximum < exclusiveMaximum ? 'exclusiveMaximum' : 'maximum'];
  }
  return tidy;
}

/**
 * `messages` are those of the type's own issues. `before` gives the base its input, as coercion does.
 * A node whose messages all equal `general` gets that one string.
 */
export function createChain(
  base: Node,
  options: { messages?: Texts; general?: string | undefined; before?: Node | undefined } = {},
): Chain {
  const { kind } = base;
  const { general } = options;
  let before = options.before;
  let members: Member[] = [
    { keywords: { ...base }, messages: { ...options.messages }, settled: new Set() },
  ];
  let checks: Check[] = [];
  let untouched = true;

  function nodeOf({ keywords, messages }: Member): Node {
    const texts = Object.values(messages);
    if (untouched && texts.length === 0) return base;
    const message = texts.every((text) => text === general) ? general : messages;
    const own = texts.length > 0 ? { message } : {};
    return defined({ ...withoutLooserBounds(keywords), ...own }) as unknown as Node;
  }

  function build(): Node {
    const judged = intersection(members.map(nodeOf));
    const node = before ? pipe(before, judged) : judged;
    return checks.reduce<Node>((inner, step) => ({ kind: 'refine', inner, step }), node);
  }

  function advance(change: (node: Node) => Node): void {
    before = change(build());
    members = [];
    checks = [];
  }

  return {
    kind,
    constrain(constraint) {
      untouched = false;
      if (members.some((member) => absorb(member, constraint))) return;
      const infinite = 'allowInfinity' in base && { allowInfinity: base.allowInfinity };
      const keywords = { kind, ...BLANKS[kind], ...infinite };
      const member: Member = { keywords, messages: {}, settled: new Set() };
      absorb(member, constraint);
      members.push(member);
    },
    check: (step) => void checks.push(defined(step)),
    transform: (step) => advance((node) => transformed(node, step)),
    advance,
    build,
  };
}
