import { isDeepStrictEqual } from 'node:util';
import { compile, parseSpec, printSpec } from '@plainspec/core';
import { toZod } from '@plainspec/zod';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as latest from 'zod';
import * as latestMini from 'zod/mini';
import { z as zod3_24 } from 'zod3';
import { z as zod3_25 } from 'zod3.25';
import { casesFor, RUNS, readable, SEED } from './random/cases.js';
import { randomSpecs } from './random/specs.js';
import { withSteps } from './random/steps.js';
import { randomValues } from './random/values.js';
import { imported, isTooNew, randomBelow } from './zod/random-run.js';
import { OLDER_RELEASES } from './zod/releases.js';
import { randomSource } from './zod/sources.js';

const RELEASES = [
  { version: 'latest', zod: latest, mini: latestMini, share: 1 / 4 },
  ...OLDER_RELEASES.map((release) => ({ ...release, share: 1 / 20 })),
].map((release, index) => ({ ...release, seed: SEED + index * 1e6 }));

/** Two ways to adapt a step, which count its calls. Most `delayed` ones end late, and out of order. */
function twins() {
  const calls = { sync: 0, async: 0 };
  const counted = (step) => (value, context) => {
    calls.sync++;
    return step(value, context);
  };
  const delayed = (step) => (value, context) => {
    const turns = (++calls.async * 7) % 5;
    let wait = Promise.resolve();
    for (let turn = 0; turn < turns; turn++) wait = wait.then();
    return turns === 0 ? step(value, context) : wait.then(() => step(value, context));
  };
  return { calls, counted, delayed };
}

/** Zod gives a step a copy of an object, with its keys in another order. So the step sees a count. */
const onSizes = (step) => (value, context) => {
  if (typeof value !== 'object' || value === null) return step(value, context);
  const result = step(Array.isArray(value) ? value.length : -1, context);
  return typeof result === 'boolean' ? result : value;
};

/** Zod lists issues as they come. */
const issuesOf = ({ error }) =>
  error?.issues.map(({ path, message }) => `${path.map(String).join('.')}: ${message}`).sort();

const specs = randomSpecs({ javaScript: true }).filter(readable);
const values = fc.array(randomValues({ javaScript: true }), { minLength: 5, maxLength: 5 });

test.each(RELEASES)(
  'toZod of a spec with async steps gives what the sync one gives, in zod $version',
  async ({ zod, share, seed }) => {
    const { calls, counted, delayed } = twins();
    const property = fc.asyncProperty(specs, values, fc.nat(), async (plain, others, salt) => {
      const specWith = (adapt) =>
        printSpec(withSteps(parseSpec(plain), salt, (step) => adapt(onSizes(step))));
      const [syncSpec, asyncSpec] = [specWith(counted), specWith(delayed)];
      fc.pre(readable(syncSpec));
      const [sync, async] = [toZod(syncSpec, { zod }), toZod(asyncSpec, { zod })];
      const core = compile(asyncSpec);
      for (const value of casesFor(plain, others)) {
        const shown = fc.stringify(value);
        const before = { ...calls };
        const [expected, result] = [sync.safeParse(value), await async.safeParseAsync(value)];
        expect(calls.async - before.async, shown).toBe(calls.sync - before.sync);
        expect(issuesOf(result), shown).toEqual(issuesOf(expected));
        expect(isDeepStrictEqual(result.data, expected.data), shown).toBe(true);
        expect(result.success, shown).toBe((await core.safeParseAsync(value)).success);
      }
    });
    await fc.assert(property, { seed, numRuns: Math.ceil(RUNS * share) });
    expect(calls.sync).toBeGreaterThan(RUNS * share);
  },
);

const SOURCES = [
  ...RELEASES.flatMap(({ version, zod, mini, share, seed }) => [
    { name: `zod ${version}`, zod, major: 4, share, seed },
    { name: `zod/mini ${version}`, zod: mini, major: 4, share, seed: seed + 5e5 },
  ]),
  { name: 'Zod 3.24', zod: zod3_24, major: 3, share: 1 / 4, seed: SEED },
  { name: 'Zod 3.25', zod: zod3_25, major: 3, share: 1 / 4, seed: SEED + 5e5 },
];

test.each(SOURCES)(
  'fromZod of a schema with async steps gives what the sync one gives, from $name',
  async ({ zod, major, share, seed }) => {
    const { calls, counted, delayed } = twins();
    for (let run = 0, schemas = 0; schemas < RUNS * share; run++) {
      const { text, draw } = randomSource(major, randomBelow(seed + run), true);
      if (!text.includes('step(') || isTooNew(text, zod)) continue;
      const { spec } = imported(text, zod, counted);
      if (!spec) continue;
      schemas++;
      const [sync, async] = [compile(spec), compile(imported(text, zod, delayed).spec)];
      for (const value of Array.from({ length: 10 }, draw)) {
        const shown = `${text} on ${fc.stringify(value)}`;
        let expected: ReturnType<typeof sync.safeParse>;
        try {
          expected = sync.safeParse(value);
        } catch (error) {
          // Zod 4 throws where the two outputs of an intersection conflict.
          await expect(async.safeParseAsync(value), shown).rejects.toThrow(error.message);
          continue;
        }
        const result = await async.safeParseAsync(value);
        expect(issuesOf(result), shown).toEqual(issuesOf(expected));
        expect(isDeepStrictEqual(result.data, expected.data), shown).toBe(true);
      }
    }
    expect(calls.async).toBeGreaterThan(RUNS * share);
  },
);
