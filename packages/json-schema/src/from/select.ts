import { isObject } from '@plainspec/core/internal';
import { keywordNamed } from '../keywords.js';
import { isApiDocument } from './dialects.js';
import { resolvePointer, resolveReference } from './references.js';
import { faultAt, type Site } from './site.js';

const WHOLE_API =
  "an OpenAPI document is not a schema; choose one with pointer: '#/components/schemas/Name', or take all with fromOpenApi";

const mistakeInWhole = ({ schema }: Site): string | undefined =>
  isApiDocument(schema) && !Object(schema).$ref ? WHOLE_API : undefined;

/** Why this part of a document is no schema, although it would pass for one that accepts anything. */
function mistakeInPart({ schema, keys }: Site, parent: Site): string | undefined {
  if (!isObject(schema)) return undefined;
  const [first, second] = keys;
  const isInApi = !parent.parent && isApiDocument(parent.schema);
  const isComponent = isInApi && first === 'components';
  const isMap =
    (keys.length === 1 && keywordNamed(`${first}`)?.shape === 'schemaMap') ||
    (isComponent && keys.length === 2 && second === 'schemas');
  if (isMap)
    return 'this is a map of schemas; choose one by its name, or take all with fromOpenApi';
  const isSchemaPlace = keys.includes('schema') || (isComponent && second === 'schemas');
  const isApiPart = isComponent || (isInApi && ['paths', 'responses'].includes(`${first}`));
  // Authors also keep schemas where responses belong. A request body has a `required` of its own.
  const judges = Object.keys(schema).some((name) => name !== 'required' && keywordNamed(name));
  return isApiPart && !isSchemaPlace && !judges
    ? 'this part of an OpenAPI document is not a schema; fromOpenApi gives the parts of operations'
    : undefined;
}

/** The schema at a JSON pointer. */
export function select(document: Site, pointer = ''): Site {
  const resolve = pointer.startsWith('#') ? resolveReference : resolvePointer;
  const site = pointer ? resolve(pointer, document.resource) : document;
  if (typeof site === 'string') throw faultAt(document, [], `the pointer ${site}`);
  const mistake = site.parent ? mistakeInPart(site, site.parent) : mistakeInWhole(site);
  if (mistake) throw faultAt(site, [], mistake);
  return site;
}
