import { isObjectOf, isOwnOnly } from '../interpret/properties.js';
import type { Field, ObjectNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { Type, typesOf } from '../tree/value-types.js';
import { keysCheck } from './keys.js';
import { checkOf, lazyCheckOf } from './nodes.js';
import { type Cursor, constant, demand, freshName, inside, literal } from './unit.js';
import { countCode, walkedFields } from './walk.js';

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

export const isGivenCondition = (node: ObjectNode, cursor: Cursor, key: string): string =>
  `${readCode(node, cursor, key)}!==undefined`;

function valueCheck({ presence, node }: Field, item: Cursor, write: typeof lazyCheckOf): string {
  const code = write(node, item);
  const given = `${item.name}!==undefined`;
  if (presence === 'optional') return code && `if(${given}){${code}}`;
  const mayTakeUndefined = (typesOf(node) & Type.undefined) !== 0;
  return presence === 'required' && mayTakeUndefined ? demand(item, given) + code : code;
}

/** Copies of nodes, for the values that a walk does not suit. */
const unwalked = new WeakSet<ObjectNode>();

function askedCheck(node: ObjectNode, field: Field, cursor: Cursor): string {
  const { key, presence } = field;
  const part = { key: literal(key), read: readCode(node, cursor, key) };
  // The walk and its copy share the units of the fields.
  const write = unwalked.has(node) ? lazyCheckOf : checkOf;
  return (
    demand(cursor, presence === 'present' && hasKeyCondition(node, cursor, key)) +
    inside(cursor, part, (item) => valueCheck(field, item, write))
  );
}

/** In place of a field that has been judged already: its key is known, and is not read again. */
export const judgedField = ({ key }: Field): Field => ({
  key,
  presence: 'checked',
  node: { kind: 'any' },
});

/** Judges the keys and the `walked` fields: in one pass, and if that cannot meet every property, in a unit that asks for each. */
function walkCheck(node: ObjectNode, walked: ReadonlySet<Field>, cursor: Cursor): string {
  const { required, dependentRequired, dependentSchemas, ...keyRules } = node;
  const fields = node.fields.map((field) => (walked.has(field) ? field : judgedField(field)));
  const rest = { ...keyRules, fields };
  unwalked.add(rest);
  const unmet = freshName(cursor);
  const walk = keysCheck(rest, cursor, {
    onKey: `${unmet}--;`,
    onField: (field, item) => valueCheck(field, item, lazyCheckOf),
  });
  return `let ${unmet}=${countCode([...walked], cursor)};if(${unmet}>=0){${walk}}if(${unmet}!==0){${lazyCheckOf(rest, cursor)}}`;
}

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
  const has = (key: string): string => isGivenCondition(node, cursor, key);
  const walked = new Set(unwalked.has(node) ? [] : walkedFields(node));
  let code = demand(cursor, objectCondition(node, cursor), ...(node.required ?? []).map(has));
  for (const field of node.fields) if (!walked.has(field)) code += askedCheck(node, field, cursor);
  code += walked.size > 0 ? walkCheck(node, walked, cursor) : keysCheck(node, cursor);
  for (const { key, required } of node.dependentRequired ?? [])
    code += `if(${has(key)}){${demand(cursor, ...required.map(has))}}`;
  for (const { key, node: schema } of node.dependentSchemas ?? [])
    code += `if(${has(key)}){${checkOf(schema, cursor)}}`;
  return code;
}
