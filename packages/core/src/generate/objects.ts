import { isObjectOf, isOwnOnly } from '../interpret/properties.js';
import type { Field, ObjectNode } from '../tree/nodes.js';
import { Type, typesOf } from '../tree/value-types.js';
import { checkOf, interpreted } from './nodes.js';
import { patternCondition } from './scalars.js';
import { switchOnText } from './switch.js';
import { between, constant, demand, freshName, inside, literal, type Place } from './unit.js';

/** With more optional fields than this, walking the data's keys beats asking for each field. */
const MANY_OPTIONAL = 40;

export const isObjectCondition = ({ name, isObject }: Place): string =>
  isObject ? 'true' : `typeof ${name}==="object"&&${name}!==null&&!Array.isArray(${name})`;

export function readCode(node: ObjectNode, { name }: Place, key: string): string {
  const read = `${name}[${literal(key)}]`;
  return isOwnOnly(node, key) ? `(Object.hasOwn(${name},${literal(key)})?${read}:undefined)` : read;
}

function valueCheck({ presence, node }: Field, item: Place, rarely?: boolean): string {
  const code = checkOf(node, item, rarely);
  const given = `${item.name}!==undefined`;
  if (presence === 'optional') return code && `if(${given}){${code}}`;
  return (
    demand(item, presence === 'required' && !!(typesOf(node) & Type.undefined) && given) + code
  );
}

/** One pass over the data's keys, for the `walked` fields and for every rule on keys. */
function keysCheck(node: ObjectNode, walked: ReadonlySet<Field>, place: Place): string {
  const { patternProperties: patterns = [], propertyNames } = node;
  const { name } = place;
  const key = { ...place, name: freshName(place), level: place.level + 1, isObject: false };
  const count = freshName(place);
  const known = freshName(place);
  const onValue = (write: (item: Place) => string): string =>
    inside(place, `${name}[${key.name}]`, write);

  const others = onValue((item) => checkOf(node.additionalProperties, item));
  const cases = node.fields
    .filter((field) => others || walked.has(field))
    .map(
      (field) =>
        [
          field.key,
          `${known}=true;${walked.has(field) ? onValue((item) => valueCheck(field, item, true)) : ''}`,
        ] as const,
    );
  const matched = patterns.map(
    ({ pattern, node: judge }) =>
      `if(${patternCondition(pattern, key)}){${known}=true;${onValue((item) => checkOf(judge, item))}}`,
  );
  const sized = demand(place, ...between(count, node.minProperties, node.maxProperties));
  if (!(others || cases[0] || matched[0] || propertyNames || sized)) return '';

  // The engine drops this test of a key from `for…in` when it can see that the key is own.
  const own = node.inherited
    ? ''
    : `if(!Object.prototype.hasOwnProperty.call(${name},${key.name}))continue;`;
  const ignores = node.ignoreProto && !node.fields.some((field) => field.key === '__proto__');
  const loop =
    `let ${count}=0;for(const ${key.name} in ${name}){${own}${count}++;${ignores ? `if(${key.name}==="__proto__")continue;` : ''}` +
    `${checkOf(propertyNames, key)}let ${known}=false;${switchOnText(key, cases)}${matched.join('')}if(!${known}){${others}}}${sized}`;
  if (walked.size === 0) return loop;
  // A walk would miss fields that are inherited or not enumerable, so such objects are interpreted.
  const slowly = interpreted(node, place);
  return `if(Object.getPrototypeOf(${name})===Object.prototype){${loop}if(${count}!==Object.getOwnPropertyNames(${name}).length)${slowly}}else ${slowly}`;
}

export function objectCheck(node: ObjectNode, place: Place): string {
  const { name } = place;
  const has = (key: string): string => `${readCode(node, place, key)}!==undefined`;
  const optional = node.fields.filter(
    ({ key, presence }) => presence === 'optional' && !(key in {}),
  );
  const walked = new Set(optional.length > MANY_OPTIONAL ? optional : []);

  let code = demand(
    place,
    node.only
      ? `${constant(place, isObjectOf)}(${literal(node.only)},${name})`
      : isObjectCondition(place),
    ...(node.required ?? []).map(has),
  );
  for (const field of node.fields) {
    if (walked.has(field)) continue;
    const key = literal(field.key);
    if (field.presence === 'present')
      code += demand(
        place,
        isOwnOnly(node, field.key) ? `Object.hasOwn(${name},${key})` : `${key} in ${name}`,
      );
    code += inside(place, readCode(node, place, field.key), (item) => valueCheck(field, item));
  }
  code += keysCheck(node, walked, place);
  for (const { key, required } of node.dependentRequired ?? [])
    code += `if(${has(key)}){${demand(place, ...required.map(has))}}`;
  for (const { key, node: schema } of node.dependentSchemas ?? [])
    code += `if(${has(key)}){${checkOf(schema, place)}}`;
  return code;
}
