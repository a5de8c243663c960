import { formats, parseSpec, type Spec, SpecError } from '@plainspec/core';

export type SourceKind = 'spec' | 'json-schema' | 'openapi' | 'ambiguous';

const JSON_TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isString = (value: unknown): boolean => typeof value === 'string';
const isSchema = (value: unknown): boolean => typeof value === 'boolean' || isObject(value);
const isSchemaList = (value: unknown): boolean => Array.isArray(value) && value.every(isSchema);
const isSchemaMap = (value: unknown): boolean =>
  isObject(value) && Object.values(value).every(isSchema);

const each = (keywords: string, test: (value: unknown) => boolean) =>
  keywords.split(' ').map((keyword) => [keyword, test] as const);

/** JSON Schema's keywords that judge, each with a test of whether a value could be meant as it. */
const KEYWORDS = new Map([
  ...each('type', (value) => [value].flat().every((name) => JSON_TYPES.includes(name as string))),
  ...each('const', () => true),
  ...each('enum', Array.isArray),
  ...each('required', (value) => Array.isArray(value) && value.every(isString)),
  ...each('pattern format', isString),
  ...each('uniqueItems nullable', (value) => typeof value === 'boolean'),
  ...each(
    'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
    (value) => typeof value === 'number',
  ),
  ...each('allOf anyOf oneOf prefixItems', isSchemaList),
  ...each('properties patternProperties definitions $defs dependentSchemas', isSchemaMap),
  ...each(
    'dependencies dependentRequired',
    (value) => isObject(value) && !Object.values(value).some(isString),
  ),
  ...each('items', (value) => isSchema(value) || isSchemaList(value)),
  ...each(
    'not if then else contains propertyNames additionalItems additionalProperties unevaluatedProperties unevaluatedItems',
    isSchema,
  ),
]);

const SUFFIX = /[$?]$/;
const ANNOTATION =
  /^(title|description|default|examples?|deprecated|readOnly|writeOnly|content(Encoding|MediaType|Schema)|\$comment|x-.*)$/;

function isSpec(value: unknown): boolean {
  try {
    parseSpec(value as Spec);
    return true;
  } catch (error) {
    if (error instanceof SpecError) return false;
    throw error;
  }
}

/** Asked only of a valid spec, whose nesting is bounded. A pattern may end in `$` as well. */
function hasSpecKeys(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasSpecKeys);
  if (!isObject(value)) return false;
  return Object.entries(value).some(
    ([key, inner]) => key !== 'patternProperties' && (SUFFIX.test(key) || hasSpecKeys(inner)),
  );
}

/**
 * Tells what a parsed JSON or YAML document is. `ambiguous` means that it is a valid spec and a
 * plausible JSON Schema, such as `{ "type": "string" }`, and the two mean different things. A
 * document that is neither gets the kind that it resembles, whose reader has the useful error.
 */
export function detectKind(document: unknown): SourceKind {
  if (typeof document === 'boolean') return 'json-schema';
  if (!isObject(document)) return 'spec';
  const version = document.openapi ?? document.swagger;
  if (typeof version === 'number' || (isString(version) && /^\d/.test(`${version}`)))
    return 'openapi';

  const entries = Object.entries(document);
  const judging = entries.filter(([key, value]) => KEYWORDS.get(key)?.(value));
  const marked = ['$schema', '$ref', '$id'].some((key) => isString(document[key]));
  if (!isSpec(document)) {
    if (marked) return 'json-schema';
    if (Object.keys(document).some((key) => SUFFIX.test(key))) return 'spec';
    const described = entries.every(([key]) => ANNOTATION.test(key));
    return judging.length > 0 || described ? 'json-schema' : 'spec';
  }
  const others = entries.filter(([key]) => ANNOTATION.test(key));
  // `{ "format": "string" }` and `{ "title": "string" }` are fields: no schema would say that.
  const telling = judging.some(([key, value]) =>
    key === 'format' ? Object.hasOwn(formats, `${value}`) : key !== 'pattern',
  );
  const onlyKeywords = judging.length + others.length === entries.length;
  return entries.length === 0 || (telling && onlyKeywords && !hasSpecKeys(document))
    ? 'ambiguous'
    : 'spec';
}
