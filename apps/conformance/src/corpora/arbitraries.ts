import { fromJsonSchema } from '@plainspec/json-schema';
import { toArbitrary } from '@plainspec/mock/fast-check';
import fc from 'fast-check';
import type { Section } from '../section.js';
import { ajvFor, loadSchemaStore } from './load.js';
import { AJV_AS_INSTALLED } from './mocks.js';

const VALUES = 20;
const MOST_STEPS = 100;

/** Random values, and what is tried while the largest is shrunk to half of its length. */
function valuesAndSteps(spec: unknown): { values: unknown[]; steps: unknown[] } {
  const arbitrary = toArbitrary(spec);
  const values = fc.sample(arbitrary, { seed: 1, numRuns: VALUES });
  const lengthOf = (value: unknown): number => JSON.stringify(value).length;
  const largest = values.reduce((one, other) => (lengthOf(other) > lengthOf(one) ? other : one));
  const half = lengthOf(largest) / 2;
  const steps: unknown[] = [];
  let next = arbitrary.shrink(largest, undefined);
  for (let step = next.next(); !step.done && steps.length < MOST_STEPS; step = next.next()) {
    const { value, context } = step.value;
    steps.push(value);
    if (lengthOf(value) > half) next = arbitrary.shrink(value, context);
  }
  return { values, steps };
}

export const run: Section = (folder) => {
  const samples = loadSchemaStore(folder);
  const failures: string[] = [];
  const counts = { values: 0, steps: 0 };
  for (const { name, schema } of samples) {
    try {
      const { values, steps } = valuesAndSteps(fromJsonSchema(schema));
      const byAjv = ajvFor(schema, AJV_AS_INSTALLED);
      // Through JSON, so that a value which only JavaScript has shows as a change.
      const wrong = [...values, ...steps].filter(
        (value) => !byAjv(value) || !byAjv(JSON.parse(JSON.stringify(value))),
      );
      if (wrong.length > 0) failures.push(`${name}: ${JSON.stringify(wrong[0]).slice(0, 200)}`);
      counts.values += values.length;
      counts.steps += steps.length;
    } catch (error) {
      failures.push(`${name}: ${error}`);
    }
  }
  return [
    {
      name: 'arbitraries: SchemaStore by Ajv with formats',
      passed: samples.length - failures.length,
      total: samples.length,
      failures,
      note: `${counts.values} values, ${counts.steps} shrink steps`,
    },
  ];
};
