import { isObject } from '@plainspec/core/internal';
import { toPointer } from '../pointer.js';

/** Where OpenAPI 3, current JSON Schema, and older drafts and Swagger keep their schemas. */
export const HOLDERS = [['components', 'schemas'], ['$defs'], ['definitions']];

/**
 * The JSON pointer of each schema that a document names. The first holder of a name wins. `follow`
 * gives what a `$ref` in place of a holder leads to.
 */
export function namedSchemas(
  document: unknown,
  follow: (reference: string) => unknown = () => undefined,
): Map<string, string> {
  const partOf = (holder: unknown, key: string): unknown => {
    const part = Object(holder)[key];
    if (!isObject(part) || typeof part.$ref !== 'string') return part;
    const { $ref, ...beside } = part;
    return { ...Object(follow($ref)), ...beside };
  };
  const pointers = new Map<string, string>();
  for (const keys of HOLDERS) {
    const schemas = keys.reduce(partOf, document);
    if (typeof schemas !== 'object' || schemas === null) continue;
    for (const name of Object.keys(schemas)) {
      if (!pointers.has(name)) pointers.set(name, toPointer([...keys, name]));
    }
  }
  return pointers;
}
