import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import type { Dialect, FromJsonSchemaOptions } from '@plainspec/json-schema';
import { Ajv, type AnySchema, type Options } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';

/** A schema with values whose verdicts are known. `fromJsonSchema(schema, options)` imports it. */
export interface Sample {
  readonly name: string;
  readonly schema: unknown;
  readonly options: FromJsonSchemaOptions;
  readonly tests: readonly { description: string; data: unknown; valid: boolean }[];
}

const SUITE_DRAFTS: Record<string, Dialect> = {
  draft4: 'draft-04',
  draft6: 'draft-06',
  draft7: 'draft-07',
  'draft2019-09': 'draft-2019-09',
  'draft2020-12': 'draft-2020-12',
};

export const readJson = <T>(file: string): T => JSON.parse(readFileSync(file, 'utf8'));

/** A file with one JSON value on each line. */
export const readJsonLines = <T>(file: string): T[] =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The JSON files under a folder, as relative paths with `/`. */
export const jsonFilesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.replaceAll(sep, '/'))
    .sort();

/** The documents that the official suite refers to, by their addresses. */
export function loadRemotes(corpora: string): Record<string, unknown> {
  const folder = join(corpora, 'json-schema-test-suite', 'remotes');
  return Object.fromEntries(
    jsonFilesIn(folder).map((file) => [
      `http://localhost:1234/${file}`,
      readJson(join(folder, file)),
    ]),
  );
}

/** The groups of the official suite, for all five drafts, named `draft7/ref.json: description`. */
export function loadSuite(
  corpora: string,
  part: 'required' | 'format' | 'optional' = 'required',
): Sample[] {
  const suite = join(corpora, 'json-schema-test-suite');
  const documents = loadRemotes(corpora);
  const formats = part === 'format' ? 'assert' : 'annotate';
  return jsonFilesIn(join(suite, 'tests')).flatMap((file) => {
    const dialect = SUITE_DRAFTS[file.split('/')[0] ?? ''];
    const kind = /\/optional\/(format\/)?/.exec(file);
    if (!dialect || part !== (kind ? (kind[1] ? 'format' : 'optional') : 'required')) return [];
    return readJson<(Sample & { description: string })[]>(join(suite, 'tests', file)).map(
      ({ description, schema, tests }): Sample => ({
        name: `${file}: ${description}`,
        schema,
        options: { dialect, documents, formats },
        tests,
      }),
    );
  });
}

/** Lists valid and invalid values as tests. */
export const testsOf = (entry: { valid?: unknown[]; invalid?: unknown[] }): Sample['tests'] =>
  (['valid', 'invalid'] as const).flatMap((list) =>
    (entry[list] ?? []).map((data, index) => ({
      description: `${list}[${index}]`,
      data,
      valid: list === 'valid',
    })),
  );

/** The SchemaStore schemas. Their verdicts were recorded with formats off. */
export function loadSchemaStore(corpora: string): Sample[] {
  const folder = join(corpora, 'schemastore');
  return jsonFilesIn(folder).map((file) => {
    const entry = readJson<{ schema: unknown; valid: unknown[] }>(join(folder, file));
    const name = file.replace(/\.json$/, '');
    return { name, schema: entry.schema, options: { formats: 'annotate' }, tests: testsOf(entry) };
  });
}

/** Says how many samples have an invalid value. On the others, accepting everything would pass. */
export function invalidCounts(samples: readonly Sample[]): string {
  const counts = samples.map(({ tests }) => tests.filter(({ valid }) => !valid).length);
  const files = counts.reduce((sum, count) => sum + count, 0);
  return `${files} invalid files, for ${counts.filter(Boolean).length} of ${samples.length} schemas`;
}

/** Reads a pattern as plainspec does: with the `u` flag, unless it is valid only without. */
function lenientRegExp(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch {
    return new RegExp(source);
  }
}

/** Up to draft 7 a `$ref` silences all beside it, yet Ajv checks a `type` there whatever it is told. */
export function withoutSilencedTypes(schema: unknown): unknown {
  if (!/draft-0/.test(String((schema as { $schema?: string }).$schema))) return schema;
  return JSON.parse(JSON.stringify(schema), (_, value) =>
    typeof value?.$ref === 'string' && 'type' in value ? { ...value, type: undefined } : value,
  );
}

/** Ajv's verdict for a schema of any draft (2020-12 unless it says), with formats off. */
export function ajvFor(schema: unknown, options: Options = {}): (data: unknown) => boolean {
  const dialect = String((schema as { $schema?: string }).$schema);
  const isEarly = /draft-0[467]/.test(dialect);
  const settings: Options = {
    strict: false,
    logger: false,
    validateFormats: false,
    validateSchema: false,
    ownProperties: true,
    // As the drafts up to 7 say.
    ignoreKeywordsWithRef: isEarly,
    code: { regExp: Object.assign(lenientRegExp, { code: 'lenientRegExp' }), optimize: false },
    ...options,
  };
  const Later = dialect.includes('2019-09') ? Ajv2019 : Ajv2020;
  const ajv = new (dialect.includes('draft-04') ? Ajv04 : isEarly ? Ajv : Later)(settings);
  if (dialect.includes('draft-06')) {
    ajv.addMetaSchema(createRequire(import.meta.url)('ajv/dist/refs/json-schema-draft-06.json'));
  }
  const validate = ajv.compile(schema as AnySchema);
  return (data) => validate(data) as boolean;
}
