import { ConversionError } from '@plainspec/core';
import { isObject, uniqueNames } from '@plainspec/core/internal';
import { holdsSchemas, referenceKeywords, type SchemaObject } from '../keywords.js';
import { escapeKey } from '../pointer.js';
import { givenName, inventName } from './definitions.js';
import { shapeIn } from './dialects.js';
import { siteOf } from './neighbours.js';
import { MARKS } from './nullable-marks.js';
import { resolveReference } from './references.js';
import type { Site } from './site.js';

/** Each excerpt has its own copy of what it refers to, so past this many schemas it follows no more. */
const MAX_REFERRED = 500;
/** These end a schema object that is cyclic, or shared over and over. */
const MAX_COPIED = 10_000;
const MAX_DEPTH = 48;

/** What a reference leads to, without a call of the caller's loader: nothing needs it. */
function targetOf(reference: unknown, { resource }: Site): Site | undefined {
  if (typeof reference !== 'string') return undefined;
  const catalog = { ...resource.catalog, load: (uri: string) => resource.catalog.listed.get(uri) };
  try {
    const target = resolveReference(reference, { ...resource, catalog });
    return typeof target === 'string' ? undefined : target;
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

const mapValues = (map: SchemaObject, change: (value: unknown) => unknown): SchemaObject =>
  Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value)]));

/**
 * The keywords beside a schema's `$ref` as a document of their own, with a copy of each schema that
 * they refer to, and without prose. A reference that cannot be followed is left out.
 */
export function excerptBesideRef(root: Site): SchemaObject {
  const marks: readonly string[] = [
    ...MARKS,
    ...(root.resource.catalog.policy.view ? ['readOnly', 'writeOnly'] : []),
  ];
  const claim = uniqueNames();
  const names = new Map<Site, string>();
  let count = 0;

  function referenceTo(target: Site): string {
    const name = names.get(target) ?? claim(givenName(target) ?? inventName(target));
    names.set(target, name);
    return `#/definitions/${escapeKey(name).replaceAll('%', '%25')}`;
  }

  function copyKeyword(name: string, value: unknown, site: Site, depth: number): unknown {
    const shape = shapeIn(site.resource.rules, name);
    if (referenceKeywords.includes(name)) {
      const target = name === '$ref' && targetOf(value, site);
      return target ? referenceTo(target) : undefined;
    }
    if (name === 'definitions' || name === '$defs') return undefined;
    if (!holdsSchemas(shape)) return shape || marks.includes(name) ? value : undefined;
    const copyChild = (child: unknown): unknown =>
      isObject(child) ? copy(child, siteOf(site, child) ?? site, depth + 1) : child;
    if (Array.isArray(value)) return value.map(copyChild);
    return shape === 'schemaMap' && isObject(value)
      ? mapValues(value, copyChild)
      : copyChild(value);
  }

  function copy(schema: SchemaObject, site: Site, depth: number): SchemaObject {
    if (++count > MAX_COPIED || depth > MAX_DEPTH) return {};
    const entries = Object.entries(schema).map(([name, value]) => [
      name,
      copyKeyword(name, value, site, depth),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  const { $ref: _, ...siblings } = root.schema as SchemaObject;
  const excerpt = copy(siblings, root, 0);
  const definitions: [string, unknown][] = [];
  // The map grows while it is read, so the nearest schemas are the ones that are copied.
  for (const [site, name] of names) {
    const { schema } = site;
    const copied = count > MAX_REFERRED || (isObject(schema) ? copy(schema, site, 0) : schema);
    definitions.push([name, copied]);
  }
  return { ...excerpt, definitions: Object.fromEntries(definitions) };
}
