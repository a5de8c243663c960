import type { Nullable } from './defaults.js';
import type { CompiledSpec, Concrete, Spec, Uncompiled } from './forms.js';
import type { Patched } from './patch.js';
import type { Extended, Omitted, Optional, Picked, Strict, Stripped } from './reshape.js';

// A generic function that returns one of these needs a name for it, which stays while the index
// below is undecided. They are lookups because `compile` would take a conditional type apart: from
// one conditional type to another, the compiler infers branch by branch.

/** `0`, as soon as no type parameter is left in the arguments. */
type WhenConcrete<Given> = { given: Given } extends Concrete ? 0 : 0;

/** A compiled spec may hold anything, and the next helper must see a `Spec` even in a generic result. */
type AsSpec<Result> = Result extends infer Known extends Spec ? Known : Spec;

/** What `nullable` returns. */
export type NullableSpec<S> = [Nullable<Uncompiled<S>>][WhenConcrete<Uncompiled<S>>];

/** What `strict` returns. */
export type StrictSpec<S> = [
  S extends CompiledSpec ? AsSpec<Strict<Uncompiled<S>>> : Strict<S>,
][WhenConcrete<Uncompiled<S>>];

/** What `strip` returns. */
export type StripSpec<S> = [
  S extends CompiledSpec ? AsSpec<Stripped<Uncompiled<S>>> : Stripped<S>,
][WhenConcrete<Uncompiled<S>>];

/** What `patch` returns. */
export type PatchSpec<S> = [Patched<S>][WhenConcrete<Uncompiled<S>>];

/** What `partial` returns. */
export type PartialSpec<S> = [Optional<Uncompiled<S>>][WhenConcrete<Uncompiled<S>>];

/** What `pick` returns. */
export type PickSpec<S, Name> = [Picked<Uncompiled<S>, Name>][WhenConcrete<[Uncompiled<S>, Name]>];

/** What `omit` returns. */
export type OmitSpec<S, Name> = [Omitted<Uncompiled<S>, Name>][WhenConcrete<[Uncompiled<S>, Name]>];

/** What `extend` returns. */
export type ExtendSpec<S, More> = [Extended<Uncompiled<S>, Uncompiled<More>>][WhenConcrete<
  [Uncompiled<S>, Uncompiled<More>]
>];
