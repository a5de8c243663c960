/** An object whose keys are not known beforehand. */
export type Bag = Record<string, unknown>;

export const isPrimitive = (value: unknown): boolean =>
  value === null || (typeof value !== 'object' && typeof value !== 'function');

/** Any object but an array or a function. */
export const isObject = (value: unknown): value is Bag =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Made by a literal or `JSON.parse`, in any realm, or without a prototype. */
export function isPlainObject(value: unknown): value is Bag {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** Assigns, treating `__proto__` as an ordinary key. */
export function setKey(target: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') (target as Bag)[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/** Leaves out the keys whose value is `undefined`. */
export function defined<T extends object>(entries: T): T {
  const kept = {} as T;
  for (const key in entries) if (entries[key] !== undefined) kept[key] = entries[key];
  return kept;
}
