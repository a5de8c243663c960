import type { Path, Spec } from '@plainspec/core';
import { isObject } from '@plainspec/core/internal';
import { holdsSchemas, isSchema, NOT_A_SCHEMA, type SchemaObject } from '../keywords.js';
import {
  isApiDocument,
  publishedDrafts,
  type Rules,
  rulesOfApi,
  shapeIn,
  silencesSiblings,
  standardRules,
  withVocabularies,
} from './dialects.js';
import { metaSchemaAt } from './meta-schemas.js';
import type { Policy } from './policy.js';
import { faultAt, type Place, pointerOf, type Resource, type Site, showUri } from './site.js';
import { isLenient, passOver, warnAt } from './warnings.js';

/** Everything that has a URI in one import. */
export interface Catalog {
  readonly policy: Policy;
  readonly resources: Map<string, Resource>;
  /** The roots of resources, so that a cyclic object with a relative `$id` is entered once. */
  readonly roots: Map<unknown, Site>;
  /** Named schemas of an API document whose insides have no sites yet. An import needs few of them. */
  readonly deferred: Set<Site>;
  /** The caller's document of this URI. */
  readonly load: (uri: string) => unknown;
  /** The caller's documents, as far as they can be listed. */
  readonly listed: ReadonlyMap<string, unknown>;
  /** Those that no search for a URI has opened yet. Each search goes on where the last one ended. */
  readonly unsearched: IterableIterator<[string, unknown]>;
  /** Imports a schema that refers to no document, apart from this import. */
  readonly importAlone: (schema: SchemaObject, rules: Rules, policy: Policy) => Spec;
  /** The copy of each array or object that a schema holds as a value. */
  readonly copies: Map<object, unknown>;
  /** Whether core might refuse the spec, for a value or a chain of references. Only reading it will tell. */
  mayExceedCore: boolean;
}

/** Resolves a reference, and leaves out its fragment. */
export function resolveUri(reference: string, base: string): string | undefined {
  const address = reference.split('#', 1)[0];
  if (!address) return base;
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}

/** Whether the keywords beside this schema's `$ref` are to be ignored. */
export const isOnlyReference = (schema: SchemaObject, place: Place): boolean =>
  silencesSiblings(schema, place.resource.rules) && !isLenient(place, 'ref-siblings');

const createResource = (
  catalog: Catalog,
  uri: string,
  document: string,
  rules: Rules,
): Resource => ({
  catalog,
  uri,
  document,
  rules,
  sites: new Map(),
  anchors: new Map(),
  dynamicAnchors: new Map(),
});

/** The rules of the meta-schema that `given` names, or else what is wrong with that. */
function rulesNamed(given: unknown, schema: SchemaObject, { resource }: Place): Rules | string {
  const { catalog } = resource;
  const seen = new Set<unknown>();
  let vocabulary: unknown;
  let rules: Rules | undefined;
  for (let name = given; name !== undefined && !seen.has(name); ) {
    seen.add(name);
    if (typeof name !== 'string') return '$schema must be a string';
    rules = standardRules(name, resource.rules);
    if (rules) break;
    const uri = resolveUri(name, resource.uri) ?? name;
    const meta =
      catalog.load(uri) ??
      [schema, ...catalog.listed.values()].find((other) => isObject(other) && other.$id === name);
    if (!isObject(meta))
      return `unknown dialect ${showUri(uri)}; pass its meta-schema in documents`;
    vocabulary ??= meta.$vocabulary;
    name = meta.$schema;
  }
  return withVocabularies(rules ?? resource.rules, vocabulary);
}

/** The rules that a schema, or an OpenAPI document from 3.1 on, asks for. */
function ownRules(schema: SchemaObject, place: Place): Rules | undefined {
  const { parent, resource } = place;
  const isApi = !parent && schema.jsonSchemaDialect !== undefined && isApiDocument(schema);
  const keyword = isApi && !resource.rules.openApi ? 'jsonSchemaDialect' : '$schema';
  const name = schema[keyword];
  if (name === undefined) return undefined;
  const startsResource = !parent || Boolean(schema.$id ?? schema.id);
  const standsInApi = parent && !parent.parent && isApiDocument(parent.schema);
  if (!startsResource && (!standsInApi || resource.rules.openApi)) return undefined;
  const rules = publishedDrafts.get(name) ?? rulesNamed(name, schema, place);
  if (typeof rules !== 'string') return rules;
  if (startsResource && keyword === '$schema') return passOver(place, [keyword], rules);
  // An API document has a dialect to fall back on.
  warnAt(place, [keyword], 'other-dialect', `${keyword} is ignored: ${rules}`);
  return undefined;
}

function textAt(schema: SchemaObject, name: string, place: Place): string | undefined {
  const value = schema[name];
  if (value === undefined || typeof value === 'string') return value;
  return passOver(place, [name], `${name} must be a string`);
}

function uriOf(id: string, idName: string, place: Place): string | undefined {
  const { uri, document } = place.resource;
  return (
    resolveUri(id, uri) ??
    resolveUri(id, document) ??
    passOver(place, [idName], `${id} is not a URI`)
  );
}

