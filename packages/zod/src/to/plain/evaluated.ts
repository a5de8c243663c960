import type { Node, ObjectNode, UnevaluatedNode } from '@plainspec/core';
import { ANY, sameValueNodes } from '@plainspec/core/internal';

interface Evaluated {
  /** An object that lists each key that the node may evaluate. None where that is any key. */
  readonly possible: ObjectNode | undefined;
  /** Whether it evaluates all of those in every object that it accepts. */
  readonly isCertain: boolean;
}

const evaluatesAll = (node: Node): boolean =>
  (node.kind === 'object' && !!node.additionalProperties) ||
  (node.kind === 'unevaluated' && !!node.properties);

function outline(nodes: readonly Node[]): ObjectNode {
  const objects = nodes.filter((node) => node.kind === 'object');
  const keys = new Set(objects.flatMap(({ fields }) => fields.map(({ key }) => key)));
  const patterns = objects.flatMap(({ patternProperties = [] }) => patternProperties);
  return {
    kind: 'object',
    fields: [...keys].map((key) => ({ key, presence: 'optional', node: ANY })),
    patternProperties: patterns.map(({ pattern }) => ({ pattern, node: ANY })),
  };
}

const sizeOf = ({ fields, patternProperties = [] }: ObjectNode): number =>
  fields.length + patternProperties.length;

/** The keys that a node evaluates, as far as they can be told without a value. */
export function evaluatedKeys(node: Node): Evaluated {
  const always = [...sameValueNodes([node], ['all', 'byType'])];
  if (always.some(evaluatesAll)) return { possible: undefined, isCertain: true };
  const sometimes = [...sameValueNodes([node], ['all', 'byType', 'some', 'conditional'])];
  if (sometimes.some(evaluatesAll)) return { possible: undefined, isCertain: false };
  const possible = outline(sometimes);
  return { possible, isCertain: sizeOf(possible) === sizeOf(outline(always)) };
}

/** The same node with `additionalProperties`, which is right where its evaluated keys are certain. */
export function withListedKeys({ inner, properties, message }: UnevaluatedNode): Node {
  const { possible } = evaluatedKeys(inner);
  if (!possible || !properties || properties.kind === 'any') return inner;
  const rest: ObjectNode = { ...possible, additionalProperties: properties, message };
  return { kind: 'intersection', members: [inner, { kind: 'perType', cases: [rest] }] };
}
