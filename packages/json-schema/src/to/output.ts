import {
  changesValue,
  compileTree,
  defaultOf,
  type Field,
  type IntersectionNode,
  type Node,
  type ObjectNode,
} from '@plainspec/core';
import type { Writer } from './writer.js';

// Every rule judges the input. These keep, for the output, the rules that a change cannot break.

const ANY: Node = { kind: 'any' };

const mayBeFilled = ({ presence, node }: Field): boolean =>
  presence === 'optional' ? !!defaultOf(node) : presence === 'checked' && changesValue(node);

/** The object node whose rules hold for the output of this one. */
export function outputOfObject(node: ObjectNode, writer: Writer): ObjectNode {
  const filled = node.fields.filter(mayBeFilled).map(({ key }) => key);
  const output: { -readonly [Key in keyof ObjectNode]: ObjectNode[Key] } = { ...node };
  const drop = (name: Exclude<keyof ObjectNode, 'kind' | 'fields'>, when: boolean): void => {
    if (!when || output[name] === undefined) return;
    writer.lose(`${name} judges the object before it changes`);
    output[name] = undefined;
  };
  const { propertyNames: names, patternProperties: patterns = [] } = node;
  drop('propertyNames', !!names && !filled.every(compileTree(names).is));
  drop('maxProperties', filled.length > 0);
  drop('dependentRequired', filled.length > 0 || !!node.strip);
  drop('dependentSchemas', true);

  const contested = patterns.some(({ pattern, node: rule }) => {
    const expression = new RegExp(pattern.source, pattern.flags);
    const fields = node.fields.filter(({ key }) => expression.test(key));
    if (changesValue(rule)) return fields.length > 0 || patterns.length > 1;
    return fields.some((field) => mayBeFilled(field) || changesValue(field.node));
  });
  if (contested) {
    drop('patternProperties', true);
    const isFree = ({ key }: Field): boolean =>
      !patterns.some(({ pattern }) => new RegExp(pattern.source, pattern.flags).test(key));
    output.fields = node.fields.map((field) => (isFree(field) ? field : { ...field, node: ANY }));
    output.additionalProperties = ANY;
  } else if (node.strip) output.additionalProperties = { kind: 'never' };
  if (node.strip) Object.assign(output, { required: undefined, minProperties: undefined });
  return output;
}

function membersOf(intersection: IntersectionNode): Node[] {
  const found = new Set<Node>(intersection.members);
  const members: Node[] = [];
  for (const node of found) {
    if (node.kind === 'ref') found.add(node.definition.node);
    else if (node.kind === 'intersection') for (const member of node.members) found.add(member);
    else if (node.kind !== 'any') members.push(node);
  }
  return members;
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
  !(node.additionalProperties || node.patternProperties || node.propertyNames) &&
  !(node.dependentRequired || node.dependentSchemas || node.required) &&
  node.maxProperties === undefined;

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
