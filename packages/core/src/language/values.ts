import { MAX_SPEC_DEPTH } from '../limits.js';
import { Type, typeOf } from '../tree/value-types.js';
import { isPlainObject } from '../values/objects.js';
import type { Fail } from './reader.js';

const SPELLINGS = ['$bigint', '$date', '$number', '$undefined', '$map', '$set', '$literal'];

function spellingOf(value: object): string | undefined {
  const keys = Object.keys(value);
  return keys.length === 1 ? SPELLINGS.find((name) => name === keys[0]) : undefined;
}

const mapValues = (value: object, change: (part: unknown) => unknown): object =>
  Object.fromEntries(Object.entries(value).map(([key, part]) => [key, change(part)]));

/** The JSON-safe spelling of a value. Functions and other classes' instances have none, and stay. */
export function spellValue(value: unknown): unknown {
  if (value === undefined) return { $undefined: true };
  if (typeof value === 'bigint') return { $bigint: `${value}` };
  if (Object.is(value, -0)) return { $number: '-0' };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: `${value}` };
  if (value instanceof Date) return { $date: value.toJSON() };
  if (value instanceof Map) return { $map: spellValue([...value]) };
  if (value instanceof Set) return { $set: spellValue([...value]) };
  if (Array.isArray(value)) return Array.from(value, spellValue);
  if (!isPlainObject(value)) return value;
  const spelled = mapValues(value, spellValue);
  return spellingOf(value) ? { $literal: spelled } : spelled;
}

function readSpelling(
  name: string,
  content: unknown,
  read: (part: unknown) => unknown,
  fail: Fail,
): unknown {
  const text = typeof content === 'string' ? content : '';
  if (name === '$undefined') return undefined;
  if (name === '$bigint' && /^-?\d+$/.test(text)) return BigInt(text);
  if (name === '$number' && /^(NaN|-?Infinity|-0)$/.test(text)) return Number(text);
  if (name === '$date') {
    // A time with no offset would mean something else in every time zone.
    const date = new Date(
      /^[+-]?\d{4,6}-\d\d-\d\d(T.*(Z|[+-]\d\d:\d\d))?$/.test(text) ? text : NaN,
    );
    if (!Number.isNaN(+date)) return date;
  }
  if (name === '$literal' && isPlainObject(content)) return mapValues(content, read);
  if (Array.isArray(content)) {
    if (name === '$set') return new Set(content.map(read));
    if (name === '$map' && content.every(Array.isArray)) return new Map(content.map(read) as []);
  }
  return fail(`this is not a valid ${name}`);
}

/** For a message. A `Map` or a `Set` is shown empty, since it may be large or hold itself. */
function exampleSpelling(value: unknown): unknown {
  if (value instanceof Map) return { $map: [] };
  return value instanceof Set ? { $set: [] } : spellValue(value);
}

/** A copy of the value that a spec spells. What would not survive `JSON.stringify` is refused. */
export function readValue(value: unknown, fail: Fail, depth = 0): unknown {
  if (
    Number.isFinite(value) ||
    typeOf(value) & (Type.null | Type.string | Type.boolean | Type.function)
  )
    return value;
  if (depth >= MAX_SPEC_DEPTH) fail(`a value is nested more than ${MAX_SPEC_DEPTH} deep`);
  const read = (part: unknown): unknown => readValue(part, fail, depth + 1);
  if (Array.isArray(value)) return Array.from(value, read);
  if (isPlainObject(value)) {
    const name = spellingOf(value);
    return name ? readSpelling(name, value[name], read, fail) : mapValues(value, read);
  }
  const spelled = exampleSpelling(value);
  return fail(
    'this value would not survive JSON.stringify',
    spelled === value ? undefined : `write it like ${JSON.stringify(spelled)}`,
  );
}
