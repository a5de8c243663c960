/** Sets an own key, even `__proto__`. */
export function setKey(target: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') (target as Record<string, unknown>)[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** A deep copy of data, so that changing a mock changes no spec and no other mock. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Date) return new Date(value);
  if (value instanceof Set) return new Set(Array.from(value, copyOf));
  if (value instanceof Map) return new Map(Array.from(value, ([k, v]) => [copyOf(k), copyOf(v)]));
  if (!isPlainObject(value)) return value;
  const copy = {};
  for (const key of Object.keys(value)) setKey(copy, key, copyOf(value[key]));
  return copy;
}
