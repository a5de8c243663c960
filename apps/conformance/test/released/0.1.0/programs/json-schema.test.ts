import { ConversionError, compile, is, type Loss, refine, type Spec } from '@plainspec/core';
import {
  type Dialect,
  type FromJsonSchemaOptions,
  fromJsonSchema,
  type ToJsonSchemaOptions,
  toJsonSchema,
  type WithJsonSchema,
  withJsonSchema,
} from '@plainspec/json-schema';
import { expect, test } from 'vitest';

const verdicts = (spec: Spec, ...values: unknown[]) => values.map((value) => is(value, spec));
const Page = { 'size?': 'integer(>0) default 20' } as const;
const Checked = { n$: refine('number', 'even', (value) => value % 2 === 0) } as const;

const positive: [Dialect, object][] = [
  ['draft-04', { minimum: 0, exclusiveMinimum: true }],
  ['openapi-3.0', { type: 'number', minimum: 0, exclusiveMinimum: true }],
  ['draft-06', { exclusiveMinimum: 0 }],
  ['draft-07', { if: { const: 0 }, then: false }],
  ['draft-2019-09', { $ref: '#/$defs/any', $defs: { any: true }, minimum: 1 }],
  ['draft-2020-12', { exclusiveMinimum: 0 }],
];

test.each(positive)('fromJsonSchema reads %s', (dialect, schema) => {
  expect(verdicts(fromJsonSchema(schema, { dialect }), 1, 0)).toEqual([true, false]);
});

test('fromJsonSchema takes other documents, a pointer and a policy for formats', () => {
  const email = { type: 'string', format: 'email' };
  const schema = { $defs: { Contact: { $ref: 'email.json' } } };
  const options: FromJsonSchemaOptions = {
    pointer: '#/$defs/Contact',
    baseUri: 'https://example.com/root.json',
    documents: { 'email.json': email },
    formats: 'assert',
  };
  expect(verdicts(fromJsonSchema(schema, options), 'a@example.com', 'a')).toEqual([true, false]);
  const documents = (uri: string) => (uri === 'https://example.com/email.json' ? email : undefined);
  const loose = fromJsonSchema(schema, { ...options, documents, formats: 'annotate' });
  expect(verdicts(loose, 'a', 1)).toEqual([true, false]);
  expect(() => fromJsonSchema({ $ref: '#/$defs/missing' })).toThrow(ConversionError);
});

const targets: ToJsonSchemaOptions['target'][] = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

test.each(targets)('toJsonSchema writes the input and the output for %s', (target) => {
  const read = (io: ToJsonSchemaOptions['io']) =>
    fromJsonSchema(toJsonSchema(Page, { target, io }), { dialect: target });
  expect(verdicts(read('input'), {}, { size: 1 }, { size: 0 })).toEqual([true, true, false]);
  expect(verdicts(read('output'), {}, { size: 1 })).toEqual([false, true]);
});

test('a loss throws unless onLoss hears of it', () => {
  expect(() => toJsonSchema(Checked)).toThrow(ConversionError);
  const losses: Loss[] = [];
  const schema: Record<string, unknown> = toJsonSchema(Checked, {
    onLoss: (loss) => losses.push(loss),
  });
  expect(schema).toMatchObject({ type: 'object', required: ['n'] });
  expect(losses).toMatchObject([{ path: ['n'], reason: expect.any(String) }]);
});

test('withJsonSchema gives a Standard JSON Schema', () => {
  const page: WithJsonSchema<typeof Page> = withJsonSchema(Page);
  const { input, output } = page['~standard'].jsonSchema;
  expect(page.parse({}).size).toBe(20);
  expect(input({ target: 'draft-07' }).$schema).toContain('draft-07');
  expect(output({ target: 'draft-2020-12' }).required).toEqual(['size']);
  const heard: string[] = [];
  const { jsonSchema } = withJsonSchema(compile(Checked), { onLoss: () => heard.push('option') })[
    '~standard'
  ];
  jsonSchema.input({ target: 'draft-07' });
  jsonSchema.input({ target: 'draft-07', libraryOptions: { onLoss: () => heard.push('request') } });
  expect(heard).toEqual(['option', 'request']);
});
