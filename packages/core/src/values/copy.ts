import { type Bag, isPlainObject, setKey } from './objects.js';

/** An empty container of the value's sort, or a whole `Date`. Nothing for what is not copied. */
function emptyLike(value: unknown): object | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return {};
  // In every realm, `Array.prototype` is itself an array, and a subclass's prototype is not.
  if (Array.isArray(value)) return Array.isArray(prototype) ? new Array(value.length) : undefined;
  if (prototype === Date.prototype) return new Date(value as Date);
  if (prototype === Map.prototype) return new Map();
  if (prototype === Set.prototype) return new Set();
  if (prototype === null) return Object.create(null);
  return isPlainObject(value) ? {} : undefined;
}

/** A deep copy, of any depth and with its cycles. Instances of classes are shared, not copied. */
export function copyValue(value: unknown): unknown {
  const root = emptyLike(value);
  if (!root) return value;
  const copies = new Map<unknown, object>().set(value, root);
  const copyOf = (part: unknown): unknown => {
    const copy = copies.get(part) ?? emptyLike(part);
    if (copy) copies.set(part, copy);
    return copy ?? part;
  };
  // The loop also reaches the containers that it adds.
  for (const [source, copy] of copies) {
    if (copy instanceof Map) {
      for (const [key, item] of source as typeof copy) copy.set(copyOf(key), copyOf(item));
    } else if (copy instanceof Set) {
      for (const item of source as typeof copy) copy.add(copyOf(item));
    } else {
      for (const key of Object.keys(source as Bag)) setKey(copy, key, copyOf((source as Bag)[key]));
    }
  }
  return root;
}
