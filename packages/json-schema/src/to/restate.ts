import { copyValue, isObject } from '@plainspec/core/internal';
import { holdsSchemas, keywordNamed } from '../keywords.js';
import type { Schema } from './writer.js';

/** The schemas that a value must satisfy anyway. Few places ask, so they are found on demand. */
type Known = () => readonly Schema[];

const NOTHING_KNOWN: Known = () => [];

/** How many schemas are consulted about one value, which keeps the pass linear. */
const MAX_KNOWN = 32;

/** The keywords whose schemas judge the value itself, and not a part of it. */
const IN_PLACE = new Set([
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'dependentSchemas',
  'dependencies',
]);

/** The types that the keywords of a schema are about. */
const typesJudgedBy = (schema: Schema): string[] =>
  Object.keys(schema).flatMap((name) => keywordNamed(name)?.judges ?? []);

/** What a schema asks of the part that a keyword, and for `properties` a key, leads to. */
function partOf(schema: Schema, keyword: string, key = ''): unknown {
  const { properties, prefixItems, items } = schema;
  if (keyword === 'properties') {
    return isObject(properties) && Object.hasOwn(properties, key) ? properties[key] : undefined;
  }
  return (keyword === 'items' || keyword === 'contains') && !prefixItems ? items : undefined;
}

/** Lists the required keys that `additionalProperties` judges, if that is short enough to repeat. */
function withRequiredListed(schema: Schema): Schema {
  const { required, additionalProperties: rest, properties = {} } = schema;
  if (!Array.isArray(required) || !isObject(rest) || schema.patternProperties) return schema;
  if (Object.values(rest).some((value) => typeof value === 'object')) return schema;
  const added = required
    .filter((key) => !Object.hasOwn(properties as Schema, key))
    .map((key) => [key, { ...rest }]);
  if (added.length === 0) return schema;
  return { ...schema, properties: { ...(properties as Schema), ...Object.fromEntries(added) } };
}

/**
 * Repeats what a document already implies where Ajv's strict mode wants it said: the `type` of a
 * field that a `then` narrows, for instance. No verdict changes.
 */
export function restate(document: Schema, targets: ReadonlyMap<unknown, Schema>): Schema {
  function conjuncts(schemas: readonly unknown[]): Schema[] {
    const found = new Set(schemas.filter(isObject));
    for (const { $ref, allOf = [] } of found) {
      for (const one of [targets.get($ref), ...(allOf as Schema[])]) {
        if (one && found.size < MAX_KNOWN) found.add(one);
      }
    }
    return [...found];
  }

  function visit(given: unknown, around: Known, { inheritsType = false } = {}): unknown {
    if (!isObject(given)) return given;
    let cached: readonly Schema[] | undefined;
    const known: Known = () => (cached ??= conjuncts([given, ...around()]));
    let schema = withRequiredListed(given);
    const judged = inheritsType || 'type' in schema ? [] : typesJudgedBy(schema);
    if (judged.length > 0) {
      const type = known().find((one) => one.type)?.type;
      const names = [type].flat().map((name) => (name === 'integer' ? 'number' : name));
      if (judged.every((name) => names.includes(name))) {
        schema = { type: copyValue(type), ...schema };
      }
    }
    const child = (value: unknown, keyword: string, key?: string): unknown => {
      if (IN_PLACE.has(keyword))
        return visit(value, known, { inheritsType: inheritsType || 'type' in schema });
      const parts = () => known().map((one) => partOf(one, keyword, key));
      return visit(value, () => parts().filter(isObject));
    };
    const entries = Object.entries(schema).map(([keyword, value]) => {
      const shape = keywordNamed(keyword)?.shape;
      if (!holdsSchemas(shape)) return [keyword, value];
      if (Array.isArray(value)) return [keyword, value.map((one) => child(one, keyword))];
      if (shape !== 'schemaMap') return [keyword, child(value, keyword)];
      const named = Object.entries(value as Schema);
      return [
        keyword,
        Object.fromEntries(named.map(([key, one]) => [key, child(one, keyword, key)])),
      ];
    });
    return Object.fromEntries(entries);
  }

  return visit(document, NOTHING_KNOWN) as Schema;
}
