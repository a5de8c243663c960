import { join } from 'node:path';
import { is } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { generateMock, MockError, type MockOptions } from '@plainspec/mock';
import { fromZod } from '@plainspec/zod';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { z } from 'zod';
import type { Result, Section } from '../section.js';
import { ajvFor, loadSchemaStore, loadSuite, readJson } from './load.js';

/** Ajv's own defaults, under which it reads inherited keys and the keywords beside a `$ref`. */
export const AJV_AS_INSTALLED = {
  validateFormats: true,
  formats: fullFormats,
  ownProperties: false,
  ignoreKeywordsWithRef: false,
};

type Judge = (mock: unknown) => boolean;

class Tally {
  readonly mocks: unknown[] = [];
  readonly invalid: string[] = [];
  readonly refused: string[] = [];

  add(name: string, spec: unknown, options: MockOptions, judge: Judge): void {
    try {
      const mock = generateMock(spec, options);
      if (judge(mock)) this.mocks.push(mock);
      else this.invalid.push(`${name}, seed ${options.seed}: invalid`);
    } catch (error) {
      (error instanceof MockError ? this.refused : this.invalid).push(`${name}: ${error}`);
    }
  }

  /** A mock that is refused fails the run, as an invalid one does. */
  result(name: string, ...notes: string[]): Result {
    const { mocks, invalid, refused } = this;
    const total = mocks.length + invalid.length + refused.length;
    const failures = [...invalid, ...refused];
    const note = [`${invalid.length} invalid`, `${refused.length} MockError`, ...notes].join(', ');
    return { name, passed: mocks.length, total, failures, note };
  }
}

const leavesOf = (value: unknown): number =>
  typeof value === 'object' && value !== null
    ? Object.values(value).reduce((sum: number, part) => sum + leavesOf(part), 0)
    : 1;

function schemaStore(folder: string): Result {
  const tally = new Tally();
  for (const { name, schema } of loadSchemaStore(folder)) {
    const spec = fromJsonSchema(schema);
    const byAjv = ajvFor(schema, AJV_AS_INSTALLED);
    for (let seed = 0; seed < 10; seed++) tally.add(name, spec, { seed }, byAjv);
  }
  const leaves = tally.mocks.map(leavesOf).sort((a, b) => a - b);
  const median = `median ${leaves[leaves.length >> 1]} leaves`;
  return tally.result('mocks: SchemaStore by Ajv with formats', median);
}

/** Core is the judge here: it passes all of the suite, and Ajv does not. */
function suite(folder: string): Result {
  const tally = new Tally();
  for (const { name, schema, options, tests } of loadSuite(folder)) {
    if (!tests.some(({ valid }) => valid)) continue;
    const spec = fromJsonSchema(schema, options);
    tally.add(name, spec, { seed: 0 }, (mock) => is(JSON.parse(JSON.stringify(mock)), spec));
  }
  return tally.result('mocks: official suite');
}

interface Fault {
  readonly area: string;
  readonly kind: string;
  readonly schema?: { properties?: object };
  /** An expression that builds a Zod schema from `z`. */
  readonly zod?: string;
  readonly valid: readonly unknown[];
}

/**
 * Each mock must be valid, the same when made again, and free of keys that the schema does not
 * list. Where user code hides a rule, a `MockError` is right too, if a supplied value then works.
 */
function knownFaults(folder: string): Result {
  const tally = new Tally();
  let supplied = 0;
  for (const { area, kind, schema, zod, valid } of readJson<Fault[]>(
    join(folder, 'known-faults.json'),
  )) {
    if (area !== 'mock') continue;
    const source: z.ZodType | undefined = zod && new Function('z', `return ${zod}`)(z);
    const routes: [unknown, Judge][] = [];
    if (schema) routes.push([fromJsonSchema(schema), ajvFor(schema)]);
    if (source) routes.push([fromZod(source), (mock) => source.safeParse(mock).success]);
    const listed = schema?.properties;
    for (const [spec, judge] of routes) {
      for (let seed = 0; seed < 200; seed++) {
        const isHidden = zod?.includes('.refine(') && isRefused(spec, seed);
        const options = isHidden ? { seed, overrides: { '': valid[0] } } : { seed };
        if (isHidden) supplied++;
        tally.add(
          kind,
          spec,
          options,
          (mock) =>
            judge(mock) &&
            JSON.stringify(mock) === JSON.stringify(generateMock(spec, options)) &&
            (!listed || Object.keys(mock as object).every((key) => key in listed)),
        );
      }
    }
  }
  const note = `${supplied} by an override, after a MockError for an opaque refinement`;
  return tally.result('mocks: known faults over 200 seeds', note);
}

function isRefused(spec: unknown, seed: number): boolean {
  try {
    generateMock(spec, seed);
    return false;
  } catch (error) {
    return error instanceof MockError && error.message.includes('overrides');
  }
}

export const run: Section = (folder) => [schemaStore(folder), suite(folder), knownFaults(folder)];
