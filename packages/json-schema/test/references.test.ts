import { createRequire } from 'node:module';
import { ConversionError, is } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../src/index.js';

const string = { type: 'string' };
const verdicts = (schema, values, options?) => {
  const spec = fromJsonSchema(schema, options);
  return values.map((value) => is(value, spec));
};
const namesIn = (schema, options?) => Object.keys(fromJsonSchema(schema, options).$.defs).sort();

/** Definitions D0, D1, … in which each is made from a reference to the next. */
function chain(length, link) {
  const entries = Array.from({ length }, (_, at) => [
    `D${at}`,
    link({ $ref: `#/$defs/D${at + 1}` }),
  ]);
  return { $ref: '#/$defs/D0', $defs: { ...Object.fromEntries(entries), [`D${length}`]: string } };
}

test.each([
  [
    'a pointer to a property',
    { properties: { 'a/b~ c': string }, $ref: '#/properties/a~1b~0%20c' },
  ],
  ['a pointer under an unknown keyword', { parts: [{ a: string }], $ref: '#/parts/0/a' }],
  ['an anchor', { $defs: { A: { $anchor: 'a', ...string } }, $ref: '#a' }],
  [
    'a relative $id',
    { $id: 'https://example.com/a/b', $defs: { A: { $id: 'c', ...string } }, $ref: '/a/c' },
  ],
  ['a URN', { $defs: { A: { $id: 'urn:example:a', ...string } }, $ref: 'urn:example:a' }],
])('%s resolves', (_, schema) => {
  expect(verdicts(schema, ['a', 1])).toEqual([true, false]);
});

