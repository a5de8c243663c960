import type { ArrayNode } from '../tree/nodes.js';
import { findDuplicate } from '../values/duplicates.js';
import { checkOf, ifValid } from './nodes.js';
import { between, constant, demand, freshName, inside, type Place } from './unit.js';

export const isArrayCondition = ({ name }: Place): string => `Array.isArray(${name})`;

/** Exits unless the value is an array of a length that the node allows. */
export const arrayHead = (node: ArrayNode, place: Place): string =>
  demand(
    place,
    isArrayCondition(place),
    ...between(`${place.name}.length`, node.minItems, node.maxItems),
  );

export function eachItem(
  place: Place,
  from: number,
  write: (item: Place, index: string) => string,
): string {
  const index = freshName(place);
  const code = inside(place, `${place.name}[${index}]`, (item) => write(item, index));
  return code && `for(let ${index}=${from};${index}<${place.name}.length;${index}++)${code}`;
}

export function arrayCheck(node: ArrayNode, place: Place): string {
  const { prefixItems = [], contains } = node;
  const { name } = place;
  let code = arrayHead(node, place);
  for (const [index, judge] of prefixItems.entries())
    code += `if(${name}.length>${index}){${inside(place, `${name}[${index}]`, (item) => checkOf(judge, item))}}`;
  code += eachItem(place, prefixItems.length, (item) => checkOf(node.items, item));
  if (contains) {
    const matches = freshName(place);
    code += `let ${matches}=0;${eachItem(place, 0, (item) => ifValid(contains, item, `${matches}++`))}`;
    code += demand(place, ...between(matches, node.minContains ?? 1, node.maxContains));
  }
  if (!node.uniqueItems) return code;
  place.unit.guarded = true;
  return code + demand(place, `${name}.length<2||${constant(place, findDuplicate)}(${name})<0`);
}
