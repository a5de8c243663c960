import type { Draft, SchemaObject } from '../keywords.js';

// The rules of the standard meta-schemas, without their titles and defaults. They are the work of
// the JSON Schema authors (https://json-schema.org), and are built only when a schema refers to one.

const string = { type: 'string' };
const boolean = { type: 'boolean' };
const number = { type: 'number' };
const array = { type: 'array' };
const formatted = (format: string): SchemaObject => ({ type: 'string', format });
const mapOf = (values: unknown): SchemaObject => ({ type: 'object', additionalProperties: values });
const listOf = (items: unknown): SchemaObject => ({ type: 'array', minItems: 1, items });
const each = (names: string, schema: unknown): SchemaObject =>
  Object.fromEntries(names.split(' ').map((name) => [name, schema]));

/** The keywords that all drafts from 6 on share, by the vocabulary that they later came to be in. */
function commonParts(self: SchemaObject, holder: string) {
  const ref = (name: string): SchemaObject => ({ $ref: `#/${holder}/${name}` });
  return {
    ref,
    applicatorDefinitions: { schemaArray: listOf(self) },
    applicator: {
      ...each('contains additionalProperties propertyNames not', self),
      ...each('allOf anyOf oneOf', ref('schemaArray')),
      properties: mapOf(self),
      patternProperties: { ...mapOf(self), propertyNames: { format: 'regex' } },
    },
    tuples: { additionalItems: self, items: { anyOf: [self, ref('schemaArray')] } },
    validationDefinitions: {
      nonNegativeInteger: { type: 'integer', minimum: 0 },
      nonNegativeIntegerDefault0: ref('nonNegativeInteger'),
      simpleTypes: { enum: ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'] },
      stringArray: { type: 'array', items: string, uniqueItems: true },
    },
    validation: {
      type: { anyOf: [ref('simpleTypes'), { ...listOf(ref('simpleTypes')), uniqueItems: true }] },
      const: true,
      enum: array,
      multipleOf: { type: 'number', exclusiveMinimum: 0 },
      ...each('maximum exclusiveMaximum minimum exclusiveMinimum', number),
      ...each('maxLength maxItems maxProperties', ref('nonNegativeInteger')),
      ...each('minLength minItems minProperties', ref('nonNegativeIntegerDefault0')),
      pattern: formatted('regex'),
      uniqueItems: boolean,
      required: ref('stringArray'),
    },
    metaData: { title: string, description: string, default: true, examples: array },
  };
}

function earlyDraft(draft: Draft): SchemaObject {
  const uri = `http://json-schema.org/draft-0${draft}/schema#`;
  const self = { $ref: '#' };
  const { ref, ...parts } = commonParts(self, 'definitions');
  const definitions = { ...parts.applicatorDefinitions, ...parts.validationDefinitions };
  const properties = {
    ...parts.applicator,
    ...parts.tuples,
    ...parts.validation,
    ...parts.metaData,
    ...each('$id $ref', formatted('uri-reference')),
    $schema: formatted('uri'),
    definitions: mapOf(self),
    dependencies: mapOf({ anyOf: [self, ref('stringArray')] }),
    format: string,
    enum: { type: 'array', minItems: 1, uniqueItems: true },
    ...(draft < 7 && { patternProperties: mapOf(self) }),
    ...(draft === 7 && {
      ...each('if then else', self),
      ...each('$comment contentMediaType contentEncoding', string),
      ...each('readOnly writeOnly', boolean),
    }),
  };
  if (draft > 4) {
    return { $schema: uri, $id: uri, definitions, type: ['object', 'boolean'], properties };
  }
  const { nonNegativeInteger, nonNegativeIntegerDefault0: _, ...kept } = definitions;
  return {
    $schema: uri,
    id: uri,
    definitions: {
      ...kept,
      positiveInteger: nonNegativeInteger,
      positiveIntegerDefault0: ref('positiveInteger'),
      stringArray: { ...kept.stringArray, minItems: 1 },
    },
    type: 'object',
    properties: {
      ...Object.fromEntries(
        Object.entries(properties).filter(([name]) => !SINCE_DRAFT_6.includes(name)),
      ),
      ...each('id $schema', string),
      ...each('exclusiveMaximum exclusiveMinimum', boolean),
      ...each('maxLength maxItems maxProperties', ref('positiveInteger')),
      ...each('minLength minItems minProperties', ref('positiveIntegerDefault0')),
      ...each('additionalItems additionalProperties', { anyOf: [boolean, self] }),
      multipleOf: { type: 'number', minimum: 0, exclusiveMinimum: true },
    },
    dependencies: { exclusiveMaximum: ['maximum'], exclusiveMinimum: ['minimum'] },
  };
}

const SINCE_DRAFT_6 = ['$id', '$ref', 'const', 'contains', 'examples', 'propertyNames'];

/** The documents of a draft that has vocabularies, by their path under the draft's URI. */
function laterDraft(is2020: boolean): Record<string, SchemaObject> {
  const self = is2020 ? { $dynamicRef: '#meta' } : { $recursiveRef: '#' };
  const { ref, ...parts } = commonParts(self, '$defs');
  const unevaluated = each('unevaluatedItems unevaluatedProperties', self);
  const format = { properties: { format: string } };
  const [uri, reference] = [formatted('uri'), formatted('uri-reference')];
  const anchor = {
    type: 'string',
    pattern: is2020 ? '^[A-Za-z_][-A-Za-z0-9._]*$' : '^[A-Za-z][-A-Za-z0-9.:_]*$',
  };
  const vocabularies = {
    'meta/core': {
      ...(is2020 && {
        $defs: { anchorString: anchor, uriString: uri, uriReferenceString: reference },
      }),
      properties: {
        $id: { ...reference, pattern: '^[^#]*#?$' },
        $schema: uri,
        $ref: reference,
        $anchor: anchor,
        ...(is2020
          ? { $dynamicRef: reference, $dynamicAnchor: anchor }
          : { $recursiveRef: reference, $recursiveAnchor: boolean }),
        $vocabulary: { ...mapOf(boolean), propertyNames: uri },
        $comment: string,
        $defs: mapOf(self),
      },
    },
    'meta/applicator': {
      $defs: parts.applicatorDefinitions,
      properties: {
        ...parts.applicator,
        ...each('if then else', self),
        dependentSchemas: mapOf(self),
        ...(is2020
          ? { prefixItems: ref('schemaArray'), items: self }
          : { ...parts.tuples, ...unevaluated }),
      },
    },
    ...(is2020 && { 'meta/unevaluated': { properties: unevaluated } }),
    'meta/validation': {
      $defs: parts.validationDefinitions,
      properties: {
        ...parts.validation,
        ...each('maxContains minContains', ref('nonNegativeInteger')),
        dependentRequired: mapOf(ref('stringArray')),
      },
    },
    'meta/meta-data': {
      properties: { ...parts.metaData, ...each('deprecated readOnly writeOnly', boolean) },
    },
    [is2020 ? 'meta/format-annotation' : 'meta/format']: format,
    'meta/content': {
      properties: { ...each('contentEncoding contentMediaType', string), contentSchema: self },
    },
  };
  const schema = {
    allOf: Object.keys(vocabularies).map(($ref) => ({ $ref })),
    properties: {
      definitions: mapOf(self),
      dependencies: mapOf({ anyOf: [self, { $ref: 'meta/validation#/$defs/stringArray' }] }),
      ...(is2020 && { $recursiveAnchor: anchor, $recursiveRef: reference }),
    },
  };
  return { ...vocabularies, ...(is2020 && { 'meta/format-assertion': format }), schema };
}

/** The standard meta-schema of this URI, if it is one. */
export function metaSchemaAt(uri: string): unknown {
  const match =
    /^https?:\/\/json-schema\.org\/draft(?:-0([467])\/schema|\/(2019-09|2020-12)\/(schema|meta\/.+))$/.exec(
      uri,
    );
  if (!match) return undefined;
  const [, early, date, path = ''] = match;
  if (early) return unshared(earlyDraft(Number(early) as Draft));
  const body = laterDraft(date === '2020-12')[path];
  const base = `https://json-schema.org/draft/${date}/`;
  const anchor = date === '2020-12' ? { $dynamicAnchor: 'meta' } : { $recursiveAnchor: true };
  const head = { $schema: `${base}schema`, $id: base + path, type: ['object', 'boolean'] };
  return body && unshared({ ...head, ...anchor, ...body });
}

/** The importer would make a definition of each object that stands in two places. */
const unshared = (schema: SchemaObject): unknown => JSON.parse(JSON.stringify(schema));
