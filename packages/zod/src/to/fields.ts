import {
  changesValue,
  defaultOf,
  type FallbackNode,
  type Field,
  type Node,
  type Presence,
} from '@plainspec/core';
import { isPrimitive } from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import { mayAccept } from '@plainspec/logic';
import { keepingDefault } from '../runtime/steps.js';
import { annotate } from './annotations.js';
import { mayReplace, startsWithFallback } from './outputs.js';
import { forAsyncSteps, type Mapper, paramsOf, targetOf } from './syntax.js';

/** Hides a fallback from the object or tuple around it, which would fill a missing key from it. */
export const hidingFallback = (node: Node, schema: Expression, mapper: Mapper): Expression =>
  startsWithFallback(node) ? method(mapper.zod('unknown'), 'pipe', schema) : schema;

/** Zod copies a default only one level deep. */
const isFlat = (data: unknown): boolean =>
  isPrimitive(data) || Object.values(data as object).every(isPrimitive);

function optionalSchema(node: Node, schema: Expression, mapper: Mapper): Expression {
  const filling = defaultOf(node);
  if (filling?.value === undefined) {
    const nonNull = mapper.plain && targetOf(schema, 'nullable');
    const hidden = hidingFallback(node, schema, mapper);
    return nonNull && hidden === schema ? method(nonNull, 'nullish') : method(hidden, 'optional');
  }
  if (!mapper.behaviour.hasZod4) {
    // It parses a default, as `prefault` does, and asks for one of the stated output type.
    return method(schema, 'default', { kind: 'value', ...filling, unchecked: changesValue(node) });
  }
  const staysApart = mapper.behaviour.copiesDefaults
    ? isFlat(filling.value)
    : isPrimitive(filling.value);
  if (staysApart && !changesValue(node)) {
    return method(schema, 'default', value(filling.value));
  }
  const filled = method(schema, 'prefault', value(filling.value));
  return forAsyncSteps(filled, node, () => keepingDefault(filling.value), mapper);
}

/** Whether the node is a fallback that Zod lets fill a missing key by itself. */
const isOwnStandIn = (node: Node, { behaviour }: Mapper): boolean =>
  node.kind === 'fallback' &&
  !mayReplace(node.inner) &&
  (node.mode !== 'catch' || behaviour.catchesMissingKeys);

/** The field's presence, if its schema cannot say it, so that a rule on the object must. */
export function presenceRuleOf({ node, presence }: Field, mapper: Mapper): Presence | undefined {
  if (!mayAccept(node, 'undefined')) return undefined;
  if (presence === 'present') return mapper.behaviour.demandsKeys ? undefined : presence;
  if (presence !== 'checked' || node.kind === 'any' || node.kind === 'undefined') return undefined;
  // Zod may add the missing key as `undefined`.
  if (!isOwnStandIn(node, mapper))
    return mapper.behaviour.catchesMissingKeys ? undefined : presence;
  return (node as FallbackNode).value === undefined ? presence : undefined;
}

function presenceSchema({ node, presence }: Field, schema: Expression, mapper: Mapper): Expression {
  const { zod } = mapper;
  if (presence === 'optional') return optionalSchema(node, schema, mapper);
  if (!mayAccept(node, 'undefined')) return schema;
  if (mapper.plain && !mapper.behaviour.hasZod4) {
    if (presence !== 'required') return schema;
    const given = method(
      zod('unknown'),
      'refine',
      mapper.plain.helpers.isDefined,
      value('Required'),
    );
    return node.kind === 'any' ? given : method(given, 'pipe', schema);
  }
  switch (presence) {
    case 'required':
      return mayReplace(node)
        ? method(method(zod('unknown'), 'nonoptional', ...paramsOf(node, mapper)), 'pipe', schema)
        : method(schema, 'nonoptional', ...paramsOf(node, mapper));
    case 'present':
      return hidingFallback(node, schema, mapper);
    case 'checked':
      if (node.kind === 'any' || node.kind === 'undefined') return method(schema, 'optional');
      if (isOwnStandIn(node, mapper)) return schema;
      if (!mapper.behaviour.catchesMissingKeys) {
        return method(method(zod('unknown'), 'prefault', value(undefined)), 'pipe', schema);
      }
      // A catch is Zod's one construct that gives a missing key to the schema and keeps its issues.
      return method(method(zod('unknown'), 'catch', value(undefined)), 'pipe', schema);
  }
}

export const fieldSchema = (field: Field, mapper: Mapper): Expression =>
  annotate(presenceSchema(field, mapper.unannotated(field.node), mapper), field.node, mapper, {
    filled: field.presence === 'optional',
  });
