import { memoize } from '../tree/memoize.js';
import type { Field, Node, PerTypeNode, UnionNode } from '../tree/nodes.js';
import { narrowed, type Tag } from '../tree/tags.js';
import { Type, typesOf } from '../tree/value-types.js';
import { isArrayCondition } from './arrays.js';
import { checkOf, conditionOf, costOf, testOf } from './nodes.js';
import { isObjectCondition } from './objects.js';
import { hasLiteral } from './scalars.js';
import { constant, demand, depthOf, literal, or, type Place, type Unit } from './unit.js';

/** Up to this many tags, a `switch` beats a lookup. */
const FEW_TAGS = 24;

/** The `switch` has judged the tag already, and reading it from many shapes again is slow. */
function pastTag(node: Node, key: string): Node {
  if (node.kind !== 'object') return node;
  const judged: Field = { key, presence: 'checked', node: { kind: 'any' } };
  // Only an enum is sure to take all the values that it lists: a `oneOf` may list one twice.
  const isTag = (field: Field): boolean => field.key === key && field.node.kind === 'enum';
  return { ...node, fields: node.fields.map((field) => (isTag(field) ? judged : field)) };
}

/** Goes straight to the members that the tag names. */
export function taggedCheck(
  node: UnionNode,
  { key, members }: Tag,
  place: Place,
  unit: Unit,
): string {
  const tag = `${place.name}[${literal(key)}]`;
  const isObject = demand(isObjectCondition(place));
  if (members.size > FEW_TAGS || ![...members.keys()].every(hasLiteral)) {
    unit.guarded = true;
    const testFor = memoize((named: readonly Node[]) => testOf(narrowed(node, named)));
    const pick = (value: unknown, data: unknown, depth: number): boolean => {
      const named = members.get(value);
      return !!named && testFor(named)(data, depth);
    };
    return isObject + demand(`${constant(unit, pick)}(${tag},${place.name},${depthOf(place)})`);
  }
  const object = { ...place, types: Type.object };
  const cases = [...members].map(
    ([value, named]) =>
      `case ${literal(value)}:{${checkOf(pastTag(narrowed(node, named), key), object, unit)}break}`,
  );
  return `${isObject}switch(${tag}){${cases.join('')}default:return false}`;
}

export function unionCondition(node: UnionNode, place: Place, unit: Unit): string {
  const members = node.members
    .filter((member) => typesOf(member) & place.types)
    .sort((a, b) => costOf(a) - costOf(b));
  const conditions = members.map((member) => conditionOf(member, place, unit));
  let taken = 0;
  const overlap = members.some((member) => {
    const shared = taken & typesOf(member);
    taken |= typesOf(member);
    return shared;
  });
  // Members of different types cannot both match, so there is nothing to count.
  return node.exclusive && overlap
    ? `${conditions.map((condition) => `(${condition}?1:0)`).join('+')}===1`
    : or(conditions);
}

export function perTypeCheck({ cases }: PerTypeNode, place: Place, unit: Unit): string {
  const { name } = place;
  const conditions = {
    string: `typeof ${name}==="string"`,
    number: `Number.isFinite(${name})`,
    array: isArrayCondition(place),
    object: isObjectCondition(place),
  };
  return cases
    .filter(({ kind }) => place.types & Type[kind])
    .map(
      (node) =>
        `if(${conditions[node.kind]}){${checkOf(node, { ...place, types: Type[node.kind] }, unit)}}`,
    )
    .join('');
}
