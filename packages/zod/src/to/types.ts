import type { Infer, InferInput } from '@plainspec/core';
import type * as z from 'zod/v4';

// Which of Zod's classes `toZod` builds for a spec, as far as the spec's type shows it for certain.
// Elsewhere the answer is `Unsure`, and the caller falls back on `ZodType`. The data's types are
// passed down beside the spec, since a `#Name` in it means nothing without the `defs` around it.

/** Not `undefined`, which counts as every class where `strictNullChecks` is off, as in ts-jest's defaults. */
type Unsure = 'unsure';

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type Format =
  | ('email' | 'uuid' | 'url' | 'hostname' | 'ipv4' | 'ipv6')
  | `iso-${'date' | 'time' | 'datetime' | 'duration'}`;

/** What `ZodString` and `ZodStringFormat` share, so that one variable can hold either schema. */
type StringClass = z._ZodString<z.core.$ZodStringInternals<string>>;

type Scalars = {
  string: StringClass;
  number: z.ZodNumber;
  integer: z.ZodNumber;
  boolean: z.ZodBoolean;
  bigint: z.ZodBigInt;
  date: z.ZodDate;
} & { [Name in Format]: StringClass };

type NullableOf<Class> = Class extends z.ZodType ? z.ZodNullable<Class> : Unsure;

type NullableClass<S, Output, Input> = NullableOf<
  ClassOf<S, Exclude<Output, null>, Exclude<Input, null>>
>;

type ArrayOf<Item, Output, Input> = [Output, Input] extends [(infer Out)[], (infer In)[]]
  ? z.ZodArray<SchemaOf<Item, Out, In>>
  : Unsure;

type EnumOf<Output> = [Output] extends [string]
  ? IsUnion<Output> extends true
    ? z.ZodEnum<{ [Value in Output & string]: Value }>
    : Unsure
  : Unsure;

/** A name with at most its constraints. A `|` before they close is part of a pattern. */
type ScalarOf<Text> = Text extends keyof Scalars
  ? Scalars[Text]
  : Text extends `${infer Name extends keyof Scalars}(${string})${infer After}`
    ? After extends `${string}${'|' | '[]'}${string}`
      ? Unsure
      : Scalars[Name]
    : Unsure;

type TypeStringClass<Text, Output, Input> = Text extends `string${' ' | ''}=${string}`
  ? EnumOf<Output>
  : Text extends `${infer Type} default ${string}`
    ? TypeStringClass<Type, Output, Input>
    : Text extends `${infer Type} | null`
      ? NullableClass<Type, Output, Input>
      : ScalarOf<Text> extends z.ZodType
        ? ScalarOf<Text>
        : Text extends `${string}|${string}`
          ? Text extends
              | `${string}${'#' | 'never' | `${' ' | '|' | '('}null`}${string}`
              | `null${string}`
            ? Unsure
            : EnumOf<Output>
          : Text extends `${infer Item}[]`
            ? ArrayOf<Item, Output, Input>
            : Text extends `${infer Item}[](${string})`
              ? ArrayOf<
                  Text extends `${string}[]${string}[]${string}` ? unknown : Item,
                  Output,
                  Input
                >
              : Unsure;

/** Keywords that may wrap a node in another class, or join it with other nodes. */
type Combining =
  | ('base' | 'steps' | 'allOf' | 'anyOf' | 'oneOf' | 'cases' | 'const' | 'enum' | 'instanceOf')
  | ('fallback' | 'prefault' | 'catch');

/** These give another class only to some types of value. */
type Reshaping = 'not' | 'if' | 'prefixItems' | 'allowInfinity' | 'unevaluatedItems' | 'format';

type IsRecord<Output> = [Output] extends [readonly unknown[]]
  ? false
  : [Output] extends [Record<string, unknown>]
    ? string extends keyof Output
      ? false
      : true
    : false;

type ObjectOf<S, Output, Input> =
  IsRecord<Output> extends true ? z.ZodObject<ShapeOf<S, Output, Input>, z.core.$strip> : Unsure;

/** What `nullable` returns: the members that are not `'null'` are one spec. */
type NullableMember<Members> = Members extends readonly (infer Member)[]
  ? [number, 'null'] extends [Members['length'], Member]
    ? IsUnion<Exclude<Member, 'null'>> extends false
      ? Exclude<Member, 'null'>
      : unknown
    : unknown
  : unknown;

type TypedClass<S, Keywords, Output, Input> = Keywords extends { readonly type: infer Type }
  ? Type extends 'object'
    ? ObjectOf<S, Output, Input>
    : Type extends 'array'
      ? ArrayOf<Keywords extends { readonly items: infer Item } ? Item : unknown, Output, Input>
      : [keyof S, keyof Keywords & 'items'] extends ['$', never]
        ? ClassOf<Type, Output, Input>
        : Unsure
  : ObjectOf<S, Output, Input>;

