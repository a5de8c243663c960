import type { Checks } from './api.js';
import { type Show, showUnlessNamedSecret } from './errors/secrets.js';
import { ValidationError } from './errors/validation-error.js';
import { readForm } from './form/read-form.js';
import { FAIL } from './interpret/attempt.js';
import { coerceText } from './interpret/coerce.js';
import type { Run } from './interpret/context.js';
import { execute } from './interpret/execute.js';
import { checkedOptions, type ParseOptions, parseOptionsAmong } from './options.js';
import {
  dataOf,
  failureOf,
  parseContext,
  type SafeParseResult,
  standardResultOf,
  validateContext,
} from './results.js';
import type { Node } from './tree/nodes.js';

/** The checks of a schema in a written module, and its Standard Schema. Each function works unbound. */
export interface Validator<Output, Input = Output, Options = Omit<ParseOptions, 'coerce'>> {
  /** Whether the data fits the schema. */
  readonly is: (data: unknown) => data is Input;
  /** Returns `data` itself, or throws a `ValidationError` with the first issue. */
  readonly validate: (
    data: unknown,
    options?: Pick<ParseOptions, 'message' | 'showValues'>,
  ) => Input;
  /** Returns the output, with defaults filled and keys stripped. Throws a `ValidationError` with all issues. */
  readonly parse: (data: unknown, options?: Options) => Output;
  /** Like `parse`, but gives `{ success: true, data }` or `{ success: false, error }`. */
  readonly safeParse: (data: unknown, options?: Options) => SafeParseResult<Output>;
  readonly '~standard': Checks<Output, Input>['~standard'];
}

/** Converts a value as the option `coerce` says, or as the module was written to if that is not given. */
type Coercion = (value: unknown, mode: ParseOptions['coerce']) => unknown;

/** What a written module has for one schema. */
interface Written {
  readonly is: (value: unknown) => boolean;
  /** Finds the issues of a value that `is` has rejected. */
  readonly report: Run;
  /** Gives the output of a value that `is` has accepted, if that can be anything but the value. */
  readonly output?: Run;
  /** For a tree that marks secrets. */
  readonly show?: Show;
  readonly coerce?: Coercion;
}

/** Makes a whole check of a run that can meet data that is too deep, or can remember results. */
export const executing =
  (run: Run): Run =>
  (value, context) =>
    execute(run, value, context);

export const coercing =
  (tree: Node, usual: true | 'form'): Coercion =>
  (value, mode = usual) => {
    if (!mode) return value;
    return mode === 'form' ? readForm(tree, value) : coerceText(tree, value);
  };

const refuseCoercion: Coercion = (value, mode) => {
  if (mode)
    throw new TypeError('The option coerce needs a validator that was written with --coerce');
  return value;
};

/** `list.map(parse)` passes an index, which is no options. */
const optionsIn = (given: unknown): ParseOptions | undefined =>
  typeof given === 'object' ? checkedOptions(given as ParseOptions) : undefined;

export function validator(written: Written): Validator<unknown, unknown, ParseOptions> {
  const { is, report, output, show = showUnlessNamedSecret, coerce = refuseCoercion } = written;

  function safeParse(data: unknown, given?: ParseOptions): SafeParseResult<unknown> {
    const options = optionsIn(given);
    const value = coerce(data, options?.coerce);
    const isValid = is(value);
    const run = isValid ? output : report;
    if (!run) return { success: true, data: value };
    const context = parseContext(isValid ? 'valid' : 'invalid', show, options);
    const result = run(value, context);
    return isValid && result !== FAIL ? { success: true, data: result } : failureOf(context);
  }

  return {
    is: is as Checks['is'],
    validate(data, given) {
      const options = optionsIn(given);
      if (is(data)) return data;
      const context = validateContext(show, options);
      report(data, context);
      throw new ValidationError(context.issues);
    },
    parse: (data, options) => dataOf(safeParse(data, options)),
    safeParse,
    '~standard': {
      version: 1,
      vendor: 'plainspec',
      validate(data, options) {
        const given = options?.libraryOptions;
        return standardResultOf(safeParse(data, given && parseOptionsAmong(given)));
      },
    },
  };
}
