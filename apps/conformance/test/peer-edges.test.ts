import { intersection, is, parse, parseSpec, record, SpecError, strict } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { toZod } from '@plainspec/zod';
import { describe, expect, test } from 'vitest';
import { judgeOf, strictAjv } from './random/judges.js';

describe('where Zod, Superstruct and Ajv disagree by themselves, the conversions agree', () => {
  test.each([
    ['one emoji is at most 1 long', 'string(..1)', '😀', true],
    ['one emoji is not 2 long', 'string(2..)', '😀', false],
    ['Infinity is no number', 'number', Infinity, false],
    ['2^53 is an integer', 'integer', 2 ** 53, true],
    ['a Date is an object', { 'a?': 'string' }, new Date(0), true],
    ['a Map is an object', record('string'), new Map(), true],
    [
      'a bad record value under an own __proto__ fails',
      record('number'),
      JSON.parse('{"__proto__":"x"}'),
      false,
    ],
    ['a required key of any type must be there', { a$: 'any' }, { b: 1 }, false],
    [
      'two strict objects do not share their keys',
      intersection(strict({ a$: 'number' }), strict({ b$: 'number' })),
      { a: 1, b: 2 },
      false,
    ],
    ['an enum-keyed record may lack a key', record("'a' | 'b'", 'number'), { a: 1 }, true],
    ['an inherited constructor is no field', { 'constructor?': 'string' }, {}, true],
    ['a pattern that the u flag refuses works', 'string(/^a\\-b$/)', 'a-b', true],
    ['a URL is not trimmed', 'url', ' https://example.com ', false],
    ['a UUID may be of any version', 'uuid', '99999999-9999-9999-9999-999999999999', true],
    [
      'a date-time may have an offset and a small t',
      'iso-datetime',
      '2030-01-31t12:00:00+01:00',
      true,
    ],
    ['an email may hold any of its signs', 'email', 'a{b}@example.com', true],
    ['unknown keys are kept', { a$: 'number' }, { a: 1, b: 2 }, true],
  ])('%s', (_, spec, value, valid) => {
    expect(judgeOf(spec)(value)).toMatchObject({ valid, faults: [] });
  });

  test('0.3 is a multiple of 0.1, whatever Ajv says', () => {
    const spec = { $: { type: 'number', multipleOf: 0.1 } };
    expect([is(0.3, spec), toZod(spec).parse(0.3)]).toEqual([true, 0.3]);
    expect(judgeOf(spec)(0.3).faults).toEqual(['ajv says false for 0.3']);
    expect(strictAjv({ multipleOfPrecision: 9 }).validate(toJsonSchema(spec), 0.3)).toBe(true);
  });

  test('a default that breaks its own node is refused before any conversion', () => {
    expect(() => parseSpec({ a: 'integer(1..) default 0' })).toThrow(SpecError);
    expect(parse({}, { a: 'integer(1..) default 1' })).toEqual({ a: 1 });
  });
});
