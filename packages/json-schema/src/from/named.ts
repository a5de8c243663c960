import { namedSchemas } from '../detect/named-schemas.js';
import { resolvePointer, resolveReference } from './references.js';
import type { Site } from './site.js';
import { passOver } from './warnings.js';

/** The pointer of each schema that a document names, also where the map of them is another file. */
export function pointersIn(document: Site): Map<string, string> {
  return namedSchemas(document.schema, (reference) => {
    const target = resolveReference(reference, document.resource);
    return typeof target === 'string' ? passOver(document, [], target) : target.schema;
  });
}

/** Each schema that a document names, or else what is wrong with it. */
export function namedIn(document: Site): Map<string, Site | string> {
  const pointers = [...pointersIn(document)];
  return new Map(pointers.map(([name, at]) => [name, resolvePointer(at, document.resource)]));
}
