import type { Nullable } from './defaults.js';
import type { Concrete } from './forms.js';
import type { Extended, Omitted, Optional, Picked, Strict } from './reshape.js';

// A generic function that returns one of these needs a name for it. See `Concrete` for the test.

/** What `nullable` returns. */
export type NullableSpec<S> = { spec: S } extends Concrete ? Nullable<S> : Nullable<S>;

/** What `strict` returns. */
export type StrictSpec<S> = { spec: S } extends Concrete ? Strict<S> : Strict<S>;

/** What `partial` returns. */
export type PartialSpec<S> = { spec: S } extends Concrete ? Optional<S> : Optional<S>;

/** What `pick` returns. */
export type PickSpec<S, Name> = { spec: S; with: Name } extends Concrete
  ? Picked<S, Name>
  : Picked<S, Name>;

/** What `omit` returns. */
export type OmitSpec<S, Name> = { spec: S; with: Name } extends Concrete
  ? Omitted<S, Name>
  : Omitted<S, Name>;

/** What `extend` returns. */
export type ExtendSpec<S, More> = { spec: S; with: More } extends Concrete
  ? Extended<S, More>
  : Extended<S, More>;
