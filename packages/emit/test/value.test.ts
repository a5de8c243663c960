import { ConversionError } from '@plainspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { identifierFor, printComment, printValue } from '../src/index.js';

const readBack = (value: unknown) => new Function(`return (${printValue(value)});`)();
const text = fc.string({
  unit: fc.constantFrom(...'\'"`\\*/{}$@ a\n\r\0\u2028\u202eé🍵', '\ud800', '__proto__', 'class'),
});

test('any value reads back as itself', () => {
  const values = fc.anything({
    key: text,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withUnicodeString: true,
  });
  fc.assert(
    fc.property(fc.oneof(values, text), (value) => void expect(readBack(value)).toEqual(value)),
    { seed: 1, numRuns: 500 },
  );
});

test('keeps what JSON loses', () => {
  expect(printValue([undefined, NaN, -0, 1n, new Date(0), /a\/b/iu, new Set([1]), new Map()])).toBe(
    "[undefined, NaN, -0, 1n, new Date('1970-01-01T00:00:00.000Z'), /a\\/b/iu, new Set([1]), new Map()]",
  );
});

test('an own __proto__ key stays an own key', () => {
  expect(Object.keys(readBack(JSON.parse('{"__proto__": {"a": 1}}')))).toEqual(['__proto__']);
});

test('a pattern that tsc would refuse as a literal is constructed', () => {
  expect(printValue(/-\1/)).toBe("new RegExp('-\\\\1')");
});

test('breaks only the parts that do not fit on a line', () => {
  const long = 'x'.repeat(80);
  expect(printValue({ a: long, b: { c: [1, 2] } })).toBe(
    `{\n  a: '${long}',\n  b: { c: [1, 2] },\n}`,
  );
});

test('reports every function, instance and cycle with its path', () => {
  const value = { a: [1, () => {}], b: new URL('urn:a'), c: {} };
  value.c = value;
  const losses = [['a', 1], ['b'], ['c']].map((path) => expect.objectContaining({ path }));
  expect(() => printValue(value)).toThrow(expect.objectContaining({ losses }));
});

test('nesting past the limit is an error, not an overflow', () => {
  const nested = (depth: number) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
  expect(printValue(nested(1000))).toContain('[]');
  expect(() => printValue(nested(100_000))).toThrow(ConversionError);
});

test('any text stays inside its comment, and makes a usable identifier', () => {
  fc.assert(
    fc.property(text, (any) => {
      const name = identifierFor(any);
      expect(
        new Function(`'use strict'; ${printComment(any)} const ${name} = 1; return ${name};`)(),
      ).toBe(1);
    }),
    { seed: 1, numRuns: 500 },
  );
});
