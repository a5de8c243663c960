import { isObject, memoize, reachable } from '@plainspec/core/internal';
import type { SchemaObject } from '../keywords.js';
import { indexed, isOnlyReference } from './catalog.js';
import { resolveReference } from './references.js';
import type { Site } from './site.js';

// Some readings must know what a schema's neighbours say before those have been read. So these ask
// the document itself, and pass over what is broken: reading it reports that.

/** The keywords of a schema, unless a `$ref` silences them. */
export function keywordsOf(site: Site): SchemaObject {
  const { schema } = site;
  return isObject(schema) && !isOnlyReference(schema, site) ? schema : {};
}

export const siteOf = (parent: Site, schema: unknown): Site | undefined =>
  isObject(schema) ? indexed(parent).resource.sites.get(schema) : undefined;

/** The site of each schema in a list, or `undefined` where that is no object. */
export function listedIn(site: Site, keyword: 'allOf' | 'anyOf' | 'oneOf'): (Site | undefined)[] {
  const listed = keywordsOf(site)[keyword];
  return Array.isArray(listed) ? Array.from(listed, (schema) => siteOf(site, schema)) : [];
}

export function referredBy({ schema, resource }: Site): Site[] {
  const reference = isObject(schema) && schema.$ref;
  const target = typeof reference === 'string' && resolveReference(reference, resource);
  return typeof target === 'object' ? [target] : [];
}

const membersOf = (site: Site, keyword: 'allOf' | 'anyOf' | 'oneOf'): Site[] =>
  listedIn(site, keyword).filter((member) => member !== undefined);

/** A schema, and all that a value must also meet through `$ref` and `allOf`, the nearest first. */
export const conjunctsOf: (site: Site) => readonly Site[] = /* @__PURE__ */ memoize(
  (root: Site) => [
    ...reachable([root], (site) => [...referredBy(site), ...membersOf(site, 'allOf')]),
  ],
);

/** The same, and the members of their unions. */
export const combinedIn = (root: Site): Site[] => [
  ...reachable([root], (site) => [
    ...referredBy(site),
    ...(['allOf', 'anyOf', 'oneOf'] as const).flatMap((keyword) => membersOf(site, keyword)),
  ]),
];

/** The sites under `properties`, by key. */
export function propertiesOf(site: Site): Map<string, Site | undefined> {
  const { properties } = keywordsOf(site);
  const entries = Object.entries(isObject(properties) ? properties : {});
  return new Map(entries.map(([key, schema]) => [key, siteOf(site, schema)]));
}

export function requires(site: Site, key: string): boolean {
  const { required } = keywordsOf(site);
  return Array.isArray(required) && required.includes(key);
}
