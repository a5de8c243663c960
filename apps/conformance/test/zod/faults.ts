import { inspect, isDeepStrictEqual } from 'node:util';
import { compile } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { toSuperstruct } from '@plainspec/superstruct';
import { fromZod, toZod } from '@plainspec/zod';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { isJson } from '../random/values.js';

export const show = (value) => inspect(value, { depth: 8, breakLength: Infinity });

/**
 * An output without the differences that docs/zod.md lists: Zod copies every object to a plain one,
 * drops `__proto__`, and adds `undefined` for a record's missing key.
 */
function comparable(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(comparable);
  if (value instanceof Date) return { date: +value };
  if (value instanceof Map || value instanceof Set) {
    // Copies of one stand-in are distinct items, where Zod has the same object twice.
    return { items: [...new Set([...value].map((item) => show(comparable(item))))] };
  }
  const entries = Object.entries(value).filter(
    ([key, one]) => key !== '__proto__' && one !== undefined,
  );
  // Sorted, since the items of a Set or a Map are compared as text.
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, one]) => [key, comparable(one)]));
}

function countInstances(value) {
  if (typeof value !== 'object' || value === null) return 0;
  const own = value instanceof Date || value instanceof Map || value instanceof Set;
  const parts = Symbol.iterator in value ? [...value] : Object.values(value);
  return parts.reduce((sum, part) => sum + countInstances(part), Number(own));
}

export const holdsCode = (spec) =>
  typeof spec === 'function' || (Object(spec) === spec && Object.values(spec).some(holdsCode));

const ajv = new Ajv2020({
  strict: false,
  validateFormats: false,
  ownProperties: true,
  validateSchema: false,
});

/** The export's judge, and whether nothing was lost. With a loss it may only accept more. */
function exported(spec) {
  const losses = [];
  const schema = toJsonSchema(spec, { onLoss: (loss) => losses.push(loss) });
  // Ajv's formats and `multipleOf` are its own, and its `properties` skip `__proto__`.
  if (/"format"|multipleOf|__proto__/.test(JSON.stringify(schema))) return undefined;
  return { accepts: ajv.compile(schema), exact: losses.length === 0 };
}

/**
 * Zod gives no verdict where an intersection's outputs conflict, where Zod 3 cannot coerce, or for
 * a partial record of literals from 4.0.6 to 4.1.12.
 */
function resultOf(source, value) {
  try {
    return source.safeParse(value);
  } catch (error) {
    if (/Unmergable|Cannot convert|reading 'has'/.test(error.message)) return undefined;
    throw error;
  }
}

/** Gives a function that lists where the spec, or a conversion of it, departs from the source. */
export function faultFinder(source, spec, text, zod = undefined) {
  const struct = toSuperstruct(spec);
  const again = toZod(spec, { zod });
  const judges = {
    spec: compile(holdsCode(spec) ? spec : JSON.parse(JSON.stringify(spec))).safeParse,
    zod: (value) => again.safeParse(value),
    // A copy is read construct by construct, as a schema built on `toZod`'s result would be.
    reread: compile(fromZod(again.clone({ ...again.def }))).safeParse,
    superstruct(value) {
      const [error, data] = struct.validate(value, { coerce: true });
      return { success: !error, data };
    },
  };
  const json = /date\(|bigint|int64|1n/.test(text) ? undefined : exported(spec);

  return (value) => {
    const expected = resultOf(source, value);
    if (!expected) return { faults: [] };
    const faults = [];
    const loosely = countInstances(value) > countInstances(expected.data);
    for (const [name, judge] of Object.entries(judges)) {
      const { success, data } = judge(value);
      if (success !== expected.success) faults.push(`${name} says ${success} for ${show(value)}`);
      else if (
        success &&
        !loosely &&
        !isDeepStrictEqual(comparable(data), comparable(expected.data))
      ) {
        faults.push(`${name} gives ${show(data)} for ${show(value)}, not ${show(expected.data)}`);
      }
    }
    // JSON Schema cannot count an emoji twice, as Zod does before 4.5.
    const unfair = source._zod?.version.minor >= 5 ? /__proto__/ : /__proto__|😀/;
    if (json && isJson(value) && !unfair.test(show(value))) {
      const verdict = json.accepts(value);
      if (verdict !== expected.success && (json.exact || !verdict))
        faults.push(`ajv says ${verdict} for ${show(value)}`);
    }
    return { valid: expected.success, faults };
  };
}
