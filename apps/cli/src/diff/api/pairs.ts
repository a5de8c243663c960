import type { Field, Node, ObjectNode } from '@plainspec/core';
import { ANY } from '@plainspec/core/internal';
import type { OperationTrees } from '@plainspec/json-schema/internal';
import { addressOf, type ParameterPlace } from '../../source/operations.js';

const VARIABLE = /\{([^{}]*)\}/g;

/** A client never sends the name of a path's variable. */
const shapeOf = (operation: OperationTrees): string => addressOf(operation).replace(VARIABLE, '{}');

/** The operation that each earlier one has become: that of its address, or else of its shape. */
export function successorsIn(
  before: readonly OperationTrees[],
  after: readonly OperationTrees[],
): Map<OperationTrees, OperationTrees> {
  const successors = new Map<OperationTrees, OperationTrees>();
  for (const keyOf of [addressOf, shapeOf]) {
    const taken = new Set(successors.values());
    const free = new Map(after.filter((one) => !taken.has(one)).map((one) => [keyOf(one), one]));
    for (const operation of before.filter((one) => !successors.has(one))) {
      const successor = free.get(keyOf(operation));
      if (successor) successors.set(operation, successor);
      free.delete(keyOf(operation));
    }
  }
  return successors;
}

const variablesOf = ({ route }: OperationTrees): string[] =>
  Array.from(route.matchAll(VARIABLE), ([, name = '']) => name);

const fieldsOf = (node: Node | undefined): readonly Field[] =>
  node?.kind === 'object' ? node.fields : [];

/** Each variable of the path is sent, declared or not, and nothing else is. `names` go by position. */
function pathFields(operation: OperationTrees, names: readonly string[]): Field[] {
  const declared = fieldsOf(operation.path);
  const fields = variablesOf(operation).map((variable, at): Field => {
    const node = declared.find(({ key }) => key === variable)?.node ?? ANY;
    return { key: names[at] ?? variable, presence: 'required', node };
  });
  return [...new Map(fields.map((field) => [field.key, field])).values()];
}

function spelledAs(models: readonly Field[], field: Field): Field {
  const model = models.find(({ key }) => key.toLowerCase() === field.key.toLowerCase());
  return model ? { ...field, key: model.key } : field;
}

/** The parameters of one place in both versions, under the names that the later one gives them. */
export function parametersOf(
  place: ParameterPlace,
  before: OperationTrees,
  after: OperationTrees,
): [before: ObjectNode, after: ObjectNode] {
  const fieldsIn = (operation: OperationTrees): readonly Field[] => {
    if (place === 'path') return pathFields(operation, variablesOf(after));
    const fields = fieldsOf(operation[place]);
    if (place !== 'header') return fields;
    return fields.map((field) => spelledAs(fieldsOf(after.header), field));
  };
  return [
    { kind: 'object', fields: fieldsIn(before) },
    { kind: 'object', fields: fieldsIn(after) },
  ];
}
