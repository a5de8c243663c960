import { formats, parseSpec, type Spec, SpecError } from '@plainspec/core';
import { isObject } from '@plainspec/core/internal';
import {
  isNames,
  isSchema,
  keywordNamed,
  referenceKeywords,
  type Shape,
  standardAnnotations,
  TYPE_NAMES,
} from '../keywords.js';

export type SourceKind = 'spec' | 'json-schema' | 'openapi' | 'ambiguous';

const isString = (value: unknown): value is string => typeof value === 'string';
const isSchemaList = (value: unknown): boolean => Array.isArray(value) && value.every(isSchema);

/** Whether a value could be meant as a keyword of each shape. The import is stricter, and says why. */
const RESEMBLES: Readonly<Record<Shape, (value: unknown) => boolean>> = {
  anything: () => true,
  boolean: (value) => typeof value === 'boolean',
  string: isString,
  number: (value) => typeof value === 'number',
  count: (value) => typeof value === 'number',
  list: Array.isArray,
  names: isNames,
  map: (value) => isObject(value) && !Object.values(value).some(isString),
  schema: isSchema,
  schemas: isSchemaList,
  schemaOrSchemas: (value) => isSchema(value) || isSchemaList(value),
  schemaMap: (value) => isObject(value) && Object.values(value).every(isSchema),
};

/** The keywords whose shape depends on the dialect, or says too little to tell them from a field. */
const OWN_TESTS = new Map<string, (value: unknown) => boolean>([
  ['type', (value) => [value].flat().every((name) => TYPE_NAMES.includes(name as string))],
  ['exclusiveMinimum', RESEMBLES.number],
  ['exclusiveMaximum', RESEMBLES.number],
  ['dependencies', RESEMBLES.map],
  ['nullable', RESEMBLES.boolean],
]);

/** Whether an entry could be meant as a keyword that judges. References are looked for apart. */
function resemblesKeyword(key: string, value: unknown): boolean {
  const shape = referenceKeywords.includes(key) ? undefined : keywordNamed(key)?.shape;
  const test = OWN_TESTS.get(key) ?? (shape && RESEMBLES[shape]);
  return test?.(value) ?? false;
}

const isAnnotation = (key: string): boolean =>
  standardAnnotations.has(key) || key === 'example' || key.startsWith('x-');

const hasFieldSuffix = (key: string): boolean => key.endsWith('$') || key.endsWith('?');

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
    ([key, inner]) => key !== 'patternProperties' && (hasFieldSuffix(key) || hasSpecKeys(inner)),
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
  if (typeof version === 'number' || (isString(version) && /^\d/.test(version))) return 'openapi';

  const entries = Object.entries(document);
  const judging = entries.filter(([key, value]) => resemblesKeyword(key, value));
  const marked = ['$schema', '$ref', '$id'].some((key) => isString(document[key]));
  if (!isSpec(document)) {
    if (marked) return 'json-schema';
    if (Object.keys(document).some((key) => hasFieldSuffix(key))) return 'spec';
    const described = entries.every(([key]) => isAnnotation(key));
    return judging.length > 0 || described ? 'json-schema' : 'spec';
  }
  const others = entries.filter(([key]) => isAnnotation(key));
  // `{ "format": "string" }` and `{ "title": "string" }` are fields: no schema would say that.
  const telling = judging.some(([key, value]) =>
    key === 'format' ? Object.hasOwn(formats, `${value}`) : key !== 'pattern',
  );
  const onlyKeywords = judging.length + others.length === entries.length;
  return entries.length === 0 || (telling && onlyKeywords && !hasSpecKeys(document))
    ? 'ambiguous'
    : 'spec';
}
