import type {
  CompiledSpec,
  FieldName,
  IsWidened,
  KeyText,
  Keyword,
  ShortForm,
  Spec,
  TypedSpec,
} from './forms.js';
import type { Infer, InferInput } from './index.js';
import type { Flatten } from './merge.js';

// What the reshaping helpers return. A literal gives a literal, so that a `#Name` in it still finds
// the `defs` that it is put under later. Any other spec is reshaped by way of its data's type.

type Nothing = Record<never, never>;

/** The spec as fields beside a `$` key, or `undefined` when its fields are not in plain sight. */
type Open<S> = S extends TypedSpec<unknown> | CompiledSpec | string | null | readonly unknown[]
  ? undefined
  : [S, Spec] extends [Spec, S]
    ? undefined
    : object extends S
      ? string extends S
        ? S
        : undefined
      : IsWidened<S> extends true
        ? undefined
        : S extends { readonly $: infer Keywords }
          ? [Keyword<Keywords, 'type', 'object'>, Keyword<Keywords, 'base'>] extends [
              'object',
              never,
            ]
            ? S
            : undefined
          : ShortForm<S> extends undefined
            ? S
            : 'default' extends keyof S
              ? WithKeywords<ShortForm<S>, Override<KeywordsOf<ShortForm<S>>, Pick<S, 'default'>>>
              : ShortForm<S>;

type KeywordsOf<S> = Keyword<S, '$', Nothing>;

type Without<T, Names> = { [Key in keyof T as KeyText<Key> extends Names ? never : Key]: T[Key] };

type Override<Older, Newer> = Flatten<Without<Older, KeyText<keyof Newer>> & Newer>;

type WithKeywords<Fields, Keywords> = Flatten<{ readonly $: Keywords } & Without<Fields, '$'>>;

type RequiredOf<Keywords> =
  Keyword<Keywords, 'required', []> extends readonly (infer Name extends string)[] ? Name : never;

type NamesOf<S> =
  | FieldName<Exclude<keyof S, '$'>>
  | KeyText<keyof Keyword<KeywordsOf<S>, 'properties', Nothing>>
  | RequiredOf<KeywordsOf<S>>;

/** The names that `pick` and `omit` take. */
export type FieldNames<S> =
  Open<S> extends undefined
    ? unknown extends Infer<S>
      ? string
      : KeyText<keyof Infer<S>>
    : NamesOf<Open<S>>;

type DropFields<S, Names> = {
  [Key in keyof S as FieldName<Key> extends Names ? never : Key]: S[Key];
};

type DropKeywords<Keywords, Names> = {
  [Key in keyof Keywords]: Key extends 'properties' | 'presence' | 'default'
    ? Flatten<Without<Keywords[Key], Names>>
    : Key extends 'required'
      ? readonly Exclude<RequiredOf<Keywords>, Names>[]
      : Keywords[Key];
};

type MayBeEmpty<Fields, Keywords> = WithKeywords<
  Fields,
  Override<Keywords, { readonly type: 'object' }>
>;

type Typed<Output, Input> = unknown extends Output
  ? Spec
  : TypedSpec<Flatten<Output>, Flatten<Input>>;

export type Omitted<S, Names> =
  unknown extends Infer<S>
    ? Spec
    : Open<S> extends undefined
      ? Typed<Without<Infer<S>, Names>, Without<InferInput<S>, Names>>
      : MayBeEmpty<DropFields<Open<S>, Names>, DropKeywords<KeywordsOf<Open<S>>, Names>>;

export type Picked<S, Names> = Omitted<S, Exclude<FieldNames<S>, Names>>;

type OptionalFields<S> = {
  [Key in keyof S as Key extends '$'
    ? never
    : Key extends `${infer Name}$`
      ? `${Name}?`
      : Key]: S[Key];
};

export type Optional<S> =
  unknown extends Infer<S>
    ? Spec
    : Open<S> extends undefined
      ? Typed<Partial<Infer<S>>, Partial<InferInput<S>>>
      : MayBeEmpty<OptionalFields<Open<S>>, Without<KeywordsOf<Open<S>>, 'required' | 'presence'>>;

type KeyPolicy = 'unknownKeys' | 'additionalProperties';

type JoinKeywords<Older, Newer> = Override<
  Override<[keyof Newer & KeyPolicy] extends [never] ? Older : Without<Older, KeyPolicy>, Newer>,
  {
    readonly [Key in keyof Older &
      keyof Newer &
      (
        | 'properties'
        | 'presence'
        | 'defs'
        | 'patternProperties'
        | 'required'
      )]: Key extends 'required'
      ? readonly (RequiredOf<Older> | RequiredOf<Newer>)[]
      : Override<Older[Key], Newer[Key]>;
  }
>;

type Join<First, Second> = '$' extends keyof First | keyof Second
  ? WithKeywords<
      DropFields<First, NamesOf<Second>> & Second,
      JoinKeywords<DropKeywords<KeywordsOf<First>, NamesOf<Second>>, KeywordsOf<Second>>
    >
  : 'type' extends keyof First | keyof Second
    ? WithKeywords<DropFields<First, NamesOf<Second>> & Second, Nothing>
    : Flatten<DropFields<First, NamesOf<Second>> & Second>;

/** The type without its index signature, which would otherwise stand for every name. */
type Named<T> = { [Key in keyof T as string extends Key ? never : Key]: T[Key] };

type Overlay<Older, Newer> = [Older, Newer] extends [infer A, infer B]
  ? Override<Named<A>, Named<B>>
  : never;

export type Extended<S, More> = unknown extends Infer<S> | Infer<More>
  ? Spec
  : [Open<S>, Open<More>] extends [object, object]
    ? Join<Open<S>, Open<More>>
    : Typed<Overlay<Infer<S>, Infer<More>>, Overlay<InferInput<S>, InferInput<More>>>;

type RejectsUnknown<S> = WithKeywords<
  S,
  Override<Without<KeywordsOf<S>, 'additionalProperties'>, { readonly unknownKeys: 'reject' }>
>;

/** Closing the members of a union changes no type, so a union keeps the type that it has. */
export type Strict<S> = S extends string
  ? { readonly $: { readonly type: S } }
  : Open<S> extends undefined
    ? S
    : [keyof KeywordsOf<S> & ('cases' | 'anyOf' | 'oneOf' | 'allOf' | 'if')] extends [never]
      ? RejectsUnknown<Open<S>>
      : S;

/** Unknown keys are in no type, so leaving them out changes none. */
export type Stripped<S> = S extends string ? { readonly $: { readonly type: S } } : S;
