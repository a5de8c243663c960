import { type Compiled, compile, parseSpec } from '@plainspec/core';
import {
  checkOptions,
  isCompiled,
  issuesWithoutCode,
  type Native,
  ofType,
} from '@plainspec/core/internal';
import { exportTree, type ToJsonSchemaOptions } from '../to/to-json-schema.js';
import { readJsonForms } from './read-json-forms.js';
import { unreadableAt } from './unreadable.js';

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

/** A compiled spec that was saved as JSON has lost its functions. */
const isLive = (value: unknown): value is Compiled<unknown> => isCompiled(value) && 'is' in value;

/**
 * Compiles a spec, or copies a compiled one, and adds `~standard.jsonSchema` for the tools that ask
 * for Standard JSON Schema. `onLoss` serves each of their requests. Their data arrives as JSON, so
 * `~standard.validate` also takes a date as the `date-time` text that the schema asks for.
 */
export function withJsonSchema<const S>(
  spec: Native<S>,
  options: Pick<ToJsonSchemaOptions, 'onLoss'> = {},
): WithJsonSchema<S extends { spec: infer Inner; '~standard': object } ? Inner : S> {
  checkOptions(options, { onLoss: ofType('function') });
  const compiled = isLive(spec) ? spec : compile<unknown>(spec);
  const tree = parseSpec(compiled.spec);
  const optionsOf = (request?: StandardOptions) =>
    ({
      target: request?.target,
      onLoss: request?.libraryOptions?.onLoss ?? options.onLoss,
    }) as ToJsonSchemaOptions;
  const jsonSchema = {
    input(request?: StandardOptions) {
      const given = optionsOf(request);
      return exportTree(tree, given, { advertises: !given.onLoss, lossAt: unreadableAt });
    },
    output: (request?: StandardOptions) =>
      exportTree(tree, { ...optionsOf(request), io: 'output' }, { advertises: false }),
  };
  const standard = compiled['~standard'];
  const validate: typeof standard.validate = (data, request) => {
    const read = readJsonForms(tree, data);
    if (Object.is(read, data)) return standard.validate(data, request);
    // Another rule may need the text that was read, and so accept the data only as it came.
    const fitsOnlyAsGiven =
      issuesWithoutCode(tree, data).length === 0 && issuesWithoutCode(tree, read).length > 0;
    return standard.validate(fitsOnlyAsGiven ? data : read, request);
  };
  return { ...compiled, '~standard': { ...standard, validate, jsonSchema } } as never;
}
