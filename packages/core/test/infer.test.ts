import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { defineSpec, parse, parseSpec } from '../src/index.js';
import { typeNames } from '../src/language/type-names.js';

// Types are tested by running the compiler over the files in `types/` and some generated ones.

const folder = fileURLToPath(new URL('./types', import.meta.url));
const written = readdirSync(folder).filter((name) => name.endsWith('.ts'));

const repeat = (count, make, separator) =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
const nest = (depth, wrap, inner) => (depth === 0 ? inner : wrap(nest(depth - 1, wrap, inner)));
const infers = (spec, type) => `export const S = defineSpec(${spec}); output(S).is<${type}>();`;

const large = {
  '200 fields': infers(
    `{${repeat(200, (n) => `a${n}$: 'integer(${n}..) | null', b${n}: 'string = x${n}|y'`, ',')}}`,
    `{${repeat(200, (n) => `a${n}: number | null; b${n}: 'x${n}' | 'y' | null`, ';')}}`,
  ),
  'objects 30 deep': infers(
    nest(30, (inner) => `{ a$: ${inner} }`, "'date'"),
    nest(30, (inner) => `{ a: ${inner} }`, 'Date'),
  ),
  'helpers 10 deep': infers(
    nest(10, (inner) => `nullable(list(strict({ a$: ${inner} })))`, "'date'"),
    nest(10, (inner) => `{ a: ${inner} }[] | null`, 'Date'),
  ),
  'ten checks in a row': infers(
    nest(10, (inner) => `refine(${inner}, 'positive', (value) => value > 0)`, "'number'"),
    'number',
  ),
  'ten extensions in a row': infers(
    nest(10, (inner) => `extend(${inner}, { b$: 'date' })`, "strict({ a$: 'string' })"),
    '{ a: string; b: Date }',
  ),
  'a union of 200 literals': infers(
    `"${repeat(200, (n) => `'v${n}'`, ' | ')}"`,
    repeat(200, (n) => `'v${n}'`, '|'),
  ),
  '200 classic choices': infers(`'number = ${repeat(200, String, '|')}'`, repeat(200, String, '|')),
  '50 tagged cases': infers(
    `tagged('kind', {${repeat(50, (n) => `c${n}: { f${n}$: 'string' }`, ',')}})`,
    repeat(50, (n) => `{ kind: 'c${n}'; f${n}: string }`, '|'),
  ),
  'a pattern of 3,000 characters': infers(`'string(/${'[a-z](b|c)'.repeat(300)}/)'`, 'string'),
};

const wrong = {
  'another type': infers("'string'", 'number'),
  any: infers("'any'", 'any'),
  'a wider union': infers("'string'", 'string | null'),
  'a readonly field': infers("{ a$: 'string' }", '{ readonly a: string }'),
  'a required field': infers("{ 'a?': 'string' }", '{ a: string | undefined }'),
  'a deep field': infers("{ a$: [{ b$: 'string' }] }", '{ a: { b: number }[] }'),
  'a needless @ts-expect-error': "// @ts-expect-error\ndefineSpec('string');",
};

// Random type strings, to hold the type-level parser to the real one.
const space = fc.constantFrom('', '', ' ', '\n ');
const joined = (...parts) =>
  fc
    .tuple(...parts.flatMap((part) => [typeof part === 'string' ? fc.constant(part) : part, space]))
    .map((texts) => texts.join(''));
const literal = fc.constantFrom(
  "'a'",
  '"|\\""',
  "'\\\\'",
  "') default'",
  '1',
  '-2.5',
  '+3',
  '.5',
  '1e2',
  '7n',
  'true',
  'null',
);
const name = fc.constantFrom(
  'string',
  'Number',
  'integer',
  'bigint',
  'boolean',
  'array',
  'any',
  'iso-date',
  'date',
);
const constraint = fc.constantFrom(
  '1',
  '1..',
  '.. 9',
  '1 .. 9',
  '>0',
  '<= 9',
  '/a|\\)/i',
  '/[/]\\//',
  '/[\\]/]=,/',
  '/\\\\/',
);
const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    name,
    literal,
    joined(name, '(', constraint, ')'),
    joined(name, '(', constraint, ',', constraint, ')'),
    joined(tie('type'), '[', ']'),
    joined('(', tie('type'), ')'),
    joined(tie('type'), '|', tie('type')),
  ),
}));
const typeString = fc.oneof(
  type,
  joined(type, fc.constantFrom(' default', ' DEFAULT '), fc.oneof(literal, fc.constant('[]'))),
  joined(name, '=', literal, '|', literal),
);
const validStrings = [...new Set(fc.sample(typeString, { seed: 1, numRuns: 1200 }))].filter(
  (text) => {
    try {
      return parseSpec(text);
    } catch {
      return false;
    }
  },
);

