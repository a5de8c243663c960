import { fileURLToPath } from 'node:url';
import { compile, is, list, parse, patch, refine, type Spec } from '@plainspec/core';
import { withoutResiduals } from '@plainspec/core/internal';
import { fromJsonSchema, toJsonSchema, withJsonSchema } from '@plainspec/json-schema';
import { generateInvalid, generateMock } from '@plainspec/mock';
import { fromSuperstruct, toSuperstruct, toSuperstructSource } from '@plainspec/superstruct';
import { fromZod, toZod, toZodSource } from '@plainspec/zod';
import * as s from 'superstruct';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

describe('a compiled spec', () => {
  const User = { id$: 'integer(1..9)', 'role?': 'string = member|admin' };
  const users = {
    toZod: (spec) => z.toJSONSchema(toZod(spec)),
    toZodSource,
    toSuperstruct: (spec) => s.validate({ user: { id: 0 } }, toSuperstruct(spec))[0]?.message,
    toSuperstructSource,
    toJsonSchema,
    withJsonSchema: (spec) => {
      const { jsonSchema, validate } = withJsonSchema(spec)['~standard'];
      return [jsonSchema.input({ target: 'draft-07' }), validate({ id: 1 })];
    },
    generateMock: (spec) => generateMock(spec, { seed: 1 }),
    generateInvalid: (spec) => generateInvalid(spec, { seed: 1 }),
  };

  test.each(Object.entries(users))('stands for its spec in %s', (_, use) => {
    for (const given of [
      compile(User),
      withJsonSchema(User),
      JSON.parse(JSON.stringify(compile(User))),
    ]) {
      expect(use(given)).toEqual(use(User));
      expect(use({ user$: given })).toEqual(use({ user$: User }));
    }
  });

  test('loses its residual checks in an export', () => {
    const step = { check: () => false, name: 'hidden', residual: true };
    const spec = { a$: compile({ $: { type: 'string', steps: [step] } }) };
    expect([is({ a: '' }, spec), is({ a: '' }, withoutResiduals(spec))]).toEqual([false, true]);
    expect(toZodSource(spec)).toBe(toZodSource({ a$: 'string' }));
  });
});

describe("another library's schema", () => {
  const schemas = [
    ['z.object({ a: z.string() })', z.object({ a: z.string() }), 'fromZod'],
    ['mini.string()', mini.string(), 'fromZod'],
    ['z3.string()', z3.string(), 'fromZod'],
    ['s.object({ a: s.string() })', s.object({ a: s.string() }), 'fromSuperstruct'],
  ] as const;

  test.each(schemas)('%s is a SpecError that names its importer', (_, schema, importer) => {
    const advice = new RegExp(`; convert it with ${importer}$`);
    const spec: Spec = schema;
    expect(() => compile(spec)).toThrow(advice);
    expect(() => is(0, { title: [spec] })).toThrow(advice);
    expect(() => list(spec)).toThrow(advice);
    expect(() => refine(spec, 'any', () => true)).toThrow(advice);
  });

  test('is a compile error that names its importer', { timeout: 300_000 }, () => {
    const places = [
      'compile(X)',
      'compile({ a: { b: [X] } })',
      'defineSpec(X)',
      'defineSpec({ a$: X })',
      'is(0, X)',
      'parse(0, { a: [{ b$: X }] })',
      'safeParseAsync(0, X)',
      'parse(0, [[X]])',
      'parse(0, [{ a$: X }])',
      'list(X)',
      "union('null', X)",
      'tuple({ a: X })',
      "tagged('kind', { a: X })",
      'patch(X)',
      'strict({ a$: X })',
      "extend({ a$: 'date' }, X)",
      "refine(X, 'any', () => true)",
    ];
    const elsewhere = [
      'zod.toZod(X)',
      'zod.toZod({ a$: X })',
      'zod.toZodSource(X)',
      'superstruct.toSuperstruct(X)',
      'superstruct.toSuperstructSource([X])',
      'json.toJsonSchema({ a: X })',
      'json.withJsonSchema(X)',
      'mock.generateMock(X)',
      'mock.generateMocks(X, { count: 1 })',
      'mock.generateInvalid(X)',
    ];
    const calls = [...places.map((place) => `core.${place}`), ...elsewhere];
    const cases = schemas.flatMap(([source, , importer]) =>
      calls.map((call) => ({ call: `${call.replace('X', source)};`, importer })),
    );
    const header = [
      "import * as core from '@plainspec/core'; import * as json from '@plainspec/json-schema';",
      "import * as mock from '@plainspec/mock'; import * as zod from '@plainspec/zod';",
      "import * as superstruct from '@plainspec/superstruct'; import * as s from 'superstruct';",
      "import * as z from 'zod'; import * as mini from 'zod/mini'; import { z as z3 } from 'zod3';",
    ].join('\n');
    const at = (path: string) =>
      fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
    const path = at('misplaced.ts');
    const { config } = ts.readConfigFile(at('../tsconfig.json'), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, at('..'));
    const host = ts.createCompilerHost(options);
    const text = [header, ...cases.map(({ call }) => call)].join('\n');
    host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
    const program = ts.createProgram([path], options, host);
    const errors = program.getSemanticDiagnostics(program.getSourceFile(path)).map((error) => ({
      call: text.split('\n')[error.file.getLineAndCharacterOfPosition(error.start).line],
      importer: /from(Zod|Superstruct)/.exec(
        ts.flattenDiagnosticMessageText(error.messageText, '\n'),
      )?.[0],
    }));
    expect(errors).toEqual(cases);
  });
});