const mayDeclare = (schema: SchemaObject): boolean =>
  schema.$id !== undefined ||
  schema.id !== undefined ||
  schema.$schema !== undefined ||
  schema.$anchor !== undefined ||
  schema.$dynamicAnchor !== undefined;

/** Makes the site of a schema, and records the URI and the anchors that it declares. */
function createSite(schema: SchemaObject | boolean, place: Place): Site {
  const { parent, keys } = place;
  let { resource } = place;
  if (typeof schema === 'boolean' || (parent && !mayDeclare(schema))) {
    return { schema, parent, keys, resource, children: [], shared: false };
  }
  const { catalog } = resource;
  const rules = ownRules(schema, place) ?? resource.rules;
  const idName = rules.draft === 4 ? 'id' : '$id';
  const hasId = !rules.openApi && !(parent && silencesSiblings(schema, rules));
  const id = hasId ? textAt(schema, idName, place) : undefined;
  const uri = (id !== undefined && uriOf(id, idName, place)) || resource.uri;
  const isRoot = !parent || uri !== resource.uri;
  if (isRoot) resource = createResource(catalog, uri, resource.document, rules);
  else if (rules !== resource.rules) resource = { ...resource, rules };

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

/**
 * Whether a schema applies a subschema to values, or only holds it for references to find. A
 * `deferred` one is held too, and is not entered until something leads to it.
 */
type Use = 'applied' | 'held' | 'deferred';

/** Gives a site to every subschema: breadth first, so that a shared one gets its shortest pointer. */
function indexBelow(top: Site): Site {
  const { catalog } = top.resource;
  const queue = [top];
  const add = (parent: Site, schema: unknown, keys: Path, use: Use): void => {
    if (!isObject(schema)) return;
    const { resource } = parent;
    let site = resource.sites.get(schema) ?? catalog.roots.get(schema);
    if (site) site.shared = true;
    else {
      site = createSite(schema, { parent, keys, resource });
      if (use === 'deferred') catalog.deferred.add(site);
      else queue.push(site);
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
    const { $defs, definitions } = schema;
    const isApi = !site.parent && isApiDocument(schema);
    if ($defs) addAll(site, $defs, ['$defs'], 'held');
    if (definitions) addAll(site, definitions, ['definitions'], isApi ? 'deferred' : 'held');
    if (isApi && isObject(schema.components)) {
      addAll(site, schema.components.schemas, ['components', 'schemas'], 'deferred');
    }
    for (const name of Object.keys(schema)) {
      const value = schema[name];
      if (typeof value !== 'object' || name === '$defs' || name === 'definitions') continue;
      const shape = shapeIn(site.resource.rules, name);
      if (!holdsSchemas(shape)) continue;
      const use = isOnlyReference(schema, site) ? 'held' : 'applied';
      if (shape === 'schemaMap') addAll(site, value, [name], use);
      else if (!Array.isArray(value)) add(site, value, [name], use);
      else for (let at = 0; at < value.length; at++) add(site, value[at], [name, at], use);
    }
  }
  return top;
}

/** The site, with a site for every schema inside it. */
export const indexed = (site: Site): Site =>
  site.resource.catalog.deferred.delete(site) ? indexBelow(site) : site;

/** Finds the URIs and anchors that deferred schemas declare. Before OpenAPI 3.1 they have none. */
export function indexIdentifiers({ deferred }: Catalog): void {
  for (const site of deferred) if (!site.resource.rules.openApi) indexed(site);
}

/** Takes in a whole document. `rules` apply unless it names its own. */
export function addDocument(catalog: Catalog, uri: string, schema: unknown, rules: Rules): Site {
  const own = (isObject(schema) && rulesOfApi(schema)) || rules;
  const place = { parent: undefined, keys: [], resource: createResource(catalog, uri, uri, own) };
  if (!isSchema(schema)) {
    throw faultAt(place, [], NOT_A_SCHEMA);
  }
  const site = catalog.roots.get(schema) ?? indexBelow(createSite(schema, place));
  site.resource.anchors.set('', site);
  catalog.resources.set(uri, site.resource);
  return site;
}

/** The site of a schema that only a pointer shows to be one, such as one under an unknown keyword. */
export function addSchema(schema: SchemaObject | boolean, parent: Site, keys: Path): Site {
  const { resource } = parent;
  const identity = isObject(schema) ? schema : pointerOf(parent, keys);
  let site = resource.sites.get(identity);
  if (!site) {
    site = createSite(schema, { parent, keys, resource });
    resource.sites.set(identity, site);
    indexBelow(site);
  }
  return indexed(site);
}

/** The resource of this URI, loading the document that holds it. */
export function findResource(catalog: Catalog, uri: string, rules: Rules): Resource | undefined {
  if (!catalog.resources.has(uri)) indexIdentifiers(catalog);
  if (catalog.resources.has(uri)) return catalog.resources.get(uri);
  const document = catalog.load(uri) ?? metaSchemaAt(uri);
  if (document !== undefined) return addDocument(catalog, uri, document, rules).resource;
  // A document may call itself, or a schema in it, by another URI than it was given under.
  for (const [given, other] of catalog.unsearched) {
    if (!catalog.resources.has(given)) addDocument(catalog, given, other, rules);
    indexIdentifiers(catalog);
    if (catalog.resources.has(uri)) break;
  }
  return catalog.resources.get(uri);
}
