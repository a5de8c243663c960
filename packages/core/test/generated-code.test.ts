import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compile, is, union } from '../src/index.js';

const PIECES = [
  '"',
  "'",
  '`',
  '${',
  '}',
  '\\',
  '\n',
  '\r',
  '\u2028',
  '\u2029',
  '*/',
  '//',
  '</script>',
  ');globalThis.injected=1;(',
  '\0',
  '\ud800',
  '$',
  '?',
  'a',
  '.',
  '/',
];
const nasty = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join(''));
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const filler = Object.fromEntries([...Array(50).keys()].map((n) => [`f${n}?`, 'null']));

test('keys, literals and patterns stay text', () => {
  fc.assert(
    fc.property(nasty, nasty, fc.boolean(), (key, text, wide) => {
      const checks = compile({
        $: { unknownKeys: 'reject', dependentRequired: { [key]: ['tagged'] } },
        ...(wide && filler),
        [`${key}?`]: { $: { const: text, message: text } },
        tagged$: { $: { tag: key, cases: { [text]: {}, other: {} } } },
        patterned$: {
          $: {
            type: 'object',
            patternProperties: { [escaped(key)]: { $: { pattern: `^${escaped(text)}$` } } },
          },
        },
      });
      const valid = { [key]: text, tagged: { [key]: text }, patterned: { [key]: text } };
      for (let call = 0; call < 20; call++) expect(checks.is(valid)).toBe(true);
      const wrong = { [key]: `${text}!` };
      expect(checks.safeParse({ ...valid, ...wrong }).error.issues).toMatchObject([
        { path: [key], message: text },
      ]);
      expect([
        checks.is({ ...valid, tagged: wrong }),
        checks.is({ ...valid, patterned: wrong }),
      ]).toEqual([false, false]);
      expect(
        compile({ [`${key}$`]: { $: { const: text } } }).safeParse(wrong).error.issues[0].path,
      ).toEqual([key]);
    }),
    { seed: 6, numRuns: 300 },
  );
  expect(globalThis.injected).toBeUndefined();
});

function sourcesDuring(work) {
  const spy = vi.spyOn(globalThis, 'Function');
  try {
    work();
    return spy.mock.calls.map((parts) => parts.at(-1)).filter(Boolean);
  } finally {
    spy.mockRestore();
  }
}

test('a spec that is used once generates no code, and a hot one does', () => {
  const spec = { a$: 'string' };
  expect(sourcesDuring(() => is({}, spec))).toEqual([]);
  expect(sourcesDuring(() => Array.from({ length: 50 }, () => is({}, spec)))).toHaveLength(1);
});

test("a definition's code is generated when data first reaches it", () => {
  const checks = compile({ $: { defs: { Rare: { rareKey$: 'string' } } }, 'a?': '#Rare' });
  expect(sourcesDuring(() => checks.is({}))).toEqual([]);
  expect(sourcesDuring(() => [checks.is({ a: {} }), checks.is({ a: {} })])).toEqual([
    expect.stringContaining('rareKey'),
  ]);
});

test('all of core works where generating code is forbidden', () => {
  const contents = `
    import StructValidator, { compile, is } from '../src/index.ts';
    const spec = { a$: 'string[]', b: 'number default 1' };
    const checks = compile(spec);
    const rounds = Array.from({ length: 50 }, () => {
      StructValidator.validate({ a: [] }, spec);
      return [is({ a: [1] }, spec), checks.is({ a: [] }), checks.parse({ a: [] }), checks.safeParse({}).error.issues.length];
    });
    console.log(JSON.stringify(rounds.at(-1)));`;
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const input = buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false })
    .outputFiles[0].text;
  const printed = execFileSync(process.execPath, ['--disallow-code-generation-from-strings', '-'], {
    input,
  });
  expect(JSON.parse(printed)).toEqual([false, true, { a: [], b: 1 }, 1]);
});

test('a tag that two members of a oneOf list is still refused', () => {
  const kind$ = { $: { oneOf: ["'a' | 'b'", "'b' | 'c'"] } };
  const { is } = compile(union({ kind$ }, { kind$: "'z'" }));
  expect(['a', 'b', 'z'].map((kind) => is({ kind }))).toEqual([true, false, true]);
});