/** Compiles only if the string is no error, and its type takes the default that `parse` fills. */
function agreesOn(text) {
  const spec = JSON.stringify({ 'a?': text });
  const filled = parse({}, JSON.parse(spec));
  if (typeof filled.a === 'bigint') return `defineSpec(${spec});`;
  return `{ const S = defineSpec(${spec}); const v: Infer<typeof S> = ${JSON.stringify(filled)}; }`;
}
const random = { 'random strings': validStrings.map(agreesOn).join('\n') };

const header = `import { defineSpec, extend, type Infer, list, nullable, refine, strict, tagged } from '@plainspec/core';
import { output } from './assert.js';\n`;
const pathOf = (name) =>
  join(folder, name.endsWith('.ts') ? name : `${name}.ts`).replaceAll('\\', '/');
const generated = new Map(
  Object.entries({ ...large, ...wrong, ...random }).map(([name, code]) => [
    pathOf(name),
    header + code,
  ]),
);

const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
options.noEmit = false;
const host = ts.createCompilerHost(options);
host.readFile = (path) => generated.get(path) ?? ts.sys.readFile(path);
const program = ts.createProgram([...written.map(pathOf), ...generated.keys()], options, host);

function errorsIn(name) {
  const file = program.getSourceFile(pathOf(name));
  expect(file).toBeDefined();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...program.getDeclarationDiagnostics(file),
  ].map((error) => ({
    line: file.getLineAndCharacterOfPosition(error.start).line + 1,
    text: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
  }));
}

describe('inferred types', () => {
  it.each(written.filter((name) => name !== 'typos.ts'))('are as %s states', (name) => {
    expect(errorsIn(name)).toEqual([]);
  });

  it.each(['generics.ts', 'helpers.ts', 'editor.ts'])(
    'are declared in %s by public names alone',
    (name) => {
      let declarations = '';
      const keep = (_, text) => {
        declarations += text;
      };
      program.emit(program.getSourceFile(pathOf(name)), keep, undefined, true);
      expect(declarations).toContain('export declare const');
      expect(declarations.match(/import\("(?!@plainspec\/core").*?\)/g)).toBe(null);
    },
  );

  it.each(Object.keys(large))('hold for %s', (name) => {
    expect(errorsIn(name)).toEqual([]);
  });

  it.each(Object.keys(wrong))('fail an assertion with %s', (name) => {
    expect(errorsIn(name)).toEqual([
      { line: 3, text: expect.stringMatching(/^Expected 1 arguments|^Unused '@ts-expect-error'/) },
    ]);
  });
});

describe('defineSpec', () => {
  it('makes each typo a compile error on its own line, with the reason', () => {
    const expected = readFileSync(pathOf('typos.ts'), 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const reason = /\S \/\/ (.*)/.exec(text)?.[1];
        return reason ? [{ line: index + 1, text: expect.stringContaining(reason) }] : [];
      });
    expect(expected.length).toBeGreaterThan(30);
    expect(errorsIn('typos.ts')).toEqual(expected);
  });

  it('takes every type string that the parser takes', () => {
    expect(validStrings.length).toBeGreaterThan(200);
    const errors = errorsIn('random strings');
    expect(errors.map(({ line, text }) => [validStrings[line - 3], text])).toEqual([]);
  });

  it('returns its argument itself', () => {
    const spec = { id$: 'uuid' };
    expect(defineSpec(spec)).toBe(spec);
  });
});

describe('an empty type string', () => {
  const calls = [
    "defineSpec({ a$: '' })",
    "defineSpec({ a$: 'date', b: { c: [''] } })",
    "defineSpec({ $: { type: '' } })",
    "compile({ a$: '' })",
    "compile('')",
  ];
  const path = pathOf('being written');
  const text = `import { compile, defineSpec } from '@plainspec/core';\n${calls.join(';\n')}`;
  const readFile = (name) => (name === path ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ''),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile,
  });

  it.each(calls)('offers the type names in %s', (call) => {
    const position = text.indexOf(call) + call.indexOf("''") + 1;
    const offered = service.getCompletionsAtPosition(path, position, {})?.entries ?? [];
    expect(offered.map((entry) => entry.name).sort()).toEqual(typeNames().sort());
  });
});
