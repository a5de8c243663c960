import { type Bag, isObject, isPlainObject, setKey } from './objects.js';

/**
 * Joins two outputs of the same input: a key that either keeps is kept, a changed value beats an
 * unchanged one, and the first wins a tie. A library that copies what it reads needs an
 * `isUnchanged` that compares by content.
 */
export function mergeOutputs(
  input: unknown,
  first: unknown,
  second: unknown,
  isUnchanged: (output: unknown, input: unknown) => boolean = Object.is,
): unknown {
  if (Object.is(first, second)) return first;
  if (Array.isArray(input) && Array.isArray(first) && Array.isArray(second)) {
    if (first.length === input.length && second.length === input.length) {
      return input.map((item, at) => mergeOutputs(item, first[at], second[at], isUnchanged));
    }
  }
  const hasKeys = (output: unknown): output is Bag => output === input || isPlainObject(output);
  if (!isObject(input) || !hasKeys(first) || !hasKeys(second))
    return isUnchanged(first, input) ? second : first;
  const merged = { ...first };
  for (const key of Object.keys(second)) {
    const item = Object.hasOwn(input, key) ? input[key] : undefined;
    const output = Object.hasOwn(first, key)
      ? mergeOutputs(item, first[key], second[key], isUnchanged)
      : second[key];
    setKey(merged, key, output);
  }
  // A later `Object.assign` would make an own `__proto__` a prototype, so a merge never brings one
  // back that a side has dropped, nor lets in one that the input did not have.
  if (![input, first, second].every((one) => Object.hasOwn(one, '__proto__')))
    Reflect.deleteProperty(merged, '__proto__');
  return merged;
}
