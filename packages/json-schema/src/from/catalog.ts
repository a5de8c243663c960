import type { Path } from '@plainspec/core';
import { isObject } from '@plainspec/core/internal';
import { holdsSchemas, isSchema, type SchemaObject } from '../keywords.js';
import {
  isOnlyReference,
  publishedDrafts,
  type Rules,
  rulesOfApi,
  shapeIn,
  standardRules,
  withVocabularies,
} from './dialects.js';
import { metaSchemaAt } from './meta-schemas.js';
import { faultAt, type Place, pointerOf, type Resource, type Site, showUri } from './site.js';

/** Everything that has a URI in one import. */
export interface Catalog {
  readonly resources: Map<string, Resource>;
  /** The roots of resources, so that a cyclic object with a relative `$id` is entered once. */
  readonly roots: Map<unknown, Site>;
  /** The caller's document of this URI. */
  readonly load: (uri: string) => unknown;
  /** The caller's documents, as far as they can be listed. */
  readonly listed: ReadonlyMap<string, unknown>;
  /** Those that no search for a URI has opened yet. Each search goes on where the last one ended. */
  readonly unsearched: IterableIterator<[string, unknown]>;
}

/** Resolves a reference, and leaves out its fragment. */
export function resolveUri(reference: string, base: string): string | undefined {
  const address = reference.split('#', 1)[0];
  if (!address) return base;
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}

const createResource = (uri: string, document: string, rules: Rules): Resource => ({
  uri,
  document,
  rules,
  sites: new Map(),
  anchors: new Map(),
  dynamicAnchors: new Map(),
});

function rulesOfMetaSchema(catalog: Catalog, schema: SchemaObject, place: Place): Rules {
  const refuse = (problem: string): Error => faultAt(place, ['$schema'], problem);
  const seen = new Set<unknown>();
  let vocabulary: unknown;
  let rules: Rules | undefined;
  for (let name = schema.$schema; name !== undefined && !seen.has(name); ) {
    seen.add(name);
    if (typeof name !== 'string') throw refuse('$schema must be a string');
    rules = standardRules(name, place.resource.rules);
    if (rules) break;
    const uri = resolveUri(name, place.resource.uri) ?? name;
    const meta =
      catalog.load(uri) ??
      [schema, ...catalog.listed.values()].find((other) => isObject(other) && other.$id === name);
    if (!isObject(meta)) {
      throw refuse(`unknown dialect ${showUri(uri)}; pass its meta-schema in documents`);
    }
    vocabulary ??= meta.$vocabulary;
    name = meta.$schema;
  }
  return withVocabularies(rules ?? place.resource.rules, vocabulary, refuse);
}

function textAt(schema: SchemaObject, name: string, place: Place): string | undefined {
  const value = schema[name];
  if (value === undefined || typeof value === 'string') return value;
  throw faultAt(place, [name], `${name} must be a string`);
}

/** Makes the site of a schema, and records the URI and the anchors that it declares. */
function createSite(catalog: Catalog, schema: SchemaObject | boolean, place: Place): Site {
  const { parent, keys } = place;
  let { resource } = place;
  if (typeof schema === 'boolean') {
    return { schema, parent, keys, resource, children: [], shared: false };
  }
  const namesDialect = schema.$schema !== undefined && (!parent || (schema.$id ?? schema.id));
  const rules = namesDialect
    ? (publishedDrafts.get(schema.$schema) ?? rulesOfMetaSchema(catalog, schema, place))
    : resource.rules;
  const idName = rules.draft === 4 ? 'id' : '$id';
  const hasId = !rules.openApi && !(parent && isOnlyReference(schema, rules));
  const id = hasId ? textAt(schema, idName, place) : undefined;
  const uri =
    id === undefined
      ? resource.uri
      : (resolveUri(id, resource.uri) ?? resolveUri(id, resource.document));
  if (uri === undefined) throw faultAt(place, [idName], `${id} is not a URI`);
  const isRoot = !parent || uri !== resource.uri;
  if (isRoot) resource = createResource(uri, resource.document, rules);

  const site: Site = { schema, parent, keys, resource, children: [], shared: false };
  if (isRoot) {
    if (!catalog.resources.has(uri)) catalog.resources.set(uri, resource);
    catalog.roots.set(schema, site);
    resource.sites.set(schema, site);
    resource.anchors.set('', site);
    if (rules.draft === 2019 && schema.$recursiveAnchor === true) {
      resource.dynamicAnchors.set('', site);
    }
  }
  const anchor = rules.draft < 2019 ? id?.split('#')[1] : textAt(schema, '$anchor', place);
  if (anchor && !resource.anchors.has(anchor)) resource.anchors.set(anchor, site);
  const dynamicAnchor = rules.draft === 2020 && textAt(schema, '$dynamicAnchor', place);
  if (dynamicAnchor) {
    resource.anchors.set(dynamicAnchor, site);
    resource.dynamicAnchors.set(dynamicAnchor, site);
  }
  return site;
}

