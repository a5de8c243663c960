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
  return start < 0 ? '' : decode(reference.slice(start + 1));
}

const NAMED_SCHEMA = /^\/(?:components\/schemas|definitions)\/([^/]*)$/;

/** Goes on where an API document has a `$ref` in place of a part, such as its map of schemas. */
function followElsewhere(reference: string, rest: readonly string[], from: Site, hops: number) {
  const pointer = `/${rest.join('/')}`.replaceAll('%', '%25');
  const whole = reference.includes('#') ? reference + pointer : `${reference}#${pointer}`;
  return hops < MAX_HOPS ? resolveReference(whole, from.resource, hops + 1) : undefined;
}

function followPointer(root: Site, pointer: string, hops: number): Site | string | undefined {
  let site = root;
  let value: unknown = root.schema;
  let keys: string[] = [];
  const parts = pointer.slice(1).split('/');
  for (const [index, part] of parts.entries()) {
    const key = unescapeKey(part);
    if (typeof value !== 'object' || value === null) return undefined;
    if (!Object.hasOwn(value, key)) {
      const { $ref } = value as { $ref?: unknown };
      if (typeof $ref !== 'string' || !(hops > 0 || isApiDocument(root.schema))) return undefined;
      const target = followElsewhere($ref, parts.slice(index), site, hops);
      const name = NAMED_SCHEMA.exec(pointer)?.[1];
      if (typeof target === 'object' && name !== undefined) target.name ??= unescapeKey(name);
      return target;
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

/** The schema that a reference names, or else what is wrong with the reference. */
export function resolveReference(reference: string, from: Resource, hops = 0): Site | string {
  const { catalog } = from;
  let resource: Resource | undefined = from;
  if (!reference.startsWith('#')) {
    const uri = resolveUri(reference, from.uri);
    // A file whose `$id` is its published address still means the files beside it.
    const beside = resolveUri(reference, from.document);
    if (uri) resource = uri === from.uri ? from : findResource(catalog, uri, from.rules);
    else resource = undefined;
    if (beside && beside !== uri) resource ??= findResource(catalog, beside, from.rules);
    if (!resource) {
      const missing = showUri(uri ?? reference);
      return `the document ${missing} is missing; nothing is fetched, so pass it in documents`;
    }
  }
  const fragment = fragmentOf(reference);
  const isPointer = fragment.startsWith('/');
  if (fragment && !isPointer) indexIdentifiers(catalog);
  const start = resource.anchors.get(isPointer ? '' : fragment);
  const target =
    start && (isPointer ? followPointer(indexed(start), fragment, hops) : indexed(start));
  return target ?? `${reference} does not lead to a schema`;
}
