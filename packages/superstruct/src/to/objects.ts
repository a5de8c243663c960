import { changesValue, defaultOf, type Field, type Node, type ObjectNode } from '@plainspec/core';
import {
  ANY,
  type Handled,
  hasOnlyRules,
  isPrimitive,
  type RuleName,
  regExpOf,
} from '@plainspec/core/internal';
import { commentOf, type Expression, value } from '@plainspec/emit';
import { mayAccept } from '@plainspec/logic';
import { forGuard } from './guards.js';
import { helper, list, type Mapper, native } from './vocabulary.js';

const DEFINED: Node = { kind: 'not', inner: { kind: 'undefined' }, message: 'is required' };

export function withDefault(struct: Expression, data: unknown, mapper: Mapper): Expression {
  if (isPrimitive(data)) return native('defaulted', struct, value(data));
  // Without `strict`, an object's keys are merged into every input.
  const options = Array.isArray(data) || data instanceof Date ? [] : [value({ strict: true })];
  return native('defaulted', struct, mapper.factory(data), ...options);
}

function optionalField(node: Node, mapper: Mapper): Expression {
  if (node.kind === 'never' && !node.message) return native('optional', native('never'));
  const struct = mapper.convert(node);
  const filled = defaultOf(node);
  if (filled) return withDefault(native('optional', struct), filled.value, mapper);
  // `optional` still coerces `undefined`, which would run a fallback or a transform.
  return mayAccept(node, 'undefined') && changesValue(node)
    ? helper('anyOf', list([mapper.convert({ kind: 'undefined' }), struct]))
    : native('optional', struct);
}

function convertField({ presence, node }: Field, mapper: Mapper): Expression {
  if (presence === 'optional') return mapper.variant(node, optionalField(node, mapper));
  const struct = mapper.convert(node);
  if (presence !== 'required' || !mayAccept(node, 'undefined')) return struct;
  return mapper.variant(node, mapper.guard(node, struct, DEFINED));
}

function convertFields(fields: readonly Field[], mapper: Mapper): Expression {
  const entries = fields.map((field): [string, Expression] => {
    const struct = convertField(field, mapper);
    const comment = commentOf(field.node);
    return [field.key, comment ? { ...struct, comment } : struct];
  });
  return { kind: 'object', entries };
}

/** Fields that `object` and `type` would get wrong, which are left to the guard. */
function isBeyondSuperstruct({ key }: Field, node: ObjectNode): boolean {
  if (key in Object.prototype) return true;
  return (node.patternProperties ?? []).some(
    ({ pattern, node: judge }) => changesValue(judge) && regExpOf(pattern).test(key),
  );
}

const isStringKey = (node: Node): boolean =>
  node.kind === 'string' ||
  (node.kind === 'enum' && node.values.every((item) => typeof item === 'string'));

/** Does the node say anything, besides naming fields, that no struct has taken over? */
function needsGuard(node: ObjectNode): boolean {
  const harmless: RuleName[] = ['fields', 'inherited'];
  if (node.minProperties === 0) harmless.push('minProperties');
  if (node.additionalProperties?.kind === 'any') harmless.push('additionalProperties');
  return node.message !== undefined || !hasOnlyRules(node, harmless);
}

export function convertObject(node: ObjectNode, mapper: Mapper): Expression {
  node satisfies Handled<
    | 'fields'
    | 'required'
    | 'patternProperties'
    | 'additionalProperties'
    | 'strip'
    | 'propertyNames'
    | 'minProperties'
    | 'maxProperties'
    | 'dependentRequired'
    | 'dependentSchemas'
    | 'inherited'
    | 'ignoreProto'
    | 'dropProto'
    | 'only'
  >;
  const { additionalProperties: rest, propertyNames: names } = node;
  const leftOver = node.fields.filter((field) => isBeyondSuperstruct(field, node));
  const fields = node.fields.filter((field) => !leftOver.includes(field));
  const ownsUnknownKeys =
    leftOver.length === 0 &&
    !(node.ignoreProto || node.dropProto) &&
    !(node.patternProperties?.length || node.strip || node.message);

  let struct: Expression;
  let rules = forGuard(node);
  if (ownsUnknownKeys && rest?.kind === 'never') {
    struct = native('object', convertFields(fields, mapper));
    rules = { ...rules, additionalProperties: undefined };
  } else if (ownsUnknownKeys && fields.length === 0 && (rest || (names && isStringKey(names)))) {
    const keys = names && isStringKey(names) ? names : undefined;
    const key = keys ? mapper.convert(keys) : native('string');
    struct = native('record', key, rest ? mapper.convert(rest) : native('unknown'));
    rules = { ...rules, additionalProperties: undefined, propertyNames: keys ? undefined : names };
  } else {
    struct = native('type', convertFields(fields, mapper));
  }

  const present = fields.filter(({ presence }) => presence === 'present');
  if (leftOver.length === 0 && present.length === 0 && !needsGuard(rules)) return struct;
  const needsNames = rules.additionalProperties || rules.strip || rules.dropProto;
  const guardFields = node.fields.flatMap((field): Field[] => {
    if (leftOver.includes(field)) return [field];
    if (field.presence === 'present') return [{ ...field, node: ANY }];
    return needsNames ? [{ key: field.key, presence: 'optional', node: ANY }] : [];
  });
  return mapper.guard(node, struct, { ...rules, fields: guardFields });
}
