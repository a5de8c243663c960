import type { Path } from '@plainspec/core';
import type * as z from 'zod/v4';
import { type Awaitable, after } from '../waiting.js';

export type Payload = z.core.ParsePayload;
export type Context = z.core.ParseContextInternal;
export type Schema = z.core.$ZodType;
export type Parse = (payload: Payload, context: Context) => Awaitable<Payload>;

/** The kind of our checks. Zod's compiler does not know it, and so leaves them to its runtime. */
export const CHECK_KIND = 'plainspec';

/** A Zod check. `carried` stays on its definition, where `fromZod` reads it back. */
export function checkCarrying(
  carried: object,
  check: (payload: Payload) => Awaitable<void>,
  onattach: ((schema: Schema) => void)[] = [],
): z.core.$ZodCheck<unknown> {
  return { _zod: { def: { check: CHECK_KIND, ...carried }, check, onattach } };
}

/**
 * A check that wraps the parsing of the schema that it is put on. A refinement sees only the output
 * and a pipe hides `.shape`; this sees the raw input, and Zod attaches it again to every copy that
 * `.extend` or `.describe` makes.
 */
export function aroundParse(
  carried: object,
  wrap: (parse: Parse, schema: Schema) => Parse,
): z.core.$ZodCheck<unknown> {
  const wrapped = new WeakSet<Schema>();
  function attach(schema: Schema): void {
    // Before 4.1.13, Zod attaches a check once for each class that the schema is of.
    if (wrapped.has(schema)) return;
    wrapped.add(schema);
    const internals = schema._zod;
    // Checks are attached before the schema has its parser.
    internals.deferred ??= [];
    internals.deferred.push(() => {
      internals.parse = wrap(internals.parse as Parse, schema) as typeof internals.parse;
    });
  }
  return checkCarrying(carried, () => {}, [attach]);
}

/** Whether the parse may give a promise. Zod itself refuses one only where `async` is `false`. */
export const mayWait = (context: Context): boolean => context.async !== false;

/** Runs a schema that a rule holds. */
export const run = (schema: Schema, value: unknown, context: Context): Awaitable<Payload> =>
  schema._zod.run({ value, issues: [] }, context);

const isValid = ({ issues }: Payload): boolean => issues.length === 0;

export const passes = (schema: Schema, value: unknown, context: Context): Awaitable<boolean> =>
  after(run(schema, value, context), isValid);

/** Moves the issues of `result` to `payload`, under `key` if there is one. */
export function adopt(payload: Payload, result: Payload, key?: string | number): void {
  for (const issue of result.issues) {
    payload.issues.push(
      key === undefined ? issue : { ...issue, path: [key, ...(issue.path ?? [])] },
    );
  }
}

export function fail(payload: Payload, message: string, path: Path = []): void {
  payload.issues.push({
    code: 'custom',
    input: payload.value,
    message,
    path: [...path],
    continue: true,
  });
}
