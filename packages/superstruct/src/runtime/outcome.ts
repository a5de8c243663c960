import type { Failure, Struct } from 'superstruct';

// biome-ignore lint/suspicious/noExplicitAny: Struct is invariant in its type, so no other bound fits every struct.
export type AnyStruct = Struct<any, any>;

/** A verdict and an output. The failures' paths start at the judged value. */
export interface Outcome {
  readonly failures: readonly Failure[];
  readonly output: unknown;
}

/** How a struct is run: the options of Superstruct's `validate` that change the outcome. */
export interface Mode {
  readonly coerce: boolean;
  readonly mask?: boolean;
}

/** As `create` runs a struct. */
export const COERCING: Mode = { coerce: true };

/** As `is` runs a struct. */
export const NOT_COERCING: Mode = { coerce: false };
