import type { Field, Node, PerTypeNode, UnionNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { narrowed, tagOf } from '../tree/tags.js';
import { isArrayCondition } from './arrays.js';
import { checkOf, ifValid, lazyCheckOf } from './nodes.js';
import { isObjectCondition } from './objects.js';
import { FEW_CASES, switchOn } from './switch.js';
import { block, type Cursor, demand, freshName, literal } from './unit.js';

/** The `switch` has judged the tag already, and reading it from many shapes again is slow. */
function pastTag(node: Node, key: string): Node {
  if (node.kind !== 'object') return node;
  const judged: Field = { key, presence: 'checked', node: { kind: 'any' } };
  // Only an enum is sure to take all the values that it lists: a `oneOf` may list one twice.
  const isTag = (field: Field): boolean => field.key === key && field.node.kind === 'enum';
  return { ...node, fields: node.fields.map((field) => (isTag(field) ? judged : field)) };
}

export function unionCheck(node: UnionNode, cursor: Cursor): string {
  node satisfies Handled<'members' | 'exclusive' | 'tag' | 'mapping'>;
  const tag = tagOf(node);
  if (tag) {
    // Among many members, little data reaches any one.
    const write = tag.members.size > FEW_CASES ? lazyCheckOf : checkOf;
    const cases = [...tag.members].map(
      ([value, named]) => [value, write(pastTag(narrowed(named, node), tag.key), cursor)] as const,
    );
    return (
      demand(cursor, isObjectCondition(cursor)) +
      switchOn(cursor, `${cursor.name}[${literal(tag.key)}]`, cases, cursor.exit)
    );
  }

  const tryEach = (then: string): string =>
    node.members.map((member) => ifValid(member, cursor, then)).join('');
  if (!node.exclusive) return block(cursor, ({ exit }) => tryEach(exit) + cursor.exit);
  const matches = freshName(cursor);
  return `let ${matches}=0;${tryEach(`${matches}++`)}${demand(cursor, `${matches}===1`)}`;
}

export function perTypeCheck(node: PerTypeNode, cursor: Cursor): string {
  node satisfies Handled<'cases'>;
  const conditions = {
    string: `typeof ${cursor.name}==="string"`,
    number: `Number.isFinite(${cursor.name})`,
    array: isArrayCondition(cursor),
    object: isObjectCondition(cursor),
  };
  return node.cases.map((one) => `if(${conditions[one.kind]}){${checkOf(one, cursor)}}`).join('');
}