describe('patch of an imported spec', () => {
  const home = { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] };
  const zodHome = z.object({ city: z.string() });
  test.each([
    [
      'Zod',
      fromZod(
        z.object({ id: z.int(), size: z.int().default(1), home: zodHome.prefault({ city: 'x' }) }),
      ),
    ],
    [
      'Zod 3',
      fromZod(
        z3.object({
          id: z3.number(),
          size: z3.number().default(1),
          home: z3.object({ city: z3.string() }),
        }),
      ),
    ],
    [
      'Superstruct',
      fromSuperstruct(
        s.object({
          id: s.integer(),
          size: s.defaulted(s.integer(), 1),
          home: s.optional(s.object({ city: s.string() })),
        }),
      ),
    ],
    [
      'JSON Schema',
      fromJsonSchema({
        $defs: { home },
        type: 'object',
        properties: {
          id: { type: 'integer' },
          size: { type: 'integer', default: 1 },
          home: { $ref: '#/$defs/home' },
        },
        required: ['id', 'home'],
      }),
    ],
  ])('from %s asks for nothing and fills nothing', (_, spec) => {
    const Patch = patch(spec);
    for (const body of [{}, { home: {} }, { size: 2, home: { city: 'Oslo' } }])
      expect(parse(body, Patch)).toStrictEqual(body);
    expect(is({ home: { city: 1 } }, Patch)).toBe(false);
  });

  const account = z.object({ a: z.number(), role: z.string().default('admin') });

  test.each([
    ['z.preprocess', z.preprocess((value) => value, account)],
    ['a nullable z.preprocess', z.preprocess((value) => value, account).nullable()],
    ['two of them', z.preprocess(Object, z.preprocess(Object, account))],
    ['a pipe from a record', z.record(z.string(), z.any()).pipe(account as never)],
    ["Zod 3's preprocess", z3.preprocess((value) => value, z3.object({ a: z3.number() }))],
  ])('refuses an object behind %s', (_, schema) => {
    expect(() => patch({ h$: fromZod(schema) })).toThrow(
      /cannot apply a pipe to part of an object/,
    );
  });

  test('patches through a pipe that does nothing first', () => {
    const Patch = patch({ h$: fromZod(z.any().pipe(account)) });
    expect(parse({ h: {} }, Patch)).toStrictEqual({ h: {} });
  });

  test('keeps a pipe whose value comes whole, and fills nothing for it', () => {
    const Patch = patch(
      fromZod(
        z.object({
          text: z
            .string()
            .transform((text) => JSON.parse(text))
            .pipe(account),
          items: z.preprocess((value) => value, z.array(account)),
          size: z.preprocess((value) => value, z.number().default(1)),
        }),
      ),
    );
    expect(parse({}, Patch)).toStrictEqual({});
    const filled = { a: 1, role: 'admin' };
    expect(parse({ text: '{"a":1}', items: [{ a: 1 }] }, Patch)).toEqual({
      text: filled,
      items: [filled],
    });
  });
});
