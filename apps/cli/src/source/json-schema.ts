import type { Spec } from '@plainspec/core';
import { fromJsonSchema, fromOpenApi } from '@plainspec/json-schema';
import { namedSchemas, readStyles } from '@plainspec/json-schema/internal';
import { Failure } from '../failure.js';
import { choose } from './choose.js';
import { importing } from './importing.js';
import type { Chosen } from './load.js';
import { choosePart, isOperationAddress } from './operations.js';
import { kindOf, labelOf, type Origin, pointerOf } from './origin.js';

/** A `$ref` in place of the map of schemas is taken to lead to some. */
const mayNameSchemas = (document: unknown): boolean =>
  namedSchemas(document, () => ({ Some: true })).size > 0;

/** Imports what the text after a source's `#` names: a pointer, a schema or a part of an operation. */
export function importChosen(origin: Origin): Chosen {
  const { value, fragment } = origin;
  const isApi = kindOf(origin) === 'openapi';
  return importing(origin, (options): Chosen => {
    if (fragment === undefined && !isApi) return { spec: fromJsonSchema(value, options) };
    const pointer = pointerOf(origin);
    if (pointer !== undefined) {
      const spec = fromJsonSchema(value, { ...options, pointer: `#${pointer}` });
      return { spec, name: pointer.split('/').at(-1) || undefined };
    }
    if (!isApi && !mayNameSchemas(value))
      throw new Failure(`${labelOf(origin)}: has no named schemas`);
    const api = fromOpenApi(value, options);
    const names = Object.keys(api.schemas);
    if (isApi && isOperationAddress(fragment, api, names))
      return choosePart(api, origin, (name) => readStyles(value, options, name));
    const name = choose(fragment, names, labelOf(origin), 'schema');
    return { spec: api.schemas[name] as Spec, name };
  });
}

/** Imports every named schema as a definition. A JSON Schema's root stays the root. */
export function importAll(origin: Origin): Spec {
  const { value } = origin;
  const isApi = kindOf(origin) === 'openapi';
  return importing(origin, (options) => {
    if (!isApi && !mayNameSchemas(value)) return fromJsonSchema(value, options);
    const api = fromOpenApi(value, options);
    if (api.bundle !== 'any' || Object.keys(api.schemas).length > 0) return api.bundle;
    const advice = isApi ? '; name a part of an operation instead' : '';
    throw new Failure(
      `${labelOf(origin)}: has no named schemas, so --all has nothing to convert${advice}`,
    );
  });
}
