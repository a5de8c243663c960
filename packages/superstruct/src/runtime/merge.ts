import { setOwn } from '../data.js';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Merges two outputs that differ from `input` only by filled defaults. The first wins a tie. */
export function mergeFilled(input: unknown, first: unknown, second: unknown): unknown {
  if (Object.is(first, input)) return second;
  if (Object.is(second, input) || !isObject(input) || !isObject(first) || !isObject(second)) {
    return first;
  }
  if (first instanceof Map || first instanceof Set) return first;
  const merged = Array.isArray(first) ? first.slice() : { ...first };
  for (const [key, value] of Object.entries(second)) {
    const given = Object.hasOwn(input, key) ? input[key] : undefined;
    setOwn(merged, key, Object.hasOwn(first, key) ? mergeFilled(given, first[key], value) : value);
  }
  return merged;
}
