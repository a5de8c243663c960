import { isObject } from '@plainspec/core/internal';
import { keywordNamed, type SchemaObject } from '../keywords.js';
import type { Site } from './site.js';

export const MARKS = ['nullable', 'x-nullable'] as const;

export const markOf = (schema: unknown): string | undefined =>
  isObject(schema) ? MARKS.find((mark) => schema[mark] === true) : undefined;

/** Whether OpenAPI 3.0 itself reads a `nullable` here. */
export const isStandardNullable = ({ schema, resource }: Site): boolean =>
  resource.rules.openApi === true && (schema as SchemaObject).nullable === true;

/** Whether the schema has a mark that some reading takes to add `null`. */
export function saysNullable(schema: SchemaObject): boolean {
  if (markOf(schema)) return true;
  const { allOf, oneOf } = schema;
  // `allOf: [{ $ref }, { nullable: true }]` is a common way around the silence beside `$ref`.
  const isOnlyMark = (member: SchemaObject): boolean =>
    !!markOf(member) && !Object.keys(member).some(keywordNamed);
  if (Array.isArray(allOf) && allOf.some(isOnlyMark)) return true;
  // Two members that take `null` would make their `oneOf` reject it.
  return Array.isArray(oneOf) && oneOf.filter(markOf).length > 1;
}
