import { defined, isObject, isPrimitive } from '@plainspec/core/internal';
import type { Schema, Target } from './writer.js';

export const nothing = (): Schema => ({ not: {} });

export const isEverything = (schema: Schema): boolean => Object.keys(schema).length === 0;

export const isNothing = (schema: Schema): boolean =>
  isObject(schema.not) && isEverything(schema.not) && Object.keys(schema).length === 1;

/** For the keywords where people write `false` and `true`. */
export const orBoolean = (schema: Schema): Schema | boolean =>
  isNothing(schema) ? false : isEverything(schema) || schema;

export const not = (schema: Schema): Schema => (isNothing(schema) ? {} : { not: schema });

/** Keywords that change each other's meaning, and so may not come together from two schemas. */
const FAMILIES = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['prefixItems', 'items', 'additionalItems'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
];

/** Whether other keywords beside these would be ignored, or would change what these mean. */
const standsAlone = (schema: Schema, target: Target): boolean =>
  'unevaluatedProperties' in schema ||
  'unevaluatedItems' in schema ||
  'nullable' in schema ||
  ('$ref' in schema && target !== 'draft-2020-12');

/** OpenAPI 3.0 forbids a schema to say both. */
export const isReadAndWriteOnly = (schema: Schema): boolean =>
  schema.readOnly === true && schema.writeOnly === true;

function canMerge(a: Schema, b: Schema, target: Target): boolean {
  if (target === 'openapi-3.0' && (a.readOnly || a.writeOnly) && isReadAndWriteOnly({ ...a, ...b }))
    return false;
  if (standsAlone(a, target) || standsAlone(b, target)) return false;
  if (Object.keys(b).some((key) => Object.hasOwn(a, key) && key !== 'allOf' && a[key] !== b[key]))
    return false;
  return !FAMILIES.some(
    (family) => family.some((key) => key in a) && family.some((key) => key in b),
  );
}

const isOnly = (schema: Schema, key: string): boolean =>
  key in schema && Object.keys(schema).length === 1;

/** A schema that asks for all of these, with `allOf` only for those that cannot share an object. */
export function allOf(given: readonly Schema[], target: Target): Schema {
  const schemas = given.filter((schema) => !isEverything(schema));
  if (schemas.length < 2) return schemas[0] ?? {};
  let merged: Schema = {};
  const apart: Schema[] = [];
  for (const schema of schemas) {
    if (canMerge(merged, schema, target)) {
      const { allOf: inner = [], ...rest } = schema;
      merged = { ...merged, ...rest };
      for (const member of inner as Schema[]) apart.push(member);
    } else apart.push(schema);
  }
  if (apart.length === 0) return merged;
  // Among equals, none should be lifted out of the list.
  const isAmongEquals =
    Object.keys(merged).length > 1 && apart.some((schema) => 'properties' in schema);
  if (isOnly(merged, '$ref') || (isAmongEquals && schemas.length === apart.length + 1)) {
    return { allOf: schemas };
  }
  return { ...merged, allOf: apart };
}

/** Adds keywords to a schema, around it where it has some of them or must stand alone. */
export function beside(schema: Schema, added: Schema, target: Target): Schema {
  if (isEverything(added)) return schema;
  const clashes = Object.keys(added).some(
    (key) => Object.hasOwn(schema, key) && schema[key] !== added[key],
  );
  const isSilencing = '$ref' in schema && target !== 'draft-2020-12';
  return clashes || isSilencing ? { ...added, allOf: [schema] } : { ...schema, ...added };
}

/** The schema of these JSON values. */
export function listing(values: readonly unknown[], target: Target): Schema {
  if (values.length === 0) return nothing();
  const types = new Set(values.filter((value) => value !== null).map((value) => typeof value));
  const [type] = types.size === 1 && !types.has('object') ? types : [];
  const hasNull = values.includes(null);
  if (target === 'openapi-3.0') {
    // `nullable` counts only beside a `type`, so a lone null borrows one.
    const named = types.size === 0 ? 'string' : type;
    return defined({ type: named, nullable: (named && hasNull) || undefined, enum: values });
  }
  if (types.size === 0) return { type: 'null' };
  const listed = values.length === 1 ? { const: values[0] } : { enum: values };
  return type ? { type: hasNull ? [type, 'null'] : type, ...listed } : listed;
}

const LISTING_KEYWORDS = ['type', 'nullable', 'enum', 'const'];

/** The values of a schema that `listing` made of primitives. */
function valuesOf(schema: Schema): unknown[] | undefined {
  if (!Object.keys(schema).every((key) => LISTING_KEYWORDS.includes(key))) return undefined;
  if (schema.type === 'null') return [null];
  if ('const' in schema && 'enum' in schema) return undefined;
  const values = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  const types = [schema.type ?? [], schema.nullable ? 'null' : []].flat();
  const fits = (value: unknown): boolean =>
    isPrimitive(value) &&
    (types.length === 0 || types.includes(value === null ? 'null' : typeof value));
  return values?.every(fits) ? values : undefined;
}

/** The keywords that would judge `null` too. */
const FOR_EVERY_TYPE = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'enum', 'const'];

function orNull(schema: Schema, target: Target): Schema | undefined {
  if (typeof schema.type !== 'string' || schema.type === 'null') return undefined;
  if (FOR_EVERY_TYPE.some((key) => key in schema)) return undefined;
  return target === 'openapi-3.0'
    ? { ...schema, nullable: true }
    : { ...schema, type: [schema.type, 'null'] };
}

/** A schema that asks for any of these: an `enum` or a nullable type where that says it. */
export function anyOf(given: readonly Schema[], target: Target): Schema {
  const schemas = given
    .flatMap((schema) => (isOnly(schema, 'anyOf') ? (schema.anyOf as Schema[]) : [schema]))
    .filter((schema) => !isNothing(schema));
  if (schemas.length < 2) return schemas[0] ?? nothing();
  const lists = schemas.map(valuesOf);
  if (!lists.includes(undefined)) return listing([...new Set(lists.flat())], target);
  const others = schemas.filter(
    (_, index) => lists[index]?.length !== 1 || lists[index][0] !== null,
  );
  return (others.length === 1 && orNull(others[0] as Schema, target)) || { anyOf: schemas };
}
