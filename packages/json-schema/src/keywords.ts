import { isObject } from '@plainspec/core/internal';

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

/** The names that `type` may hold. */
export const TYPE_NAMES: readonly string[] = [
  'string',
  'number',
  'integer',
  'boolean',
  'null',
  'array',
  'object',
];

export interface Keyword {
  readonly shape: Shape;
  readonly vocabulary: Vocabulary;
  /** The one type that it judges, if values of other types pass. */
  readonly judges?: 'string' | 'number' | 'array' | 'object';
  /** Its first draft, unless that is the oldest. */
  readonly since?: Draft;
  /** Its last draft, unless that is the newest. */
  readonly until?: Draft;
}

// Real draft-04 schemas rely on `const`, `contains`, `propertyNames` and `if`, as Ajv lets them, so
// those count in every draft.
const table = {
  $ref: { shape: 'string', vocabulary: 'core' },
  $recursiveRef: { shape: 'string', vocabulary: 'core', since: 2019, until: 2019 },
  $dynamicRef: { shape: 'string', vocabulary: 'core', since: 2020 },
  // Every draft's schemas use both names, and a pointer reaches either.
  $defs: { shape: 'schemaMap', vocabulary: 'core' },
  definitions: { shape: 'schemaMap', vocabulary: 'core' },

  allOf: { shape: 'schemas', vocabulary: 'applicator' },
  anyOf: { shape: 'schemas', vocabulary: 'applicator' },
  oneOf: { shape: 'schemas', vocabulary: 'applicator' },
  not: { shape: 'schema', vocabulary: 'applicator' },
  if: { shape: 'schema', vocabulary: 'applicator' },
  then: { shape: 'schema', vocabulary: 'applicator' },
  else: { shape: 'schema', vocabulary: 'applicator' },
  prefixItems: { shape: 'schemas', vocabulary: 'applicator', judges: 'array', since: 2020 },
  items: { shape: 'schemaOrSchemas', vocabulary: 'applicator', judges: 'array' },
  additionalItems: { shape: 'schema', vocabulary: 'applicator', judges: 'array', until: 2019 },
  contains: { shape: 'schema', vocabulary: 'applicator', judges: 'array' },
  properties: { shape: 'schemaMap', vocabulary: 'applicator', judges: 'object' },
  patternProperties: { shape: 'schemaMap', vocabulary: 'applicator', judges: 'object' },
  additionalProperties: { shape: 'schema', vocabulary: 'applicator', judges: 'object' },
  propertyNames: { shape: 'schema', vocabulary: 'applicator', judges: 'object' },
  dependencies: { shape: 'schemaMap', vocabulary: 'applicator', judges: 'object' },
  dependentSchemas: { shape: 'schemaMap', vocabulary: 'applicator', judges: 'object', since: 2019 },
  unevaluatedItems: { shape: 'schema', vocabulary: 'unevaluated', since: 2019 },
  unevaluatedProperties: { shape: 'schema', vocabulary: 'unevaluated', since: 2019 },

  type: { shape: 'anything', vocabulary: 'validation' },
  enum: { shape: 'list', vocabulary: 'validation' },
  const: { shape: 'anything', vocabulary: 'validation' },
  minimum: { shape: 'number', vocabulary: 'validation', judges: 'number' },
  maximum: { shape: 'number', vocabulary: 'validation', judges: 'number' },
  exclusiveMinimum: { shape: 'anything', vocabulary: 'validation', judges: 'number' },
  exclusiveMaximum: { shape: 'anything', vocabulary: 'validation', judges: 'number' },
  multipleOf: { shape: 'number', vocabulary: 'validation', judges: 'number' },
  minLength: { shape: 'count', vocabulary: 'validation', judges: 'string' },
  maxLength: { shape: 'count', vocabulary: 'validation', judges: 'string' },
  pattern: { shape: 'string', vocabulary: 'validation', judges: 'string' },
  format: { shape: 'string', vocabulary: 'core', judges: 'string' },
  minItems: { shape: 'count', vocabulary: 'validation', judges: 'array' },
  maxItems: { shape: 'count', vocabulary: 'validation', judges: 'array' },
  uniqueItems: { shape: 'boolean', vocabulary: 'validation', judges: 'array' },
  minContains: { shape: 'count', vocabulary: 'validation', judges: 'array', since: 2019 },
  maxContains: { shape: 'count', vocabulary: 'validation', judges: 'array', since: 2019 },
  required: { shape: 'names', vocabulary: 'validation', judges: 'object' },
  minProperties: { shape: 'count', vocabulary: 'validation', judges: 'object' },
  maxProperties: { shape: 'count', vocabulary: 'validation', judges: 'object' },
  dependentRequired: { shape: 'map', vocabulary: 'validation', judges: 'object', since: 2019 },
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
export type Keywords = { [Name in keyof typeof table]?: Values[(typeof table)[Name]['shape']] };

export const KEYWORD_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(table);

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

export const referenceKeywords: readonly string[] = ['$ref', '$dynamicRef', '$recursiveRef'];

const SCHEMA_SHAPES: readonly (Shape | undefined)[] = [
  'schema',
  'schemas',
  'schemaOrSchemas',
  'schemaMap',
];

export const holdsSchemas = (shape: Shape | undefined): boolean => SCHEMA_SHAPES.includes(shape);

export const isSchema = (value: unknown): value is SchemaObject | boolean =>
  typeof value === 'boolean' || isObject(value);

export const NOT_A_SCHEMA = 'a schema must be an object or a boolean';

export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

const isText = (value: unknown): boolean => typeof value === 'string';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';

/** The annotations that the standard defines, each with what the meta-schemas ask of its value. */
export const standardAnnotations: ReadonlyMap<string, (value: unknown) => boolean> = new Map([
  ['title', isText],
  ['description', isText],
  ['$comment', isText],
  ['contentEncoding', isText],
  ['contentMediaType', isText],
  ['contentSchema', isSchema],
  ['deprecated', isFlag],
  ['readOnly', isFlag],
  ['writeOnly', isFlag],
  ['examples', Array.isArray],
  ['default', () => true],
]);
