import type { Format, StringNode } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { findText, type TextQuery } from '../src/index.js';

type Rules = RegExp | Format | Omit<StringNode, 'kind'>;

function nodeOf(rules: Rules): StringNode {
  if (typeof rules === 'string') return { kind: 'string', format: rules };
  if (!(rules instanceof RegExp)) return { kind: 'string', ...rules };
  return { kind: 'string', patterns: [{ source: rules.source, flags: rules.flags }] };
}

const find = (accept: Rules[], reject: Rules[], more?: Partial<TextQuery>) =>
  findText({ accept: accept.map(nodeOf), reject: reject.map(nodeOf), ...more }, { steps: 10_000 });

const units = (bounds: { minLength?: number; maxLength?: number }): Rules => ({
  ...bounds,
  lengthUnit: 'utf16',
});

/** For patterns that are newer than the compiler's target, or that the linter takes for slips. */
const written = (source: string, flags = ''): Rules => ({ patterns: [{ source, flags }] });

describe('inclusion is proved', () => {
  test.each<[Rules, Rules]>([
    [/^[a-c]+$/, /^\w*$/],
    [/ab/, /b/],
    [/^(?:a|b)*$/, /^(?:a*b*)*$/],
    [/^a$/, /^a$/m],
    [/^k$/i, /^[kK]$/],
    [/^\p{Lu}+$/u, /^\p{L}+$/u],
    [written('^[\\p{L}--[a-z]]$', 'v'), /^[^q]$/u],
    [/^\d+\b/, /^\d+(?!\w)/],
    [/(?<=ab)c/, /abc/],
    [/bc/, /(?<!a)c/],
    [/^(?=.*\d)(?=.*[a-z]).{8,}$/, { minLength: 4 }],
    [/^.$/, { maxLength: 1 }],
    [/^.$/u, units({ maxLength: 2 })],
    [/^[\ud800-\udbff][\udc00-\udfff]$/, { maxLength: 1 }],
    [/^[a-z]{1,10}$/, units({ maxLength: 10 })],
    [/^[a-z][a-z\d]{0,99999}$/u, /^\w{1,1000000}$/u],
    [units({ maxLength: 1e9 }), { maxLength: 1e9 }],
    [{ maxLength: 1e9 }, units({ maxLength: 2e9 })],
    [{ maxLength: 1e300 }, { maxLength: 1e300 }],
    [{ patterns: [/^(?:aa)*$/], maxLength: 1e9 + 1 }, { maxLength: 1e9 }],
    [/^(\w+)-\1$/, /^(\w+)-\1$/],
    [/^(\w+)-\1$/, /^\w+-\w+$/],
    [/^(["'])x\1$/, /^(?:"x"|'x')$/],
    ['uuid', { minLength: 36, maxLength: 36 }],
    ['uuid', 'hostname'],
    ['email', /@/],
    ['date', /^\d{4}-\d\d-\d\d$/],
    ['date-time', { minLength: 20 }],
    ['ipv6', { maxLength: 45 }],
    ['iri', 'iri-reference'],
    ['regex', 'regex'],
    [/^https:\/\/[a-z]+\.com$/, 'uri'],
  ])('of %o in %o', (inner, outer) => {
    expect(find([inner], [outer])).toEqual({ found: 'all', texts: [] });
  });
});

describe('a short, readable string tells apart', () => {
  test.each<[Rules, Rules, string]>([
    [/^\w+$/, /^[a-z]+$/, '0'],
    [{ minLength: 2 }, { maxLength: 3 }, 'aaaa'],
    [/^a$/m, /^a$/, 'a\n'],
    [/^.$/s, /^[^\n\r\u2028]$/, '\n'],
    [/^k$/iu, /^[kK]$/, '\u212a'],
    [/^\p{L}$/u, /^[a-z]$/i, 'é'],
    [/^.$/u, /^.$/, '😀'],
    [{ maxLength: 3 }, units({ maxLength: 3 }), 'aa😀'],
    [/^[^a]$/u, /^\P{Cs}$/u, '\ud800'],
    [/^(ab|c)-\1$/, /^c/, 'ab-ab'],
    [/^(a)?b\1$/, /a/, 'b'],
    [/^[ab]{2}$/, /(.)\1/, 'ab'],
    ['email', 'uuid', 'a@example.com'],
    ['email', { maxLength: 50 }, `${'a'.repeat(39)}@example.com`],
    ['uri-reference', 'uri', '/a'],
    ['iri', 'uri', 'https://example.com/é'],
    ['date-time', /Z$/i, '2020-01-01T12:00:00+01:00'],
    [{}, 'regex', '('],
  ])('%o from %o', (inner, outer, text) => {
    expect(find([inner], [outer])).toEqual({ found: 'some', texts: [text] });
  });
});

test('several rejected nodes may cover between them what none covers alone', () => {
  const halves = [{ maxLength: 4 }, { minLength: 5, patterns: [/^a/] }, /^b/];
  expect(find([/^[ab]+$/], halves)).toEqual({ found: 'all', texts: [] });
  expect(find([/^[abc]+$/], halves)).toEqual({ found: 'some', texts: ['caaaa'] });
});

test('as many strings come as are asked for, without the excepted ones', () => {
  expect(find([{ minLength: 1 }], [], { count: 3, except: ['b'] })).toEqual({
    found: 'some',
    texts: ['a', 'c', 'd'],
  });
});

test('a finite set is listed in full, and known to be complete', () => {
  expect(find([/^[ab]c?$/], [], { count: 9, except: ['b'] })).toEqual({
    found: 'all',
    texts: ['a', 'ac', 'bc'],
  });
});

test('a long example costs few steps', () => {
  const { texts } = find([/^(?:ab)+$/], [{ maxLength: 100_000 }]);
  expect(texts).toEqual(['ab'.repeat(50_001)]);
});

test('an example that is too long to write is no proof', () => {
  expect(find([{}], [{ maxLength: 2 ** 31 }])).toEqual({
    found: 'unknown',
    texts: [],
    reason: 'an example would be a string of 2147483649 characters',
  });
});

test('backreferences that differ in spelling are not taken to be equal or unequal', () => {
  expect(find([/^(a+)-\1$/], [/^(aa*)-\1$/])).toMatchObject({
    found: 'unknown',
    reason: expect.stringContaining('/^(a+)-\\1$/'),
  });
});

test('a pattern with too many states still gets an example', () => {
  expect(find([/a[ab]{40}c/], [/^x/]).found).toBe('some');
});

test('a search that runs out of steps says so, and counts them down', () => {
  const budget = { steps: 500 };
  const query = { accept: [nodeOf(/a[ab]{40}c/)], reject: [nodeOf(/a[ab]{40}[cd]/)] };
  expect(findText(query, budget)).toMatchObject({ found: 'unknown', reason: /steps/ });
  expect(budget.steps).toBeLessThan(250);
});
