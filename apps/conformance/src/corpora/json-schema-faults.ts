import { join } from 'node:path';
import { compile } from '@plainspec/core';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import { fromZod } from '@plainspec/zod';
import { z } from 'zod';
import type { Result, Section } from '../section.js';
import { ajvFor, readJson, type Sample, testsOf } from './load.js';
import { chosenRoutes, countSchemas } from './routes.js';

interface Fault {
  readonly area: string;
  readonly kind: string;
  readonly schema?: Record<string, unknown>;
  /** An expression that builds a Zod schema from `z`. */
  readonly zod?: string;
  readonly valid?: unknown[];
  readonly invalid?: unknown[];
}

/** A copy in which each reference to the root is the root itself, as a dereferencing tool leaves it. */
function dereferenced(schema: object): object {
  const root = structuredClone(schema);
  const holders = new Set<Record<string, unknown>>([root as never]);
  for (const holder of holders) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value !== 'object' || value === null) continue;
      if ('$ref' in value && value.$ref === '#') holder[key] = root;
      else holders.add(value as never);
    }
  }
  return root;
}

function checkAnnotations(faults: readonly Fault[]): Result {
  const described = faults.filter(({ schema }) => schema?.description !== undefined);
  const failures = described
    .filter(
      ({ schema }) => toJsonSchema(fromJsonSchema(schema)).description !== schema?.description,
    )
    .map(({ kind }) => kind);
  const total = described.length;
  return {
    name: 'known faults: descriptions survive',
    passed: total - failures.length,
    total,
    failures,
  };
}

function checkExports(faults: readonly Fault[]): Result {
  const failures = faults.flatMap((fault) => {
    const source: z.ZodType = new Function('z', `return ${fault.zod}`)(z);
    const spec = fromZod(source);
    const [bySpec, byAjv] = [compile(spec).is, ajvFor(toJsonSchema(spec))];
    // A date's text is valid for the export and is no Date, so such an export may accept more.
    const hasDate = /\bdate\(/.test(fault.zod ?? '');
    const wrong = testsOf(fault).find(
      ({ data, valid }) => bySpec(data) !== valid || ((valid || !hasDate) && byAjv(data) !== valid),
    );
    return wrong ? [`${fault.kind}: ${wrong.description}`] : [];
  });
  const total = faults.length;
  return {
    name: 'known faults: JSON Schema export',
    passed: total - failures.length,
    total,
    failures,
  };
}

export const run: Section = async (folder) => {
  const faults = readJson<Fault[]>(join(folder, 'known-faults.json'));
  const imports = faults.filter(({ area }) => area === 'json-schema-import');
  const samples = imports.flatMap((fault): Sample[] => {
    const sample = { name: fault.kind, schema: fault.schema, options: {}, tests: testsOf(fault) };
    const isRecursive = JSON.stringify(fault.schema).includes('"$ref":"#"');
    const inlined = { name: `${fault.kind}, cyclic`, schema: dereferenced(fault.schema ?? {}) };
    return isRecursive ? [sample, { ...sample, ...inlined }] : [sample];
  });
  const results: Result[] = [];
  for (const route of chosenRoutes())
    results.push(await countSchemas('known faults', samples, route));
  const exports = faults.filter(({ area }) => area === 'json-schema-export');
  return [...results, checkAnnotations(imports), checkExports(exports)];
};
