import { is } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../src/index.js';
import { LENIENCIES } from '../src/internal.js';
import { object, read, ref, string } from './api.js';

const Desk = object({ no: string });

// The reading, a schema, a value whose verdict it turns, that verdict, and where the default warns.
test.each([
  ['ref-siblings', { ...ref('Desk'), required: ['floor'] }, { no: '1' }, false, 'It/required'],
  ['nullable', { ...ref('Desk'), nullable: true }, null, true, 'It/nullable'],
  ['nullable', { ...string, enum: ['a'], nullable: true }, null, true, 'It/nullable'],
  ['nullable', { ...string, 'x-nullable': true }, null, true, 'It/x-nullable'],
  ['nullable', { allOf: [ref('Desk'), { nullable: true }] }, null, true, 'It'],
  ['implied-type', { properties: { a: string } }, 5, false, 'It'],
  ['implied-type', { items: string }, {}, false, 'It'],
  ['formats', { type: 'integer', format: 'int32' }, 2 ** 31, false, 'It/format'],
  ['formats', { type: 'number', format: 'int64' }, 0.5, false, 'It/format'],
  ['formats', { ...string, format: 'byte' }, 'a b', false, 'It/format'],
  ['formats', { ...string, format: 'binary' }, new Blob(['a']), true, 'It/format'],
])(
  '%s alone changes the verdict of %j, and the default warns',
  (name, It, value, verdict, place) => {
    const standard = read({ It, Desk });
    expect(standard.verdicts(value)).toEqual([!verdict]);
    expect(standard.places).toEqual([place]);
    expect(standard.warnings[0].message).toContain(`lenient: ['${name}']`);

    const others = LENIENCIES.filter((other) => other !== name);
    expect(read({ It, Desk }, { lenient: others }).verdicts(value)).toEqual([!verdict]);
    for (const lenient of [[name], true]) {
      const { verdicts, warnings } = read({ It, Desk }, { lenient });
      expect(verdicts(value)).toEqual([verdict]);
      expect(warnings).toEqual([]);
    }
  },
);

test('a wrong name of a reading is a TypeError that lists the right ones', () => {
  expect(() => fromJsonSchema({}, { lenient: ['nulable'] })).toThrow(/lenient.*nullable/);
});

test('nullable counts in OpenAPI 3.1 and in plain JSON Schema only when asked', () => {
  const schema = { ...string, nullable: true };
  expect(is(null, fromJsonSchema(schema))).toBe(false);
  expect(is(null, fromJsonSchema(schema, { lenient: ['nullable'] }))).toBe(true);
  expect(read({ It: schema }, {}, { openapi: '3.1.0' }).places).toEqual(['It/nullable']);
});

test('two nullable members of a oneOf take null', () => {
  const oneOf = [
    { ...string, nullable: true },
    { type: 'integer', nullable: true },
  ];
  expect(read({ It: { oneOf } }, { lenient: true }).verdicts(null, 1, [])).toEqual([
    true,
    true,
    false,
  ]);
});

test('no type is implied in a condition, or against the type of a member', () => {
  const lenient = true;
  const not = { properties: { a: string } };
  expect(is(5, fromJsonSchema({ not }, { lenient }))).toBe(false);
  const either = { properties: { a: string }, anyOf: [string, { type: 'object' }] };
  expect(is('text', fromJsonSchema(either, { lenient }))).toBe(true);
});

test('the ranges of int32 and int64 include their ends, and give way to tighter bounds', () => {
  const judge = (It, ...values) => read({ It }, { lenient: true }).verdicts(...values);
  const int32 = { type: 'integer', format: 'int32' };
  expect(judge(int32, -(2 ** 31), 2 ** 31 - 1, -(2 ** 31) - 1)).toEqual([true, true, false]);
  expect(judge({ ...int32, maximum: 9 }, 9, 10)).toEqual([true, false]);
  const largest = JSON.parse('9223372036854775807');
  expect(judge({ type: 'integer', format: 'int64' }, largest, 1e19)).toEqual([true, false]);
});

test('byte takes megabytes of base64', () => {
  const { verdicts } = read({ It: { ...string, format: 'byte' } }, { lenient: true });
  expect(verdicts('', 'YQ==', 'YQ', 'QUJD'.repeat(1e6))).toEqual([true, true, false, true]);
});

test('type: file is an error that names its cure', () => {
  const It = { type: 'file' };
  expect(() => read({ It })).toThrow("lenient: ['formats']");
  const { verdicts } = read({ It }, { lenient: ['formats'] });
  expect(verdicts(new File([], 'a.pdf'), 'text', 5)).toEqual([true, true, false]);
});

test.each([{ type: 'file' }, { ...string, format: 'binary' }])('%j exports with no loss', (It) => {
  const { spec } = read({ It }, { lenient: true });
  expect(toJsonSchema(spec, { target: 'openapi-3.0' })).toEqual({ ...string, format: 'binary' });
});

describe('malformed', () => {
  const lenient = ['malformed'];

  test('required: true on a property works', () => {
    const It = object({ a: { ...string, required: true }, b: { required: false } }, []);
    expect(() => read({ It })).toThrow("lenient: ['malformed'] reads it");
    const { verdicts, warnings } = read({ It }, { lenient });
    expect(verdicts({ a: '' }, {})).toEqual([true, false]);
    expect(warnings).toEqual([]);
  });

  test.each([
    [{ pattern: 0 }, 'pattern'],
    [{ pattern: '(' }, 'pattern'],
    [{ minLength: '3' }, 'minLength'],
    [{ allOf: [] }, 'allOf'],
    [{ not: 5 }, 'not'],
    [{ allOf: [ref('Gone')] }, 'allOf/0/$ref'],
    [{ allOf: [{ $ref: 'gone.yaml' }] }, 'allOf/0/$ref'],
    [{ allOf: [ref('It')] }, 'allOf/0/$ref'],
  ])('%j is passed over alone', (broken, place) => {
    const It = { ...string, maxLength: 2, ...broken };
    expect(() => read({ It })).toThrow("lenient: ['malformed'] passes over it");
    const { verdicts, places } = read({ It }, { lenient });
    expect(verdicts('a', 'abc', 5)).toEqual([true, false, false]);
    expect(places).toEqual([`It/${place}`]);
  });

  test.each([
    { not: { ...string, pattern: 0 } },
    { oneOf: [{ ...string, pattern: 0 }, string] },
    { if: { ...string, pattern: 0 }, then: { maxLength: 0 } },
    { not: ref('Broken') },
    { oneOf: [ref('Broken'), string] },
    { oneOf: [{ allOf: [ref('Broken')] }, string] },
  ])('what is passed over in %j never makes it reject more', (It) => {
    const Broken = { ...string, pattern: 0 };
    expect(read({ It, Broken }, { lenient }).verdicts('a')).toEqual([true]);
  });
});
