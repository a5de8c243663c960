import type { Spec } from '@plainspec/core';
import { type Bag, orderDefinitions } from '@plainspec/core/internal';
import { sourceTree } from '@plainspec/emit';
import { fromOpenApi } from '@plainspec/json-schema';
import { generateMocks } from '@plainspec/mock';
import { toZodSource } from '@plainspec/zod';
import * as zod from 'zod';
import { readJson } from '../corpora/load.js';
import { loadModule } from '../load-module.js';
import { inScratchProject } from '../scratch-project.js';
import { typeErrors } from '../type-errors.js';
import { examplesOf, rejections } from './examples.js';

const MOCKS_OF_EACH = 3;

/** For each thing that is counted, what is wrong with it, if anything. */
export type Faults = readonly (string | undefined)[];

export interface Measures {
  /** Each of these must hold. */
  readonly checks: Record<string, Faults>;
  /** These only describe a document, whose examples may be wrong. */
  readonly figures: Record<string, Faults>;
}

function attempt(step: () => string | undefined): string | undefined {
  try {
    return step();
  } catch (error) {
    return String(error);
  }
}

/** The written module's verdict on mocks of each named schema. */
function mockFaults(source: string, bundle: Spec, schemas: Record<string, Spec>): Faults {
  const exported = loadModule(source, { zod });
  // The module respells the names, and has its constants in this order.
  const constants = source.match(/(?<=^export const )[^\s:]+/gm) ?? [];
  const order = orderDefinitions(sourceTree(bundle, { definitionsOnly: true }));
  const written = new Map(order.map(({ name }, at) => [name, exported[constants[at] ?? '']]));
  return Object.keys(schemas).map((name) => {
    const fault = attempt(() => {
      const mocks = generateMocks(schemas[name] as Spec, { seed: 1, count: MOCKS_OF_EACH });
      const schema = written.get(name) as zod.ZodType;
      const [issue] = mocks.flatMap(
        (mock) => schema.safeParse(mock, { reportInput: true }).error?.issues ?? [],
      );
      return issue && `${issue.path.join('.')}: ${issue.message}: ${JSON.stringify(issue.input)}`;
    });
    return fault && `${name}: ${fault}`;
  });
}

async function checksOf(document: Bag): Promise<Measures['checks']> {
  const api = fromOpenApi(document, { lenient: true });
  let source = '';
  const fault = attempt(() => {
    // Without `onLoss`, a rule that would be left out throws.
    source = toZodSource(api.bundle, { definitionsOnly: true, plain: true });
    return undefined;
  });
  const [typeError] = fault
    ? [fault]
    : await inScratchProject((write) => {
        const file = write('api.ts', source);
        return typeErrors([file])(file);
      });
  const mocks = fault
    ? Object.keys(api.schemas).map(() => 'it did not convert')
    : mockFaults(source, api.bundle, api.schemas);
  return {
    'documents that convert whole': [fault],
    'documents that pass strict tsc': [typeError],
    'documents that accept all their mocks': [mocks.find(Boolean)],
    'schemas that accept their mocks': mocks,
  };
}

/** Converts the document in this file, and judges the result and the document's own examples. */
export async function measure(file: string): Promise<Measures> {
  const document = readJson<Bag>(file);
  const figures = Object.entries(examplesOf(document)).flatMap(([place, examples]) =>
    [false, true].map((lenient) => [
      `examples of ${place} that the ${lenient ? 'lenient' : 'standard'} reading accepts`,
      rejections(examples, document, lenient),
    ]),
  );
  return { checks: await checksOf(document), figures: Object.fromEntries(figures) };
}
