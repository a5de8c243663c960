import type { Spec } from '@plainspec/core';
import type { Bag } from '@plainspec/core/internal';
import { basesFirst, sourceTree } from '@plainspec/emit';
import { type ApiSpecs, fromOpenApi } from '@plainspec/json-schema';
import { generateMocks, MockError } from '@plainspec/mock';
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
  /** These also depend on the document, whose examples may be wrong and whose schemas may be empty. */
  readonly figures: Record<string, Faults>;
}

/** The module's schema for each definition of the bundle, by the name that the document gives it. */
function schemasIn(source: string, bundle: Spec): Map<string, zod.ZodType> {
  const exported = loadModule(source, { zod }) as Record<string, zod.ZodType>;
  // The module respells the names, and has its constants in this order.
  const constants = source.match(/(?<=^export const )[^\s:]+/gm) ?? [];
  const order = basesFirst(sourceTree(bundle, { definitionsOnly: true }));
  return new Map(
    constants.map((name, at) => [`${order[at]?.name}`, exported[name] as zod.ZodType]),
  );
}

function rejectionOf(
  mocks: readonly unknown[],
  schema: zod.ZodType | undefined,
): string | undefined {
  if (!schema) return 'the module lacks it';
  try {
    const results = mocks.map((mock) => schema.safeParse(mock, { reportInput: true }));
    const [issue] = results.flatMap(({ error }) => error?.issues ?? []);
    return issue && `${issue.path.join('.')}: ${issue.message}: ${JSON.stringify(issue.input)}`;
  } catch (error) {
    return String(error);
  }
}

/** Mocks each named schema, and has the written module judge the mocks. */
function judgeMocks({ schemas, bundle }: ApiSpecs, source: string) {
  const written = schemasIn(source, bundle);
  const unmocked: (string | undefined)[] = [];
  const rejected: (string | undefined)[] = [];
  for (const [name, spec] of Object.entries(schemas)) {
    try {
      const mocks = generateMocks(spec, { seed: 1, count: MOCKS_OF_EACH });
      const rejection = rejectionOf(mocks, written.get(name));
      rejected.push(rejection && `${name}: ${rejection}`);
      unmocked.push(undefined);
    } catch (error) {
      if (!(error instanceof MockError)) throw error;
      unmocked.push(`${name}: ${error.message}`);
    }
  }
  return { unmocked, rejected };
}

async function measureModule(document: Bag): Promise<Measures> {
  const api = fromOpenApi(document, { lenient: true });
  let source: string;
  try {
    // Without `onLoss`, a rule that would be left out throws.
    source = toZodSource(api.bundle, { definitionsOnly: true, plain: true });
  } catch (error) {
    return { checks: { 'documents that convert whole': [String(error)] }, figures: {} };
  }
  const [typeError] = await inScratchProject((write) => {
    const file = write('api.ts', source);
    return typeErrors([file])(file);
  });
  const { unmocked, rejected } = judgeMocks(api, source);
  return {
    checks: {
      'documents that convert whole': [undefined],
      'modules that pass strict tsc': [typeError],
      'mocked schemas whose mocks the module accepts': rejected,
    },
    figures: {
      'schemas that can be mocked': unmocked,
      'modules that accept mocks of every schema': [[...unmocked, ...rejected].find(Boolean)],
    },
  };
}

/** Converts the document in this file, and judges the result and the document's own examples. */
export async function measure(file: string): Promise<Measures> {
  const document = readJson<Bag>(file);
  const rows = Object.entries(examplesOf(document)).flatMap(([place, examples]) =>
    [false, true].map((lenient) => [
      `examples of ${place} that the ${lenient ? 'lenient' : 'standard'} reading accepts`,
      rejections(examples, document, lenient),
    ]),
  );
  const { checks, figures } = await measureModule(document);
  return { checks, figures: { ...figures, ...Object.fromEntries(rows) } };
}
