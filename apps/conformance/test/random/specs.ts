import {
  instance,
  intersection,
  list,
  map,
  nullable,
  record,
  refine,
  set,
  strict,
  tagged,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import fc from 'fast-check';

// Few keys and small numbers, so that rules overlap and values land on their edges.
export const KEYS = ['a', 'b', 'c', 'kind', 'x-1', 'a b', 'constructor', '__proto__'];

export class Point {
  x = 1;
}

const key = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'b', 'c'), weight: 4 },
  fc.constantFrom(...KEYS),
);
const small = fc.integer({ min: 0, max: 3 });
const some = (keywords) => fc.record(keywords, { requiredKeys: [], noNullPrototype: true });
const fieldsOf = (keys, values, maxLength = 3) =>
  fc
    .uniqueArray(fc.tuple(keys, values), {
      maxLength,
      selector: ([name]) => name.replace(/[$?]$/, ''),
    })
    .map(Object.fromEntries);

const range = fc
  .tuple(small, small)
  .chain(([min, more]) =>
    fc.constantFrom(
      `${min}..${min + more}`,
      `${min}..`,
      `..${min + more}`,
      `${min}`,
      `>${min}`,
      `<${min + 1}`,
    ),
  );
const pattern = fc.constantFrom('^a', 'b$', '^[a-c]+$', '\\d', '^.$', '^ab$', 'x-');
const jsonValue = fc.constantFrom(null, true, 0, 1, 1.5, '', 'a', [], [1], {}, { a: 1 });

const typeString = fc.oneof(
  fc.constantFrom(
    'string',
    'number',
    'integer',
    'boolean',
    'null',
    'any',
    'object',
    'array',
    ' String ',
    null,
  ),
  fc.constantFrom(
    'email',
    'uuid',
    'url',
    'hostname',
    'ipv4',
    'ipv6',
    'iso-date',
    'iso-time',
    'iso-datetime',
    'iso-duration',
  ),
  fc.constantFrom(
    "'a'",
    '1',
    'true',
    "'a' | 'b' | 2",
    'string = a|b',
    'number = 1|2',
    'string | null',
    'integer | string[]',
    'never',
  ),
  fc.constantFrom(
    'integer(1..3) default 2',
    "string default 'a'",
    'boolean default false',
    'string[] default []',
    'string(/^A/i)',
  ),
  fc
    .tuple(fc.constantFrom('string', 'number', 'integer', 'string[]', 'array'), range)
    .map(([type, bounds]) => `${type}(${bounds})`),
  pattern.map((source) => `string(/${source}/)`),
);

const scalarKeywords = fc
  .oneof(
    some({
      type: fc.constantFrom('number', 'integer'),
      minimum: small,
      exclusiveMaximum: small.map((n) => n + 2),
      multipleOf: fc.constantFrom(2, 0.5),
    }),
    some({
      type: fc.constantFrom('string', 'string | null'),
      minLength: small,
      maxLength: small,
      pattern,
      description: fc.constant('Text'),
    }),
    fc.record({
      enum: fc.uniqueArray(jsonValue, { minLength: 1, maxLength: 4, selector: JSON.stringify }),
    }),
    fc.record({ const: jsonValue }),
  )
  .map(($) => ({ $ }));

const javaScriptLeaf = fc.constantFrom(
  'undefined',
  'string | undefined',
  'bigint',
  'bigint(0..3)',
  '2n',
  'date',
  'symbol',
  'function',
  'map',
  'set',
  {
    $: { type: 'date', minimum: '2020-01-01T00:00:00Z', exclusiveMaximum: '2030-01-01T00:00:00Z' },
  },
  { $: { type: 'bigint', multipleOf: 2 } },
  { $: { type: 'number', allowInfinity: true, minimum: 0 } },
  { $: { type: 'string', lengthUnit: 'utf16', maxLength: 1 } },
  { $: { enum: [{ $number: 'NaN' }, { $date: '2024-01-01T00:00:00Z' }] } },
  { $: { type: 'string', steps: [{ transform: 'trim' }, { pipe: 'string(1..)' }] } },
  { $: { type: 'integer', fallback: 'none' } },
  { $: { type: 'integer(1..)', prefault: 1 } },
  { $: { type: 'string', catch: 'caught' } },
  instance(Point),
  instance(RegExp),
);

const RECURSIVE = [
  (leaf) => ({ $: { defs: { Tree: { a$: leaf, 'b?': '#Tree[]' } }, type: '#Tree' } }),
  (leaf) => ({ $: { defs: { Nest: union(leaf, '#Nest[]') }, type: '#Nest' } }),
  (leaf) => ({ $: { defs: { Leaf: leaf } }, 'a?': '#Leaf', b: '#Leaf[]' }),
  (leaf) => ({
    $: { defs: { Odd: { 'a?': '#Even', c: leaf }, Even: { 'b?': '#Odd | null' } }, type: '#Odd' },
  }),
];

