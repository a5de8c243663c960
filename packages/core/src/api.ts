import { type Entry, entryOf } from './entry.js';
import type { DetailedIssue } from './errors/issue.js';
import type { Checked } from './infer/check.js';
import type { Native } from './infer/foreign.js';
import type { Infer, InferInput } from './infer/index.js';
import {
  type CompileOptions,
  checkedOptions,
  type ParseOptions,
  parseOptionsAmong,
} from './options.js';
import { dataOf, type SafeParseResult, standardResultOf } from './results.js';
import { freezeTree } from './tree/freeze.js';
import type { Node } from './tree/nodes.js';
import { Validator, validatorOf } from './validator.js';

/** The checks of one node. Each function works unbound. */
export interface Checks<Output = unknown, Input = Output> {
  readonly is: (data: unknown) => data is Input;
  readonly validate: (data: unknown) => Input;
  readonly parse: (data: unknown, options?: ParseOptions) => Output;
  readonly safeParse: (data: unknown, options?: ParseOptions) => SafeParseResult<Output>;
  /** Like `parse`, for a spec whose checks or transforms may be async. */
  readonly parseAsync: (data: unknown, options?: ParseOptions) => Promise<Output>;
  /** Like `safeParse`, for a spec whose checks or transforms may be async. */
  readonly safeParseAsync: (
    data: unknown,
    options?: ParseOptions,
  ) => Promise<SafeParseResult<Output>>;
  /**
   * Standard Schema 1.1. Its `libraryOptions` are those of `parse`. If a step returns a promise, so
   * does `validate`: await its result for such a spec.
   */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      data: unknown,
      options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly DetailedIssue[] };
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** What `compile` gives: the checks of one spec, and that spec. */
export interface Compiled<S = unknown, Output = Infer<S>, Input = InferInput<S>>
  extends Checks<Output, Input> {
  readonly spec: S;
}

const treeOf = (entry: Entry): Node => (entry.exact ?? entry).tree;

/** Reads a spec into its tree, or throws a `SpecError`. */
export const parseSpec = (spec: unknown): Node => freezeTree(treeOf(entryOf(spec)));

/** Whether the data fits the spec. */
export function is<const S>(data: unknown, spec: Native<S>): data is InferInput<S> {
  return entryOf(spec).is(data);
}

/** Returns `data` itself, or throws a `ValidationError` with the first issue. */
export function validate<const S>(
  data: unknown,
  spec: Native<S>,
  options?: Pick<ParseOptions, 'message' | 'showValues'>,
): InferInput<S> {
  return entryOf(spec).validate(data, options && checkedOptions(options)) as InferInput<S>;
}

/**
 * Returns the output: defaults filled, keys stripped, transforms run. Throws a `ValidationError` with
 * all issues. It never changes `data`, and parts with nothing to change are shared with it.
 */
export function parse<const S>(data: unknown, spec: Native<S>, options?: ParseOptions): Infer<S> {
  return dataOf(entryOf(spec).safeParse(data, options && checkedOptions(options))) as Infer<S>;
}

/** Like `parse`, but gives `{ success: true, data }` or `{ success: false, error }`. */
export function safeParse<const S>(
  data: unknown,
  spec: Native<S>,
  options?: ParseOptions,
): SafeParseResult<Infer<S>> {
  return entryOf(spec).safeParse(data, options && checkedOptions(options)) as SafeParseResult<
    Infer<S>
  >;
}

/**
 * Like `safeParse`, for a spec whose checks or transforms may be async. Those that do not depend on
 * each other run together. It rejects if one of them does.
 */
export async function safeParseAsync<const S>(
  data: unknown,
  spec: Native<S>,
  options?: ParseOptions,
): Promise<SafeParseResult<Infer<S>>> {
  return entryOf(spec).safeParseOrWait(data, checkedOptions(options)) as SafeParseResult<Infer<S>>;
}

/** Like `parse`, for a spec whose checks or transforms may be async. */
export async function parseAsync<const S>(
  data: unknown,
  spec: Native<S>,
  options?: ParseOptions,
): Promise<Infer<S>> {
  return dataOf(await entryOf(spec).safeParseOrWait(data, checkedOptions(options))) as Infer<S>;
}

function checksOf(validator: Validator, defaults: ParseOptions | undefined): Checks {
  checkedOptions(defaults);
  // `list.map(parse)` passes an index here, which is no options.
  const merge = (options?: ParseOptions): ParseOptions | undefined =>
    typeof options === 'object' ? { ...defaults, ...checkedOptions(options) } : defaults;
  return {
    // Once the engine is settled, `is` is handed out itself, which saves a call.
    is: (validator.isSettled
      ? validator.is
      : (data: unknown) => validator.is(data)) as Checks['is'],
    validate: (data) => validator.validate(data, defaults),
    parse: (data, options) => dataOf(validator.safeParse(data, merge(options))),
    safeParse: (data, options) => validator.safeParse(data, merge(options)),
    parseAsync: async (data, options) =>
      dataOf(await validator.safeParseOrWait(data, merge(options))),
    safeParseAsync: async (data, options) => validator.safeParseOrWait(data, merge(options)),
    '~standard': {
      version: 1,
      vendor: 'plainspec',
      validate(data, options) {
        const given = options?.libraryOptions;
        const result = validator.safeParseOrWait(data, merge(given && parseOptionsAmong(given)));
        // The type leaves the promise out, so that callers with sync specs need not test for one.
        return result instanceof Promise
          ? (result.then(standardResultOf) as never)
          : standardResultOf(result);
      },
    },
  };
}

/** `is`, `validate` and each kind of `parse` for one spec, and its Standard Schema. The options are their defaults. */
export function compile<const S>(spec: Checked<S>, options?: CompileOptions): Compiled<S> {
  const entry = entryOf(spec);
  const validator = options?.jit === false ? new Validator(treeOf(entry), { jit: false }) : entry;
  if (entry.isSmall) validator.startCodegen();
  return { ...checksOf(validator, options), spec } as Compiled<S>;
}

/** Like `compile`, for any node of a tree. It is for converters, and is cheap until it is used often. */
export function compileTree(node: Node, options?: CompileOptions): Checks {
  const validator =
    options?.jit === false ? new Validator(node, { jit: false }) : validatorOf(node);
  return checksOf(validator, options);
}
