import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as core from '@plainspec/core';
import { printValue, toTypeScript } from '@plainspec/emit';
import { generateInvalid, generateMocks } from '@plainspec/mock';
import * as ourSuperstruct from '@plainspec/superstruct';
import * as ourZod from '@plainspec/zod';
import * as superstruct from 'superstruct';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as zod from 'zod';
import * as zod3 from 'zod3';
import { loadModule } from '../src/load-module.js';
import { typeErrors } from '../src/type-errors.js';

const { is, list, map, record, set, tagged, tuple, union } = core;
const odd = `*/ '"\`\${x}\\ \u2028\n// @ts-expect-error`;

/** Specs whose printed type must be the one that `Infer` gives. */
const typed = {
  fields: {
    id$: 'uuid',
    role: 'string = a|b',
    'size?': 'integer default 3',
    tags$: 'string[]',
    at: 'date',
  },
  collections: {
    pair$: tuple('string', 'bigint'),
    rest$: {
      $: { type: 'array', prefixItems: ['string', 'number | null'], minItems: 1, items: 'boolean' },
    },
    byName$: record('number'),
    some$: record("'a' | 'b'", 'number'),
    map$: map('string', set('1 | 2')),
    open$: { $: { additionalProperties: 'number' }, name$: 'string' },
  },
  tagged: list(tagged('kind', { card: { last4$: 'string(4)' }, bank: { 'iban?': 'string' } })),
  steps: { $: { type: 'string', steps: [{ transform: 'to-number' }] } },
  standIn: { $: { type: 'number', fallback: 'none' } },
  tree: { $: { defs: { Tree: { label$: 'string', 'kids?': '#Tree[]' } }, type: '#Tree' } },
  json: {
    $: { defs: { Json: union('string | null', '#Json[]', record('#Json')) }, type: '#Json' },
  },
  mutual: {
    $: { defs: { A: { 'b?': '#B', 'n?': 'number default 1' }, B: '#A | boolean' }, type: '#B' },
  },
};

const names = [
  'Schema',
  'z',
  'compile',
  'Spec',
  'Infer',
  'class',
  'Date',
  'string',
  'a-b',
  'a b',
  '1st',
  'defs',
];
const doubling = (depth, inner) =>
  Array(depth)
    .fill(0)
    .reduce((spec) => ({ 'a?': spec, 'b?': spec }), inner);

const nested = (depth) =>
  Array(depth)
    .fill(0)
    .reduce((inner) => ({ inner$: inner }), 'string');

const specs = {
  ...typed,
  text: {
    $: { description: odd, required: [odd] },
    [`${odd}?`]: { $: { enum: [odd, 'b'], title: odd, default: odd } },
    '__proto__?': 'number',
    'constructor?': { $: { type: 'string', pattern: '^\\-/*$' } },
  },
  names: {
    $: { defs: Object.fromEntries(names.map((name, at) => [name, `${at} | date`])) },
    ...Object.fromEntries(names.map((name) => [`${name}$`, `#'${name}'`])),
  },
  backed: {
    $: {
      defs: {
        Empty: { $: { type: 'array', maxItems: 0 } },
        Self: { $: { not: '#Empty' }, 'self?': '#Self' },
      },
    },
    a$: { $: { type: 'any[]', not: '#Empty' } },
    b$: { $: { type: 'any[]', contains: '#Self' } },
  },
  largeMembers: {
    $: {
      defs: {
        A: { kind$: "'a'", deep$: nested(16) },
        B: { kind$: "'b'" },
        C: { $: { allOf: ['#A', { more$: 'string' }] } },
      },
      type: '#A | #B',
    },
  },
  recursiveBase: {
    $: {
      defs: {
        Post: { 'id?': 'string', 'parent?': { $: { allOf: ['#Post', { id$: 'any' }] } } },
        Note: { 'text?': 'string', 'parent?': '#Note' },
      },
      allOf: ['#Post', '#Note'],
    },
  },
  deep: nested(40),
  sharedObjects: doubling(8, 'string'),
  sharedDefinitions: {
    $: {
      defs: Object.fromEntries(
        Array.from({ length: 18 }, (_, at) => [
          `D${at}`,
          at ? doubling(1, `#D${at - 1}`) : 'string',
        ]),
      ),
      type: '#D17',
    },
  },
};

const printers = {
  zod: ourZod.toZodSource,
  superstruct: ourSuperstruct.toSuperstructSource,
  types: toTypeScript,
};
const modules = {
  zod,
  zod3,
  superstruct,
  '@plainspec/core': core,
  '@plainspec/zod': ourZod,
  '@plainspec/superstruct': ourSuperstruct,
};

const load = (source) => loadModule(source, modules).Schema;

const plainZod = (spec) => ourZod.toZodSource(spec, { plain: true });
const plainZod3 = (spec) =>
  ourZod.toZodSource(spec, { plain: true, zodVersion: '3.24' }).replace("'zod'", "'zod3'");

