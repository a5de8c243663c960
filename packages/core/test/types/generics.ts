import {
  compile,
  extend,
  type Infer,
  is,
  list,
  nullable,
  omit,
  parse,
  partial,
  pick,
  type Spec,
  strict,
  tagged,
} from '@plainspec/core';
import { output, type } from './assert.js';

// None of these states its return type, so each declaration has to name what the compiler found.

export const read = <const S>(data: unknown, spec: S) => parse(data, spec);
export const readAll = <const S extends Spec>(data: unknown, spec: S) => parse(data, list(spec));
export const readReply = <const S extends Spec>(data: unknown, body: S) =>
  parse(data, tagged('status', { ok: { body$: body }, failed: {} }));
export const variants = <const S extends Spec>(spec: S) => ({
  patch: partial(spec),
  closed: strict(spec),
  blank: nullable(spec),
  stored: extend(spec, { id$: 'uuid' }),
  none: pick(spec, []),
  all: omit(spec, []),
});

export function readId<const S extends Spec>(data: unknown, body: S): [string, Infer<S>] {
  return [parse(data, { id$: 'uuid', body$: body }).id, parse(data, body)];
}

declare const data: unknown;
type(read(data, { a$: 'date' })).is<{ a: Date }>();
type(readAll(data, 'number')).is<number[]>();
type(readReply(data, 'date')).is<{ status: 'ok'; body: Date } | { status: 'failed' }>();
output(variants({ a$: 'date' }).stored).is<{ a: Date; id: string }>();

if (is(data, { a$: 'string', b$: ['number'] })) type(data).is<{ a: string; b: number[] }>();

export const compiled = compile({ a$: 'string' });

declare const stored: ReturnType<typeof compile>;
type(stored.parse(data)).is<unknown>();
export const held: ReturnType<typeof compile>[] = [compiled];
export const compileAny = (...given: Parameters<typeof compile>) => compile(...given);
export const loose = compileAny(data);
export const each = (['date', 'number'] as const).map((spec) => compile(spec));
