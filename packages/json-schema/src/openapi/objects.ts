import type { Path } from '@plainspec/core';
import { isObject } from '@plainspec/core/internal';
import { addSchema } from '../from/catalog.js';
import { MAX_HOPS, resolveReference } from '../from/references.js';
import type { Site } from '../from/site.js';
import { passOver } from '../from/warnings.js';
import type { SchemaObject } from '../keywords.js';

// Paths, operations, parameters and responses are no schemas. They get sites all the same, since they
// refer to each other and to other files as schemas do, and their faults need pointers.

export const fieldsOf = ({ schema }: Site): SchemaObject => (isObject(schema) ? schema : {});

export const valueAt = (site: Site, keys: Path): unknown =>
  keys.reduce<unknown>((holder, key) => Object(holder)[key], site.schema);

/** The object at `keys`, or the one that its `$ref` leads to. */
export function objectAt(parent: Site, keys: Path): Site | undefined {
  const value = valueAt(parent, keys);
  if (value === undefined || value === null) return undefined;
  if (!isObject(value)) return passOver(parent, keys, 'expected an object');
  let site = addSchema(value, parent, keys);
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const { $ref } = fieldsOf(site);
    if (typeof $ref !== 'string') return site;
    const target = resolveReference($ref, site.resource);
    if (typeof target === 'string') return passOver(site, ['$ref'], target);
    site = target;
  }
  return passOver(parent, keys, 'this reference is part of a loop');
}

/** The keys of a map in which `x-` starts an extension. */
export const keysOf = (map: Site): string[] =>
  Object.keys(fieldsOf(map)).filter((key) => !key.startsWith('x-'));
