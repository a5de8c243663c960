import { inspect, isDeepStrictEqual } from 'node:util';
import * as fork from '@metamask/superstruct';
import { safeParse } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { generateMock, MockError } from '@plainspec/mock';
import { fromSuperstruct, toSuperstruct } from '@plainspec/superstruct';
import { toZod } from '@plainspec/zod';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import * as s from 'superstruct';
import { describe, expect, test } from 'vitest';
import { readsContext, structs } from './superstruct-arbitrary.js';

/** A copy, because some structs coerce by writing into their input. */
function copy(value) {
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Set) return new Set(value);
  if (value instanceof Map) return new Map(copy([...value]));
  return value?.constructor === Object ? Object.fromEntries(copy(Object.entries(value))) : value;
}

function judge(struct, value) {
  const [error, data] = struct.validate(copy(value), { coerce: true });
  return error ? { success: false } : { success: true, data };
}

/** A member of a union may write into the input as it fails, and later members judge the damage. */
function isSpoiled(struct, value) {
  const input = copy(value);
  struct.validate(input, { coerce: true });
  return !isDeepStrictEqual(input, value);
}

const outcome = ({ success, data }) => (success ? { success, data } : { success });

/** Superstruct turns one of these into `{}` when it stands for an object; a spec keeps it. */
const holdsInstance = (value) =>
  typeof value === 'object' &&
  value !== null &&
  (![Object, Array].includes(value.constructor) || Object.values(value).some(holdsInstance));

const isJson = (value) =>
  inspect(
    JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? null : item)) ?? '0'),
    { depth: null },
  ) === inspect(value, { depth: null });

const RUNS = Number(process.env.RUNS ?? 150);
const SEED = Number(process.env.SEED ?? 1);

describe.each([
  ['superstruct', s],
  ['@metamask/superstruct', fork],
])('random structs of %s', (_name, library) => {
  const samples = fc.sample(structs(library), { seed: SEED, numRuns: RUNS }).map((sample) => ({
    ...sample,
    values: fc
      .sample(sample.values, { seed: SEED, numRuns: 20 })
      .filter((value) => library === s || !isSpoiled(sample.struct, value)),
  }));
  const specs = new Map();
  const specOf = (struct) =>
    specs.get(struct) ?? specs.set(struct, fromSuperstruct(struct)).get(struct);

  test('give the verdict of the spec, of its Zod schema and of its struct, and their output', () => {
    const counts = { true: 0, false: 0 };
    for (const { struct, text, values } of samples) {
      const spec = specOf(struct);
      const [schema, back] = [toZod(spec), toSuperstruct(spec)];
      for (const value of values) {
        const expected = judge(struct, value);
        const results = [safeParse(value, spec), schema.safeParse(value), judge(back, value)];
        const label = `${text} on ${inspect(value, { depth: null })}`;
        counts[`${expected.success}`]++;
        expect(
          results.map(({ success }) => success),
          label,
        ).toEqual(results.map(() => expected.success));
        // The fork also turns an array that stands for an object into one.
        if (library === fork || holdsInstance(value)) continue;
        expect(results.map(outcome), label).toEqual(results.map(() => expected));
      }
    }
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(RUNS * 3);
  });

  test('accept no JSON that their JSON Schema rejects, and the same JSON when they hold no code', () => {
    const ajv = new Ajv2020({ strict: false, validateSchema: false, validateFormats: false });
    for (const { struct, text, values } of samples) {
      const isOrdinary =
        !readsContext(text) &&
        !/refine|define|coerce|dynamic|trimmed|defaulted|instance|bigint|func|regexp|[mM]ap|set|date|intersection/.test(
          text,
        );
      const accepts = ajv.compile(toJsonSchema(specOf(struct), isOrdinary ? {} : { onLoss() {} }));
      for (const value of values.filter(isJson)) {
        const { success } = judge(struct, value);
        const label = `${text} on ${JSON.stringify(value)}`;
        // JSON Schema counts code points where `size` counts UTF-16 units.
        if (label.includes('😀')) continue;
        if (success || (isOrdinary && library === s)) expect(accepts(value), label).toBe(success);
      }
    }
  });

  test('accept their mocks', () => {
    let made = 0;
    for (const { struct, text } of samples) {
      let mock: unknown;
      try {
        mock = generateMock(specOf(struct), { seed: SEED, maxValues: 2000 });
      } catch (error) {
        expect(error, text).toBeInstanceOf(MockError);
        continue;
      }
      made++;
      const isAccepted =
        judge(struct, mock).success || (struct.is(mock) && isSpoiled(struct, mock));
      expect(isAccepted, `${text} on ${inspect(mock)}`).toBe(true);
    }
    expect(made).toBeGreaterThan(RUNS * 0.7);
  });
});
