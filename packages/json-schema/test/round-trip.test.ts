import { compile, parseSpec } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, fromOpenApi, toJsonSchema } from '../src/index.js';

const to = (name) => `#/components/schemas/${name}`;
const ref = (name) => ({ $ref: to(name) });
const objectOf = (properties) => ({
  type: 'object',
  required: Object.keys(properties),
  properties,
});
const kind = { type: 'string' };
const discriminator = (mapping) => ({ propertyName: 'kind', mapping });
const mapping = { cat: to('Cat'), dog: 'Dog' };

const api = {
  openapi: '3.0.3',
  components: {
    schemas: {
      Cat: objectOf({ kind, lives: { type: 'integer' } }),
      Dog: objectOf({ kind, bark: { type: 'string' } }),
      One: { oneOf: [ref('Cat'), ref('Dog')], discriminator: discriminator(mapping) },
      Any: { anyOf: [ref('Cat'), ref('Dog')], discriminator: discriminator(mapping) },
      Implicit: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
      Typed: {
        ...objectOf({ kind }),
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: discriminator(mapping),
      },
      Nullable: {
        type: 'object',
        nullable: true,
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: discriminator(mapping),
      },
      Single: { oneOf: [ref('Cat')], discriminator: discriminator(mapping) },
      Stale: {
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: discriminator({ ...mapping, eel: to('Gone') }),
      },
      Parent: {
        ...objectOf({ kind }),
        discriminator: discriminator({ cat: to('Kitten'), dog: to('Puppy') }),
      },
      Kitten: { allOf: [ref('Parent'), objectOf({ lives: { type: 'integer' } })] },
      Puppy: { allOf: [ref('Parent'), objectOf({ bark: { type: 'string' } })] },
    },
  },
};

const VALUES = ['cat', 'dog', 'Cat', 'Kitten', 'eel']
  .flatMap((kind) =>
    [{}, { lives: 9 }, { bark: '' }, { lives: 9, bark: '' }].map((rest) => ({ kind, ...rest })),
  )
  .concat([null, {}]);
const verdicts = (spec) => VALUES.map((value) => compile(spec, { jit: false }).is(value));

function danglingIn(document, part = document) {
  if (typeof part !== 'object' || part === null) return [];
  const leadsSomewhere = (target) =>
    target
      .split('/')
      .slice(1)
      .reduce((at, key) => at?.[key], document);
  const own = Object.values(part.discriminator?.mapping ?? {}).filter(
    (target) => !target.startsWith('#') || !leadsSomewhere(target),
  );
  return [...own, ...Object.values(part).flatMap((child) => danglingIn(document, child))];
}

describe.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('through %s', (target) => {
  const back = (schema, options) => fromJsonSchema(schema, { dialect: target, ...options });

  describe.each([false, true])('with lenient: %s', (lenient) => {
    const { schemas, bundle } = fromOpenApi(api, { lenient });

    test.each(Object.keys(api.components.schemas))(
      '%s keeps its verdicts, and no mapping dangles',
      (name) => {
        const exported = toJsonSchema(schemas[name], { target });
        expect(danglingIn(exported)).toEqual([]);
        expect(verdicts(back(exported))).toEqual(verdicts(schemas[name]));
        const again = back(exported, { lenient });
        expect(verdicts(again)).toEqual(verdicts(schemas[name]));
        expect(danglingIn(toJsonSchema(again, { target }))).toEqual([]);
      },
    );

    test('no mapping of the whole document dangles', () => {
      expect(danglingIn(toJsonSchema(bundle, { target }))).toEqual([]);
    });
  });

  test('a mapping still names its members', () => {
    const exported = toJsonSchema(fromOpenApi(api).schemas.One, { target });
    expect(parseSpec(back(exported)).mapping).toEqual([
      { value: 'cat', member: 0 },
      { value: 'dog', member: 1 },
    ]);
  });
});

test('readOnly beside writeOnly in an imported schema is a loss in OpenAPI 3.0', () => {
  const reasons = [];
  const spec = fromJsonSchema({ allOf: [{ type: 'string', readOnly: true }], writeOnly: true });
  const onLoss = ({ reason }) => reasons.push(reason);
  expect(toJsonSchema(spec, { target: 'openapi-3.0', onLoss })).toEqual({ type: 'string' });
  expect(reasons).toEqual(['OpenAPI 3.0 cannot state readOnly and writeOnly together']);
});
