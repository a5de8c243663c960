import { didYouMean } from './errors/suggest.js';
import type { MessageMaker } from './interpret/context.js';

export interface ParseOptions {
  /** Reads numbers, booleans, bigints and dates from strings, where the spec asks for one. */
  readonly coerce?: boolean;
  /** How many issues to collect. 100 unless given. */
  readonly maxIssues?: number;
  /** Gives the message of each issue that the spec has none for, or `undefined` for the built-in one. */
  readonly message?: MessageMaker;
}

export interface CompileOptions extends ParseOptions {
  /** `false` keeps to the interpreter. Where generating code is forbidden, that happens unasked. */
  readonly jit?: boolean;
}

const TYPES: Record<string, string> = {
  coerce: 'boolean',
  maxIssues: 'number',
  message: 'function',
  jit: 'boolean',
};

/** Refuses a mistyped option, which would otherwise be ignored without a word. */
export function checkedOptions<Options extends CompileOptions | undefined>(
  options: Options,
): Options {
  for (const name of options ? Object.keys(options) : []) {
    const value = (options as Record<string, unknown>)[name];
    const type = TYPES[name];
    if (!type)
      throw new TypeError(
        `Unknown option ${name}; ${didYouMean(name, Object.keys(TYPES)) ?? `the options are ${Object.keys(TYPES).join(', ')}`}`,
      );
    if (value !== undefined && typeof value !== type)
      throw new TypeError(`The option ${name} must be a ${type}`);
  }
  if (!((options?.maxIssues ?? 1) >= 1)) throw new RangeError('maxIssues must be at least 1');
  return options;
}
