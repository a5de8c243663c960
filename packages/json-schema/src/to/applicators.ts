import {
  type ConditionalNode,
  type IntersectionNode,
  type Node,
  type NotNode,
  type PerTypeNode,
  tagOf,
  type UnionNode,
} from '@plainspec/core';
import {
  copyValue,
  defined,
  type Handled,
  hasOnlyRules,
  Type,
  typesNamed,
  typesOf,
} from '@plainspec/core/internal';
import { allOf, anyOf, isEverything, not } from './combine.js';
import { discriminatorOf, writeMembers } from './discriminator.js';
import { outputOfIntersection } from './output.js';
import type { Schema, Writer } from './writer.js';

const SINGLE_TYPES = ['boolean', 'number', 'string', 'array', 'object'] as const;

/** The `type` that a node implies, if it is a single one. Ajv's strict mode wants it said. */
export function typeKeyword(node: Node): Schema {
  const types = typesOf(node);
  const type = SINGLE_TYPES.find((name) => types === Type[name] || types === typesNamed(name));
  return type ? { type } : {};
}

/**
 * Whether each value of the tag leads to one member. Types that differ would not do here, since a
 * date and a string have one JSON form.
 */
function isTagged(node: UnionNode): boolean {
  const tag = tagOf(node);
  return !!tag && [...tag.members.values()].every((members) => members.length === 1);
}

/** `format: 'binary'` beside a string is how OpenAPI states a Blob, so that needs no member. */
function withoutBlob(node: UnionNode): UnionNode {
  const { members, annotations, mapping } = node;
  const isUpload =
    annotations?.format === 'binary' && !mapping && members.some(({ kind }) => kind === 'string');
  const isBlob = (member: Node): boolean =>
    member.kind === 'instance' && member.of === 'Blob' && hasOnlyRules(member, ['of']);
  return isUpload ? { ...node, members: members.filter((member) => !isBlob(member)) } : node;
}

export function writeUnion(given: UnionNode, writer: Writer): Schema {
  given satisfies Handled<'members' | 'exclusive' | 'tag' | 'mapping'>;
  const node = withoutBlob(given);
  const { target, side } = writer;
  const members = writeMembers(node, writer);
  const isPlain = side === 'input' && node.members.every(writer.isExact);
  if (node.exclusive && !isPlain && !isTagged(node)) {
    if (side === 'output') writer.lose('oneOf judges the value before it changes');
    else writer.giveUp('oneOf', node.members);
  }
  const isOneOf = node.exclusive && isPlain && members.length > 1;
  const schema = isOneOf ? { oneOf: members } : anyOf(members, target);
  const discriminator = discriminatorOf(node, members, writer);
  return discriminator && !schema.$ref ? { ...schema, discriminator } : schema;
}

/** Ajv forgets what it has evaluated before a choice in the same schema, unless the first option holds. */
const misleadsAjv = (schema: Schema): boolean =>
  'if' in schema
    ? '$ref' in schema || 'allOf' in schema
    : '$ref' in schema && ('anyOf' in schema || 'oneOf' in schema);

export function writeIntersection(node: IntersectionNode, writer: Writer): Schema {
  node satisfies Handled<'members'>;
  if (writer.side === 'output') return writer.write(outputOfIntersection(node, writer));
  const members = node.members.map((member) => writer.write(member));
  const merged = allOf(members, writer.target);
  const schema = writer.tracksEvaluation && misleadsAjv(merged) ? { allOf: members } : merged;
  const needsType = !('type' in schema) && node.members.some(({ kind }) => kind === 'perType');
  const typed = needsType && node.members.every(writer.isExact) ? typeKeyword(node) : {};
  return '$ref' in schema && writer.target !== 'draft-2020-12' ? schema : { ...typed, ...schema };
}

export function writeNot(node: NotNode, writer: Writer): Schema {
  node satisfies Handled<'inner'>;
  const { inner } = node;
  const schema = writer.judge(inner);
  if (writer.isExact(inner)) return not(schema);
  writer.giveUp('not', [inner]);
  return {};
}

export function writeConditional(node: ConditionalNode, writer: Writer): Schema {
  node satisfies Handled<'if' | 'then' | 'else'>;
  const { target } = writer;
  const test = writer.judge(node.if);
  const then = node.then && writer.judge(node.then);
  const otherwise = node.else && writer.judge(node.else);
  if (!then && !otherwise && !writer.tracksEvaluation) return {};
  const isExact = writer.isExact(node.if);
  if (isExact && target !== 'openapi-3.0') {
    return defined({ if: test, then: then ?? (otherwise ? undefined : {}), else: otherwise });
  }
  if (!isExact) writer.giveUp('if', [node.if]);
  const passing = allOf([test, then ?? {}], target);
  const failing = allOf([isExact ? not(copyValue(test) as Schema) : {}, otherwise ?? {}], target);
  return isEverything(failing) && !writer.tracksEvaluation ? {} : { anyOf: [passing, failing] };
}

/** Takes `type` off the schema of one case, so that values of other types pass. */
function withoutType(schema: Schema, kind: PerTypeNode['cases'][number]['kind']): Schema {
  const { type, ...rules } = schema;
  return type === kind ? rules : { anyOf: [{ not: { type: kind } }, schema] };
}

export function writePerType(node: PerTypeNode, writer: Writer): Schema {
  node satisfies Handled<'cases'>;
  const cases = node.cases.map((one) => withoutType(writer.write(one), one.kind));
  return allOf(cases, writer.target);
}
