import { compile } from '@plainspec/core';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import type { Result, Section } from '../section.js';
import { ajvFor, loadSuite, type Sample } from './load.js';
import { chosenRoutes, countTests, routes, specOf, wrongVerdicts } from './routes.js';

/** The groups in which Ajv departs from the standard. docs/exactness.md lists the faults. */
const AJV_FAULTS = [
  'properties whose names are Javascript object property names',
  'unevaluatedItems with nested items',
  'unevaluatedItems depends on adjacent contains',
  'unevaluatedItems depends on multiple nested contains',
  'unevaluatedItems and contains interact to control item dependency relationship',
  'unevaluatedItems with minContains = 0',
  'unevaluatedItems can see annotations from if without then and else',
  'unevaluatedProperties with if/then/else, then not defined',
  'unevaluatedProperties can see annotations from if without then and else',
];

/** Formats that are not checked, and options that an import does not offer or JavaScript cannot see. */
const LEFT_OUT = /\/idn-|hostname\.json: .*punycode|\/content\.json|\/zeroTerminatedFloats/i;

/** Ajv is excused a test only in a named group, and only if it fails it on the suite's own schema too. */
async function countWithAjv(samples: readonly Sample[]): Promise<Result> {
  const result = await countTests('suite', samples, routes.ajv);
  const excused = new Set(
    samples
      .filter(({ name }) => AJV_FAULTS.some((group) => name.endsWith(`: ${group}`)))
      .flatMap((sample) => wrongVerdicts(sample, () => ajvFor(sample.schema))),
  );
  const failures = result.failures.filter((failure) => !excused.has(failure));
  const note = `${result.failures.length - failures.length} are Ajv's own faults`;
  return { ...result, failures, note };
}

const NOT_IN_DRAFT_7 = ['minContains', 'maxContains', 'unevaluatedItems', 'unevaluatedProperties'];

/** The keywords of 2020-12 that each target may be unable to state. */
const MAY_LOSE = {
  'draft-2020-12': [],
  'draft-07': NOT_IN_DRAFT_7,
  'openapi-3.0': [...NOT_IN_DRAFT_7, 'prefixItems', 'patternProperties', 'propertyNames'],
};

function usesAny(keywords: readonly string[], sample: Sample): boolean {
  const text = JSON.stringify(toJsonSchema(specOf(sample)));
  return keywords.some((keyword) => text.includes(`"${keyword}":`));
}

/**
 * Every export is valid against its meta-schema. It is exact, or else it has a keyword that the
 * target lacks, reports a loss and accepts more.
 */
function checkTarget(samples: readonly Sample[], target: keyof typeof MAY_LOSE): Result {
  const metaSchemas = {
    'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
    'draft-07': 'http://json-schema.org/draft-07/schema#',
    // OpenAPI's schemas are a subset of draft 4's.
    'openapi-3.0': 'http://json-schema.org/draft-04/schema#',
  };
  const isSchema = ajvFor({ $schema: metaSchemas[target], $ref: metaSchemas[target] });
  let lossy = 0;
  const failures = samples.flatMap((sample) => {
    let lost = false;
    const schema = toJsonSchema(specOf(sample), { target, onLoss: () => (lost = true) });
    if (!isSchema(schema)) return [`${sample.name}: not valid against the meta-schema`];
    if (lost && !usesAny(MAY_LOSE[target], sample)) return [`${sample.name}: a needless loss`];
    if (lost) lossy++;
    const tests = sample.tests.filter(({ valid }) => valid || !lost);
    const spec = fromJsonSchema(schema, { dialect: target, formats: 'annotate' });
    return wrongVerdicts({ ...sample, tests }, () => compile(spec, { jit: false }).is).slice(0, 1);
  });
  const total = samples.length;
  const note = `${lossy} with a reported loss`;
  return {
    name: `suite: schemas exported as ${target}`,
    passed: total - failures.length,
    total,
    failures,
    note,
  };
}

export const run: Section = async (folder) => {
  const required = loadSuite(folder);
  const chosen = chosenRoutes();
  const results: Result[] = [];
  for (const route of chosen) {
    results.push(
      await (route === routes.ajv ? countWithAjv(required) : countTests('suite', required, route)),
    );
  }
  for (const part of ['format', 'optional'] as const) {
    const samples = loadSuite(folder, part).filter(({ name }) => !LEFT_OUT.test(name));
    for (const route of chosen) {
      // An export does not carry the meta-schema that turns formats on.
      if (route === routes.ajv || (route === routes.reimported && part === 'optional')) continue;
      results.push(await countTests(`suite, ${part} tests`, samples, route));
    }
  }
  if (chosen.includes(routes.reimported)) {
    for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const) {
      results.push(checkTarget(required, target));
    }
  }
  return results;
};
