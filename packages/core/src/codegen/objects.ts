import { isObjectOf, isOwnOnly } from '../interpret/properties.js';
import type { Field, ObjectNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { Type, typesOf } from '../tree/value-types.js';
import { keysCheck, type ValueCheck } from './keys.js';
import { checkOf, lazyCheckOf } from './nodes.js';
import { type Cursor, constant, demand, inside, literal } from './unit.js';

/** With more optional fields than this, walking the data's keys beats asking for each field. */
const MANY_OPTIONAL = 40;

/** Meeting a key costs about as much as asking for this many fields. */
const FIELDS_PER_KEY = 4;

/** Whether to walk a value's keys, in place of asking for so many fields. */
export function suitsWalk(value: object, fields: number): boolean {
  // A walk would miss fields that are inherited or not enumerable.
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  const count = Object.keys(value).length;
  return count * FIELDS_PER_KEY < fields && count === Object.getOwnPropertyNames(value).length;
}

export const isObjectCondition = ({ name }: Cursor): string =>
  `typeof ${name}==="object"&&${name}!==null&&!Array.isArray(${name})`;

export const objectCondition = ({ only }: ObjectNode, cursor: Cursor): string =>
  only
    ? `${constant(cursor, isObjectOf)}(${literal(only)},${cursor.name})`
    : isObjectCondition(cursor);

export const hasKeyCondition = (node: ObjectNode, { name }: Cursor, key: string): string =>
  isOwnOnly(node, key) ? `Object.hasOwn(${name},${literal(key)})` : `${literal(key)} in ${name}`;

export function readCode(node: ObjectNode, { name }: Cursor, key: string): string {
  const read = `${name}[${literal(key)}]`;
  return isOwnOnly(node, key) ? `(Object.hasOwn(${name},${literal(key)})?${read}:undefined)` : read;
}

function valueCheck({ presence, node }: Field, item: Cursor, write: typeof lazyCheckOf): string {
  const code = write(node, item);
  const given = `${item.name}!==undefined`;
  if (presence === 'optional') return code && `if(${given}){${code}}`;
  const mayTakeUndefined = (typesOf(node) & Type.undefined) !== 0;
  return presence === 'required' && mayTakeUndefined ? demand(item, given) + code : code;
}

/** Asks for each field but those that are `walked`, which are met among the data's keys. */
function contentCheck(
  node: ObjectNode,
  walked: ReadonlyMap<string, ValueCheck>,
  cursor: Cursor,
): string {
  const has = (key: string): string => `${readCode(node, cursor, key)}!==undefined`;
  let code = demand(cursor, ...(node.required ?? []).map(has));
  for (const field of node.fields) {
    const { key } = field;
    if (walked.has(key)) continue;
    if (field.presence === 'present') code += demand(cursor, hasKeyCondition(node, cursor, key));
    code += inside(cursor, { key: literal(key), read: readCode(node, cursor, key) }, (item) =>
      valueCheck(field, item, checkOf),
    );
  }
  code += keysCheck(node, walked, cursor);
  for (const { key, required } of node.dependentRequired ?? [])
    code += `if(${has(key)}){${demand(cursor, ...required.map(has))}}`;
  for (const { key, node: schema } of node.dependentSchemas ?? [])
    code += `if(${has(key)}){${checkOf(schema, cursor)}}`;
  return code;
}

/** Copies of nodes, for the values that a walk does not suit. */
const unwalked = new WeakSet<ObjectNode>();

export function objectCheck(node: ObjectNode, cursor: Cursor): string {
  // `strip` and `dropProto` change only the output.
  node satisfies Handled<
    | 'fields'
    | 'required'
    | 'patternProperties'
    | 'additionalProperties'
    | 'strip'
    | 'propertyNames'
    | 'minProperties'
    | 'maxProperties'
    | 'dependentRequired'
    | 'dependentSchemas'
    | 'inherited'
    | 'ignoreProto'
    | 'dropProto'
    | 'only'
  >;
  const { name } = cursor;
  const head = demand(cursor, objectCondition(node, cursor));
  const optional = node.fields.filter(
    ({ key, presence }) => presence === 'optional' && !(key in Object.prototype),
  );
  if (optional.length <= MANY_OPTIONAL || unwalked.has(node))
    return head + contentCheck(node, new Map(), cursor);

  const copy = { ...node };
  unwalked.add(copy);
  const walked = new Map(
    optional.map((field) => [field.key, (item: Cursor) => valueCheck(field, item, lazyCheckOf)]),
  );
  const walks = `${constant(cursor, suitsWalk)}(${name},${optional.length})`;
  return `${head}if(${walks}){${contentCheck(node, walked, cursor)}}else{${lazyCheckOf(copy, cursor)}}`;
}
