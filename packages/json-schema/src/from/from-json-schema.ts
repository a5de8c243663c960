import { printSpec, type Spec } from '@plainspec/core';
import { among, checkOptions, type Expectations, isObject, ofType } from '@plainspec/core/internal';
import { addDocument, type Catalog, resolveUri } from './catalog.js';
import { type Dialect, dialects, rulesOfApi } from './dialects.js';
import { readTree } from './read-tree.js';
import { resolveReference } from './references.js';
import { faultAt, NO_BASE, type Site, showUri } from './site.js';

/** Options of `fromJsonSchema`. */
export interface FromJsonSchemaOptions {
  /** How to read a schema that has no `$schema`. The default is `'draft-2020-12'`. */
  readonly dialect?: Dialect;
  /**
   * The other documents that references name: by URI, or as a function that gives the document of
   * a URI, and `undefined` if there is none. The standard meta-schemas are built in.
   */
  readonly documents?: Readonly<Record<string, unknown>> | ((uri: string) => unknown);
  /** Whether the known formats are checked (`'assert'`, the default) or only carried along. */
  readonly formats?: 'assert' | 'annotate';
  /** Imports only the schema at this JSON pointer, such as `'#/components/schemas/Order'`. */
  readonly pointer?: string;
  /** Where the schema came from. Relative references and keys of `documents` resolve against it. */
  readonly baseUri?: string;
}

const EXPECTATIONS: Expectations<FromJsonSchemaOptions> = {
  dialect: among(Object.keys(dialects)),
  documents: {
    words: 'an object or a function',
    test: (value) => isObject(value) || typeof value === 'function',
  },
  formats: among(['assert', 'annotate']),
  pointer: ofType('string'),
  baseUri: ofType('string'),
};

function absolute(uri: string, base: string): string {
  const resolved = resolveUri(uri, base);
  if (resolved === undefined) throw new TypeError(`fromJsonSchema: ${uri} is not a URI`);
  return resolved;
}

function createCatalog(documents: FromJsonSchemaOptions['documents'], base: string): Catalog {
  const listed = new Map<string, unknown>();
  const given = documents instanceof Map ? documents : Object.entries(documents ?? {});
  for (const [uri, document] of given) listed.set(absolute(uri, base), document);
  const load = (uri: string): unknown => {
    const document = typeof documents === 'function' ? documents(showUri(uri)) : listed.get(uri);
    if (!(document instanceof Promise)) return document;
    throw new TypeError(
      `fromJsonSchema: the document ${showUri(uri)} is a promise; await it first`,
    );
  };
  return { resources: new Map(), roots: new Map(), listed, unsearched: listed.entries(), load };
}

function select(catalog: Catalog, document: Site, pointer = ''): Site {
  // Only in a URI's fragment is `%` an escape.
  const reference = pointer.startsWith('#') ? pointer : `#${pointer.replaceAll('%', '%25')}`;
  const site = pointer ? resolveReference(catalog, reference, document.resource) : document;
  if (typeof site === 'string') throw faultAt(document, [], `the pointer ${site}`);
  if (site === document && isObject(site.schema) && rulesOfApi(site.schema) && !site.schema.$ref) {
    const example = "pointer: '#/components/schemas/Name'";
    throw faultAt(site, [], `an OpenAPI document is not a schema; choose one with ${example}`);
  }
  return site;
}

/**
 * Converts a JSON Schema to a spec of plain data that gives the same verdicts. Nothing is fetched.
 *
 * @throws ConversionError with the JSON pointer of a malformed keyword, a reference that leads
 * nowhere, or a loop of references that consumes no data.
 */
export function fromJsonSchema(schema: unknown, options: FromJsonSchemaOptions = {}): Spec {
  checkOptions(options, EXPECTATIONS);
  const base = absolute(options.baseUri ?? '', NO_BASE);
  const catalog = createCatalog(options.documents, base);
  const document = addDocument(catalog, base, schema, dialects[options.dialect ?? 'draft-2020-12']);
  const root = select(catalog, document, options.pointer);
  return printSpec(readTree(catalog, root, { assertsFormats: options.formats !== 'annotate' }));
}
