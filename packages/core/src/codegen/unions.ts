import type { Field, Node, PerTypeNode, UnionNode } from '../tree/nodes.js';
import { narrowed, tagOf } from '../tree/tags.js';
import { isArrayCondition } from './arrays.js';
import { checkOf, ifValid } from './nodes.js';
import { isObjectCondition } from './objects.js';
import { FEW_CASES, switchOn } from './switch.js';
import { block, demand, freshName, literal, type Place } from './unit.js';

/** The `switch` has judged the tag already, and reading it from many shapes again is slow. */
function pastTag(node: Node, key: string): Node {
  if (node.kind !== 'object') return node;
  const judged: Field = { key, presence: 'checked', node: { kind: 'any' } };
  // Only an enum is sure to take all the values that it lists: a `oneOf` may list one twice.
  const isTag = (field: Field): boolean => field.key === key && field.node.kind === 'enum';
  return { ...node, fields: node.fields.map((field) => (isTag(field) ? judged : field)) };
}

export function unionCheck(node: UnionNode, place: Place): string {
  const tag = tagOf(node);
  if (tag) {
    const cases = [...tag.members].map(
      ([value, named]) =>
        [
          value,
          checkOf(pastTag(narrowed(named, node), tag.key), place, tag.members.size > FEW_CASES),
        ] as const,
    );
    return (
      demand(place, isObjectCondition(place)) +
      switchOn(place, `${place.name}[${literal(tag.key)}]`, cases, place.exit)
    );
  }

  const tryEach = (then: string): string =>
    node.members.map((member) => ifValid(member, place, then)).join('');
  if (!node.exclusive) return block(place, ({ exit }) => tryEach(exit) + place.exit);
  const matches = freshName(place);
  return `let ${matches}=0;${tryEach(`${matches}++`)}${demand(place, `${matches}===1`)}`;
}

export function perTypeCheck({ cases }: PerTypeNode, place: Place): string {
  const conditions = {
    string: `typeof ${place.name}==="string"`,
    number: `Number.isFinite(${place.name})`,
    array: isArrayCondition(place),
    object: isObjectCondition(place),
  };
  return cases.map((node) => `if(${conditions[node.kind]}){${checkOf(node, place)}}`).join('');
}
