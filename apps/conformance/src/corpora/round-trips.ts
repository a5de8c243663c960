import type { Spec } from '@plainspec/core';
import { diff } from '@plainspec/diff';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import { fromZod, toZod } from '@plainspec/zod';
import type { Section } from '../section.js';
import { answeredRow, changesIn, DIRECTIONS, type Outcome } from './comparisons.js';
import { loadSchemaStore, type Sample } from './load.js';
import { specOf } from './routes.js';

const ROUND_TRIPS: Record<string, (spec: Spec, sample: Sample) => Spec> = {
  'JSON Schema': (spec, { options }) => fromJsonSchema(toJsonSchema(spec), options),
  // Given the very schema that `toZod` made, `fromZod` would hand back the spec without reading it.
  Zod: (spec) => fromZod(toZod(spec).clone()),
};

export const run: Section = (folder) => {
  const samples = loadSchemaStore(folder);
  return Object.entries(ROUND_TRIPS).map(([target, roundTrip]) => {
    const outcomes = samples.flatMap((sample) => {
      const result = diff(specOf(sample), roundTrip(specOf(sample), sample));
      return DIRECTIONS.map((direction): Outcome => {
        const changes = changesIn(result.changes, direction);
        const shown = changes.find(({ verdict }) => verdict !== 'unknown');
        const fault = shown && `${shown.message}: ${JSON.stringify(shown.example)}`;
        return { name: `${sample.name}, ${direction}`, verdict: result[direction], changes, fault };
      });
    });
    return answeredRow(`schemastore against its round trip through ${target}`, outcomes, 0.95);
  });
};
