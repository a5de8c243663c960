import type { DateNode, EnumNode, NumberNode, Pattern, StringNode } from '@plainspec/core';
import { type BoundName, defined, type Handled, isObject } from '@plainspec/core/internal';
import { allOf, listing } from './combine.js';
import { rewritePattern } from './patterns/rewrite.js';
import { holdsDate, jsonFormOf, NOT_JSON } from './values.js';
import type { Schema, Writer } from './writer.js';

/** The pattern as JSON Schema reads one, unless it is lost. */
export function writePattern(pattern: Pattern, writer: Writer): string | undefined {
  const shown = `/${pattern.source}/${pattern.flags}`;
  const rewritten = rewritePattern(pattern);
  if ('problem' in rewritten) {
    writer.lose(`the pattern ${shown} cannot be written without its flags: ${rewritten.problem}`);
    return undefined;
  }
  if (!rewritten.countsUnits) return rewritten.source;
  writer.mention(`the pattern ${shown} counts UTF-16 units, where JSON Schema counts code points`);
  return writer.widens ? undefined : rewritten.source;
}

/** Matches a character above U+FFFF, which is two UTF-16 units. */
const ASTRAL = '[^\\u0000-\\uFFFF]';

/** Takes every string of at least so many UTF-16 units, and a shorter one only if it has an astral character. */
const atLeastUnits = (units: number): Schema => ({
  minLength: Math.ceil(units / 2),
  anyOf: [{ minLength: units }, { pattern: ASTRAL }],
});

export function writeString(node: StringNode, writer: Writer): Schema {
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const { format, minLength, maxLength } = node;
  const leastUnits = node.lengthUnit ? (minLength ?? 0) : 0;
  if (leastUnits > 1 || (node.lengthUnit && maxLength)) {
    writer.mention('the length counts UTF-16 units, where JSON Schema counts code points');
  }
  const patterns = (node.patterns ?? []).map((pattern) =>
    defined({ pattern: writePattern(pattern, writer) }),
  );
  const [first, ...more] = patterns;
  const schema = defined({ type: 'string', format, minLength, maxLength, ...first });
  if (leastUnits > 1 && writer.widens) Object.assign(schema, atLeastUnits(leastUnits));
  return allOf([schema, ...more], writer.target);
}

export function writeNumber(node: NumberNode, writer: Writer): Schema {
  // JSON has no infinities, so `allowInfinity` needs no keyword.
  node satisfies Handled<BoundName | 'integer' | 'multipleOf' | 'allowInfinity'>;
  const schema: Schema = { type: node.integer ? 'integer' : 'number' };
  const ends = [
    ['minimum', 'exclusiveMinimum', 1],
    ['maximum', 'exclusiveMaximum', -1],
  ] as const;
  for (const [inclusive, exclusive, inward] of ends) {
    const loose = node[inclusive] ?? -inward * Infinity;
    const strict = node[exclusive] ?? -inward * Infinity;
    const isStrict = strict * inward >= loose * inward;
    // Adding 0 turns -0 into 0.
    const bound = (isStrict ? strict : loose) + 0;
    if (bound === inward * Infinity) return { not: {} };
    if (!Number.isFinite(bound)) continue;
    if (isStrict && writer.target === 'openapi-3.0') {
      Object.assign(schema, { [inclusive]: bound, [exclusive]: true });
    } else schema[isStrict ? exclusive : inclusive] = bound;
  }
  return defined({ ...schema, multipleOf: node.multipleOf });
}

export function writeDate(node: DateNode, writer: Writer): Schema {
  node satisfies Handled<BoundName>;
  const bounds = [node.minimum, node.maximum, node.exclusiveMinimum, node.exclusiveMaximum];
  if (bounds.some((bound) => bound !== undefined)) writer.lose('JSON Schema cannot bound a date');
  writer.standIn();
  return { type: 'string', format: 'date-time' };
}

export function writeEnum(node: EnumNode, writer: Writer): Schema {
  node satisfies Handled<'values'>;
  const values = node.values.filter((value) => value !== undefined).map(jsonFormOf);
  if (values.includes(NOT_JSON)) {
    writer.lose('one of the listed values has no JSON form');
    return {};
  }
  if (node.values.some(holdsDate)) writer.standIn();
  const distinct = new Map(values.map((value) => [JSON.stringify(value, sortKeys), value]));
  return listing([...distinct.values()], writer.target);
}

const sortKeys = (_: string, value: unknown): unknown =>
  isObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
