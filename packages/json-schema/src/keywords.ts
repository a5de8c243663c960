/** What a keyword's value must look like. */
export type Shape =
  | 'anything'
  | 'boolean'
  | 'string'
  | 'number'
  | 'count'
  | 'list'
  | 'names'
  | 'map'
  | 'schema'
  | 'schemas'
  | 'schemaOrSchemas'
  | 'schemaMap';

type Vocabulary = 'core' | 'applicator' | 'unevaluated' | 'validation';

/** The drafts in their order, so that they compare. */
export type Draft = 4 | 6 | 7 | 2019 | 2020;

/** A keyword's shape, vocabulary and the type that it judges; then its first and last draft. */
type Keyword = readonly [
  Shape,
  Vocabulary,
  'any' | 'string' | 'number' | 'array' | 'object',
  Draft?,
  Draft?,
];

// Real draft-04 schemas rely on `const`, `contains`, `propertyNames` and `if`, as Ajv lets them, so
// those count in every draft.
const table = {
  $ref: ['string', 'core', 'any'],
  $recursiveRef: ['string', 'core', 'any', 2019, 2019],
  $dynamicRef: ['string', 'core', 'any', 2020],
  // Every draft's schemas use both names, and a pointer reaches either.
  $defs: ['schemaMap', 'core', 'any'],
  definitions: ['schemaMap', 'core', 'any'],

  allOf: ['schemas', 'applicator', 'any'],
  anyOf: ['schemas', 'applicator', 'any'],
  oneOf: ['schemas', 'applicator', 'any'],
  not: ['schema', 'applicator', 'any'],
  if: ['schema', 'applicator', 'any'],
  then: ['schema', 'applicator', 'any'],
  else: ['schema', 'applicator', 'any'],
  prefixItems: ['schemas', 'applicator', 'array', 2020],
  items: ['schemaOrSchemas', 'applicator', 'array'],
  additionalItems: ['schema', 'applicator', 'array', 4, 2019],
  contains: ['schema', 'applicator', 'array'],
  properties: ['schemaMap', 'applicator', 'object'],
  patternProperties: ['schemaMap', 'applicator', 'object'],
  additionalProperties: ['schema', 'applicator', 'object'],
  propertyNames: ['schema', 'applicator', 'object'],
  dependencies: ['schemaMap', 'applicator', 'object'],
  dependentSchemas: ['schemaMap', 'applicator', 'object', 2019],
  unevaluatedItems: ['schema', 'unevaluated', 'any', 2019],
  unevaluatedProperties: ['schema', 'unevaluated', 'any', 2019],

  type: ['anything', 'validation', 'any'],
  enum: ['list', 'validation', 'any'],
  const: ['anything', 'validation', 'any'],
  minimum: ['number', 'validation', 'number'],
  maximum: ['number', 'validation', 'number'],
  exclusiveMinimum: ['anything', 'validation', 'number'],
  exclusiveMaximum: ['anything', 'validation', 'number'],
  multipleOf: ['number', 'validation', 'number'],
  minLength: ['count', 'validation', 'string'],
  maxLength: ['count', 'validation', 'string'],
  pattern: ['string', 'validation', 'string'],
  format: ['string', 'core', 'string'],
  minItems: ['count', 'validation', 'array'],
  maxItems: ['count', 'validation', 'array'],
  uniqueItems: ['boolean', 'validation', 'array'],
  minContains: ['count', 'validation', 'array', 2019],
  maxContains: ['count', 'validation', 'array', 2019],
  required: ['names', 'validation', 'object'],
  minProperties: ['count', 'validation', 'object'],
  maxProperties: ['count', 'validation', 'object'],
  dependentRequired: ['map', 'validation', 'object', 2019],
} as const satisfies Record<string, Keyword>;

interface Values {
  anything: unknown;
  boolean: boolean;
  string: string;
  number: number;
  count: number;
  list: readonly unknown[];
  names: readonly string[];
  map: SchemaObject;
  schema: unknown;
  schemas: readonly unknown[];
  schemaOrSchemas: unknown;
  schemaMap: SchemaObject;
}

export type SchemaObject = Readonly<Record<string, unknown>>;

/** The keywords of one schema that its dialect acts on, each known to have its shape. */
export type Keywords = { [Name in keyof typeof table]?: Values[(typeof table)[Name][0]] };

/** The keyword of this name that takes part in a verdict or holds schemas, in any draft. */
export const keywordNamed = (name: string): Keyword | undefined =>
  Object.hasOwn(table, name) ? table[name as keyof typeof table] : undefined;

/** These only place a schema or name its dialect, so they mean nothing once references are resolved. */
export const identifiers: readonly string[] = [
  '$schema',
  '$id',
  '$anchor',
  '$dynamicAnchor',
  '$recursiveAnchor',
  '$vocabulary',
];

export const isObject = (value: unknown): value is SchemaObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
