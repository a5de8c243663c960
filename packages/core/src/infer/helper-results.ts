import type { Nullable } from './defaults.js';
import type { Concrete, Uncompiled } from './forms.js';
import type { Patched } from './patch.js';
import type { Extended, Omitted, Optional, Picked, Strict, Stripped } from './reshape.js';

// A generic function that returns one of these needs a name for it. See `Concrete` for the test.

/** What `nullable` returns. */
export type NullableSpec<S> = { spec: S } extends Concrete
  ? Nullable<Uncompiled<S>>
  : Nullable<Uncompiled<S>>;

/** What `strict` returns. */
export type StrictSpec<S> = { spec: S } extends Concrete
  ? Strict<Uncompiled<S>>
  : Strict<Uncompiled<S>>;

/** What `strip` returns. */
export type StripSpec<S> = { spec: S } extends Concrete
  ? Stripped<Uncompiled<S>>
  : Stripped<Uncompiled<S>>;

/** What `patch` returns. */
export type PatchSpec<S> = { spec: S } extends Concrete ? Patched<S> : Patched<S>;

/** What `partial` returns. */
export type PartialSpec<S> = { spec: S } extends Concrete
  ? Optional<Uncompiled<S>>
  : Optional<Uncompiled<S>>;

/** What `pick` returns. */
export type PickSpec<S, Name> = { spec: S; with: Name } extends Concrete
  ? Picked<Uncompiled<S>, Name>
  : Picked<Uncompiled<S>, Name>;

/** What `omit` returns. */
export type OmitSpec<S, Name> = { spec: S; with: Name } extends Concrete
  ? Omitted<Uncompiled<S>, Name>
  : Omitted<Uncompiled<S>, Name>;

/** What `extend` returns. */
export type ExtendSpec<S, More> = { spec: S; with: More } extends Concrete
  ? Extended<Uncompiled<S>, Uncompiled<More>>
  : Extended<Uncompiled<S>, Uncompiled<More>>;
