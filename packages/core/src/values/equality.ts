import { MAX_DATA_DEPTH, TOO_DEEP } from '../limits.js';
import type { Bag } from './objects.js';

/** Whether a value's content is all that there is to it. A RegExp, a File or another realm's Date hides more. */
export const hasContent = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  (Array.isArray(value) ||
    value.constructor === Object ||
    value instanceof Date ||
    isCollection(value) ||
    Object.prototype.toString.call(value) === '[object Object]');

export const isCollection = (value: object): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

/** Equality by content, as `enum` and `uniqueItems` mean it. Key order does not count. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!hasContent(a) || !hasContent(b)) return false;
  if (depth >= MAX_DATA_DEPTH) throw TOO_DEEP;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      if (!isEqual(a[index], b[index], depth + 1)) return false;
    }
    return true;
  }
  if (a instanceof Date || b instanceof Date) {
    return a instanceof Date && b instanceof Date && Object.is(+a, +b);
  }
  if (isCollection(a) || isCollection(b)) {
    if (!isCollection(a) || !isCollection(b) || a instanceof Map !== b instanceof Map) return false;
    const unmatched = new Set<unknown>(b as Iterable<unknown>);
    for (const entry of a) {
      let found = false;
      for (const other of unmatched) {
        found = isEqual(entry, other, depth + 1) && unmatched.delete(other);
        if (found) break;
      }
      if (!found) return false;
    }
    return unmatched.size === 0;
  }
  const keys = Object.keys(a);
  for (const key of keys) {
    if (!Object.hasOwn(b, key) || !isEqual((a as Bag)[key], (b as Bag)[key], depth + 1))
      return false;
  }
  return keys.length === Object.keys(b).length;
}

/** Makes a test for being one of these values. */
export function oneOf(values: readonly unknown[]): (value: unknown) => boolean {
  const identities = new Set(values);
  const contents = values.filter(hasContent);
  if (contents.length === 0) return (value) => identities.has(value);
  return (value) => identities.has(value) || contents.some((content) => isEqual(content, value));
}
