import { mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Spec } from '@plainspec/core';
import { toTypeScript } from '@plainspec/emit';
import { fromJsonSchema } from '@plainspec/json-schema';
import { toSuperstructSource } from '@plainspec/superstruct';
import { toZodSource } from '@plainspec/zod';
import { type Struct, validate } from 'superstruct';
import type { ZodType } from 'zod';
import type { Result, Section } from '../section.js';
import { typeErrors } from '../type-errors.js';
import { loadSchemaStore, type Sample } from './load.js';

interface Target {
  print(spec: Spec, options: { name: string }): string;
  accepts?(schema: never, value: unknown): boolean;
}

const targets: Record<string, Target> = {
  Zod: {
    print: toZodSource,
    accepts: (schema: ZodType, value) => schema.safeParse(value).success,
  },
  Superstruct: {
    print: toSuperstructSource,
    accepts: (struct: Struct, value) => validate(value, struct, { coerce: true })[0] === undefined,
  },
  TypeScript: { print: toTypeScript },
};

/** A row of the report, from a test that gives what is wrong with a sample, if anything is. */
async function row(
  name: string,
  samples: readonly Sample[],
  faultOf: (sample: Sample) => Promise<string | undefined>,
): Promise<Result> {
  const failures: string[] = [];
  for (const sample of samples) {
    const fault = await faultOf(sample).catch(String);
    if (fault) failures.push(`${sample.name}: ${fault.slice(0, 300)}`);
  }
  return {
    name: `source: ${name}`,
    passed: samples.length - failures.length,
    total: samples.length,
    failures,
  };
}

async function measure(samples: readonly Sample[], scratch: string): Promise<Result[]> {
  const fileOf = (sample: Sample, target: string) => join(scratch, `${sample.name}.${target}.ts`);
  const results: Result[] = [];
  for (const [target, { print, accepts }] of Object.entries(targets)) {
    const name = `${target} ${accepts ? 'gives every verdict' : 'is printed'}`;
    const result = await row(name, samples, async (sample) => {
      const spec = fromJsonSchema(sample.schema, sample.options);
      writeFileSync(fileOf(sample, target), print(spec, { name: 'Root' }));
      if (!accepts) return undefined;
      const { Root } = await import(pathToFileURL(fileOf(sample, target)).href);
      const wrong = sample.tests.find(({ data, valid }) => accepts(Root as never, data) !== valid);
      return wrong && `the wrong verdict on ${wrong.description}`;
    });
    results.push(result);
  }

  const files = readdirSync(scratch).filter((file) => file.endsWith('.ts'));
  const errorsOf = typeErrors(files.map((file) => join(scratch, file)));
  for (const target of Object.keys(targets)) {
    results.push(
      await row(
        `${target} passes strict tsc`,
        samples,
        async (sample) => errorsOf(fileOf(sample, target))[0],
      ),
    );
  }
  return results;
}

export const run: Section = async (folder) => {
  const scratch = mkdtempSync(join(tmpdir(), 'plainspec-source-'));
  try {
    const modules = fileURLToPath(new URL('../../node_modules', import.meta.url));
    symlinkSync(modules, join(scratch, 'node_modules'), 'junction');
    writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }');
    return await measure(loadSchemaStore(folder), scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
};
