/** Is this an object literal, as opposed to an array, an instance or an object with no prototype? */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** Sets an own key, even `__proto__`. */
export function setOwn(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

function emptyLike(value: unknown): object | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return Object.create(prototype);
  if (prototype === Array.prototype) return new Array((value as unknown[]).length);
  if (prototype === Map.prototype) return new Map();
  if (prototype === Set.prototype) return new Set();
  return prototype === Date.prototype ? new Date(value as Date) : undefined;
}

/** A deep copy, of any depth and with its cycles. Instances of classes are shared. */
export function copyData(data: unknown): unknown {
  const copies = new Map<unknown, object>();
  function copyOf(value: unknown): unknown {
    const copy = copies.get(value) ?? emptyLike(value);
    if (copy) copies.set(value, copy);
    return copy ?? value;
  }
  const root = copyOf(data);
  for (const [source, copy] of copies) {
    if (copy instanceof Map) {
      for (const [key, item] of source as typeof copy) copy.set(copyOf(key), copyOf(item));
    } else if (copy instanceof Set) {
      for (const item of source as typeof copy) copy.add(copyOf(item));
    } else {
      for (const [key, item] of Object.entries(source as object)) setOwn(copy, key, copyOf(item));
    }
  }
  return root;
}

/** Superstruct's messages turn a value into text, which throws for some objects. */
export function isPrintable(value: unknown): boolean {
  try {
    String(value);
    return true;
  } catch {
    return false;
  }
}

/** Are both the same data? An instance of a class, a function or a cycle is no data. */
export function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object(a) !== a) return Object.is(a, b) && typeof a !== 'symbol';
  if (depth > 64 || !emptyLike(a) || Object(b) !== b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  const [left, right] = [a, b].map((value) =>
    value instanceof Map || value instanceof Set
      ? [...value]
      : Object.entries(value as object).flat(),
  ) as [unknown[], unknown[]];
  return (
    left.length === right.length && left.every((item, at) => isSameData(item, right[at], depth + 1))
  );
}
