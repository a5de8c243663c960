import { runsCode } from '../tree/effects.js';
import type { Field, ObjectNode } from '../tree/nodes.js';
import { type Cursor, constant, literal } from './unit.js';

// Asking for a field is all but free while values have one shape. Among many shapes each field is a
// lookup, present or not, and it is cheaper to walk the keys that a value has.

/** From this many optional fields, a walk gains more among many shapes than it loses on one. */
const MANY_OPTIONAL = 10;

/** An object with more keys than this is a hash table, whose keys are slow to list. */
const MANY_KEYS = 127;

/** The fields to meet among the data's keys: many, or none. */
export function walkedFields(node: ObjectNode): Field[] {
  // The user's steps run once, and in the order of the spec.
  if (runsCode({ ...node, fields: [] })) return [];
  const optional = node.fields.filter(
    (field) =>
      field.presence === 'optional' && !(field.key in Object.prototype) && !runsCode(field.node),
  );
  return optional.length < MANY_OPTIONAL ? [] : optional;
}

/** How many own properties a value has, enumerable or not. -1 if they are slow to list, or it may inherit a field. */
export function countForWalk(value: object): number {
  if (Object.getPrototypeOf(value) !== Object.prototype) return -1;
  const count = Object.getOwnPropertyNames(value).length;
  return count <= MANY_KEYS ? count : -1;
}

/** The code of `countForWalk`. Each value decides for itself, so none slows the next. */
export function countCode(walked: readonly Field[], cursor: Cursor): string {
  const { name } = cursor;
  const count = `${constant(cursor, countForWalk)}(${name})`;
  if (walked.length <= MANY_KEYS) return count;
  // Even counting is slow on a value with nearly all of so many fields, which a sample gives away.
  const sample = [1, 2, 3].map((quarter) => walked[Math.floor((walked.length * quarter) / 4)]);
  return `${sample.map((field) => `${literal(field?.key)} in ${name}`).join('&&')}?-1:${count}`;
}
