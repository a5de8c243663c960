import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toJsonSchema } from '../src/index.js';
import { runs } from './random.js';

function exportOf({ source, flags }) {
  const reasons = [];
  const spec = { $: { type: 'string', pattern: { source, flags } } };
  const { pattern } = toJsonSchema(spec, { onLoss: ({ reason }) => reasons.push(reason) });
  return { pattern, reasons };
}

test.each([
  [/^ref-[a-c]{2}$/i, '^[rR][eE][fF]-[a-cA-C]{2}$'],
  [/^[^a-c-]+$/i, '^[^A-Ca-c-]+$'],
  [/^k$/iu, '^[kK\\u212A]$'],
  [/^a.b$/su, '^a[\\s\\S]b$'],
  [/^a/mu, '(?<=^|[\\n\\r\\u2028\\u2029])a'],
  [/^-_{[\w-.]$/, '^-_\\{[\\w\\-.]$'],
  [/^(["'])\d\1$/i, `^(["'])\\d\\1$`],
  [/^a.b$/, '^a(?:(?=[\\u0000-\\uFFFF]).)b$'],
])('%s is rewritten without flags', (expression, pattern) => {
  expect(exportOf(expression)).toEqual({ pattern, reasons: [] });
});

test.each([
  /^.+$/,
  /^[^@]+@/,
  /^[^\s@]+@[^\s@]+\.[^\s@]+$/,
  /^\S.*$/,
  /\S/,
  /^(?!\.)(?!.*\.\.)[a-z.]+$/,
  /^(?=.*\d)(?=.*[a-z]).+$/,
  /^😀$/,
])('%s means the same with the u flag, and stays as it is', (expression) => {
  expect(exportOf(expression)).toEqual({ pattern: expression.source, reasons: [] });
});

test.each([/^.{8,}$/, /^\S.*\S$/])(
  '%s counts UTF-16 units, which only onLoss hears of',
  ({ source }) => {
    const spec = { $: { type: 'string', pattern: { source, flags: '' } } };
    expect(toJsonSchema(spec).pattern).toBe(source);
    expect(exportOf({ source, flags: '' })).toEqual({
      pattern: undefined,
      reasons: [expect.stringContaining('UTF-16')],
    });
  },
);

test.each([
  ['([a-z])\\1', 'i'],
  ['[\\ud800-\\udbff]', ''],
  ['\\p{RGI_Emoji}', 'v'],
])('/%s/%s is a loss', (source, flags) => {
  expect(() => toJsonSchema({ $: { type: 'string', pattern: { source, flags } } })).toThrow(
    /cannot be written/,
  );
});

test('a pattern that is exported without a word matches exactly what it matched', () => {
  const atom = fc.constantFrom(
    ...[
      'a',
      'K',
      's',
      '.',
      '.',
      '\\S',
      '\\W',
      '\\w',
      '[^a]',
      '[^\\W]',
      '[a-k-]',
      '[-a]',
      '[\\s\\S]',
      '\\-',
      '-',
    ],
    ...[
      '😀',
      '\\n',
      '[\\u0080-\\uffff]',
      '\\P{Lu}',
      '[[a-z]--k]',
      '[^[ak]&&\\w]',
      '{',
      '\\1',
      '\\01',
      '[+-]',
    ],
  );
  const repeat = fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{1,2}', '*?');
  const sequence = (parts) =>
    fc
      .array(fc.oneof(...parts, fc.constantFrom('^', '$', '\\b', '\\B', '|')), {
        minLength: 1,
        maxLength: 3,
      })
      .map((all) => all.join(''));
  const piece = fc.tuple(atom, repeat).map((all) => all.join(''));
  const group = fc
    .tuple(
      fc.constantFrom('(', '(?:', '(?=', '(?!', '(?<=', '(?<!'),
      sequence([piece, piece]),
      repeat,
    )
    .map(([opening, inside, times]) => `${opening}${inside})${times}`);
  const source = fc
    .tuple(
      fc.constantFrom('', '^', '^'),
      sequence([piece, piece, piece, group]),
      fc.constantFrom('', '$', '$'),
    )
    .map((all) => all.join(''));
  const flags = fc.constantFrom('', '', '', '', 'i', 's', 'm', 'iu', 'msu', 'v', 'iv');
  const units = ['', 'a', 'A', 'k', '\u212a', 'ſ', '-', '\n', '😀'];
  const texts = units.flatMap((a) => units.flatMap((b) => units.map((c) => a + b + c)));
  /** Starts only between characters, as the standard says and V8 does not always do. */
  const matches = (expression, text) =>
    [...text, ''].some((_, index, all) => {
      expression.lastIndex = all.slice(0, index).join('').length;
      return expression.test(text);
    });

  const property = fc.property(source, flags, (source, flags) => {
    let original: RegExp;
    try {
      original = new RegExp(source, `${flags}y`);
    } catch {
      return;
    }
    const { pattern, reasons } = exportOf({ source, flags });
    if (reasons.length > 0) return;
    const rewritten = new RegExp(pattern, 'uy');
    const plain = new RegExp(source, flags);
    const before = (text) => (/[uv]/.test(flags) ? matches(original, text) : plain.test(text));
    expect(
      texts.filter((text) => before(text) !== matches(rewritten, text)),
      pattern,
    ).toEqual([]);
  });
  fc.assert(property, runs(600));
});