/** Random specs of every node kind. Without `javaScript`, only of those that JSON Schema has. */
export function randomSpecs({ javaScript }) {
  const leaf = fc.oneof(
    { arbitrary: typeString, weight: 5 },
    { arbitrary: scalarKeywords, weight: 2 },
    { arbitrary: javaScriptLeaf, weight: javaScript ? 2 : 0 },
  );
  return fc.letrec((tie) => {
    const spec = tie('spec');
    const specs = fc.array(spec, { minLength: 1, maxLength: 3 });
    const suffixed = fc.tuple(key, fc.constantFrom('$', '?', '')).map((parts) => parts.join(''));
    const fields = fieldsOf(suffixed, spec);
    const untagged = fieldsOf(fc.constantFrom('a$', 'b?', 'c'), spec, 2);
    const rarely = (keywords) =>
      fc.shuffledSubarray(Object.keys(keywords), { minLength: 1, maxLength: 3 }).chain((names) =>
        fc.record(Object.fromEntries(names.map((name) => [name, keywords[name]])), {
          noNullPrototype: true,
        }),
      );
    const objectKeywords = rarely({
      properties: fieldsOf(fc.constantFrom('d', 'e'), spec),
      required: fc.uniqueArray(key, { minLength: 1, maxLength: 2 }),
      patternProperties: fieldsOf(fc.constantFrom('^x-', '^[ab]'), spec, 2),
      additionalProperties: spec,
      propertyNames: fc.constantFrom('string(..1)', "'a' | 'b'", 'string(/^[a-c]/)'),
      minProperties: small,
      maxProperties: small,
      dependentRequired: fieldsOf(key, fc.uniqueArray(key, { maxLength: 2 }), 1),
      dependentSchemas: fieldsOf(key, spec, 1),
    });
    const arrayKeywords = rarely({
      prefixItems: specs,
      items: spec,
      minItems: small,
      maxItems: small,
      uniqueItems: fc.constant(true),
      contains: spec,
    });
    const logicKeywords = fc.oneof(
      rarely({ allOf: specs, anyOf: specs, oneOf: specs, not: spec }),
      fc.record(
        { if: spec, then: spec, else: spec },
        { requiredKeys: ['if', 'then'], noNullPrototype: true },
      ),
    );
    const wide = spec.map((last) => ({
      ...Object.fromEntries(
        [...'defghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRST'].map((name) => [`${name}?`, 'integer']),
      ),
      'a?': last,
      b: 'string',
    }));
    const object = fc.oneof(
      { arbitrary: fields, weight: 6 },
      fields.map(strict),
      fields.map((own) => ({ $: { unknownKeys: 'strip' }, ...own })),
      fields.map((properties) => ({ type: 'object', properties })),
      fc.tuple(objectKeywords, fields).map(([$, own]) => ({ $, ...own })),
      fc.tuple(logicKeywords, fields).map(([$, own]) => ({ $, ...own })),
      fc
        .tuple(logicKeywords, fields, fc.oneof(fc.constant(false), spec))
        .map(([$, own, rest]) => ({ $: { ...$, unevaluatedProperties: rest }, ...own })),
      fc
        .tuple(wide, fc.constantFrom('keep', 'reject'))
        .map(([own, unknownKeys]) => ({ $: { unknownKeys }, ...own })),
      spec.map((value) => record(value)),
      spec.map((rest) => ({ $: { type: 'object', additionalProperties: rest, dropProto: true } })),
      spec.map((value) => record("'a' | 'b'", value)),
    );
    const array = fc.oneof(
      spec.map((item) => [item]),
      spec.map((item) => list(item)),
      spec.map((items) => ({ type: 'array', items })),
      specs.map((items) => tuple(...items)),
      arrayKeywords.map(($) => ({ $: { type: 'array', ...$ } })),
      fc.tuple(spec, small, small).map(([contains, minContains, more]) => ({
        $: { type: 'array', contains, minContains, maxContains: minContains + more },
      })),
      fc
        .tuple(arrayKeywords, logicKeywords, spec)
        .map(([$, logic, rest]) => ({ $: { ...$, ...logic, unevaluatedItems: rest } })),
    );
    const logic = fc.oneof(
      specs.map((members) => union(...members)),
      spec.map(nullable),
      fc.tuple(object, object).map((members) => intersection(...members)),
      fc.tuple(untagged, untagged).map(([one, two]) => tagged('kind', { one, two: strict(two) })),
      fc
        .tuple(untagged, untagged)
        .map(([one, two]) => tagged('kind', { one, two: tagged('x-1', { a: two, b: {} }) })),
      fc.oneof(logicKeywords, objectKeywords, arrayKeywords).map(($) => ({ $ })),
      fc.tuple(fc.constantFrom(...RECURSIVE), spec).map(([make, inner]) => make(inner)),
    );
    const code = fc.oneof(
      fc.tuple(leaf, spec).map(([keys, values]) => map(keys, values)),
      spec.map((values) => set(values)),
      spec.map((inner) => refine(inner, 'no b', (value) => value !== 'b' && value?.b !== 2)),
      spec.map((inner) => transform(inner, (value) => [value])),
      fc
        .tuple(spec, fc.constantFrom('present', 'checked'))
        .map(([inner, a]) => ({ $: { presence: { a } }, 'a?': inner })),
    );
    return {
      spec: fc.oneof(
        { maxDepth: 3, depthSize: 'xlarge' },
        { arbitrary: leaf, weight: 5 },
        { arbitrary: object, weight: 4 },
        { arbitrary: array, weight: 2 },
        { arbitrary: logic, weight: 3 },
        { arbitrary: code, weight: javaScript ? 2 : 0 },
      ),
    };
  }).spec;
}
