import { isObjectOf, isOwnOnly } from '../interpret/properties.js';
import type { Field, ObjectNode } from '../tree/nodes.js';
import { Type, typesOf } from '../tree/value-types.js';
import { keysCheck, type ValueCheck } from './keys.js';
import { checkOf } from './nodes.js';
import { constant, demand, inside, literal, type Place } from './unit.js';

/** With more optional fields than this, walking the data's keys beats asking for each field. */
const MANY_OPTIONAL = 40;

/** Meeting a key costs about as much as asking for this many fields. */
const FIELDS_PER_KEY = 4;

/** An object with more keys than this is a hash table, whose keys are slow to list. */
const MANY_KEYS = 128;

/** Makes a test of whether to walk a value's keys, in place of asking for so many fields. */
function walkTest(fields: number): (value: object) => boolean {
  // Counting is itself slow then, so one such value with half of the fields settles it.
  let crowded = false;
  return (value) => {
    // A walk would miss fields that are inherited or not enumerable.
    if (crowded || Object.getPrototypeOf(value) !== Object.prototype) return false;
    const count = Object.keys(value).length;
    crowded = count > MANY_KEYS && count > fields / 2;
    return count * FIELDS_PER_KEY < fields && count === Object.getOwnPropertyNames(value).length;
  };
}

export const isObjectCondition = ({ name }: Place): string =>
  `typeof ${name}==="object"&&${name}!==null&&!Array.isArray(${name})`;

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

/** Asks for each field but those that are `walked`, which are met among the data's keys. */
function contentCheck(
  node: ObjectNode,
  walked: ReadonlyMap<string, ValueCheck>,
  place: Place,
): string {
  const { name } = place;
  const has = (key: string): string => `${readCode(node, place, key)}!==undefined`;
  let code = demand(place, ...(node.required ?? []).map(has));
  for (const field of node.fields) {
    const { key } = field;
    if (walked.has(key)) continue;
    if (field.presence === 'present')
      code += demand(
        place,
        isOwnOnly(node, key)
          ? `Object.hasOwn(${name},${literal(key)})`
          : `${literal(key)} in ${name}`,
      );
    code += inside(place, readCode(node, place, key), (item) => valueCheck(field, item));
  }
  code += keysCheck(node, walked, place);
  for (const { key, required } of node.dependentRequired ?? [])
    code += `if(${has(key)}){${demand(place, ...required.map(has))}}`;
  for (const { key, node: schema } of node.dependentSchemas ?? [])
    code += `if(${has(key)}){${checkOf(schema, place)}}`;
  return code;
}

/** Copies of nodes, for the values that a walk does not suit. */
const unwalked = new WeakSet<ObjectNode>();

export function objectCheck(node: ObjectNode, place: Place): string {
  const { name } = place;
  const head = demand(
    place,
    node.only
      ? `${constant(place, isObjectOf)}(${literal(node.only)},${name})`
      : isObjectCondition(place),
  );
  const optional = node.fields.filter(
    ({ key, presence }) => presence === 'optional' && !(key in {}),
  );
  if (optional.length <= MANY_OPTIONAL || unwalked.has(node))
    return head + contentCheck(node, new Map(), place);

  const copy = { ...node };
  unwalked.add(copy);
  const walked = new Map(
    optional.map((field) => [field.key, (item: Place) => valueCheck(field, item, true)]),
  );
  const walks = `${constant(place, walkTest(optional.length))}(${name})`;
  return `${head}if(${walks}){${contentCheck(node, walked, place)}}else{${checkOf(copy, place, true)}}`;
}
