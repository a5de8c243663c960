import { findDuplicate } from '../interpret/equality.js';
import type { ArrayNode, Node } from '../tree/nodes.js';
import { Type } from '../tree/value-types.js';
import { checkOf, conditionOf, inside } from './nodes.js';
import { between, constant, demand, type Place, type Unit, variable } from './unit.js';

export const isArrayCondition = ({ name, types }: Place): string =>
  types === Type.array ? 'true' : `Array.isArray(${name})`;

export function arrayCheck(node: ArrayNode, place: Place, unit: Unit): string {
  const { prefixItems = [], items, contains } = node;
  const { name } = place;
  const length = `${name}.length`;
  const check = (item: Node, index: string | number): string =>
    inside(place, `${name}[${index}]`, unit, (inner) => checkOf(item, inner, unit));
  const loop = (from: number, body: (index: string) => string): string => {
    const index = variable(unit);
    const code = body(index);
    return code && `for(let ${index}=${from};${index}<${length};${index}++){${code}}`;
  };

  let code = demand(isArrayCondition(place), between(length, node.minItems, node.maxItems));
  for (const [index, item] of prefixItems.entries())
    code += `if(${length}>${index}){${check(item, index)}}`;
  if (items) code += loop(prefixItems.length, (index) => check(items, index));
  if (contains) {
    const matches = variable(unit);
    const count = (inner: Place): string =>
      `if(${conditionOf(contains, inner, unit)})${matches}++;`;
    code += `let ${matches}=0;${loop(0, (index) => inside(place, `${name}[${index}]`, unit, count))}`;
    code += demand(between(matches, node.minContains ?? 1, node.maxContains));
  }
  if (node.uniqueItems) {
    unit.guarded = true;
    code += demand(`(${length}<2||${constant(unit, findDuplicate)}(${name})<0)`);
  }
  return code;
}
