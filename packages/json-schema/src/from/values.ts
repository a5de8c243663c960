import { isPlainObject, setKey } from '@plainspec/core/internal';
import type { Site } from './site.js';

export const MAX_NESTING = 256;
const MAX_VALUES = 1_000_000;
/** Core reads a value of this depth wherever it stands in a spec. */
const SAFE_DEPTH = 64;

/** Whether a value can be written out, as one that is cyclic or shared over and over cannot. */
export function isBounded(root: unknown): boolean {
  if (typeof root !== 'object') return true;
  let count = 0;
  const fits = (value: unknown, depth: number): boolean => {
    if (++count > MAX_VALUES || depth > MAX_NESTING) return false;
    if (typeof value !== 'object' || value === null) return true;
    return Object.values(value).every((item) => fits(item, depth + 1));
  };
  return fits(root, 0);
}

/**
 * A bounded value for a tree to keep: the caller may change the schema before the spec is printed.
 * What is too odd to copy has the spec printed at once.
 */
export function ownCopy(value: unknown, site: Site, depth = 0): unknown {
  if (typeof value === 'object' ? value === null : typeof value !== 'symbol') return value;
  const { catalog } = site.resource;
  if (depth > SAFE_DEPTH || !(Array.isArray(value) || isPlainObject(value))) {
    catalog.mayExceedCore = true;
    return value;
  }
  // What a YAML alias has put in two places stays one value, which is how an import tells that they agree.
  let copy = catalog.copies.get(value);
  if (copy) return copy;
  if (Array.isArray(value)) copy = value.map((item) => ownCopy(item, site, depth + 1));
  else {
    copy = {};
    for (const key of Object.keys(value))
      setKey(copy as object, key, ownCopy(value[key], site, depth + 1));
  }
  catalog.copies.set(value, copy);
  return copy;
}
