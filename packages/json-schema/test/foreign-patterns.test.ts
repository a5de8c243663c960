import { ConversionError, compile, parseSpec } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../src/index.js';
import { ajv } from './ajv.js';
import { TRANSLATED } from './foreign-patterns.js';

const importOf = (pattern) => fromJsonSchema({ type: 'string', pattern });
const patternOf = (source) => parseSpec(importOf(source)).patterns[0];
const accepted = (spec, values) => values.filter((value) => compile(spec).is(value));

test.each(TRANSLATED)('%s keeps its meaning, also in an export', (pattern, valid, invalid) => {
  const spec = JSON.parse(JSON.stringify(importOf(pattern)));
  expect(accepted(spec, [...valid, ...invalid])).toEqual(valid);
  expect([...valid, ...invalid].filter(ajv(toJsonSchema(spec)))).toEqual(valid);
});

test.each([
  ['\\A[\\p{Alnum}_]+\\z', '^[a-zA-Z0-9_]+$', 'u'],
  ['(?i)^ref-\\d+$', '^ref-\\d+$', 'iu'],
  ['^(?P<year>\\d{4})', '^(?<year>\\d{4})', 'u'],
])('%s reads as a person would write it', (given, source, flags) => {
  expect(patternOf(given)).toEqual({ source, flags });
});

test.each(['^\\p{Alpha}+$', '[a-z&&b]', '[:alpha:]', '\\\\A\\\\z', '\\(?i\\)', '^\\u{1F600}$'])(
  '%s is valid with the u flag, and is untouched',
  (source) => expect(patternOf(source)).toEqual({ source, flags: 'u' }),
);

test.each([
  '^a\\-b\\_c\\:\\ \\@$',
  '^[\\w-.]+$',
  '^{[a-z]+}$',
  '^\\d{4}\\T\\d{2}$',
  '^[[0-9]+]$',
  '^[\\_!&&[]+$',
  '^[+-[\\]\\_]$',
  '^\\\\A\\_$',
  '^(a)\\1\\_\\101$',
  '^(?<a>.)\\k<a>\\_$',
  '^(?=a)*\\_',
])('%s means the same without the u flag, and is untouched', (source) => {
  expect(patternOf(source)).toEqual({ source, flags: '' });
});

test('a reference keeps its group after an atomic one', () => {
  expect(accepted(importOf('^(?>a|ab)(\\d)\\1$'), ['a11', 'a1a', 'a12'])).toEqual(['a11']);
});

test('a spec keeps the meaning that JavaScript gives its pattern', () => {
  expect(accepted({ $: { type: 'string', pattern: '\\Aa\\z' } }, ['a', 'Aaz'])).toEqual(['Aaz']);
});

test.each([
  ['\\Ga', '\\G (the end of the last match)'],
  ['a\\Kb', '\\K (a new start'],
  ['\\X', '\\X (a grapheme cluster)'],
  ['\\h+', 'hexadecimal digits in Ruby'],
  ['\\i\\c*', 'the escape \\i'],
  ['[\\A]', 'the escape \\A'],
  ['(a)\\g<1>', '\\g (a call'],
  ['(a)?(?(1)b|c)', 'a conditional group'],
  ['\\((?R)?\\)', 'a recursive group'],
  ['(?|(a)|(b))', 'a branch reset group'],
  ['(?<a>x)(?<-a>y)', 'a balancing group'],
  ['a(*SKIP)b', 'a control verb'],
  ['(?U)a+', 'the flag (?U)'],
  ['(?u)\\w', 'the flag (?u)'],
  ['\\p{Klingon}', 'the property \\p{Klingon}'],
  ['[\\p\\{L\\}]', "\\p (a class), which no property's name follows"],
  ['[[:vowel:]]', 'the class [:vowel:]'],
  ['[[=e=]]', 'the collating element [=e=]'],
  ['(?<=a++)b', 'in a lookbehind'],
  ['(a)(?i)\\1', 'where only a part ignores case'],
  ['\\A\\2(a)(b)', 'the reference \\2'],
  ['(?P<ab>x)(?P=a)', 'the reference (?P=a)'],
  ['\\x{110000}', 'no character'],
  ['\\A(a', 'never closed'],
  ['\\A[a', 'never closed'],
  ['a)', 'closes nothing'],
  ['*a', 'nothing to repeat'],
  ['a\\', 'a backslash at its end'],
  ['\\A[z-a]', 'out of order'],
])('%s is refused by name', (pattern, words) => {
  expect(() => importOf(pattern)).toThrow(ConversionError);
  expect(() => importOf(pattern)).toThrow(words);
});

test.each(['(', '[\\p{Alnum}[a'])('thousands of nested %s are an error', (opening) => {
  expect(() => importOf(opening.repeat(5000) + ']'.repeat(10_000))).toThrow(/too deep/);
});

describe('patternProperties', () => {
  test('are translated, with their flags', () => {
    const spec = fromJsonSchema({
      type: 'object',
      patternProperties: { '(?i)\\Ax-': { type: 'string' } },
      additionalProperties: false,
    });
    const values = [{ 'X-a': '' }, { 'x-a': 1 }, { 'Ax-': '' }];
    expect(accepted(spec, values)).toEqual([values[0]]);
    expect(values.filter(ajv(toJsonSchema(spec)))).toEqual([values[0]]);
  });

  test('both count where two spellings are one pattern', () => {
    const patternProperties = { '\\Aa': { minimum: 1 }, '^a': { maximum: 1 } };
    const spec = fromJsonSchema({ patternProperties });
    expect(accepted(spec, [{ a: 0 }, { a: 1 }, { a: 2 }])).toEqual([{ a: 1 }]);
  });
});

test("under 'malformed' a refused pattern is passed over alone, with a warning", () => {
  const warnings = [];
  const spec = fromJsonSchema(
    {
      type: 'object',
      properties: { id: { type: 'string', pattern: '\\Ga', maxLength: 1 } },
      patternProperties: { '\\Xb': false },
      additionalProperties: false,
    },
    { lenient: ['malformed'], onWarning: (warning) => warnings.push(warning) },
  );
  expect(accepted(spec, [{ id: 'z', b: 1 }, { id: 'zz' }])).toEqual([{ id: 'z', b: 1 }]);
  expect(warnings).toMatchObject([
    { pointer: '#/properties/id/pattern', message: expect.stringContaining('\\G') },
    { kind: 'malformed', message: expect.stringContaining('\\X') },
  ]);
});
