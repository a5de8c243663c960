import {
  compileTree,
  defaultOf,
  type Field,
  type IntersectionNode,
  type Node,
  type ObjectNode,
} from '@plainspec/core';
import { ANY, defined, NEVER, rulesOf, runsCode } from '@plainspec/core/internal';
import { takesAll } from '../objects.js';

const madeByMerging = new WeakSet<Node>();

export const isMadeByMerging = (node: Node): boolean => madeByMerging.has(node);

/** The intersection of nodes that two merged objects give to one value. The last describes it. */
export function both(...members: Node[]): IntersectionNode {
  const annotations = members.findLast((one) => one.annotations?.description)?.annotations;
  const filler = members.map(defaultOf).find(Boolean);
  const extras = defined({ annotations, default: filler });
  const node: IntersectionNode = { kind: 'intersection', members, ...extras };
  madeByMerging.add(node);
  return node;
}

const saysNothing = (node: Node): boolean => node.kind === 'any' && !node.default;

function bothOrOne(a: Node, b: Node): Node {
  if (a === b || saysNothing(b)) return a;
  return saysNothing(a) ? b : both(a, b);
}

/** Zod may parse a default, and core gives it to only the member that states it. */
function takesItsDefault({ node, presence }: Field): boolean {
  const filler = presence === 'optional' && isMadeByMerging(node) && node.default;
  return !filler || (!runsCode(node) && compileTree(node).is(filler.value));
}

function mergeField(key: string, sides: readonly (Field | Node)[]): Field {
  const [a, b] = sides.map((side) => ('presence' in side ? side.node : side)) as [Node, Node];
  const isRequired = sides.some((side) => 'presence' in side && side.presence === 'required');
  return { key, presence: isRequired ? 'required' : 'optional', node: bothOrOne(a, b) };
}

function canMerge(a: ObjectNode, b: ObjectNode): boolean {
  const sides = [a, b];
  const isUsual = ({ presence }: Field) => presence === 'required' || presence === 'optional';
  const limitsOthers = sides.some((one) => !takesAll(one.additionalProperties));
  const ownRules = rulesOf(a).filter((name) => !['fields', 'additionalProperties'].includes(name));
  return (
    !a.strip === !b.strip &&
    b.message === undefined &&
    sides.every(({ fields }) => fields.every(isUsual)) &&
    !(limitsOthers && sides.some((one) => one.strip || one.patternProperties?.length)) &&
    // A default of the others' schema would fill the key once that is a field.
    !sides.some(({ additionalProperties: rest }) => rest && defaultOf(rest)) &&
    !rulesOf(b).some((name) => name !== 'strip' && ownRules.includes(name))
  );
}

/** One object that gives the verdict and the output of both, if there is one. */
export function mergeObjects(a: ObjectNode, b: ObjectNode): ObjectNode | undefined {
  if (!canMerge(a, b)) return undefined;
  const [first, second] = [a, b].map(({ fields }) => new Map(fields.map((one) => [one.key, one])));
  const { additionalProperties: restOfA = ANY } = a;
  const { additionalProperties: restOfB = ANY } = b;
  const keys = new Set([...a.fields, ...b.fields].map(({ key }) => key));
  const fields = [...keys].map((key) =>
    mergeField(key, [first?.get(key) ?? restOfA, second?.get(key) ?? restOfB]),
  );
  if (!fields.every(takesItsDefault)) return undefined;
  const isClosed = restOfA.kind === 'never' || restOfB.kind === 'never';
  const rules = Object.fromEntries(rulesOf(b).map((name) => [name, Reflect.get(b, name)]));
  return {
    ...a,
    ...rules,
    annotations: undefined,
    fields,
    additionalProperties: isClosed ? NEVER : bothOrOne(restOfA, restOfB),
  };
}
