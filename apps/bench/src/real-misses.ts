import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fromJsonSchema } from '@plainspec/json-schema';
import { generateInvalid, MockError } from '@plainspec/mock';
import { library as ajv } from './libraries/ajv.js';
import { readReal, realFiles } from './real-schemas.js';

const MISSES_PER_SCHEMA = 200;

/** A schema that takes every type of JSON is missed only by a value that JSON lacks. */
const asJson = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? null : part)) ?? 'null',
  );

function nearMissesOf(schema: object): unknown[] {
  const accepts = ajv.real?.(schema);
  try {
    return generateInvalid(fromJsonSchema(schema, { formats: 'annotate' }), { seed: 1 })
      .slice(0, MISSES_PER_SCHEMA)
      .map(({ value }) => asJson(value))
      .filter((value) => !accepts?.(value));
  } catch (error) {
    if (error instanceof MockError) return [];
    throw error;
  }
}

/**
 * Gives `use` a copy of the folder in which each schema has more invalid values, all confirmed by
 * Ajv. Many schemas come with none, and a peer that drops their rules would pass for a fast one.
 */
export function withNearMisses<T>(folder: string, use: (copy: string) => T): T {
  const copy = mkdtempSync(join(tmpdir(), 'plainspec-bench-'));
  try {
    for (const file of realFiles(folder)) {
      const { schema, valid, invalid = [] } = readReal(file);
      const entry = { schema, valid, invalid: [...invalid, ...nearMissesOf(schema)] };
      writeFileSync(join(copy, basename(file)), JSON.stringify(entry));
    }
    return use(copy);
  } finally {
    rmSync(copy, { recursive: true });
  }
}
