import type { Flatten } from './merge.js';

/** Any spec. It says nothing of the data, so it infers `unknown`. */
export type Spec = string | null | object;

/**
 * A spec whose types are stated rather than read from a literal, such as an imported Zod schema.
 * It can stand anywhere in another spec.
 */
export interface TypedSpec<Output, Input = Output> {
  /** Exists only for the compiler. */
  readonly '~types': { readonly output: Output; readonly input: Input };
}

/** What `compile` gives, as far as a spec's place needs it. */
export interface CompiledSpec {
  readonly spec: unknown;
  readonly '~standard': object;
}

/** The spec of a compiled spec. Any other stays as it is. */
export type Uncompiled<S> = unknown extends S
  ? S
  : S extends CompiledSpec
    ? Uncompiled<S['spec']>
    : S;

/**
 * A spec with no type parameter anywhere in it. Each public type first asks whether its spec is one,
 * and gives the same either way. The compiler cannot answer for a generic spec, so the public name
 * stays in a user's declarations; it would otherwise write out these recursive types without end.
 * `Infer` puts the spec itself beside the question, since `T & { … }` passes by its second half.
 */
export type Concrete =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | TypedSpec<unknown>
  | { readonly spec: Concrete; readonly '~standard': object }
  | { readonly prototype: unknown }
  | readonly Concrete[]
  | { readonly [key: string]: Concrete };

export type Side = 'input' | 'output';

/** A keyword's value, or `Otherwise` when the node lacks it. */
export type Keyword<Keywords, Name, Otherwise = never> = Name extends keyof Keywords
  ? Keywords[Name]
  : Otherwise;

/** The `defs` around a spec, the nearest first. */
export type Scope = readonly unknown[];

export type Enter<Keywords, Outer extends Scope> = 'defs' extends keyof Keywords
  ? [Keywords['defs'], ...Outer]
  : Outer;

/** A definition and the scope that it is read in. An unknown name stands for anything. */
export type Lookup<Name, In extends Scope> = In extends [infer Defs, ...infer Outer]
  ? Name extends keyof Defs
    ? [Defs[Name], In]
    : Lookup<Name, Outer>
  : [unknown, []];

/** `{ 1: … }` has the key `'1'`. */
export type KeyText<Key> = `${Key & (string | number)}`;

/** The name of the field that a key declares. */
export type FieldName<Key> = Key extends `${infer Name}?`
  ? Name
  : Key extends `${infer Name}$`
    ? Name
    : KeyText<Key>;

type SameKeys<S, Keys> = [Exclude<keyof S, 'default'>, Keys] extends [Keys, keyof S] ? true : false;

type TypeOf<S> = Keyword<S, 'type'> extends infer Type extends string ? Lowercase<Type> : undefined;

/** Directly under a long form, `{ type: 'string' }` means `'string'`. */
type Unwrap<S> = S extends { readonly type: infer Type extends string }
  ? keyof S extends 'type'
    ? Type
    : S
  : S;

/** The spec that a long form abbreviates to, its default aside, or `undefined` for any other object. */
export type ShortForm<S> = 'type' extends keyof S
  ? [SameKeys<S, 'type' | 'properties'>, TypeOf<S>] extends [true, 'object']
    ? Uncompiled<Keyword<S, 'properties'>> extends infer Fields extends object
      ? Flatten<
          {
            readonly [Key in keyof Fields]: Key extends '$' ? Fields[Key] : Unwrap<Fields[Key]>;
          } & {
            readonly $: Keyword<Fields, '$', { readonly type: 'object' }>;
          }
        >
      : undefined
    : [SameKeys<S, 'type' | 'items'>, TypeOf<S>] extends [true, 'array']
      ? readonly [Unwrap<Keyword<S, 'items'>>]
      : [SameKeys<S, 'type'>, 'default', TypeOf<S>] extends [true, keyof S, string]
        ? S['type']
        : undefined
  : undefined;

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

type HasWideString<S, Depth extends 0[] = []> = S extends string
  ? string extends S
    ? true
    : false
  : S extends TypedSpec<unknown> | CompiledSpec | ((...args: never[]) => unknown)
    ? false
    : Depth['length'] extends 20
      ? false
      : S extends readonly unknown[]
        ? HasWideString<S[number], [...Depth, 0]>
        : S extends object
          ? HasWideString<S[keyof S], [...Depth, 0]>
          : false;

/**
 * Whether an object's type has lost what it said, as that of an imported JSON file has. A literal
 * that was kept with `const` is readonly, and a computed string in it blurs only its own field.
 */
export type IsWidened<S> = string extends keyof S
  ? true
  : IsSame<S, Readonly<S>> extends true
    ? false
    : true extends HasWideString<S>
      ? true
      : false;
