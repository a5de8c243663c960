import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../src/index.js';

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

/** Runs a program on core's source in a new process, and gives the JSON that it prints. */
function runWith(flag, contents) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const input = buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false })
    .outputFiles[0].text;
  return JSON.parse(execFileSync(process.execPath, [flag, '-'], { input }));
}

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
  expect(runWith('--disallow-code-generation-from-strings', contents)).toEqual([
    false,
    true,
    { a: [], b: 1 },
    1,
  ]);
});

test('a spec that is dropped is collected, with its tree and the data that it saw', () => {
  const contents = `
    import { compile, is, parseSpec, safeParse } from '../src/index.ts';
    const use = () => {
      const spec = { $: { defs: { Node: { 'next?': '#Node' } } }, a$: '#Node' };
      const data = { a: {} };
      for (let depth = 0; depth < 100; depth++) data.a = { next: data.a };
      for (let call = 0; call < 30; call++) [is(data, spec), safeParse({}, spec)];
      compile(spec, { jit: false }).is(data);
      return [spec, parseSpec(spec), data.a].map((part) => new WeakRef(part));
    };
    const dropped = use();
    // Only the last spec is held.
    is(1, 'number');
    setTimeout(() => {
      gc();
      console.log(JSON.stringify(dropped.map((part) => !part.deref())));
    });`;
  expect(runWith('--expose-gc', contents)).toEqual([true, true, true]);
});
