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
  // The user's steps run in the order of the spec.
  const optional = node.fields.filter(
    (field) =>
      field.presence === 'optional' && !(field.key in Object.prototype) && !runsCode(field.node),
  );
  return optional.length < MANY_OPTIONAL ? [] : optional;
}

/** Whether a value's keys are quick to list, and none of its fields is inherited or not enumerable. */
export function suitsWalk(value: object): boolean {
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  const count = Object.keys(value).length;
  return count <= MANY_KEYS && count === Object.getOwnPropertyNames(value).length;
}

/** Whether to walk the value's keys. Each value decides for itself, so none slows the next. */
export function walkCondition(walked: readonly Field[], cursor: Cursor): string {
  const { name } = cursor;
  const suits = `${constant(cursor, suitsWalk)}(${name})`;
  if (walked.length <= MANY_KEYS) return suits;
  // Even counting is slow on a value with nearly all of so many fields, which a sample gives away.
  const sample = [1, 2, 3].map((quarter) => walked[Math.floor((walked.length * quarter) / 4)]);
  return `!(${sample.map((field) => `${literal(field?.key)} in ${name}`).join('&&')})&&${suits}`;
}
