import { isOwnOnly, objectTest } from '../interpret/properties.js';
import type { Field, Node, ObjectNode } from '../tree/nodes.js';
import { Type, typesOf } from '../tree/value-types.js';
import { checkOf, costOf, inside, interpreted, lazyCheckOf } from './nodes.js';
import { patternCondition } from './scalars.js';
import {
  and,
  between,
  constant,
  demand,
  literal,
  type Place,
  type Unit,
  variable,
} from './unit.js';

/** With more optional fields than this, walking the data's keys beats asking for each field. */
const MANY_OPTIONAL = 40;

/** With more names than this, a key is first sorted by its length. */
const FEW_NAMES = 6;

/** With more names of one length than this, a lookup beats comparing with each. */
const MANY_NAMES = 64;

export const isObjectCondition = ({ name, types }: Place): string =>
  types === Type.object
    ? 'true'
    : `typeof ${name}==="object"&&${name}!==null&&!Array.isArray(${name})`;

export function readCode(node: ObjectNode, name: string, key: string): string {
  const read = `${name}[${literal(key)}]`;
  return isOwnOnly(node, key) ? `(Object.hasOwn(${name},${literal(key)})?${read}:undefined)` : read;
}

function fieldCheck(
  node: ObjectNode,
  { key, presence, node: field }: Field,
  place: Place,
  unit: Unit,
): string {
  const has = isOwnOnly(node, key)
    ? `Object.hasOwn(${place.name},${literal(key)})`
    : `${literal(key)} in ${place.name}`;
  const code = inside(place, readCode(node, place.name, key), unit, (inner) => {
    const check = checkOf(field, inner, unit);
    if (presence === 'optional') return check && `if(${inner.name}!==undefined){${check}}`;
    const implied = presence !== 'required' || !(typesOf(field) & Type.undefined);
    return demand(!implied && `${inner.name}!==undefined`) + check;
  });
  return demand(presence === 'present' && has) + code;
}

/** Runs the code of the case that `key` names, which must end in `continue`, or falls through. */
function switchOnKey(
  key: string,
  cases: readonly (readonly [string, string])[],
  unit: Unit,
): string {
  function among(some: typeof cases): string {
    if (some.length <= MANY_NAMES)
      return some.map(([name, code]) => `if(${key}===${literal(name)}){${code}}`).join('else ');
    const indexes = constant(unit, new Map(some.map(([name], index) => [name, index])));
    return `switch(${indexes}.get(${key})){${some.map(([, code], index) => `case ${index}:{${code}}break;`).join('')}}`;
  }
  if (cases.length <= FEW_NAMES) return among(cases);
  const byLength = new Map<number, (typeof cases)[number][]>();
  for (const entry of cases) {
    if (!byLength.get(entry[0].length)?.push(entry)) byLength.set(entry[0].length, [entry]);
  }
  return `switch(${key}.length){${[...byLength].map(([length, some]) => `case ${length}:${among(some)}break;`).join('')}}`;
}

/** One pass over the data's keys, for the `walked` fields and for every rule on keys. */
function keysCheck(node: ObjectNode, walked: ReadonlySet<Field>, place: Place, unit: Unit): string {
  const { patternProperties: patterns = [], additionalProperties: rest, propertyNames } = node;
  const { name } = place;
  const key = variable(unit);
  const count = variable(unit);
  const known = variable(unit);
  const onValue = (check: (inner: Place) => string): string =>
    inside(place, `${name}[${key}]`, unit, check);
  const judge = (item: Node): string => onValue((inner) => checkOf(item, inner, unit));

  const others = rest ? judge(rest) : '';
  const matched = patterns
    .map(
      ({ pattern, node: item }) =>
        `if(${patternCondition(pattern, key, unit)}){${known}=true;${judge(item)}}`,
    )
    .join('');
  const done = matched ? `${known}=true;` : 'continue;';
  const cases = node.fields.flatMap((field): [string, string][] => {
    if (!walked.has(field)) return others ? [[field.key, done]] : [];
    const check = onValue((inner) => {
      const code = lazyCheckOf(field.node, inner, unit);
      return code && `if(${inner.name}!==undefined){${code}}`;
    });
    return [[field.key, check + done]];
  });
  const keyPlace = { name: key, level: place.level + 1, types: Type.string };
  let body = propertyNames ? checkOf(propertyNames, keyPlace, unit) : '';
  if (node.ignoreProto && !node.fields.some((field) => field.key === '__proto__'))
    body = `if(${key}==="__proto__")continue;${body}`;
  const named = switchOnKey(key, cases, unit);
  body += matched
    ? `let ${known}=false;${named}${matched}if(!${known}){${others}}`
    : named + others;

  const sized = demand(between(count, node.minProperties, node.maxProperties));
  if (!body && !sized) return '';
  // The engine drops this test of a key from `for…in` when it can see that the key is own.
  const own = node.inherited
    ? ''
    : `if(!Object.prototype.hasOwnProperty.call(${name},${key}))continue;`;
  const loop = `let ${count}=0;for(const ${key} in ${name}){${own}${count}++;${body}}${sized}`;
  if (walked.size === 0) return loop;
  // A walk would miss fields that are inherited or not enumerable, so such objects are interpreted.
  const slow = demand(interpreted(node, place, unit));
  return `if(Object.getPrototypeOf(${name})===Object.prototype){${loop}if(${count}!==Object.getOwnPropertyNames(${name}).length){${slow}}}else{${slow}}`;
}

export function objectCheck(node: ObjectNode, place: Place, unit: Unit): string {
  const { name } = place;
  const has = (key: string): string => `${readCode(node, name, key)}!==undefined`;
  const optional = node.fields.filter(
    ({ key, presence }) => presence === 'optional' && !(key in {}),
  );
  const walked = new Set(optional.length > MANY_OPTIONAL ? optional : []);
  const asked = node.fields
    .filter((field) => !walked.has(field))
    .sort((a, b) => costOf(a.node) - costOf(b.node));
  const self = { ...place, types: Type.object };

  let code = demand(
    node.only ? `${constant(unit, objectTest(node))}(${name})` : isObjectCondition(place),
    ...(node.required ?? []).map(has),
  );
  for (const field of asked) code += fieldCheck(node, field, place, unit);
  code += keysCheck(node, walked, place, unit);
  for (const { key, required } of node.dependentRequired ?? [])
    code += `if(${has(key)}){${demand(and(...required.map(has)))}}`;
  for (const { key, node: schema } of node.dependentSchemas ?? [])
    code += `if(${has(key)}){${checkOf(schema, self, unit)}}`;
  return code;
}
