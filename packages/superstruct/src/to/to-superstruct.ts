import { type Infer, type Node, parseSpec } from '@plainspec/core';
import {
  checkOptions,
  type Expectations,
  type Native,
  NO_TYPES,
  ofType,
  typesOf,
} from '@plainspec/core/internal';
import { evaluate, printModule, sourceTree, value } from '@plainspec/emit';
import type { Struct } from 'superstruct';
import { live } from './live.js';
import { type Backend, toProgram } from './program.js';
import { helper, list } from './vocabulary.js';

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
 * @throws ConversionError if a check or a transform is an async function. If a plain one returns a
 * promise, the struct throws a `SpecError` when it runs.
 */
export function toSuperstruct<const S>(spec: Native<S>): Struct<Infer<S>, SchemaOf<Infer<S>>> {
  return evaluate(toProgram(parseSpec(spec), live)) as Struct<Infer<S>, SchemaOf<Infer<S>>>;
}

export interface SuperstructSourceOptions {
  /** The name of the exported struct and its type. */
  readonly name?: string;
  /** Writes each definition, and not the spec's own struct. `name` is then not used. */
  readonly definitionsOnly?: boolean;
}

const SOURCE_OPTIONS: Expectations<SuperstructSourceOptions> = {
  name: {
    words: 'a string that is not empty',
    test: (name) => typeof name === 'string' && name !== '',
  },
  definitionsOnly: ofType('boolean'),
};

const isEmptyChoice = (node: Node): boolean =>
  ['never', 'enum', 'union'].includes(node.kind) && typesOf(node) === NO_TYPES;

const source: Backend = {
  // `never()` does not type-check as a field, an item or a member.
  finish: (node, struct) => (isEmptyChoice(node) ? helper('anyOf', list([])) : struct),
  recursive: (_node, lazy) => lazy,
  variant: (_node, struct) => struct,
  factory: (data) => ({ kind: 'thunk', body: value(data) }),
};

/**
 * Writes a TypeScript module that exports the struct of a spec and of each of its definitions. It
 * leaves out the residual checks of `fromSuperstruct`.
 *
 * @throws ConversionError if the spec holds a function or a class, which cannot be written out.
 */
export function toSuperstructSource<S>(
  spec: Native<S>,
  options: SuperstructSourceOptions = {},
): string {
  checkOptions(options, SOURCE_OPTIONS);
  const from = 'superstruct';
  const node = sourceTree(spec, options);
  return printModule(toProgram(node, source), {
    name: options.name,
    definitionsOnly: options.definitionsOnly,
    node,
    schemaType: { kind: 'import', from, name: 'Struct', value: undefined },
    inferType: { kind: 'import', from, name: 'Infer', value: undefined },
  });
}
