import type { ObjectNode } from '../tree/nodes.js';
import { checkOf } from './nodes.js';
import { patternCondition } from './scalars.js';
import { switchOnText } from './switch.js';
import { between, type Cursor, demand, freshName, inside } from './unit.js';

/** Writes the check of one key's value. */
export type ValueCheck = (item: Cursor) => string;

/** One pass over the data's keys, for every rule on keys and for the fields that are `walked`. */
export function keysCheck(
  node: ObjectNode,
  walked: ReadonlyMap<string, ValueCheck>,
  cursor: Cursor,
): string {
  const { name } = cursor;
  const keyName = freshName(cursor);
  const key = { ...cursor, name: keyName, keys: [...cursor.keys, keyName] };
  const count = freshName(cursor);
  const known = freshName(cursor);
  const onValue = (check?: ValueCheck): string =>
    check ? inside(cursor, { key: keyName }, check) : '';

  const others = onValue((item) => checkOf(node.additionalProperties, item));
  const names = others ? node.fields.map((field) => field.key) : [...walked.keys()];
  const cases = names.map((text) => [text, `${known}=true;${onValue(walked.get(text))}`] as const);
  const matched = (node.patternProperties ?? []).map(
    ({ pattern, node: judge }) =>
      `if(${patternCondition(pattern, key)}){${known}=true;${onValue((item) => checkOf(judge, item))}}`,
  );
  const sized = demand(cursor, ...between(count, node.minProperties, node.maxProperties));
  const judgesValues = others !== '' || cases.length > 0 || matched.length > 0;
  if (!judgesValues && !node.propertyNames && !sized) return '';

  // The engine drops this test of a key from `for…in` when it can see that the key is own.
  let body = node.inherited
    ? ''
    : `if(!Object.prototype.hasOwnProperty.call(${name},${key.name}))continue;`;
  body += `${count}++;`;
  if (node.ignoreProto && !node.fields.some((field) => field.key === '__proto__'))
    body += `if(${key.name}==="__proto__")continue;`;
  body += checkOf(node.propertyNames, key);
  body += `let ${known}=false;${switchOnText(key, cases)}${matched.join('')}if(!${known}){${others}}`;
  return `let ${count}=0;for(const ${key.name} in ${name}){${body}}${sized}`;
}
