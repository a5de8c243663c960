import { type Bag, setKey } from '@plainspec/core/internal';

const hasKeys = (value: unknown): value is Bag => typeof value === 'object' && value !== null;

/**
 * Joins what two structs made of one input. The first wins a tie. Unlike core's `mergeOutputs`, it
 * lets any copy beat the input itself: a part that one struct never read must not bring back the
 * keys that `mask` had the other remove.
 */
export function mergeCoerced(input: unknown, first: unknown, second: unknown): unknown {
  if (Object.is(first, input)) return second;
  if (Object.is(second, input) || !hasKeys(input) || !hasKeys(first) || !hasKeys(second)) {
    return first;
  }
  if (first instanceof Map || first instanceof Set) return first;
  const merged = Array.isArray(first) ? first.slice() : { ...first };
  for (const [key, value] of Object.entries(second)) {
    const given = Object.hasOwn(input, key) ? input[key] : undefined;
    setKey(merged, key, Object.hasOwn(first, key) ? mergeCoerced(given, first[key], value) : value);
  }
  // As in core: a later `Object.assign` would make an own `__proto__` a prototype.
  if (![input, first, second].every((one) => Object.hasOwn(one, '__proto__'))) {
    Reflect.deleteProperty(merged, '__proto__');
  }
  return merged;
}
