import { isDeepStrictEqual } from 'node:util';
import { compile } from '@plainspec/core';
import { toZodSource } from '@plainspec/zod';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as latest from 'zod';
import * as zod3 from 'zod3';
import { loadModule } from '../src/load-module.js';
import { apiSpecs } from './random/api-specs.js';
import { casesFor, RUNS, readable, SEED } from './random/cases.js';
import { randomSpecs } from './random/specs.js';
import { isJson, randomValues } from './random/values.js';
import { isAtAnEdge } from './zod/plain-edges.js';
import { OLDER_RELEASES } from './zod/releases.js';

const withValues = (specs, javaScript) =>
  fc.tuple(specs, fc.array(randomValues({ javaScript }), { minLength: 20, maxLength: 20 }));

const samples = fc.oneof(
  withValues(apiSpecs, false),
  ...[false, true].map((javaScript) =>
    withValues(randomSpecs({ javaScript }).filter(readable), javaScript),
  ),
);

const versionOf = ({ core: { version } }) => `${version.major}.${version.minor}.${version.patch}`;

function resultOf(schema, value) {
  try {
    return schema.safeParse(value);
  } catch (error) {
    return { success: String(error) };
  }
}

/** The property that a plain module gives core's results, but where a warning or a loss says not. */
function agreement({ zod, version, edit = (source) => source }, tally = { judged: 0, excused: 0 }) {
  return fc.property(samples, ([spec, others]) => {
    const [warnings, losses] = [[], []];
    const source = toZodSource(spec, {
      plain: true,
      zodVersion: version,
      onWarning: (warning) => warnings.push(warning),
      onLoss: (loss) => losses.push(loss),
    });
    const entry = version?.startsWith('3.25') ? 'zod/v4' : 'zod';
    const { Schema } = loadModule(edit(source), { [entry]: zod });
    const core = compile(spec, { jit: false });
    const keepsOutputs = losses.length === 0 && !warnings.some(({ kind }) => kind === 'output');
    for (const value of casesFor(spec, others)) {
      const expected = core.safeParse(value);
      if (isAtAnEdge(value, warnings) || (losses.length > 0 && !expected.success)) {
        tally.excused++;
        continue;
      }
      tally.judged++;
      const actual = resultOf(Schema, value);
      const place = () => `${fc.stringify(value)} in\n${source}`;
      if (actual.success !== expected.success) throw new Error(`${actual.success} for ${place()}`);
      const isComparable =
        keepsOutputs && isJson(value) && !fc.stringify(value).includes('__proto__');
      if (expected.success && isComparable && !isDeepStrictEqual(actual.data, expected.data)) {
        throw new Error(`${fc.stringify(actual.data)} from ${place()}`);
      }
    }
  });
}

test.each([
  { zod: latest, version: versionOf(latest), share: 1 / 3 },
  { zod: zod3, version: '3.24.4', share: 1 / 8 },
  ...OLDER_RELEASES.map((release) => ({ ...release, share: 1 / 50 })),
])(
  'a plain module for zod $version agrees with core, except where it says so',
  (release) => {
    const tally = { judged: 0, excused: 0 };
    fc.assert(agreement(release, tally), { seed: SEED, numRuns: Math.ceil(RUNS * release.share) });
    expect(tally.judged).toBeGreaterThan(tally.excused);
  },
  600_000,
);

test('the property notices a module that has lost a rule without a word', () => {
  const edit = (source) => source.replaceAll('z.strictObject(', 'z.looseObject(');
  const options = { seed: SEED, numRuns: 600, endOnFailure: true };
  expect(fc.check(agreement({ zod: latest, edit }), options).failed).toBe(true);
});
