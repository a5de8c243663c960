import { formats, type Node, type RefNode } from '@plainspec/core';
import { defined, runsCode, splitExtras } from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import type { Zod4 } from '../load-zod4.js';
import { exact } from '../runtime/index.js';
import type { Rules } from '../runtime/keywords.js';
import type { Behaviour } from '../versions.js';
import type { Plain } from './plain/mode.js';

/** `import * as z from` that entry of the package. */
export const zodImport = (from: string, live?: Zod4): Expression => ({
  kind: 'import',
  from,
  name: 'z',
  namespace: true,
  value: live,
});

export const EXACT: Expression = {
  kind: 'import',
  from: '@plainspec/zod',
  name: 'exact',
  value: exact,
};

export const FORMATS: Expression = {
  kind: 'import',
  from: '@plainspec/core',
  name: 'formats',
  value: formats,
};

/** Rules, with expressions in place of their values. One that is `undefined` is left out. */
export type RuleList = { -readonly [Key in keyof Rules]?: Expression | undefined };

/** What the mapping of one node needs from the whole. */
export interface Mapper {
  /** What the Zod that is mapped to does. The result must mean the same in every later one. */
  readonly behaviour: Behaviour;
  /** That Zod, if the result is evaluated, and so may hold objects that source text could not. */
  readonly live: Zod4 | undefined;
  /** Given where the result may import only Zod. */
  readonly plain?: Plain;
  /** The module, `z`. */
  readonly z: Expression;
  /** A call of one of the module's functions. */
  zod(name: string, ...args: Expression[]): Expression;
  /** A node's schema. */
  schema(node: Node): Expression;
  /** The same without its annotations, for a caller that wraps it and then annotates. */
  unannotated(node: Node): Expression;
  /** Whether the schema of a definition stands before the one that is being mapped. */
  isDefined(node: Node): boolean;
  /** Adds the rules of a node that Zod has no construct for. */
  withRules(schema: Expression, rules: RuleList, node?: Node): Expression;
  /** What the rule `spec` takes, to have core judge by a node. */
  validator(node: Node): Expression;
}

export const member = (target: Expression, name: string): Expression => ({
  kind: 'member',
  target,
  name,
});

/** What a schema calls this method on, if that is the last thing that it does. */
export const targetOf = (schema: Expression, name: string): Expression | undefined =>
  schema.kind === 'call' && schema.callee.kind === 'member' && schema.callee.name === name
    ? schema.callee.target
    : undefined;

/** The constant behind a reference and its aliases, where the type must be that of its class. */
export function classOf(ref: RefNode): Expression {
  let { definition } = ref;
  while (definition.node.kind === 'ref') definition = definition.node.definition;
  return { kind: 'variable', definition, needsClass: true };
}

export const helper = (name: keyof typeof exact, ...args: Expression[]): Expression =>
  method(EXACT, name, ...args);

export const list = (items: readonly Expression[]): Expression => ({ kind: 'array', items });

export const entries = (pairs: readonly (readonly [string, Expression])[]): Expression => ({
  kind: 'object',
  entries: pairs,
});

/** A call that has the type of a node as its type argument. */
export const typedCall = (callee: Expression, typeOf: Node, ...args: Expression[]): Expression => ({
  kind: 'call',
  callee,
  args,
  typeOf,
});

export const given = (data: unknown): Expression | undefined =>
  data === undefined ? undefined : value(data);

/** The last argument of a Zod constructor, if the node has messages. */
export function paramsOf({ message }: Node, { plain, behaviour }: Mapper): Expression[] {
  if (message === undefined) return [];
  if (typeof message === 'string') return [value(behaviour.hasZod4 ? message : { message })];
  plain?.warn('message');
  return plain ? [] : [entries([['error', helper('messages', value(message))]])];
}

/** The last argument of a Zod check, where it would not get the messages of its schema. */
export const checkParamsOf = (node: Node, mapper: Mapper): Expression[] =>
  mapper.behaviour.lendsMessagesToChecks ? [] : paramsOf(node, mapper);

/** Calls the method of each pair whose argument is defined. */
export function chain(
  schema: Expression,
  calls: readonly [string, unknown][],
  params: readonly Expression[],
): Expression {
  return calls.reduce(
    (target, [name, argument]) =>
      argument === undefined ? target : method(target, name, value(argument), ...params),
    schema,
  );
}

export function withExactRules(schema: Expression, rules: RuleList, node?: Node): Expression {
  const pairs = Object.entries(rules).filter((pair): pair is [string, Expression] => !!pair[1]);
  if (pairs.length === 0) return schema;
  if (node?.message !== undefined) pairs.push(['message', value(node.message)]);
  return method(schema, 'check', helper('rules', entries(pairs)));
}

/**
 * Adds a check that a node needs because its steps may be async. Source text never does, since it
 * cannot hold a function.
 */
export const forAsyncSteps = (
  schema: Expression,
  node: Node,
  makeCheck: () => object,
  { live }: Mapper,
): Expression =>
  live && runsCode(node)
    ? method(schema, 'check', { kind: 'call', callee: value(makeCheck), args: [] })
    : schema;

/** A schema for a node that only core can judge. */
export function judgedByCore(node: Node, mapper: Mapper): Expression {
  const [rules, { message }] = splitExtras(node);
  const judge = defined({ ...rules, message });
  const base = typedCall(member(mapper.z, 'custom'), judge);
  return withExactRules(base, { spec: mapper.validator(judge) });
}
