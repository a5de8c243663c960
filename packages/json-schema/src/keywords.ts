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

export type Vocabulary = 'core' | 'applicator' | 'unevaluated' | 'validation';

/** The drafts in their order, so that they compare. */
export type Draft = 4 | 6 | 7 | 2019 | 2020;

/** A keyword's shape and vocabulary, then the first and the last draft that have it. */
type Keyword = readonly [Shape, Vocabulary, Draft?, Draft?];

// Real draft-04 schemas rely on `const`, `contains`, `propertyNames` and `if`, as Ajv lets them, so
// those count in every draft.
const table = {
  $ref: ['string', 'core'],
  $recursiveRef: ['string', 'core', 2019, 2019],
  $dynamicRef: ['string', 'core', 2020],
  // Every draft's schemas use both names, and a pointer reaches either.
  $defs: ['schemaMap', 'core'],
  definitions: ['schemaMap', 'core'],

  allOf: ['schemas', 'applicator'],
  anyOf: ['schemas', 'applicator'],
  oneOf: ['schemas', 'applicator'],
  not: ['schema', 'applicator'],
  if: ['schema', 'applicator'],
  then: ['schema', 'applicator'],
  else: ['schema', 'applicator'],
  prefixItems: ['schemas', 'applicator', 2020],
  items: ['schemaOrSchemas', 'applicator'],
  additionalItems: ['schema', 'applicator', 4, 2019],
  contains: ['schema', 'applicator'],
  properties: ['schemaMap', 'applicator'],
  patternProperties: ['schemaMap', 'applicator'],
  additionalProperties: ['schema', 'applicator'],
  propertyNames: ['schema', 'applicator'],
  dependencies: ['schemaMap', 'applicator'],
  dependentSchemas: ['schemaMap', 'applicator', 2019],
  unevaluatedItems: ['schema', 'unevaluated', 2019],
  unevaluatedProperties: ['schema', 'unevaluated', 2019],

  type: ['anything', 'validation'],
  enum: ['list', 'validation'],
  const: ['anything', 'validation'],
  minimum: ['number', 'validation'],
  maximum: ['number', 'validation'],
  exclusiveMinimum: ['anything', 'validation'],
  exclusiveMaximum: ['anything', 'validation'],
  multipleOf: ['number', 'validation'],
  minLength: ['count', 'validation'],
  maxLength: ['count', 'validation'],
  pattern: ['string', 'validation'],
  format: ['string', 'core'],
  minItems: ['count', 'validation'],
  maxItems: ['count', 'validation'],
  uniqueItems: ['boolean', 'validation'],
  minContains: ['count', 'validation', 2019],
  maxContains: ['count', 'validation', 2019],
  required: ['names', 'validation'],
  minProperties: ['count', 'validation'],
  maxProperties: ['count', 'validation'],
  dependentRequired: ['map', 'validation', 2019],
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
