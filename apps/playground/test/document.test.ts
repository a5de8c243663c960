import { expect, test } from 'vitest';
import { readDocument } from '../src/jobs/document.js';
import { MAX_TEXT } from '../src/state.js';

const marks = (text) =>
  readDocument(text).problems.map(({ from, to, message }) => [text.slice(from, to), message]);

test('unquoted keys, single quotes, comments and trailing commas are read', () => {
  const text = "// note\n{ a$: 'x', /* b */ 'b?': [1, -Infinity, NaN, null, true,], n: 0x10 }";
  expect(readDocument(text).document.value).toEqual({
    a$: 'x',
    'b?': [1, -Infinity, Number.NaN, null, true],
    n: 16,
  });
});

test('__proto__ is an ordinary key', () => {
  const { value } = readDocument('{ __proto__: { a: 1 } }').document;
  expect(Object.keys(value)).toEqual(['__proto__']);
  expect(value.a).toBeUndefined();
});

test('a byte-order mark is skipped', () => {
  expect(readDocument('\ufeff[1]').document.value).toEqual([1]);
});

test.each([
  ['{ a: string }', 'string', /Only data is read/],
  ['defineSpec({})', 'defineSpec', /Only data is read/],
  ['{ a: () => 1 }', '(', /Unexpected "\("/],
  ['{ a: 1\n b: 2 }', 'b', /comma/],
  ["{ note?: 'string' }", '?', /Unexpected "\?"/],
  ['{ a: [1', '1', /ends too soon/],
  ["{ a: 'x }", '}', /ends too soon/],
  ["'x\\", '\\', /ends too soon/],
  ['{ null: 1 }', 'null', /pair of quotes/],
  ['{ a: 1, "a": 2 }', '"a"', /appears twice/],
  ['{} {', '{', /Unexpected/],
])('%j is refused, with a mark on %j', (text, marked, message) => {
  expect(readDocument(text).document).toBeUndefined();
  expect(marks(text)).toEqual([[marked, expect.stringMatching(message)]]);
});

test('every half-typed text gets one error that lies inside it', () => {
  const whole = `/* c */ { a$: 'x\\u0041\\n', "b": [-1.5e3, +Infinity, true, null], // d\n c: {} }`;
  for (let end = 1; end < whole.length; end++) {
    const [problem, ...others] = readDocument(whole.slice(0, end)).problems;
    expect(others).toEqual([]);
    expect(0 <= problem.from && problem.from < problem.to && problem.to <= end).toBe(true);
  }
});

test.each(['.', '[.x]', '-.'])('%j is not taken for a number', (text) => {
  expect(readDocument(text).document).toBeUndefined();
});

test('a backslash that would vanish gets a warning', () => {
  const text = String.raw`'string(/\d\\w\n/)'`;
  expect(readDocument(text).document).toBeDefined();
  expect(marks(text)).toEqual([['\\d', expect.stringContaining('Write \\\\d')]]);
});

test('text that is too deep or too long is refused', () => {
  expect(marks('['.repeat(200_000))).toEqual([['', 'This is nested too deeply.']]);
  expect(marks(`"${'a'.repeat(MAX_TEXT)}"`)).toEqual([['', expect.stringMatching(/too long/)]]);
});

test.each([
  [['a', 1, 'b'], {}, "'😀\\t | strng'"],
  [['a', 1, 'b'], { key: true }, 'b'],
  [['a', 1, 'b'], { column: 7 }, 'strng'],
  [['a', '0'], {}, '10'],
  [['a', 1, 'missing'], { key: true }, '{'],
  [['a'], {}, 'a: ['],
])('the path %j with %j is found at %j', (path, part, marked) => {
  const text = "{ a: [10, { b: '😀\\t | strng' }] }";
  const { from, to } = readDocument(text).document.locate(path, part);
  expect(text.slice(from, to)).toBe(marked);
});
