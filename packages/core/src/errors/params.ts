import type { Format } from '../formats/index.js';
import type { TypeName } from '../tree/value-types.js';

// The parts are aliases and no interfaces, so a user's declarations can spell them without an import.

/** A kind of value, by its name in a spec. */
export type ValueKind = TypeName | 'integer';

/** What was wanted in a value's place. */
export type Wanted = {
  /** Empty where any kind would do. */
  readonly types: readonly ValueKind[];
  /** The name of the class, where an instance is wanted. */
  readonly instanceOf?: string;
};

/** A number, a bigint as its digits, or a date as ISO text. */
type Amount = number | string;

type Bound = {
  /** For a string, an array, an object, a map or a set, the bound is on its size. */
  readonly type: 'number' | 'bigint' | 'date' | 'string' | 'array' | 'object' | 'map' | 'set';
  /** Whether the bound itself is allowed. */
  readonly inclusive: boolean;
};

/**
 * The facts of the rule that was broken, for each code. They come from the spec and from keys, never
 * from a value, and survive `JSON.stringify`. Listed values are spelled as in a spec.
 */
export interface IssueParams {
  /** `requiredBy` is the key whose presence demands this one. */
  required: Wanted & { readonly requiredBy?: string };
  invalid_type: Wanted;
  invalid_value: { readonly values: readonly unknown[] };
  too_small: Bound & { readonly minimum: Amount };
  too_big: Bound & { readonly maximum: Amount };
  not_multiple_of: { readonly multipleOf: Amount };
  invalid_format: { readonly format: Format };
  invalid_pattern: { readonly pattern: string; readonly flags: string };
  not_unique: Record<never, never>;
  /** How many items must match. */
  contains: { readonly minimum: number; readonly maximum?: number };
  /** `suggestion` is the known key that it may be a slip for. */
  unknown_key: { readonly key: string; readonly suggestion?: string };
  invalid_key: { readonly key: string };
  unknown_tag: { readonly key: string; readonly values: readonly unknown[] };
  no_match: Wanted;
  many_matches: { readonly matches: number };
  /** `keys` are given where the rule is that an object must not have all of them. */
  forbidden: { readonly keys?: readonly string[] };
  /** The name of the check. A transform has none. */
  custom: { readonly name?: string };
  too_deep: { readonly maximum: number };
}
