import type { ArrayNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { findDuplicate } from '../values/duplicates.js';
import { checkOf, ifValid } from './nodes.js';
import { between, type Cursor, constant, demand, freshName, inside, literal } from './unit.js';

export const isArrayCondition = ({ name }: Cursor): string => `Array.isArray(${name})`;

/** Exits unless the value is an array of a length that the node allows. */
export const arrayHead = (node: ArrayNode, cursor: Cursor): string =>
  demand(
    cursor,
    isArrayCondition(cursor),
    ...between(`${cursor.name}.length`, node.minItems, node.maxItems),
  );

export function eachItem(cursor: Cursor, from: number, write: (item: Cursor) => string): string {
  const index = freshName(cursor);
  const code = inside(cursor, { key: index }, write);
  return code && `for(let ${index}=${from};${index}<${cursor.name}.length;${index}++)${code}`;
}

export function arrayCheck(node: ArrayNode, cursor: Cursor): string {
  node satisfies Handled<
    | 'prefixItems'
    | 'items'
    | 'minItems'
    | 'maxItems'
    | 'uniqueItems'
    | 'contains'
    | 'minContains'
    | 'maxContains'
  >;
  const { prefixItems = [], contains } = node;
  const { name } = cursor;
  let code = arrayHead(node, cursor);
  for (const [index, judge] of prefixItems.entries()) {
    const check = inside(cursor, { key: literal(index) }, (item) => checkOf(judge, item));
    code += `if(${name}.length>${index}){${check}}`;
  }
  code += eachItem(cursor, prefixItems.length, (item) => checkOf(node.items, item));
  if (contains) {
    const matches = freshName(cursor);
    code += `let ${matches}=0;${eachItem(cursor, 0, (item) => ifValid(contains, item, `${matches}++`))}`;
    code += demand(cursor, ...between(matches, node.minContains ?? 1, node.maxContains));
  }
  if (!node.uniqueItems) return code;
  cursor.unit.guarded = true;
  return code + demand(cursor, `${name}.length<2||${constant(cursor, findDuplicate)}(${name})<0`);
}
