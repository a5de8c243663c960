import { isObject } from '@plainspec/core/internal';
import { isSchema } from '../keywords.js';
import { unescapeKey } from '../pointer.js';
import { addSchema, findResource, indexed, indexIdentifiers, resolveUri } from './catalog.js';
import { isApiDocument, shapeIn } from './dialects.js';
import { type Resource, type Site, showUri } from './site.js';

/** A longer way through references that stand in for parts of a document is taken for a loop. */
export const MAX_HOPS = 32;

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // Real schemas leave the `%` of a name unescaped.
    return fragment;
  }
}

export function fragmentOf(reference: string): string {
  const start = reference.indexOf('#');
  const fragment = start < 0 ? '' : reference.slice(start + 1);
  return fragment.includes('%') ? decode(fragment) : fragment;
}

const NAMED_SCHEMA = /^\/(?:components\/schemas|definitions)\/([^/]*)$/;

/**
 * Goes on where an API document has a `$ref` in place of a part, such as its map of schemas. `rest` is
 * what is left of the pointer.
 */
function followElsewhere(
  { $ref }: { $ref?: unknown },
  pointer: string,
  rest: readonly string[],
  from: Site,
  hops: number,
): Site | string | undefined {
  if (typeof $ref !== 'string' || hops >= MAX_HOPS) return undefined;
  const tail = `/${rest.join('/')}`.replaceAll('%', '%25');
  const whole = $ref.includes('#') ? $ref + tail : `${$ref}#${tail}`;
  const target = resolveReference(whole, from.resource, hops + 1);
  const name = NAMED_SCHEMA.exec(pointer)?.[1];
  if (typeof target === 'object' && name !== undefined) target.name ??= unescapeKey(name);
  return target;
}

function followPointer(root: Site, pointer: string, hops: number): Site | string | undefined {
  let site = root;
  let value: unknown = root.schema;
  let keys: string[] = [];
  const parts = pointer.split('/');
  for (let at = 1; at < parts.length; at++) {
    const key = unescapeKey(parts[at] as string);
    if (typeof value !== 'object' || value === null) return undefined;
    if (!Object.hasOwn(value, key)) {
      const isInApi = hops > 0 || isApiDocument(root.schema);
      return isInApi ? followElsewhere(value, pointer, parts.slice(at), site, hops) : undefined;
    }
    value = (value as Record<string, unknown>)[key];
    keys.push(key);
    const known = isObject(value) && site.resource.sites.get(value);
    if (known) {
      if (known.parent === site && !shapeIn(site.resource.rules, keys[0] ?? '')) hold(site, keys);
      site = indexed(known);
      keys = [];
    }
  }
  if (keys.length === 0) return site;
  if (!isSchema(value)) return undefined;
  hold(site, keys);
  return addSchema(value, site, keys);
}

function hold(site: Site, keys: readonly string[]): void {
  site.containers ??= new Set();
  site.containers.add(keys[0]);
}

/** Like `resolveReference`, for a JSON pointer. Only in a URI's fragment is `%` an escape. */
export const resolvePointer = (pointer: string, from: Resource): Site | string =>
  resolveReference(`#${pointer.replaceAll('%', '%25')}`, from);

/** The resource at a reference's address, or else what is wrong with that. */
function resourceAt(reference: string, from: Resource): Resource | string {
  const { catalog } = from;
  const uri = resolveUri(reference, from.uri);
  // A file whose `$id` is its published address still means the files beside it.
  const beside = resolveUri(reference, from.document);
  let resource: Resource | undefined;
  if (uri) resource = uri === from.uri ? from : findResource(catalog, uri, from.rules);
  if (beside && beside !== uri) resource ??= findResource(catalog, beside, from.rules);
  const missing = showUri(uri ?? reference);
  return (
    resource ?? `the document ${missing} is missing; nothing is fetched, so pass it in documents`
  );
}

/** The schema that a reference names, or else what is wrong with the reference. */
export function resolveReference(reference: string, from: Resource, hops = 0): Site | string {
  const resource = reference.startsWith('#') ? from : resourceAt(reference, from);
  if (typeof resource === 'string') return resource;
  const fragment = fragmentOf(reference);
  const isPointer = fragment.startsWith('/');
  if (fragment && !isPointer) indexIdentifiers(from.catalog);
  const start = resource.anchors.get(isPointer ? '' : fragment);
  const target =
    start && (isPointer ? followPointer(indexed(start), fragment, hops) : indexed(start));
  return target ?? `${reference} does not lead to a schema`;
}
