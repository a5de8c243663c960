import { join } from 'node:path';
import { ConversionError, compile, is, type Spec } from '@plainspec/core';
import { type FromJsonSchemaOptions, fromJsonSchema, fromOpenApi } from '@plainspec/json-schema';
import { generateMock, MockError } from '@plainspec/mock';
import { toZodSource } from '@plainspec/zod';
import type { Result, Section } from '../section.js';
import { readJson, type Sample, testsOf } from './load.js';
import { chosenRoutes, countSchemas } from './routes.js';

interface Fault {
  readonly kind: string;
  readonly schema: Record<string, unknown>;
  readonly options?: FromJsonSchemaOptions;
  readonly valid?: unknown[];
  readonly invalid?: unknown[];
}

const SEEDS = 20;

/** A schema with a `readOnly` field has a valid request and then a valid response. */
function samplesOf({ kind, schema, options, valid = [], invalid }: Fault): Sample[] {
  const hasViews = JSON.stringify(schema).includes('"readOnly"');
  return (hasViews ? (['request', 'response'] as const) : [undefined]).map((view, at) => ({
    name: view ? `${kind}, ${view}` : kind,
    schema,
    options: { ...options, view, lenient: true },
    tests: testsOf({ valid: view ? [valid[at]] : valid, invalid }),
  }));
}

const isWhole = ({ schema, options }: Sample): boolean =>
  !options.pointer && 'openapi' in Object(schema);

function importOf(sample: Sample, changes: FromJsonSchemaOptions = {}): Spec {
  const options = { ...sample.options, ...changes };
  return isWhole(sample)
    ? fromOpenApi(sample.schema, options).bundle
    : fromJsonSchema(sample.schema, options);
}

/** The standard reading's spec, unless it refuses the schema and names the cure. */
function standardOf(sample: Sample, onWarning?: () => void): Spec | undefined {
  try {
    return importOf(sample, { lenient: false, onWarning });
  } catch (error) {
    if (error instanceof ConversionError && error.message.includes('lenient: [')) return undefined;
    throw error;
  }
}

function silentMisreading(sample: Sample): string | undefined {
  let isWarned = false;
  const spec = standardOf(sample, () => {
    isWarned = true;
  });
  if (spec === undefined || isWarned) return undefined;
  return sample.tests.find(({ data, valid }) => is(data, spec) !== valid)?.description;
}

/** The mocks of either reading must be what the author meant, or else fail with the cause. */
function wrongMock(sample: Sample): string | undefined {
  const meant = importOf(sample);
  const { is: isMeant } = compile(meant);
  for (const spec of [meant, standardOf(sample) ?? meant]) {
    for (let seed = 0; seed < SEEDS; seed++) {
      try {
        const mock = generateMock(spec, { seed });
        if (!isMeant(mock)) return JSON.stringify(mock);
      } catch (error) {
        if (!(error instanceof MockError)) throw error;
        const isPossible = spec === meant && sample.tests.some(({ valid }) => valid);
        const namesClash = !/override/.test(error.message);
        if (isPossible || (spec === meant && !namesClash)) return error.message;
      }
    }
  }
  return undefined;
}

function unplainSource(sample: Sample): string | undefined {
  const options = { plain: true, definitionsOnly: isWhole(sample), onLoss: () => {} };
  const source = toZodSource(importOf(sample), options);
  return /from ['"](?!zod['"]).*|= z\.unknown\(\).*/.exec(source)?.[0];
}

const CHECKS = {
  'the standard reading is right, or says why not': silentMisreading,
  'mocks are what the author meant': wrongMock,
  'plain Zod has a type, and imports only zod': unplainSource,
};

export const run: Section = async (folder) => {
  const samples = readJson<Fault[]>(join(folder, 'api-faults.json')).flatMap(samplesOf);
  const judged = samples.filter(({ tests }) => tests.length > 0);
  const results: Result[] = [];
  for (const route of chosenRoutes()) results.push(await countSchemas('API faults', judged, route));
  for (const [name, check] of Object.entries(CHECKS)) {
    const failures = samples.flatMap((sample) => {
      const fault = check(sample);
      return fault === undefined ? [] : [`${sample.name}: ${fault}`];
    });
    const total = samples.length;
    results.push({ name: `API faults: ${name}`, passed: total - failures.length, total, failures });
  }
  return results;
};
