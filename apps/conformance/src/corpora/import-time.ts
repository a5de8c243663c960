import { parseSpec } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import type { Result, Section } from '../section.js';
import { loadSchemaStore } from './load.js';

const MAX_MILLISECONDS = 1000;
/** Linear growth gives 10 and quadratic 100. The room between is for a busy machine. */
const MAX_GROWTH = 30;

/** The processor time of the quickest of some runs, in milliseconds. */
function timeOf(job: () => unknown, runs: number): number {
  const times = Array.from({ length: runs }, () => {
    const before = process.cpuUsage();
    job();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

/** Each definition refers twice to the next, so that expanding them would never end. */
function schemaOf(count: number): unknown {
  const definition = (index: number): unknown => {
    const next = { $ref: `#/$defs/D${(index + 1) % count}` };
    const properties = { id: { type: 'integer' }, left: { ...next }, right: { ...next } };
    return { type: 'object', properties, required: ['id'] };
  };
  const entries = Array.from({ length: count }, (_, index) => [`D${index}`, definition(index)]);
  return { $ref: '#/$defs/D0', $defs: Object.fromEntries(entries) };
}

function measureGrowth(): Result {
  const [few, many] = [500, 5000].map((count) => {
    const schema = schemaOf(count);
    // Equal work in all, so that both sizes meet the garbage collector alike.
    const repeats = 5000 / count;
    return (
      timeOf(() => Array.from({ length: repeats }, () => parseSpec(fromJsonSchema(schema))), 4) /
      repeats
    );
  }) as [number, number];
  const growth = many / few;
  const note = `${growth.toFixed(1)} times as long: ${few.toFixed(0)} ms for 500, ${many.toFixed(0)} ms for 5,000`;
  const failures = growth > MAX_GROWTH ? [note] : [];
  return {
    name: 'import: ten times the definitions',
    passed: 1 - failures.length,
    total: 1,
    failures,
    note,
  };
}

export const run: Section = (folder) => {
  const times = loadSchemaStore(folder)
    .map(({ name, schema, options }) => ({
      name,
      time: timeOf(() => fromJsonSchema(schema, options), 1),
    }))
    .sort((a, b) => b.time - a.time);
  const lines = times.map(({ name, time }) => `${name}, ${time.toFixed(0)} ms`);
  const failures = lines.slice(0, times.filter(({ time }) => time > MAX_MILLISECONDS).length);
  const total = times.length;
  const name = 'import: SchemaStore schemas within a second';
  return [
    { name, passed: total - failures.length, total, failures, note: `slowest: ${lines[0]}` },
    measureGrowth(),
  ];
};
