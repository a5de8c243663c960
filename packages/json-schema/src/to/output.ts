import {
  compileTree,
  defaultOf,
  type Field,
  type IntersectionNode,
  type Node,
  type ObjectNode,
} from '@plainspec/core';
import {
  ANY,
  hasOnlyRules,
  NEVER,
  reachable,
  regExpOf,
  successorsOf,
} from '@plainspec/core/internal';
import { changesValue } from '../changes.js';
import type { Writer } from './writer.js';

// Every rule judges the input. These keep, for the output, the rules that a change cannot break.

const mayBeFilled = ({ presence, node }: Field): boolean =>
  presence === 'optional' ? !!defaultOf(node) : presence === 'checked' && changesValue(node);

/** The object node whose rules hold for the output of this one. */
export function outputOfObject(node: ObjectNode, writer: Writer): ObjectNode {
  const filled = node.fields.filter(mayBeFilled).map(({ key }) => key);
  const output: { -readonly [Key in keyof ObjectNode]: ObjectNode[Key] } = { ...node };
  const drop = (name: Exclude<keyof ObjectNode, 'kind' | 'fields'>): void => {
    if (output[name] === undefined) return;
    writer.lose(`${name} judges the object before it changes`);
    output[name] = undefined;
  };
  const { propertyNames: names, patternProperties: patterns = [] } = node;
  if (names && !filled.every(compileTree(names).is)) drop('propertyNames');
  if (filled.length > 0) drop('maxProperties');
  if (filled.length > 0 || node.strip) drop('dependentRequired');
  drop('dependentSchemas');

  const contested = patterns.some(({ pattern, node: rule }) => {
    const fields = node.fields.filter(({ key }) => regExpOf(pattern).test(key));
    if (changesValue(rule)) return fields.length > 0 || patterns.length > 1;
    return fields.some((field) => mayBeFilled(field) || changesValue(field.node));
  });
  if (contested) {
    drop('patternProperties');
    const isFree = ({ key }: Field): boolean =>
      !patterns.some(({ pattern }) => regExpOf(pattern).test(key));
    output.fields = node.fields.map((field) => (isFree(field) ? field : { ...field, node: ANY }));
    output.additionalProperties = ANY;
  } else if (node.strip) output.additionalProperties = NEVER;
  if (node.strip) Object.assign(output, { required: undefined, minProperties: undefined });
  return output;
}

/** The members of an intersection that say something, through references and inner intersections. */
function membersOf(intersection: IntersectionNode): Node[] {
  const isGroup = ({ kind }: Node): boolean => kind === 'ref' || kind === 'intersection';
  const found = reachable(intersection.members, (node) =>
    isGroup(node) ? successorsOf(node) : [],
  );
  return [...found].filter((node) => !isGroup(node) && node.kind !== 'any');
}

function mergeField(a: Field, b: Field, writer: Writer): Field {
  const isOptional = a.presence === 'optional';
  if (a.node === b.node || b.node.kind === 'any') return isOptional ? { ...b, node: a.node } : a;
  const presence = isOptional ? b.presence : a.presence;
  if ([a, b].some((field) => mayBeFilled(field) || changesValue(field.node))) {
    writer.lose(`several members of the intersection shape the output of ${a.key}`);
    return { key: a.key, presence: 'optional', node: ANY };
  }
  return { key: a.key, presence, node: { kind: 'intersection', members: [a.node, b.node] } };
}

const isFieldsOnly = (node: ObjectNode): boolean =>
  hasOnlyRules(node, [
    'fields',
    'strip',
    'minProperties',
    'inherited',
    'ignoreProto',
    'dropProto',
    'only',
  ]);

/** One node for the output of an intersection in which some member changes values. */
export function outputOfIntersection(intersection: IntersectionNode, writer: Writer): Node {
  const members = membersOf(intersection);
  if (members.length === 1) return members[0] as Node;
  const objects = members.filter((member) => member.kind === 'object');
  const others = members.filter((member) => member.kind !== 'object');
  if (others.length > 0 || !objects.every(isFieldsOnly)) {
    writer.lose('the members of the intersection judge the value before it changes');
  }
  const rewritesOtherKeys = objects.some(
    ({ additionalProperties, patternProperties = [] }) =>
      (additionalProperties && changesValue(additionalProperties)) ||
      patternProperties.some(({ node }) => changesValue(node)),
  );
  if (rewritesOtherKeys || others.some(changesValue)) return ANY;
  const fields = new Map<string, Field>();
  for (const field of objects.flatMap((object) => object.fields)) {
    const twin = fields.get(field.key);
    fields.set(field.key, twin ? mergeField(twin, field, writer) : field);
  }
  const strip =
    others.length === 0 && objects.every((object) => object.strip && isFieldsOnly(object));
  return { kind: 'object', fields: [...fields.values()], strip };
}