type KeywordsClass<S, Keywords, Output, Input> = [
  keyof Keywords & (Combining | Reshaping),
] extends [never]
  ? TypedClass<S, Keywords, Output, Input>
  : [keyof S, Exclude<keyof Keywords, 'default'>] extends ['$', 'anyOf']
    ? NullableClass<NullableMember<Keywords['anyOf' & keyof Keywords]>, Output, Input>
    : Unsure;

/** A long form's keys are not its fields, so its fields' specs are not looked for. */
type FieldsOf<S> = S extends { readonly type: string }
  ? [keyof S & ('properties' | 'items' | 'default')] extends [never]
    ? S
    : unknown
  : S;

type ClassOf<S, Output, Input> = unknown extends S | Output
  ? Unsure
  : S extends string
    ? TypeStringClass<S, Output, Input>
    : S extends readonly [infer Item]
      ? ArrayOf<Item, Output, Input>
      : S extends { readonly '~standard': object; readonly spec: infer Inner }
        ? ClassOf<Inner, Output, Input>
        : S extends { readonly '~types': unknown }
          ? S extends { readonly '~patchOf': infer Whole }
            ? ClassOf<Whole, Output, Input>
            : Unsure
          : S extends { readonly $: infer Keywords }
            ? KeywordsClass<S, Keywords, Output, Input>
            : S extends { readonly type: `#${string}`; readonly default: unknown }
              ? Unsure
              : [keyof S & string] extends [never]
                ? Unsure
                : ObjectOf<FieldsOf<S>, Output, Input>;

type OrAnyClass<Class, Output, Input> = [Class] extends [z.ZodType]
  ? Class
  : z.ZodType<Output, Input>;

type SchemaOf<S, Output, Input> = OrAnyClass<ClassOf<S, Output, Input>, Output, Input>;

/** A key with no suffix also takes `null`, which wraps the schema unless that takes it already. */
type PlainKeyClass<S, Output, Input> =
  ClassOf<S, Output, Input> extends z.ZodNullable<z.ZodType>
    ? ClassOf<S, Output, Input>
    : NullableClass<S, Output, Input>;

type ValueOf<S, Key, Output, Input> = `${Key & string}$` extends keyof S
  ? SchemaOf<S[`${Key & string}$`], Output, Input>
  : `${Key & string}?` extends keyof S
    ? SchemaOf<S[`${Key & string}?`], Output, Input>
    : Key extends Exclude<keyof S, '$'>
      ? OrAnyClass<PlainKeyClass<S[Key], Output, Input>, Output, Input>
      : z.ZodType<Output, Input>;

type IsOptional<T, Key extends keyof T> = Record<never, never> extends Pick<T, Key> ? true : false;

type FieldOf<S, Output, Input, Key extends keyof Output & keyof Input> =
  IsOptional<Input, Key> extends true
    ? IsOptional<Output, Key> extends true
      ? z.ZodOptional<ValueOf<S, Key, Required<Output>[Key], Required<Input>[Key]>>
      : z.ZodDefault<ValueOf<S, Key, Output[Key], Required<Input>[Key]>>
    : ValueOf<S, Key, Output[Key], Input[Key]>;

type ShapeOf<S, Output, Input> = {
  -readonly [Key in keyof Output]-?: Key extends keyof Input
    ? FieldOf<S, Output, Input, Key>
    : never;
};

/** At the root, an imported spec of an object counts as an object spec, as does one with `not` or `if`. */
type RootObject<S, Output, Input> = S extends { readonly '~types': unknown }
  ? ObjectOf<unknown, Output, Input>
  : S extends { readonly $: infer Keywords }
    ? [keyof Keywords & (Combining | 'type')] extends [never]
      ? ObjectOf<unknown, Output, Input>
      : Unsure
    : S extends { readonly '~standard': object; readonly spec: infer Inner }
      ? RootObject<Inner, Output, Input>
      : Unsure;

type RootClass<S, Output, Input> = [ClassOf<S, Output, Input>] extends [z.ZodType]
  ? ClassOf<S, Output, Input>
  : RootObject<S, Output, Input>;

/** A `ZodType` whose methods give the data's types, where they would give `output<this>` unresolved. */
type GenericSchema<Output, Input> = Pick<z.ZodType<Output, Input>, keyof z.ZodType> &
  z.ZodType<Output, Input>;

// Inside a generic function the compiler takes `Class` as `unknown`, and so finds the result's
// methods at once. It would otherwise follow every branch of these recursive types.

/** The type of `toZod`'s result: the class that it builds where the spec shows that, else a `ZodType`. */
export type ZodOf<S> =
  RootClass<S, Infer<S>, InferInput<S>> extends infer Class
    ? unknown extends Class
      ? GenericSchema<Infer<S>, InferInput<S>>
      : OrAnyClass<Class, Infer<S>, InferInput<S>>
    : never;
