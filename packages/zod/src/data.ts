export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** What a value holds, if a spec can spell its type. */
function contentOf(value: unknown): unknown[] | undefined {
  if (value instanceof Date) return [value.getTime()];
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value];
  return isPlainObject(value)
    ? Object.keys(value)
        .sort()
        .flatMap((key) => [key, value[key]])
    : undefined;
}

/** Entries of a `Map` or an object add a level, so this is twice the limit on nesting. */
const MAX_DEPTH = 512;

export function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const [left, right] = [contentOf(a), contentOf(b)];
  const tagOf = (value: unknown) => Object.prototype.toString.call(value);
  if (!left || left.length !== right?.length || tagOf(a) !== tagOf(b)) return false;
  return (
    depth < MAX_DEPTH && left.every((part, index) => isSameData(part, right[index], depth + 1))
  );
}

/** Whether `test` holds for a value and all that it holds. A cycle fails. */
export function everyPart(value: unknown, test: (part: unknown) => boolean, depth = 0): boolean {
  if (depth > MAX_DEPTH / 4 || !test(value)) return false;
  return (contentOf(value) ?? []).every((part) => everyPart(part, test, depth + 1));
}

/** Whether a spec can spell the value, and so stay pure data. */
export const isData = (value: unknown): boolean =>
  everyPart(value, (part) =>
    part instanceof Date
      ? !Number.isNaN(part.getTime())
      : (isPrimitive(part) && typeof part !== 'symbol') || contentOf(part) !== undefined,
  );
