import { type Infer, parseSpec } from '@plainspec/core';
import { evaluate, printModule, value } from '@plainspec/toolkit';
import type { Struct } from 'superstruct';
import { live } from './live.js';
import { type Backend, toProgram } from './program.js';

/**
 * The struct's `schema`. A spec's type does not tell `type({…})` from a record or a union, so for
 * any object this is the map of fields, which `pick`, `omit`, `partial` and `assign` ask for.
 */
type SchemaOf<T> = [T] extends [readonly unknown[] | Date | Map<unknown, unknown> | Set<unknown>]
  ? unknown
  : [T] extends [object]
    ? {
        -readonly [K in keyof T]-?: Struct<
          T[K] | (Partial<Pick<T, K>> extends Pick<T, K> ? undefined : never),
          SchemaOf<NonNullable<T[K]>>
        >;
      }
    : unknown;

/**
 * Converts a spec to a struct. Under `create`, or `validate` with `coerce`, it gives the verdict and
 * the output of `parse`; under `is` and `assert`, the verdict.
 *
 * @throws SpecError if the spec is not valid.
 */
export function toSuperstruct<const S>(spec: S): Struct<Infer<S>, SchemaOf<Infer<S>>> {
  return evaluate(toProgram(parseSpec(spec), live)) as Struct<Infer<S>, SchemaOf<Infer<S>>>;
}

export interface SuperstructSourceOptions {
  /** The name of the exported struct and its type. */
  readonly name?: string;
}

const source: Backend = {
  finish: (_node, struct) => struct,
  variant: (_node, struct) => struct,
  factory: (data) => ({ kind: 'thunk', body: value(data) }),
};

/**
 * Writes a TypeScript module that exports the struct of a spec and of each of its definitions.
 *
 * @throws ConversionError if the spec holds a function or a class, which cannot be written out.
 */
export function toSuperstructSource(spec: unknown, options: SuperstructSourceOptions = {}): string {
  const from = 'superstruct';
  return printModule(toProgram(parseSpec(spec), source), {
    name: options.name,
    schemaType: { kind: 'import', from, name: 'Struct', value: undefined },
    inferType: { kind: 'import', from, name: 'Infer', value: undefined },
  });
}
