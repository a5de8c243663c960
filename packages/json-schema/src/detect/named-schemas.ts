import { toPointer } from '../pointer.js';

/** Where OpenAPI 3, current JSON Schema, and older drafts and Swagger keep their schemas. */
const HOLDERS = [['components', 'schemas'], ['$defs'], ['definitions']];

/** The JSON pointer of each schema that a document names. The first holder of a name wins. */
export function namedSchemas(document: unknown): Map<string, string> {
  const pointers = new Map<string, string>();
  for (const keys of HOLDERS) {
    const schemas = keys.reduce((holder, key) => Object(holder)[key], document);
    if (typeof schemas !== 'object' || schemas === null) continue;
    for (const name of Object.keys(schemas)) {
      if (!pointers.has(name)) pointers.set(name, toPointer([...keys, name]));
    }
  }
  return pointers;
}
