import { join } from 'node:path';
import { compile } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { type AnyZodSchema, fromZod } from '@plainspec/zod';
import * as zod4 from 'zod';
import { z as zodV3 } from 'zod/v3';
import { z as zod3 } from 'zod3';
import type { Section } from '../section.js';
import { ajvFor, readJson, testsOf } from './load.js';

interface Fault {
  readonly area: string;
  readonly kind: string;
  /** An expression that builds a Zod schema from `z`. */
  readonly zod?: string;
  readonly valid?: unknown[];
  readonly invalid?: unknown[];
}

const VERSIONS = { 'Zod 4': zod4, 'zod/v3': zodV3, 'Zod 3.24': zod3 };

/** Judges each entry with each version: by the spec, once stored as JSON, and by its export. */
export const run: Section = (folder) => {
  const faults = readJson<Fault[]>(join(folder, 'known-faults.json'));
  const cases = faults
    .filter(({ area, zod }) => area === 'zod-import' && zod)
    .flatMap((fault) => Object.entries(VERSIONS).map(([version, z]) => ({ fault, version, z })));
  const failures = cases.flatMap(({ fault, version, z }) => {
    const source: AnyZodSchema = new Function('z', `return ${fault.zod}`)(z);
    const spec = JSON.parse(JSON.stringify(fromZod(source)));
    const judges = [compile(spec).is, ajvFor(toJsonSchema(spec))];
    const wrong = testsOf(fault).find(({ data, valid }) =>
      judges.some((judge) => judge(data) !== valid),
    );
    return wrong ? [`${fault.kind}, ${version}: ${wrong.description}`] : [];
  });
  const total = cases.length;
  return [{ name: 'known faults: Zod import', passed: total - failures.length, total, failures }];
};