describe('other documents', () => {
  test('a function gives them on demand, by URIs resolved against the base', () => {
    const files = { 'file:///a/b/c.json': { $ref: '../d.json' }, 'file:///a/d.json': string };
    const options = { baseUri: 'file:///a/root.json', documents: (uri) => files[uri] };
    expect(verdicts({ $ref: 'b/c.json' }, ['a', 1], options)).toEqual([true, false]);
  });

  test('a schema with a published $id still finds the file beside it', () => {
    const schema = { $id: 'https://example.com/a.json', $ref: 'b.json' };
    expect(verdicts(schema, ['a', 1], { documents: { 'b.json': string } })).toEqual([true, false]);
  });

  test('one is found by its own $id', () => {
    const documents = { 'b.json': { $id: 'https://example.com/b', ...string } };
    expect(verdicts({ $ref: 'https://example.com/b' }, ['a', 1], { documents })).toEqual([
      true,
      false,
    ]);
  });

  test('a missing one is named, with the place that needs it', () => {
    const documents = { 'a.json': { items: { $ref: 'b.json#/x' } } };
    expect(() => fromJsonSchema({ $ref: 'a.json' }, { documents })).toThrow(
      /document b\.json is missing.*\(at a\.json#\/items\/\$ref\)/,
    );
  });

  test('a promise is not taken for a schema that accepts everything', () => {
    expect(() => fromJsonSchema({ $ref: 'a' }, { documents: async () => string })).toThrow(
      'promise',
    );
  });

  test('each is found by its $id, in whatever order they are listed', () => {
    const file = (name, more) => ({ $id: `https://example.com/${name}`, ...more });
    const documents = {
      '1.json': file('b', { items: { $ref: 'c' } }),
      '2.json': file('a', { items: { $ref: 'b' } }),
      '3.json': file('c', string),
    };
    const spec = fromJsonSchema({ $ref: 'https://example.com/a' }, { documents });
    expect([is([['x']], spec), is([[1]], spec)]).toEqual([true, false]);
  });

  test('definitions of the same name stay apart, and the root keeps its own', () => {
    const documents = { 'b.json': { $defs: { A: { type: 'number' } } } };
    const schema = {
      anyOf: [{ $ref: 'b.json#/$defs/A' }, { $ref: '#/$defs/A' }],
      $defs: { A: string },
    };
    expect(fromJsonSchema(schema, { documents }).$.defs).toEqual({ A: 'string', A2: 'number' });
  });
});

describe('the built-in meta-schemas', () => {
  const require = createRequire(import.meta.url);
  const load = (path) => require(`ajv/dist/refs/json-schema-${path}.json`);
  const common = ['core', 'applicator', 'validation', 'meta-data', 'content'];
  const later = (date, more) => [
    load(`${date}/schema`),
    ...[...common, ...more].map((name) => load(`${date}/meta/${name}`)),
  ];
  const drafts = [
    [require('ajv-draft-04/dist/refs/json-schema-draft-04.json')],
    [load('draft-06')],
    [load('draft-07')],
    later('2019-09', ['format']),
    later('2020-12', ['unevaluated', 'format-annotation']),
  ];
  const names = new Set(drafts.flat().flatMap(({ properties }) => Object.keys(properties)));
  const inner = [{ type: 'string' }, { type: 1 }, true, 'a', ['a'], []];
  const values = [
    null,
    -1,
    0,
    1.5,
    '(',
    '#a',
    'a:b',
    'null',
    {},
    ['a', 'a'],
    ['null'],
    { '(': {} },
  ].concat(
    inner,
    inner.map((one) => [one]),
    inner.map((one) => ({ 'a:b': one })),
  );
  /** Ajv's copies lack `format` and `writeOnly`, and would refuse the identifier `#a`. */
  const departures = { 'draft-04': ['id', '$schema', 'format'], 'draft-07': ['writeOnly'] };

  test.each(drafts.map((copies) => [copies[0].$schema, copies]))(
    '%s judges as the copy in Ajv',
    ($ref, copies) => {
      const documents = Object.fromEntries(copies.map((copy) => [copy.$id ?? copy.id, copy]));
      const [ours, theirs] = [fromJsonSchema({ $ref }), fromJsonSchema({ $ref }, { documents })];
      const differing = [...names].filter((name) =>
        values.some((value) => is({ [name]: value }, ours) !== is({ [name]: value }, theirs)),
      );
      expect(differing.sort()).toEqual((departures[/draft-0\d/.exec($ref)?.[0]] ?? []).sort());
    },
  );
});

describe('dynamic references', () => {
  const list = {
    $id: 'list',
    properties: { label: { $ref: '#/$defs/Label' }, items: { items: { $dynamicRef: '#item' } } },
    $defs: { Item: { $dynamicAnchor: 'item' }, Label: string },
  };
  const listOf = (type) => ({
    $id: type,
    $ref: 'list',
    $defs: { Item: { $dynamicAnchor: 'item', type } },
  });
  const schema = { properties: { a: listOf('string'), b: listOf('number') } };

  test('each use of a generic schema gets its own meaning', () => {
    const values = [
      { a: { items: ['a'] }, b: { items: [1] } },
      { a: { items: [1] } },
      { b: { items: ['a'] } },
    ];
    expect(verdicts(schema, values, { documents: { list } })).toEqual([true, false, false]);
  });

  test('only the definitions that depend on the scope are repeated', () => {
    expect(namesIn(schema, { documents: { list } })).toEqual([
      'Item',
      'Item2',
      'Label',
      'list',
      'list2',
    ]);
  });

  test('$recursiveRef leads to the outermost schema with an anchor', () => {
    const tree = { $recursiveAnchor: true, properties: { kid: { $recursiveRef: '#' } } };
    const named = { $recursiveAnchor: true, $ref: 'tree', required: ['name'] };
    const values = [
      { name: 1, kid: { name: 2 } },
      { name: 1, kid: {} },
    ];
    expect(verdicts(named, values, { dialect: 'draft-2019-09', documents: { tree } })).toEqual([
      true,
      false,
    ]);
  });
});

describe('faults of reference', () => {
  test.each([
    [{ $ref: '#' }, '#/$ref'],
    [
      { $ref: '#/$defs/A', $defs: { A: { anyOf: [string, { $ref: '#/$defs/A' }] } } },
      '#/$defs/A/anyOf/1/$ref',
    ],
    [{ items: { not: { $ref: '#/items' } } }, '#/items/not/$ref'],
  ])('%j loops without consuming data', (schema, pointer) => {
    expect(() => fromJsonSchema(schema)).toThrow(`consumes no data (at ${pointer})`);
  });

  test.each(['#/$defs/B', '#b', '#/title', '#/constructor'])('%s leads to no schema', ($ref) => {
    expect(() => fromJsonSchema({ title: 'T', items: { $ref } })).toThrow('(at #/items/$ref)');
  });

  test('a broken definition that nothing uses is left out', () => {
    const $defs = {
      A: { items: { $ref: '#/$defs/B' } },
      B: { $ref: 'gone.json' },
      C: string,
      D: { $ref: '#/$defs/D', default: 1 },
    };
    expect(namesIn({ $defs })).toEqual(['C']);
  });
});

describe('size', () => {
  test('an object that holds itself is a recursive schema', () => {
    const step = { type: 'object', properties: { at: { type: 'integer' } } };
    step.properties.next = step;
    expect(verdicts(step, [{ next: { at: 1 } }, { next: { at: 'a' } }])).toEqual([true, false]);
  });

  test('an object that is shared over and over is read and written once', () => {
    let schema = string;
    for (let level = 0; level < 400; level++) schema = { properties: { a: schema, b: schema } };
    expect(JSON.stringify(toJsonSchema(fromJsonSchema(schema))).length).toBeLessThan(50_000);
  });

  test('thousands of references in a row take no stack', () => {
    expect(
      verdicts(
        chain(5000, (next) => next),
        ['a', 1],
      ),
    ).toEqual([true, false]);
    const nested = fromJsonSchema(chain(5000, (items) => ({ type: 'array', items })));
    expect(Object.keys(toJsonSchema(nested).$defs)).toHaveLength(5001);
    expect(() => fromJsonSchema(chain(5000, (not) => ({ not })))).toThrow('nested more than');
  });

  test.each([
    (inner) => ({ items: inner }),
    (inner) => ({
      type: ['object', 'null'],
      minProperties: 1,
      properties: { a: inner },
      not: string,
      title: 'T',
    }),
    (inner) => ({ anyOf: [{ not: inner }, string], minLength: 1, unevaluatedItems: false }),
  ])('nesting works up to the limit, and is a ConversionError past it', (wrap) => {
    const levels = wrap(string).anyOf ? 2 : 1;
    const nested = (depth) => Array.from({ length: depth }).reduce(wrap, string);
    expect(toJsonSchema(fromJsonSchema(nested(256 / levels)))).toHaveProperty('$schema');
    for (const depth of [257, 20_000]) {
      expect(() => fromJsonSchema(nested(depth))).toThrow(ConversionError);
    }
  });

  test('a cyclic value is refused', () => {
    const value = [];
    value.push(value);
    expect(() => fromJsonSchema({ const: value })).toThrow('(at #/const)');
  });

  test('__proto__ is an ordinary name for a property and for a definition', () => {
    const schema = JSON.parse(
      '{"properties":{"__proto__":{"$ref":"#/$defs/__proto__"}},"$defs":{"__proto__":{"type":"string"}}}',
    );
    const values = ['{"__proto__":"a"}', '{"__proto__":1}'].map((text) => JSON.parse(text));
    expect(verdicts(toJsonSchema(fromJsonSchema(schema)), values)).toEqual([true, false]);
  });
});
