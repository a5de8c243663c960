import type { Node, PerTypeNode, UnionNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { tagOf } from '../tree/tags.js';
import { isArrayCondition } from './arrays.js';
import { byTag } from './members.js';
import { checkOf, ifValid, lazyCheckOf } from './nodes.js';
import { isObjectCondition } from './objects.js';
import { FEW_CASES } from './switch.js';
import { block, type Cursor, demand, freshName } from './unit.js';

export function unionCheck(node: UnionNode, cursor: Cursor): string {
  node satisfies Handled<'members' | 'exclusive' | 'tag' | 'mapping'>;
  const tag = tagOf(node);
  if (tag) {
    // Among many members, little data reaches any one.
    const write = tag.members.size > FEW_CASES ? lazyCheckOf : checkOf;
    const members = byTag(node, tag, cursor, (named) => write(named, cursor), cursor.exit);
    return demand(cursor, isObjectCondition(cursor)) + members;
  }

  const tryEach = (then: string): string =>
    node.members.map((member) => ifValid(member, cursor, then)).join('');
  if (!node.exclusive) return block(cursor, ({ exit }) => tryEach(exit) + cursor.exit);
  const matches = freshName(cursor);
  return `let ${matches}=0;${tryEach(`${matches}++`)}${demand(cursor, `${matches}===1`)}`;
}

export function perTypeCheck(
  node: PerTypeNode,
  cursor: Cursor,
  write: (node: Node, cursor: Cursor) => string = checkOf,
): string {
  node satisfies Handled<'cases'>;
  const conditions = {
    string: `typeof ${cursor.name}==="string"`,
    number: `Number.isFinite(${cursor.name})`,
    array: isArrayCondition(cursor),
    object: isObjectCondition(cursor),
  };
  return node.cases.map((one) => `if(${conditions[one.kind]}){${write(one, cursor)}}`).join('');
}
