import type { Checked } from './check.js';
import type { Read } from './read.js';

export type { Spec, TypedSpec } from './forms.js';

// As conditional types of their own, these keep their names in a generic function's declaration.

/** The type that `parse` gives for a spec: defaults are filled and transforms have run. */
export type Infer<S> = S extends unknown ? Read<S, 'output', []> : never;

/** The type that a spec accepts, which is what `is`, `validate` and mocks give. */
export type InferInput<S> = S extends unknown ? Read<S, 'input', []> : never;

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
