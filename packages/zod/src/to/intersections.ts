import {
  type ConditionalNode,
  changesValue,
  type IntersectionNode,
  type Node,
  type NotNode,
  type ObjectNode,
} from '@plainspec/core';
import { type Handled, hasExtras, hasOnlyRules, isObjectLike } from '@plainspec/core/internal';
import { call, type Expression, presentKeys } from '@plainspec/emit';
import { mayAcceptAny } from '@plainspec/logic';
import { narrow, soleTypeOf } from './narrow.js';
import { EXACT, helper, list, type Mapper, member, type RuleList, typedCall } from './syntax.js';

export function judgeRules(node: NotNode | ConditionalNode, mapper: Mapper): RuleList {
  node satisfies Handled<'inner' | 'if' | 'then' | 'else'>;
  if (node.kind === 'not') return { not: mapper.schema(node.inner) };
  return {
    if: mapper.schema(node.if),
    then: node.then && mapper.schema(node.then),
    else: node.else && mapper.schema(node.else),
  };
}

const isOpenObject = (node: Node): node is ObjectNode =>
  node.kind === 'object' && hasOnlyRules(node, ['fields']) && !hasExtras(node);

/** Objects that only list different fields are one object, which has a `.shape`. */
export function joinObjects(members: readonly Node[]): readonly Node[] {
  const objects = members.filter(isOpenObject);
  const fields = objects.flatMap((one) => one.fields);
  const distinct = new Set(fields.map(({ key }) => key)).size === fields.length;
  const changes = members.some(changesValue) && members.length > objects.length;
  if (objects.length < 2 || !distinct || changes) return members;
  return [{ kind: 'object', fields }, ...members.filter((one) => !isOpenObject(one))];
}

/** Has `having` add to the schema's type the keys that one member requires and another declares. */
export function withPresentKeys(
  schema: Expression,
  members: readonly Node[],
  having: Expression,
): Expression {
  const present = presentKeys(members);
  return present ? call(typedCall(having, present), schema) : schema;
}

/**
 * `z.intersection` forgives unknown keys and throws where outputs differ. So the members that shape
 * the output are merged as core merges them, and the others become rules on the result.
 */
export function intersectionSchema(node: IntersectionNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<'members'>;
  const typed = node.members.find((one) => soleTypeOf(one));
  const type = typed && soleTypeOf(typed);
  const members = joinObjects(node.members);
  const changing = members.some(changesValue);
  let givers = members.filter((one) => changesValue(one) || isObjectLike(one));
  // Where no output can differ, a union only judges, and the object beside it keeps its `.shape`.
  if (!changing) givers = givers.filter((one) => one.kind !== 'union' || one === typed);
  if (givers.length === 0) givers = members.filter((one) => !mayAcceptAny(one)).slice(0, 1);

  const [first, ...more] = givers.map((one) => mapper.schema(one));
  let schema = more.reduce((left, right) => helper('allOf', left, right), first ?? zod('unknown'));
  const further: Expression[] = [];
  for (const one of members) {
    if (givers.includes(one)) continue;
    // The member that tells the type must still check it.
    const judge = one === typed ? one : narrow(one, type);
    if (judge.kind === 'not' || judge.kind === 'conditional') {
      schema = mapper.withRules(schema, judgeRules(judge, mapper), judge.message ? judge : node);
    } else if (judge.kind !== 'any') {
      further.push(mapper.schema(judge));
    }
  }
  schema = mapper.withRules(schema, { allOf: further.length > 0 ? list(further) : undefined });
  return mapper.live ? schema : withPresentKeys(schema, members, member(EXACT, 'having'));
}