/** Whether a schema applies a subschema to values, or only holds it for references to find. */
type Use = 'applied' | 'held';

/** Gives a site to every subschema: breadth first, so that a shared one gets its shortest pointer. */
function indexBelow(catalog: Catalog, top: Site): Site {
  const queue = [top];
  const add = (parent: Site, schema: unknown, keys: Path, use: Use): void => {
    if (!isObject(schema)) return;
    const { resource } = parent;
    let site = resource.sites.get(schema) ?? catalog.roots.get(schema);
    if (site) site.shared = true;
    else {
      site = createSite(catalog, schema, { parent, keys, resource });
      queue.push(site);
    }
    resource.sites.set(schema, site);
    if (use === 'applied') parent.children.push(site);
  };
  const addAll = (parent: Site, schemas: unknown, keys: Path, use: Use): void => {
    if (!isObject(schemas)) return;
    // Every site keeps its list of keys, and `concat` allocates less for one than a spread does.
    for (const key of Object.keys(schemas)) add(parent, schemas[key], keys.concat(key), use);
  };

  for (const site of queue) {
    const { schema } = site;
    if (typeof schema === 'boolean') continue;
    const { rules } = site.resource;
    addAll(site, schema.$defs, ['$defs'], 'held');
    addAll(site, schema.definitions, ['definitions'], 'held');
    if (!site.parent && isObject(schema.components) && rulesOfApi(schema)) {
      addAll(site, schema.components.schemas, ['components', 'schemas'], 'held');
    }
    const use = isOnlyReference(schema, rules) ? 'held' : 'applied';
    for (const name of Object.keys(schema)) {
      const value = schema[name];
      if (typeof value !== 'object' || name === '$defs' || name === 'definitions') continue;
      const shape = shapeIn(rules, name);
      if (shape === 'schemaMap') addAll(site, value, [name], use);
      else if (!holdsSchemas(shape)) continue;
      else if (!Array.isArray(value)) add(site, value, [name], use);
      else for (const [index, item] of value.entries()) add(site, item, [name, index], use);
    }
  }
  return top;
}

/** Takes in a whole document. `rules` apply unless it names its own. */
export function addDocument(catalog: Catalog, uri: string, schema: unknown, rules: Rules): Site {
  const own = (isObject(schema) && rulesOfApi(schema)) || rules;
  const place = { parent: undefined, keys: [], resource: createResource(uri, uri, own) };
  if (!isSchema(schema)) {
    throw faultAt(place, [], 'a schema must be an object or a boolean');
  }
  const site = catalog.roots.get(schema) ?? indexBelow(catalog, createSite(catalog, schema, place));
  site.resource.anchors.set('', site);
  catalog.resources.set(uri, site.resource);
  return site;
}

/** The site of a schema that only a pointer shows to be one, such as one under an unknown keyword. */
export function addSchema(
  catalog: Catalog,
  schema: SchemaObject | boolean,
  parent: Site,
  keys: Path,
): Site {
  const { resource } = parent;
  const identity = isObject(schema) ? schema : pointerOf(parent, keys);
  let site = resource.sites.get(identity);
  if (!site) {
    site = createSite(catalog, schema, { parent, keys, resource });
    resource.sites.set(identity, site);
    indexBelow(catalog, site);
  }
  return site;
}

/** The resource of this URI, loading the document that holds it. */
export function findResource(catalog: Catalog, uri: string, rules: Rules): Resource | undefined {
  if (catalog.resources.has(uri)) return catalog.resources.get(uri);
  const document = catalog.load(uri) ?? metaSchemaAt(uri);
  if (document !== undefined) return addDocument(catalog, uri, document, rules).resource;
  // A document may call itself, or a schema in it, by another URI than it was given under.
  for (const [given, other] of catalog.unsearched) {
    if (!catalog.resources.has(given)) addDocument(catalog, given, other, rules);
    if (catalog.resources.has(uri)) break;
  }
  return catalog.resources.get(uri);
}
