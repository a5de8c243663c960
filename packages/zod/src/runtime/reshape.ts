import type * as z from 'zod/v4';
import { behaviourOf } from '../versions.js';
import type { Schema } from './hook.js';
import type { Rules } from './keywords.js';

type Check = z.core.$ZodCheck<unknown>;

const METHODS = ['pick', 'omit', 'partial', 'extend', 'merge'] as const;

const READING: readonly string[] = ['ownKeys', 'inherited', 'ignoreProto', 'dropProto', 'message'];

/** Whether the rules say only how keys are read and that there is one, and so name no field. */
export const suitsAnyShape = (rules: Rules): boolean =>
  Object.entries(rules).every(
    ([name, rule]) => READING.includes(name) || (name === 'minProperties' && rule === 1),
  );

/** Whether Zod alone would skip a key of this object, or find one on `Object.prototype`. */
function misreadsKeys(object: z.ZodObject): boolean {
  const { def } = object;
  if (def.catchall && !behaviourOf(object).rejectsUnknownProto) return true;
  const rest = def.catchall?._zod.def.type ?? 'unknown';
  if (rest !== 'unknown' && rest !== 'never') return true;
  return Object.keys(def.shape).some((key) => key in Object.prototype);
}

/**
 * Zod refuses to reshape an object that has a check, since a refinement may read any field. This
 * allows it again while `check` is the only one. As with core's helpers of the same names, `pick`,
 * `omit` and `partial` give an object that may be empty.
 */
export function allowReshaping(
  schema: Schema,
  check: Check,
  rules: Rules,
  makeCheck: (rules: Rules) => Check,
): void {
  const { def } = schema._zod;
  if (def.type !== 'object' || def.checks?.some((other) => other !== check)) return;
  const { minProperties, ...reading } = rules;
  const object = schema as z.ZodObject;

  function reshape(name: (typeof METHODS)[number], argument: never): z.ZodObject {
    const unchecked = object.clone({ ...object.def, checks: [] });
    const result = (unchecked[name] as (argument: never) => z.ZodObject)(argument);
    const widens = name === 'extend' || name === 'merge';
    if (widens || minProperties === undefined) return result.check(check);
    if (!misreadsKeys(result) && !reading.ignoreProto) return result;
    return result.check(makeCheck({ ...reading, ownKeys: !reading.inherited }));
  }

  for (const name of METHODS) replaceMethod(schema, name, (argument) => reshape(name, argument));
}

/** Makes `.extend` keep an object's checks in a Zod that would drop them, or throw. */
export function keepThroughExtend(schema: Schema): void {
  if (schema._zod.def.type !== 'object' || behaviourOf(schema).extendKeepsChecks) return;
  const object = schema as z.ZodObject;
  replaceMethod(schema, 'extend', (shape) => {
    const extended = object.clone({ ...object.def, checks: [] }).extend(shape);
    return extended.check(...(object.def.checks as Check[]));
  });
}

function replaceMethod(schema: Schema, name: string, value: (argument: never) => unknown): void {
  // Checks are attached before the schema has its methods.
  schema._zod.deferred ??= [];
  schema._zod.deferred.push(() => {
    if (name in schema)
      Object.defineProperty(schema, name, { value, configurable: true, writable: true });
  });
}
