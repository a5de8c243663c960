import { pathToFileURL } from 'node:url';
import type { Spec } from '@plainspec/core';
import { toTypeScript } from '@plainspec/emit';
import { fromJsonSchema } from '@plainspec/json-schema';
import { toSuperstructSource } from '@plainspec/superstruct';
import { toZodSource } from '@plainspec/zod';
import { type Struct, validate } from 'superstruct';
import type { ZodType } from 'zod';
import { inScratchProject, type Write } from '../scratch-project.js';
import type { Result, Section } from '../section.js';
import { typeErrors } from '../type-errors.js';
import { loadSchemaStore, type Sample } from './load.js';
import { row } from './row.js';

interface Target {
  /** A target that may leave a rule out tells `onLoss`, and may then accept an invalid file. */
  print(spec: Spec, options: { name: string }, onLoss: () => void): string;
  accepts?(schema: never, value: unknown): boolean;
}

const zodAccepts = (schema: ZodType, value: unknown): boolean => schema.safeParse(value).success;

const targets: Record<string, Target> = {
  Zod: { print: toZodSource, accepts: zodAccepts },
  'plain Zod': {
    print(spec, options, onLoss) {
      const source = toZodSource(spec, { ...options, plain: true, onLoss });
      if (/^import .* from '(?!zod')/m.test(source)) throw new Error('it imports more than zod');
      return source;
    },
    accepts: zodAccepts,
  },
  Superstruct: {
    print: toSuperstructSource,
    accepts: (struct: Struct, value) => validate(value, struct, { coerce: true })[0] === undefined,
  },
  TypeScript: { print: toTypeScript },
};

async function measure(samples: readonly Sample[], write: Write): Promise<Result[]> {
  const files = new Map<string, string>();
  const nameOf = (sample: Sample, target: string) => `${sample.name}.${target}.ts`;
  const results: Result[] = [];
  for (const [target, { print, accepts }] of Object.entries(targets)) {
    const name = `${target} ${accepts ? 'gives every verdict' : 'is printed'}`;
    const lossy = new Set<Sample>();
    const result = await row(`source: ${name}`, samples, async (sample) => {
      const spec = fromJsonSchema(sample.schema, sample.options);
      const source = print(spec, { name: 'Root' }, () => lossy.add(sample));
      const file = write(nameOf(sample, target), source);
      files.set(nameOf(sample, target), file);
      if (!accepts) return undefined;
      const { Root } = await import(pathToFileURL(file).href);
      const wrong = sample.tests
        .filter(({ valid }) => valid || !lossy.has(sample))
        .find(({ data, valid }) => accepts(Root as never, data) !== valid);
      return wrong && `the wrong verdict on ${wrong.description}`;
    });
    const note = `${lossy.size} report a loss, and are judged on their valid files only`;
    results.push(lossy.size > 0 ? { ...result, note } : result);
  }

  const errorsOf = typeErrors([...files.values()]);
  for (const target of Object.keys(targets)) {
    results.push(
      await row(
        `source: ${target} passes strict tsc`,
        samples,
        async (sample) => errorsOf(files.get(nameOf(sample, target)) ?? '')[0],
      ),
    );
  }
  return results;
}

export const run: Section = (folder) =>
  inScratchProject((write) => measure(loadSchemaStore(folder), write));
