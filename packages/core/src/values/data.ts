import { MAX_SPEC_DEPTH } from '../limits.js';
import { isPlainObject, isPrimitive } from './objects.js';

/** What a value holds, if it is a container that a spec can spell. */
function contentOf(value: unknown): unknown[] | undefined {
  if (value instanceof Date) return [value.getTime()];
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value];
  if (!isPlainObject(value)) return undefined;
  return Object.keys(value)
    .sort()
    .flatMap((key) => [key, value[key]]);
}

/** The entries of a `Map` add a level, so the deepest value that a spec holds has twice as many. */
const DEEPEST_COMPARED = 2 * MAX_SPEC_DEPTH;

const classOf = (value: unknown): string => Object.prototype.toString.call(value);

/**
 * Whether one value could stand for the other unnoticed. It is stricter than `isEqual`: an instance
 * of a class equals only itself, `0` is not `-0`, and the order of a `Map` or a `Set` counts.
 */
export function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const [left, right] = [contentOf(a), contentOf(b)];
  if (!left || left.length !== right?.length || classOf(a) !== classOf(b)) return false;
  return (
    depth < DEEPEST_COMPARED &&
    left.every((part, index) => isSameData(part, right[index], depth + 1))
  );
}

/** A spec needs levels of its own around a value, so a value may take only half of them. */
const DEEPEST_SPELLED = MAX_SPEC_DEPTH / 2;

/** Whether `test` holds for a value and all that it holds. A cycle fails. */
export function everyPart(value: unknown, test: (part: unknown) => boolean, depth = 0): boolean {
  if (depth > DEEPEST_SPELLED || !test(value)) return false;
  return (contentOf(value) ?? []).every((part) => everyPart(part, test, depth + 1));
}

/** Whether a spec can spell the value, and so stay pure data. */
export const isData = (value: unknown): boolean =>
  everyPart(value, (part) =>
    part instanceof Date
      ? !Number.isNaN(part.getTime())
      : (isPrimitive(part) && typeof part !== 'symbol') || contentOf(part) !== undefined,
  );
