import { runsCode } from '../tree/effects.js';
import type { Field, ObjectNode } from '../tree/nodes.js';
import { type Cursor, constant, literal } from './unit.js';

// Asking for a field is all but free while values have one shape. Among many shapes each field is a
// lookup, present or not, and it is cheaper to walk the keys that a value has.

/** From this many optional fields, a walk gains more among many shapes than it loses on one. */
const MANY_OPTIONAL = 16;

/** A value that has more than this share of the optional fields is asked for them. */
const DENSE = 0.6;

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

/** Whether a value has fewer keys than `limit`, and no field that is inherited or not enumerable. */
export function suitsWalk(value: object, limit: number): boolean {
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  const count = Object.keys(value).length;
  return count < limit && count === Object.getOwnPropertyNames(value).length;
}

/** Whether to walk the value's keys. Each value decides for itself, so none slows the next. */
export function walkCondition(node: ObjectNode, walked: readonly Field[], cursor: Cursor): string {
  const { name } = cursor;
  const limit = node.fields.length - Math.floor(walked.length * (1 - DENSE));
  const suits = `${constant(cursor, suitsWalk)}(${name},${Math.min(limit, MANY_KEYS)})`;
  if (walked.length < MANY_KEYS) return suits;
  // Even counting would be slow on a value that has nearly all of so many fields.
  const samples = [1, 2, 3].map((quarter) => walked[Math.floor((walked.length * quarter) / 4)]);
  return `!(${samples.map((field) => `${literal(field?.key)} in ${name}`).join('&&')})&&${suits}`;
}
