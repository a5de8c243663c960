import type { Field, Node, ObjectNode } from '@plainspec/core';
import { ANY, type Handled, isBare, regExpOf } from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import { fieldSchema, presenceRuleOf } from './fields.js';
import { narrow } from './narrow.js';
import { entries, given, list, type Mapper, paramsOf, type RuleList } from './syntax.js';

export const takesAll = (node: Node | undefined): boolean => !node || node.kind === 'any';

/** A required key is a field to Zod, as long as nothing treats unknown keys differently. */
export function withRequiredAsFields(node: ObjectNode): ObjectNode {
  if (!node.required || node.strip || !takesAll(node.additionalProperties)) return node;
  const { required, ...rest } = node;
  const named = new Set(node.fields.map(({ key }) => key));
  const wanted = new Set(required);
  const fields = node.fields.map(
    (field): Field => (wanted.has(field.key) ? { ...field, presence: 'required' } : field),
  );
  for (const key of wanted) {
    if (!named.has(key)) fields.push({ key, presence: 'required', node: ANY });
  }
  return { ...rest, fields };
}

export function keyRules(node: ObjectNode, mapper: Mapper): RuleList {
  const { patternProperties = [], dependentRequired = [], dependentSchemas = [] } = node;
  const implied = node.fields.some(({ presence }) => presence === 'required') ? 1 : 0;
  const names = node.propertyNames && narrow(node.propertyNames, 'string');
  const anyName = takesAll(names) || isBare(names, 'string');
  const unlessEmpty = (items: readonly unknown[], expression: Expression) =>
    items.length > 0 ? expression : undefined;
  const presences = node.fields.flatMap((field) => {
    const presence = presenceRuleOf(field, mapper);
    return presence ? [[field.key, value(presence)] as const] : [];
  });
  return {
    only: given(node.only),
    required: unlessEmpty(node.required ?? [], value(node.required)),
    presence: unlessEmpty(presences, entries(presences)),
    minProperties: (node.minProperties ?? 0) > implied ? value(node.minProperties) : undefined,
    maxProperties: given(node.maxProperties),
    propertyNames: names && !anyName ? mapper.schema(names) : undefined,
    patternProperties: unlessEmpty(
      patternProperties,
      list(
        patternProperties.map(({ pattern, node }) =>
          list([value(regExpOf(pattern)), mapper.schema(node)]),
        ),
      ),
    ),
    dependentRequired: unlessEmpty(
      dependentRequired,
      entries(dependentRequired.map(({ key, required }) => [key, value(required)])),
    ),
    dependentSchemas: unlessEmpty(
      dependentSchemas,
      entries(
        dependentSchemas.map(({ key, node }) => [key, mapper.schema(narrow(node, 'object'))]),
      ),
    ),
  };
}

export function objectSchema(original: ObjectNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  const node = withRequiredAsFields(original);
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
  const { fields, strip, inherited, ignoreProto } = node;
  const rest = takesAll(node.additionalProperties) ? undefined : node.additionalProperties;
  const shape = entries(fields.map((field) => [field.key, fieldSchema(field, mapper)]));
  const make = (name: string) => zod(name, shape, ...paramsOf(node, mapper));
  const rules = keyRules(node, mapper);

  const { rejectsUnknownProto, skipsUnknownProto } = mapper.behaviour;
  let schema: Expression;
  let misreads = fields.some(({ key }) =>
    inherited ? key === '__proto__' : key in Object.prototype,
  );
  if (!rest || rules.patternProperties || (strip && rest.kind !== 'never')) {
    schema = make(strip ? 'object' : 'looseObject');
    rules.additionalProperties = rest && mapper.schema(rest);
  } else if (rest.kind === 'never') {
    schema = make('strictObject');
    misreads ||= !!ignoreProto || !rejectsUnknownProto;
  } else {
    schema = method(make('object'), 'catchall', mapper.schema(rest));
    misreads ||= !(inherited && ignoreProto && rejectsUnknownProto);
  }

  misreads ||= !mapper.behaviour.rejectsArraysAsObjects;

  const hasRules = Object.values(rules).some(Boolean);
  if (!hasRules && !misreads) {
    // Left to itself, such a Zod makes an unknown `__proto__` the prototype of the output.
    if (strip || skipsUnknownProto) return schema;
    return mapper.withRules(schema, {
      inherited: given(inherited || undefined),
      ignoreProto: value(true),
    });
  }
  const reading: RuleList = {
    ownKeys: given((!inherited && !hasRules) || undefined),
    inherited: given(inherited || undefined),
    ignoreProto: given(ignoreProto || undefined),
    dropProto: given(node.dropProto || undefined),
  };
  return mapper.withRules(schema, { ...reading, ...rules }, node);
}
