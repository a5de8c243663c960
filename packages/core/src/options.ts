import { checkEachOption, type Expectations, ofType } from './check-options.js';
import type { MessageMaker } from './interpret/context.js';

export interface ParseOptions {
  /**
   * `true` reads numbers, booleans, bigints and dates from strings, where the spec asks for one.
   * `'form'` reads a `FormData`, a `URLSearchParams`, `process.env` or a plain object: blanks are
   * missing, an unticked box is `false`, repeated keys gather, and `lines[0].qty` nests.
   */
  readonly coerce?: boolean | 'form';
  /** How many issues to collect. 100 unless given. */
  readonly maxIssues?: number;
  /** Gives the message of each issue that the spec has none for, or `undefined` for the built-in one. */
  readonly message?: MessageMaker;
  /** `false` keeps every value out of the issues, which then name only its type. Secrets never show. */
  readonly showValues?: boolean;
}

export interface CompileOptions extends ParseOptions {
  /** `false` keeps to the interpreter. Where generating code is forbidden, that happens unasked. */
  readonly jit?: boolean;
}

const EXPECTATIONS: Expectations<CompileOptions> = {
  coerce: {
    words: "a boolean or 'form'",
    test: (value) => typeof value === 'boolean' || value === 'form',
    choices: ['form'],
  },
  maxIssues: /* @__PURE__ */ ofType('number'),
  message: /* @__PURE__ */ ofType('function'),
  showValues: /* @__PURE__ */ ofType('boolean'),
  jit: /* @__PURE__ */ ofType('boolean'),
};

/** Gives the options back, or throws if one is mistyped. */
export function checkedOptions<Options extends CompileOptions | undefined>(
  options: Options,
): Options {
  if (options) checkEachOption(options, EXPECTATIONS);
  if (!((options?.maxIssues ?? 1) >= 1)) throw new RangeError('maxIssues must be at least 1');
  return options;
}

/** Ours among a Standard Schema's `libraryOptions`, which a caller may fill for several libraries. */
export const parseOptionsAmong = (given: Record<string, unknown>): ParseOptions =>
  Object.fromEntries(
    Object.entries(given).filter(
      ([name, value]) => Object.hasOwn(EXPECTATIONS, name) && value !== undefined,
    ),
  );