describe.each(Object.entries(specs))('the source of "%s"', (_, spec) => {
  test('gives the verdicts of the spec when it runs', () => {
    const [schema, struct] = [printers.zod, printers.superstruct].map((print) => load(print(spec)));
    const options = { seed: 1, probabilities: { optional: 0.4 } };
    const misses = generateInvalid(spec, { seed: 1, mode: 'minimal' }).slice(0, 50);
    const values = [
      ...generateMocks(spec, { ...options, count: 5 }),
      ...misses.map(({ value }) => value),
      7,
    ];
    const verdicts = values.map((value) => is(value, spec));
    expect(values.map((value) => schema.safeParse(value).success)).toEqual(verdicts);
    expect(
      values.map((value) => !superstruct.validate(value, struct, { coerce: true })[0]),
    ).toEqual(verdicts);
    const taken = values.filter(
      (value, at) => verdicts[at] || !Object.hasOwn(value ?? {}, '__proto__'),
    );
    for (const plain of [plainZod, plainZod3].map((print) => load(print(spec)))) {
      expect(taken.filter((value) => plain.safeParse(value).success !== is(value, spec))).toEqual(
        [],
      );
    }
  });
});

describe('under strict tsc', () => {
  const files = new Map();
  for (const [name, spec] of Object.entries(specs)) {
    for (const [target, print] of Object.entries({ ...printers, plainZod, plainZod3 }))
      files.set(`${name}.${target}.ts`, () => print(spec));
  }
  const agreement = (
    spec,
    printed = spec,
  ) => `import type { Infer, InferInput } from '@plainspec/core';
    export const spec = ${printValue(spec)} as const;
    export namespace Output { ${toTypeScript(printed)} }
    export namespace Input { ${toTypeScript(printed, { io: 'input' })} }
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    export const output: Same<Output.Schema, Infer<typeof spec>> = true;
    export const input: Same<Input.Schema, InferInput<typeof spec>> = true;`;
  for (const [name, spec] of Object.entries(typed))
    files.set(`${name}.agrees-with-infer.ts`, () => agreement(spec));
  for (const target of ['zod', 'superstruct']) {
    files.set(
      `recursion-keeps-its-type.${target}.ts`,
      () => `import { Tree } from './tree.${target}.js';
        export const label = (tree: ${target === 'zod' ? 'ReturnType<typeof Tree.parse>' : 'typeof Tree.TYPE'}): string | undefined => {
          // @ts-expect-error
          tree.kids?.[0]?.other;
          return tree.kids?.[0]?.kids?.[0]?.label;
        };`,
    );
  }

  let folder: string;
  let errorsOf: (file: string) => string[];
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'plainspec-source-'));
    symlinkSync(
      fileURLToPath(new URL('../node_modules', import.meta.url)),
      join(folder, 'node_modules'),
      'junction',
    );
    const all = [...files, ['wrong.ts', () => agreement({ a$: 'string' }, { 'a?': 'string' })]];
    for (const [name, text] of all) writeFileSync(join(folder, name), text());
    errorsOf = typeErrors(all.map(([name]) => join(folder, name)));
  }, 120_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([...files.keys()])('%s compiles', (name) => {
    expect(errorsOf(join(folder, name))).toEqual([]);
  });

  test('a type that differs from Infer is caught', () => {
    expect(errorsOf(join(folder, 'wrong.ts'))).toHaveLength(2);
  });
});

describe.each(Object.entries(printers))('%s source', (target, print) => {
  test('is as small as the spec, however often a part is used', () => {
    expect(print(doubling(60, 'string')).length).toBeLessThan(50_000);
  });

  test('has descriptions as comments', () => {
    expect(print({ id$: { $: { type: 'string', description: 'The key' } } })).toMatch(
      /\/\*\* The key \*\/\s+id: /,
    );
  });

  test('gives a definition the root’s name once', () => {
    expect(print(typed.tree, { name: 'Tree' }).match(/export type \w+/g)).toEqual([
      'export type Tree',
    ]);
  });

  const exported = (defs) =>
    print({ $: { defs, type: 'any' } }, { definitionsOnly: true }).match(/(?<=export type )\w+/g);

  test('writes only the definitions, each after those that it uses', () => {
    const defs = { order: { lines$: "#'line-item'[]" }, 'line-item': 'string', Schema: 'number' };
    expect(exported(defs)).toEqual(['LineItem', 'Order', 'Schema']);
  });

  test('numbers names that collide by their spelling, whatever their order', () => {
    expect(exported({ 'a-b': 'string', a_b: 'number' })).toEqual(['AB', 'AB2']);
    expect(exported({ a_b: 'number', 'a-b': 'string' })).toEqual(['AB2', 'AB']);
  });

  test('refuses to write only the definitions of a spec that has none', () => {
    expect(() => print('string', { definitionsOnly: true })).toThrow(/has no definitions/);
  });

  test.skipIf(target === 'types')('refuses a function, and says where', () => {
    expect(() => print({ even$: core.refine('number', 'even', (n) => n % 2 === 0) })).toThrow(
      /Cannot convert.*even/s,
    );
  });
});
