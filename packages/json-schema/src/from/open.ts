import { printDraft } from '@plainspec/core/internal';
import { addDocument, type Catalog, resolveUri } from './catalog.js';
import { dialects } from './dialects.js';
import type { FromOpenApiOptions } from './options.js';
import type { Policy } from './policy.js';
import { readDraft } from './read-tree.js';
import { NO_BASE, type Site, showUri } from './site.js';

function absolute(uri: string, base: string): string {
  const resolved = resolveUri(uri, base);
  if (resolved === undefined) throw new TypeError(`fromJsonSchema: ${uri} is not a URI`);
  return resolved;
}

function createCatalog(policy: Policy, listed: Catalog['listed'], load: Catalog['load']): Catalog {
  return {
    policy,
    resources: new Map(),
    roots: new Map(),
    deferred: new Set(),
    listed,
    unsearched: listed.entries(),
    load,
    importAlone,
    copies: new Map(),
    mayExceedCore: false,
  };
}

const importAlone: Catalog['importAlone'] = (schema, rules, policy) => {
  const catalog = createCatalog(policy, new Map(), () => undefined);
  return printDraft(readDraft(addDocument(catalog, NO_BASE, schema, rules)));
};

/** Starts an import: the site of the document, in a catalog of its own. */
export function openDocument(
  document: unknown,
  { documents, baseUri = '', dialect = 'draft-2020-12' }: FromOpenApiOptions,
  policy: Policy,
): Site {
  const base = absolute(baseUri, NO_BASE);
  const listed = new Map<string, unknown>();
  const given = documents instanceof Map ? documents : Object.entries(documents ?? {});
  for (const [uri, other] of given) listed.set(absolute(uri, base), other);
  const load = (uri: string): unknown => {
    const other = typeof documents === 'function' ? documents(showUri(uri)) : listed.get(uri);
    if (!(other instanceof Promise)) return other;
    throw new TypeError(
      `fromJsonSchema: the document ${showUri(uri)} is a promise; await it first`,
    );
  };
  return addDocument(createCatalog(policy, listed, load), base, document, dialects[dialect]);
}
