import type { Checked } from './check.js';
import type { Concrete } from './forms.js';
import type { Read } from './read.js';

export type { Spec, TypedSpec } from './forms.js';
export type {
  ExtendSpec,
  NullableSpec,
  OmitSpec,
  PartialSpec,
  PatchSpec,
  PickSpec,
  StrictSpec,
  StripSpec,
} from './helper-results.js';

/** The type that `parse` gives for a spec: defaults are filled and transforms have run. */
export type Infer<S> = [{ spec: S }, S] extends [Concrete, unknown]
  ? Read<S, 'output', []>
  : Read<S, 'output', []>;

/** The type that a spec accepts, which is what `is`, `validate` and mocks give. */
export type InferInput<S> = [{ spec: S }, S] extends [Concrete, unknown]
  ? Read<S, 'input', []>
  : Read<S, 'input', []>;

/**
 * Returns the spec itself, keeping the literal's exact type for `Infer`. A typo in a type string is
 * a compile error.
 *
 * @example
 * const User = defineSpec({ id$: 'uuid', role: 'string = member|admin' });
 * type User = Infer<typeof User>;
 */
export function defineSpec<const S>(spec: Checked<S>): S {
  return spec as S;
}
