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

/** Without `u` or `v`, each of these can match one half of a character above U+FFFF. */
const MATCH_HALVES = ['.', '\\S', '\\W', '[^a]', '[\\s\\S]', '[\\u0080-\\uffff]'];
const MATCH_LETTERS = ['a', 'K', 's', '\\w', '[^\\W]', '[a-k-]', '[-a]'];
const CASELESS = ['\\-', '-', '\\n', '{', '\\01', '[+-]'];
const FOR_V_FLAG = ['\\P{Lu}', '[[a-z]--k]', '[^[ak]&&\\w]'];
const FLAGS = ['', 'i', 's', 'm', 'iu', 'msu', 'v', 'iv'];
const BY_UNITS = ['', 'i', 's', 'm'];
const IGNORING_CASE = ['i', 'iu', 'iv'];

function isPattern(source: string, flags: string): boolean {
  try {
    return !!new RegExp(source, flags);
  } catch {
    return false;
  }
}

// Each row has shapes, in which X stands for each atom, and the only flags that make them a loss.
test.each([
  [['X', '^X$', '^X+$', '^X*$', '(?=X)', '^(?!X)a'], MATCH_HALVES, []],
  [['^X{2}$', '^XX$', '^X+X+$', '(?<!X)a'], MATCH_HALVES, BY_UNITS],
  [['(X)\\1'], MATCH_HALVES, [...BY_UNITS, ...IGNORING_CASE]],
  [
    ['X', '^X$', '^X+$', '^X{2}$', '(?=X)', '(?<!X)a', '\\bX|X\\B'],
    [...MATCH_LETTERS, ...CASELESS],
    [],
  ],
  [['(X)\\1'], MATCH_LETTERS, IGNORING_CASE],
  [['(X)\\1'], CASELESS, []],
  [['X', '^X$', '(?=X)', '(?<!X)a', '(X)\\1'], ['😀'], []],
  [['^X+$', '^X{2}$'], ['😀'], BY_UNITS],
  [['X', '^X$', '^X+$', '^X{2}$', '(?=X)'], FOR_V_FLAG, []],
])('%j of %j are exact, but for the flags %j', (shapes, atoms, lossy: string[]) => {
  for (const source of shapes.flatMap((shape) =>
    atoms.map((atom) => shape.replaceAll('X', atom)),
  )) {
    const allowed = FLAGS.filter((flags) => isPattern(source, flags));
    expect(
      allowed.filter((flags) => exportOf({ source, flags }).reasons.length > 0),
      source,
    ).toEqual(allowed.filter((flags) => lossy.includes(flags)));
  }
});

test('most patterns are exported without a loss, and then match exactly what they matched', () => {
  const atom = fc.constantFrom(
    ...[MATCH_HALVES, MATCH_LETTERS, CASELESS, FOR_V_FLAG, '.', '😀', '\\1'].flat(),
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
  const flags = fc.constantFrom('', '', '', ...FLAGS);
  const units = ['', 'a', 'A', 'k', '\u212a', 'ſ', '-', '\n', '😀'];
  const texts = units.flatMap((a) => units.flatMap((b) => units.map((c) => a + b + c)));
  /** Starts only between characters, as the standard says and V8 does not always do. */
  const matches = (expression, text) =>
    [...text, ''].some((_, index, all) => {
      expression.lastIndex = all.slice(0, index).join('').length;
      return expression.test(text);
    });

  const tally = { exact: 0, lost: 0 };
  const property = fc.property(source, flags, (source, flags) => {
    if (!isPattern(source, flags)) return;
    const { pattern, reasons } = exportOf({ source, flags });
    if (reasons.length > 0) {
      tally.lost++;
      // With `u` or `v` nothing counts halves, so only a backreference under `i` can be lost.
      if (/[uv]/.test(flags)) expect(reasons).toEqual([expect.stringContaining('backreference')]);
      return;
    }
    tally.exact++;
    const original = new RegExp(source, `${flags}y`);
    const rewritten = new RegExp(pattern, 'uy');
    const plain = new RegExp(source, flags);
    const before = (text) => (/[uv]/.test(flags) ? matches(original, text) : plain.test(text));
    expect(
      texts.filter((text) => before(text) !== matches(rewritten, text)),
      pattern,
    ).toEqual([]);
  });
  fc.assert(property, runs(600));
  expect(tally.exact / (tally.exact + tally.lost)).toBeGreaterThan(0.7);
});
