import { type Compiled, compile, parseSpec } from '@plainspec/core';
import { checkOptions, isObject, ofType } from '@plainspec/core/internal';
import { exportTree, type ToJsonSchemaOptions } from './to/to-json-schema.js';

/** What a consumer of Standard JSON Schema passes. `libraryOptions` may hold `onLoss`. */
interface StandardOptions {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** A compiled spec that is also a Standard JSON Schema. */
export type WithJsonSchema<S> = Compiled<S> & {
  readonly '~standard': {
    readonly jsonSchema: {
      readonly input: (options: StandardOptions) => Record<string, unknown>;
      readonly output: (options: StandardOptions) => Record<string, unknown>;
    };
  };
};

const isCompiled = (value: unknown): value is Compiled<unknown> =>
  isObject(value) && typeof value.is === 'function' && 'spec' in value && '~standard' in value;

/**
 * Compiles a spec, or copies a compiled one, and adds `~standard.jsonSchema` for the tools that ask
 * for Standard JSON Schema. `onLoss` serves each of their requests.
 */
export function withJsonSchema<const S>(
  spec: S,
  options: Pick<ToJsonSchemaOptions, 'onLoss'> = {},
): WithJsonSchema<S extends { spec: infer Inner; '~standard': object } ? Inner : S> {
  checkOptions(options, { onLoss: ofType('function') });
  const compiled = isCompiled(spec) ? spec : compile<unknown>(spec);
  const converter = (io: 'input' | 'output') => (request?: StandardOptions) =>
    exportTree(parseSpec(compiled.spec), {
      io,
      target: request?.target,
      onLoss: request?.libraryOptions?.onLoss ?? options.onLoss,
    } as ToJsonSchemaOptions);
  const jsonSchema = { input: converter('input'), output: converter('output') };
  return { ...compiled, '~standard': { ...compiled['~standard'], jsonSchema } } as never;
}
