import { isObject, isPlainObject } from '../tree/value-types.js';
import { type Bag, setKey } from '../interpret/properties.js';

/**
 * Joins two outputs of the same input: a key that either keeps is kept, a changed value beats an
 * unchanged one, and the first wins a tie.
 */
export function mergeOutputs(input: unknown, first: unknown, second: unknown): unknown {
  if (Object.is(first, second)) return first;
  if (Array.isArray(input) && Array.isArray(first) && Array.isArray(second)) {
    if (first.length === input.length && second.length === input.length) {
      return input.map((item, index) => mergeOutputs(item, first[index], second[index]));
    }
  }
  const isBag = (output: unknown): output is Bag => output === input || isPlainObject(output);
  if (!isObject(input) || !isBag(first) || !isBag(second))
    return Object.is(first, input) ? second : first;
  const merged = { ...first };
  for (const key of Object.keys(second)) {
    const item = Object.hasOwn(input, key) ? input[key] : undefined;
    const both = Object.hasOwn(first, key);
    setKey(merged, key, both ? mergeOutputs(item, first[key], second[key]) : second[key]);
  }
  return merged;
}
