import { fileURLToPath } from 'node:url';
import * as core from '@plainspec/core';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { toZod } from '../src/index.js';

// The compiler is asked which class each schema has, and the schema that runs must be of that class.

/** A spec as source, and the classes that its type claims, from the outside in. */
const SPECS = {
  "'string(1..9)'": '_ZodString',
  "'string(/^(a|b)$/)'": '_ZodString',
  "'email'": '_ZodString',
  "'uuid'": '_ZodString',
  "'integer(0..9)'": 'ZodNumber',
  "'integer'": 'ZodNumber',
  "'number default 1'": 'ZodNumber',
  "'bigint'": 'ZodBigInt',
  "'boolean'": 'ZodBoolean',
  "'date'": 'ZodDate',
  "'string = a|b'": 'ZodEnum',
  "'string = a | null'": 'ZodEnum',
  "\"'a' | 'b' default 'b'\"": 'ZodEnum',
  "\"'a' | 'b' | null\"": 'ZodNullable ZodEnum',
  "'string | null'": 'ZodNullable _ZodString',
  "'string(2)[]'": 'ZodArray _ZodString',
  "'number[](1..)'": 'ZodArray ZodNumber',
  "'number[][](1..)'": 'ZodArray ZodType',
  "'string[] default []'": 'ZodArray _ZodString',
  "[{ a$: 'date' }]": 'ZodArray ZodObject ZodDate',
  "core.list('date', { maxItems: 2, uniqueItems: true })": 'ZodArray ZodDate',
  "{ a: 'number' }": 'ZodObject ZodOptional ZodNullable ZodNumber',
  "{ type: 'object', properties: { a$: 'date' } }": 'ZodObject ZodType',
  "{ $: { type: 'string', minLength: 2, title: 'A' } }": '_ZodString',
  "core.strict({ a$: 'date' })": 'ZodObject ZodDate',
  "core.strip({ a$: { a$: 'date' } }, { deep: true })": 'ZodObject ZodObject ZodDate',
  "core.partial({ a$: 'date' })": 'ZodObject ZodOptional ZodDate',
  "core.patch({ a$: { a$: 'integer' } })": 'ZodObject ZodOptional ZodObject ZodOptional ZodNumber',
  "core.patch({ a$: 'string = a|b' })": 'ZodObject ZodOptional ZodEnum',
  "core.patch({ a: 'email' })": 'ZodObject ZodOptional ZodNullable _ZodString',
  "core.patch({ a: 'number default 1' })": 'ZodObject ZodOptional ZodNullable ZodNumber',
  "core.patch({ a$: [{ a$: 'date' }] })": 'ZodObject ZodOptional ZodArray ZodObject ZodDate',
  "core.patch({ a$: core.nullable({ a$: 'date' }) })":
    'ZodObject ZodOptional ZodNullable ZodObject ZodOptional ZodDate',
  "core.patch(core.strict({ a$: 'boolean' }))": 'ZodObject ZodOptional ZodBoolean',
  "core.strip(core.patch({ a$: 'bigint' }), { deep: true })": 'ZodObject ZodOptional ZodBigInt',
  "core.nullable({ a$: 'date' })": 'ZodNullable ZodObject ZodDate',
  "core.nullable('string = a|b')": 'ZodNullable ZodEnum',
  "core.compile({ a$: 'date' })": 'ZodObject ZodDate',
  "'string = a'": 'ZodType',
  "'number = 1|2'": 'ZodType',
  "'number(..0) | number(9..)'": 'ZodType',
  "'string(/a/) | string(/b/)'": 'ZodType',
  "\"'a' | null | 'b'\"": 'ZodType',
  "'string[] | number[]'": 'ZodType',
  "\"null | 'a' | 'b'\"": 'ZodType',
  "'any'": 'ZodType',
  "{ $: { type: 'number', allowInfinity: true } }": 'ZodType',
  "{ $: { defs: { A: { a: '#A' } }, type: '#A' } }": 'ZodType',
  "core.tuple('date')": 'ZodType',
  "core.union({ a$: 'date' }, { b$: 'date' })": 'ZodType',
  "core.union({ a$: 'date' }, { a$: 'date' }, 'null')": 'ZodType',
  "core.transform({ a$: 'date' }, (value) => value)": 'ZodType',
};

const PLACES = [
  (spec) => `{ a$: ${spec} }`,
  (spec) => `{ 'a?': ${spec} }`,
  (spec) => `{ a: ${spec} }`,
];
const sources = Object.keys(SPECS).flatMap((spec) => [spec, ...PLACES.map((place) => place(spec))]);

const at = (path) => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
const path = at('claimed.ts');
const { config } = ts.readConfigFile(at('../tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, at('..'));
const host = ts.createCompilerHost(options);
const text = `import * as core from '@plainspec/core'; import { toZod } from '../src/index.js';
${sources.map((spec) => `toZod(${spec});`).join('\n')}`;
host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
const program = ts.createProgram([path], options, host);
const checker = program.getTypeChecker();
const calls = program.getSourceFile(path).statements.slice(2);

function claimsOf(source) {
  const claims = [];
  let type = checker.getTypeAtLocation(calls[sources.indexOf(source)].expression);
  while (type) {
    const { name } = type.symbol;
    claims.push(name);
    const [inner] = checker.getTypeArguments(type);
    if (name === 'ZodObject') type = checker.getTypeOfSymbol(inner.getProperty('a'));
    else type = /Optional|Default|Nullable|Array/.test(name) ? inner : undefined;
  }
  return claims;
}

test.each(Object.entries(SPECS))('%s is typed as %s', (source, classes) => {
  expect(claimsOf(source).join(' ')).toBe(classes);
});

test.each(sources)('%s runs as the classes of its type', (source) => {
  let schema = toZod(new Function('core', `return ${source}`)(core));
  for (const name of claimsOf(source)) {
    // A default that Zod must parse is a prefault, which unwraps alike.
    const isPrefault = name === 'ZodDefault' && schema instanceof z.ZodPrefault;
    if (!isPrefault) expect(schema).toBeInstanceOf(Reflect.get(z, name));
    schema = schema.shape?.a ?? schema.unwrap?.();
  }
});

test('an object with not or if keeps its shape at the root', () => {
  for (const keywords of [{ not: { b$: 'any' } }, { if: { b$: 'any' }, then: { c$: 'any' } }])
    expect(toZod({ $: keywords, a$: 'date' }).shape.a).toBeInstanceOf(z.ZodDate);
});
