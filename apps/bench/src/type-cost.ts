import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SPECS = 50;

/** One field in each library's words. A bound or a choice differs from spec to spec, as real ones do. */
interface Field {
  readonly isOptional?: boolean;
  readonly plainspec: string;
  readonly ArkType: string;
  readonly Zod: string;
}

const fieldsOf = (n: number): Field[] => [
  { plainspec: "'uuid'", ArkType: "'string.uuid'", Zod: 'z.uuid()' },
  { plainspec: "'email'", ArkType: "'string.email'", Zod: 'z.email()' },
  { plainspec: "'string'", ArkType: "'string'", Zod: 'z.string()' },
  { plainspec: "'boolean'", ArkType: "'boolean'", Zod: 'z.boolean()' },
  { plainspec: "'date'", ArkType: "'Date'", Zod: 'z.date()' },
  { plainspec: "'string[]'", ArkType: "'string[]'", Zod: 'z.array(z.string())' },
  { plainspec: "'string | null'", ArkType: "'string | null'", Zod: 'z.string().nullable()' },
  { isOptional: true, plainspec: "'number'", ArkType: "'number'", Zod: 'z.number()' },
  { isOptional: true, plainspec: "'url'", ArkType: "'string.url'", Zod: 'z.url()' },
  {
    plainspec: `'string(1..${n + 9})'`,
    ArkType: `'1 <= string <= ${n + 9}'`,
    Zod: `z.string().min(1).max(${n + 9})`,
  },
  {
    plainspec: `'integer(${n}..)'`,
    ArkType: `'number.integer >= ${n}'`,
    Zod: `z.int().min(${n})`,
  },
  {
    plainspec: `"'open' | 'paid' | 'void${n}'"`,
    ArkType: `"'open' | 'paid' | 'void${n}'"`,
    Zod: `z.enum(['open', 'paid', 'void${n}'])`,
  },
  {
    isOptional: true,
    plainspec: `'number default ${n}'`,
    ArkType: `'number = ${n}'`,
    Zod: `z.number().default(${n})`,
  },
  {
    plainspec: `{ city${n}$: 'string', 'zip?': 'string' }`,
    ArkType: `{ city${n}: 'string', 'zip?': 'string' }`,
    Zod: `z.object({ city${n}: z.string(), zip: z.string().optional() })`,
  },
  {
    plainspec: `[{ sku${n}$: 'string', qty$: 'integer' }]`,
    ArkType: `[{ sku${n}: 'string', qty: 'number.integer' }, '[]']`,
    Zod: `z.array(z.object({ sku${n}: z.string(), qty: z.int() }))`,
  },
];

interface Dialect {
  readonly header: string;
  entry(name: string, field: Field): string;
  schema(entries: string): string;
  output(schema: string): string;
}

const plainspecEntry = (name: string, field: Field): string =>
  `'${name}${field.isOptional ? '?' : '$'}': ${field.plainspec}`;

export const DIALECTS = {
  'plainspec, defineSpec': {
    header: "import { defineSpec, type Infer } from '@plainspec/core';",
    entry: plainspecEntry,
    schema: (entries) => `defineSpec({ ${entries} })`,
    output: (schema) => `Infer<typeof ${schema}>`,
  },
  'plainspec, compile': {
    header: "import { compile } from '@plainspec/core';",
    entry: plainspecEntry,
    schema: (entries) => `compile({ ${entries} })`,
    output: (schema) => `ReturnType<typeof ${schema}.parse>`,
  },
  ArkType: {
    header: "import { type } from 'arktype';",
    // A default makes its key optional already, in both peers.
    entry: (name, { isOptional, ArkType }) =>
      `'${name}${isOptional && !ArkType.includes(' = ') ? '?' : ''}': ${ArkType}`,
    schema: (entries) => `type({ ${entries} })`,
    output: (schema) => `typeof ${schema}.infer`,
  },
  Zod: {
    header: "import * as z from 'zod';",
    entry: (name, { isOptional, Zod }) =>
      `${name}: ${Zod}${isOptional && !Zod.includes('.default(') ? '.optional()' : ''}`,
    schema: (entries) => `z.object({ ${entries} })`,
    output: (schema) => `z.output<typeof ${schema}>`,
  },
} satisfies Record<string, Dialect>;

export type DialectName = keyof typeof DIALECTS;

/** Types are worked out on demand, so each output is assigned to the type that it should have. */
function moduleIn(dialect: Dialect): string {
  const parts = Array.from({ length: SPECS }, (_, n) => {
    const types = [
      ...['string', 'string', 'string', 'boolean', 'Date', 'string[]', 'string | null'],
      ...['number', 'string', 'string', 'number', `'open' | 'paid' | 'void${n}'`, 'number'],
      `{ city${n}: string; zip?: string }`,
      `{ sku${n}: string; qty: number }[]`,
    ];
    const fields = fieldsOf(n);
    const entries = fields.map((field, at) => dialect.entry(`f${n}_${at}`, field));
    const members = fields.map(
      ({ isOptional }, at) => `f${n}_${at}${isOptional ? '?' : ''}: ${types[at]}`,
    );
    return `const S${n} = ${dialect.schema(entries.join(', '))};
declare const output${n}: ${dialect.output(`S${n}`)};
export const value${n}: { ${members.join('; ')} } = output${n};`;
  });
  return [dialect.header, ...parts].join('\n');
}

/**
 * The type instantiations that checking 50 schemas of 15 fields takes. `core` is the file that stands
 * for `@plainspec/core`, where that is not the built package.
 */
export function typeCost(name: DialectName, core?: string): number {
  const path = join(fileURLToPath(new URL('..', import.meta.url)), 'fifty-schemas.ts');
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
    ...(core && { paths: { '@plainspec/core': [core] } }),
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    join(file) === path ? moduleIn(DIALECTS[name]) : ts.sys.readFile(file);
  const program = ts.createProgram([path], options, host);
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(path));
  if (error)
    throw new Error(`${name}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  return program.getInstantiationCount();
}
