import type * as z from 'zod/v4';
import { after, all } from '../waiting.js';
import { adopt, type Parse, type Payload, run, type Schema } from './hook.js';
import type { Rules } from './keywords.js';

// Older releases of Zod 4 lack these meanings, so a rule takes the place of the schema's parser.

type Limits = NonNullable<Rules['codePoints']>;

/** Fails a length with Zod's own issues, which its locales have words for. */
function judgeLength(
  payload: Payload,
  inst: Schema,
  length: number,
  { min = 0, max = Infinity }: Limits,
): void {
  const input = payload.value;
  const origin = typeof input === 'string' ? 'string' : 'array';
  const issue = { origin, inclusive: true, input, inst, continue: origin === 'string' };
  if (length < min) payload.issues.push({ code: 'too_small', minimum: min, ...issue });
  if (length > max) payload.issues.push({ code: 'too_big', maximum: max, ...issue });
}

function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

function stringParser(parse: Parse, schema: Schema, limits: Limits): Parse {
  // Where `.maxLength` and `z.toJSONSchema` look.
  const { bag } = schema._zod as z.core.$ZodString['_zod'];
  if (limits.min !== undefined) bag.minimum = Math.max(bag.minimum ?? 0, limits.min);
  if (limits.max !== undefined) bag.maximum = Math.min(bag.maximum ?? Infinity, limits.max);
  return (payload, context) => {
    const { value } = payload;
    if (typeof value === 'string') judgeLength(payload, schema, countCodePoints(value), limits);
    return parse(payload, context);
  };
}

/** The schemas of a tuple's items, without the `.optional()` that only gives them their type. */
export const itemsOf = ({ items }: z.core.$ZodTupleDef, optionalFrom: number): Schema[] =>
  items.map((item, index) =>
    index < optionalFrom ? item : (item as z.core.$ZodOptional)._zod.def.innerType,
  );

function tupleParser(parse: Parse, schema: z.core.$ZodTuple, optionalFrom: number): Parse {
  const { rest } = schema._zod.def;
  const items = itemsOf(schema._zod.def, optionalFrom);
  const limits = { min: optionalFrom, max: rest ? Infinity : items.length };
  return (payload, context) => {
    const input = payload.value;
    if (!Array.isArray(input)) return parse(payload, context);
    judgeLength(payload, schema, input.length, limits);
    if (payload.issues.length > 0) return payload;
    const results = Array.from(input, (item, index) =>
      run(items[index] ?? (rest as Schema), item, context),
    );
    return after(all(results), (settled) => {
      payload.value = settled.map((result, index) => {
        adopt(payload, result, index);
        return result.value;
      });
      return payload;
    });
  };
}

function exclusiveParser(schema: z.core.$ZodUnion): Parse {
  return (payload, context) => {
    const input = payload.value;
    const results = schema._zod.def.options.map((option) => run(option, input, context));
    return after(all(results), (settled) => {
      const [match, another] = settled.filter(({ issues }) => issues.length === 0);
      if (match && !another) {
        payload.value = match.value;
      } else {
        const issue = { code: 'invalid_union', input, inst: schema, errors: [] };
        payload.issues.push(
          (another ? { ...issue, inclusive: false } : issue) as z.core.$ZodRawIssue,
        );
      }
      return payload;
    });
  };
}

/** The parser for a schema with these rules. */
export function parserFor(parse: Parse, schema: Schema, rules: Rules): Parse {
  const { codePoints, optionalFrom, exclusive } = rules;
  if (codePoints) return stringParser(parse, schema, codePoints);
  if (exclusive) return exclusiveParser(schema as z.core.$ZodUnion);
  return optionalFrom === undefined
    ? parse
    : tupleParser(parse, schema as z.core.$ZodTuple, optionalFrom);
}
