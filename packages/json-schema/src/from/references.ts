import { isObject, reachable } from '@plainspec/core/internal';
import { isSchema, referenceKeywords } from '../keywords.js';
import { unescapeKey } from '../pointer.js';
import { addSchema, type Catalog, findResource, resolveUri } from './catalog.js';
import { shapeIn } from './dialects.js';
import { type Resource, type Site, showUri } from './site.js';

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

function followPointer(catalog: Catalog, root: Site, pointer: string): Site | undefined {
  let site = root;
  let value: unknown = root.schema;
  let keys: string[] = [];
  for (const part of pointer.slice(1).split('/')) {
    const key = unescapeKey(part);
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
    keys.push(key);
    const known = isObject(value) && site.resource.sites.get(value);
    if (known) {
      if (known.parent === site && !shapeIn(site.resource.rules, keys[0] ?? '')) hold(site, keys);
      site = known;
      keys = [];
    }
  }
  if (keys.length === 0) return site;
  if (!isSchema(value)) return undefined;
  hold(site, keys);
  return addSchema(catalog, value, site, keys);
}

function hold(site: Site, keys: readonly string[]): void {
  site.containers ??= new Set();
  site.containers.add(keys[0]);
}

/** The schema that a reference names, or else what is wrong with the reference. */
export function resolveReference(
  catalog: Catalog,
  reference: string,
  from: Resource,
): Site | string {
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
  const target = fragment.startsWith('/')
    ? followPointer(catalog, resource.anchors.get('') as Site, fragment)
    : resource.anchors.get(fragment);
  return target ?? `${reference} does not lead to a schema`;
}

/** What the schemas that an import can reach say of each other. */
export interface Links {
  /** Where each reference of a site leads, by keyword, before the dynamic scope has its say. */
  readonly targets: Map<Site, Record<string, Site | string>>;
  /** The sites from which a dynamic reference can be reached. Only these depend on the scope. */
  readonly dynamic: Set<Site>;
  /** Whether some `unevaluated*` keyword makes it matter what the other keywords evaluate. */
  tracksEvaluation: boolean;
}

/** Resolves every reference that can be reached from `roots`, and marks its target as shared. */
export function link(catalog: Catalog, roots: readonly Site[]): Links {
  const links: Links = { targets: new Map(), dynamic: new Set(), tracksEvaluation: false };
  const reached = new Set(roots);
  const resources = new Set<Resource>();
  for (const site of reached) {
    const { schema, resource } = site;
    if (typeof schema === 'boolean') continue;
    for (const child of site.children) reached.add(child);
    if (!resources.has(resource)) {
      resources.add(resource);
      for (const anchored of resource.dynamicAnchors.values()) {
        anchored.shared = true;
        reached.add(anchored);
      }
    }
    if (schema.unevaluatedItems !== undefined || schema.unevaluatedProperties !== undefined) {
      links.tracksEvaluation = true;
    }
    for (const keyword of referenceKeywords) {
      const reference = schema[keyword];
      if (typeof reference !== 'string' || !shapeIn(resource.rules, keyword)) continue;
      const target = resolveReference(catalog, reference, resource);
      links.targets.set(site, { ...links.targets.get(site), [keyword]: target });
      if (typeof target === 'string') continue;
      target.shared = true;
      reached.add(target);
      if (keyword !== '$ref') links.dynamic.add(site);
    }
  }
  if (links.dynamic.size > 0) spreadDynamic(links, reached);
  return links;
}

function spreadDynamic({ targets, dynamic }: Links, sites: Iterable<Site>): void {
  const users = new Map<Site | string, Site[]>();
  for (const site of sites) {
    for (const used of [...site.children, ...Object.values(targets.get(site) ?? {})]) {
      const known = users.get(used) ?? [];
      known.push(site);
      users.set(used, known);
    }
  }
  for (const site of reachable(dynamic, (used) => users.get(used) ?? [])) dynamic.add(site);
}
