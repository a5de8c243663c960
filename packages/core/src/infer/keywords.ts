import type { builtinTransforms } from '../builtins/index.js';
import type { ReadArray } from './arrays.js';
import type { Enter, KeyText, Keyword, Scope, Side, Uncompiled } from './forms.js';
import type { IsAnyObject, Merge, Plain } from './merge.js';
import type { ReadObject } from './objects.js';
import type { Read } from './read.js';
import type { Decode } from './values.js';

type Has<Keywords, Names> = [keyof Keywords & Names] extends [never] ? false : true;

type ObjectKeyword =
  | 'properties'
  | 'required'
  | 'additionalProperties'
  | 'patternProperties'
  | 'propertyNames'
  | 'unknownKeys';

type HasFields<S> = keyof S extends '$' ? false : true;

type ShapeCollection<Member, Keywords, Io extends Side, In extends Scope> =
  Member extends Map<unknown, unknown>
    ? Map<
        Read<Keyword<Keywords, 'keys', true>, Io, In>,
        Read<Keyword<Keywords, 'values', true>, Io, In>
      >
    : Member extends Set<unknown>
      ? Set<Read<Keyword<Keywords, 'values', true>, Io, In>>
      : Member;

/**
 * Each keyword judges only the values of its own type, so each member of a union is shaped alone.
 * A bare `object` or `array` is replaced rather than merged, since merging looks inside.
 */
type Shape<Member, S, Keywords, Io extends Side, In extends Scope> = Member extends Plain
  ? true extends HasFields<S> | Has<Keywords, ObjectKeyword>
    ? IsAnyObject<Member> extends true
      ? ReadObject<S, Keywords, Io, In>
      : Merge<Member, ReadObject<S, Keywords, Io, In>>
    : Member
  : Has<Keywords, 'items' | 'prefixItems'> extends true
    ? Member extends unknown[]
      ? unknown[] extends Member
        ? ReadArray<Keywords, Io, In>
        : Merge<Member, ReadArray<Keywords, Io, In>>
      : Member
    : Has<Keywords, 'keys' | 'values'> extends true
      ? ShapeCollection<Member, Keywords, Io, In>
      : Member;

type ShapesType = ObjectKeyword | 'items' | 'prefixItems' | 'keys' | 'values';

/** What `type`, `base`, the fields and the keywords of one type say together. */
type ReadOwn<S, Keywords, Io extends Side, In extends Scope> =
  ReadKeywords<['type', 'base'], Keywords, Io, In, unknown> extends infer Own
    ? true extends HasFields<S> | Has<Keywords, ShapesType>
      ? unknown extends Unbox<Own>
        ? true extends HasFields<S> | Has<Keywords, 'unknownKeys'>
          ? Box<ReadObject<S, Keywords, Io, In>>
          : unknown
        : Box<Shape<Unbox<Own>, S, Keywords, Io, In>>
      : Own
    : never;

type InstanceOf<Class> = Class extends keyof typeof globalThis
  ? InstanceOf<(typeof globalThis)[Class]>
  : Class extends abstract new (
        ...args: never[]
      ) => infer Instance
    ? Instance
    : Class extends { readonly prototype: infer Instance }
      ? Instance
      : unknown;

type ReadAll<
  Members,
  Io extends Side,
  In extends Scope,
  Done = unknown,
> = Members extends readonly [infer First, ...infer Rest]
  ? ReadAll<Rest, Io, In, Merge<Done, Read<First, Io, In>>>
  : Done;

/** Whether a spec's steps replace its output, the tag of a case included. */
type IsReplaced<S> =
  Uncompiled<S> extends { readonly $: infer Keywords }
    ? [
        Extract<ItemOf<Keyword<Keywords, 'steps'>>, { transform: unknown } | { pipe: unknown }>,
      ] extends [never]
      ? 'base' extends keyof Keywords
        ? IsReplaced<Keywords['base']>
        : false
      : true
    : false;

type ReadCases<
  Tag extends string,
  Cases,
  Io extends Side,
  In extends Scope,
  Name = keyof Cases,
> = Name extends keyof Cases
  ? [Io, IsReplaced<Cases[Name]>] extends ['output', true]
    ? Read<Cases[Name], Io, In>
    : Merge<
        string extends Tag ? Record<string, unknown> : { [Key in Tag]: KeyText<Name> },
        Read<Cases[Name], Io, In>
      >
  : never;

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : unknown;

/** What a keyword that judges the whole value says of its type. */
type ReadKeyword<Name, Keywords, Io extends Side, In extends Scope> = Name extends keyof Keywords
  ? Name extends 'type' | 'base'
    ? Read<Keywords[Name], Io, In>
    : Name extends 'anyOf' | 'oneOf'
      ? Read<ItemOf<Keywords[Name]>, Io, In>
      : Name extends 'allOf'
        ? ReadAll<Keywords[Name], Io, In>
        : Name extends 'cases'
          ? ReadCases<Keyword<Keywords, 'tag'> & string, Keywords[Name], Io, In>
          : Name extends 'const'
            ? Decode<Keywords[Name]>
            : Name extends 'enum'
              ? Decode<ItemOf<Keywords[Name]>>
              : InstanceOf<Keywords[Name]>
  : unknown;

/**
 * The type is boxed once a keyword has spoken. Comparing it with `unknown` instead would work out
 * an array's items too early for a definition that recurs through one.
 */
type ReadKeywords<Names, Keywords, Io extends Side, In extends Scope, Done> = Names extends [
  infer Name,
  ...infer Rest,
]
  ? ReadKeywords<
      Rest,
      Keywords,
      Io,
      In,
      Name extends keyof Keywords
        ? 'type' extends keyof Done
          ? Box<Merge<Unbox<Done>, ReadKeyword<Name, Keywords, Io, In>>>
          : Box<ReadKeyword<Name, Keywords, Io, In>>
        : Done
    >
  : Done;

type Box<T> = { readonly type: T };

type Unbox<Found> = Keyword<Found, 'type', unknown>;

type Result<Change> = Change extends keyof typeof builtinTransforms
  ? ReturnType<(typeof builtinTransforms)[Change]>
  : Change extends (...args: never[]) => infer Output
    ? Awaited<Output>
    : unknown;

type RunSteps<Value, Steps, In extends Scope> = Steps extends readonly [infer Step, ...infer Rest]
  ? RunSteps<
      Step extends { readonly transform: infer Change }
        ? Result<Change>
        : Step extends { readonly pipe: infer Next }
          ? Read<Next, 'output', In>
          : Value,
      Rest,
      In
    >
  : Steps extends readonly { readonly check: unknown }[]
    ? Value
    : unknown;

type StandIn<Value> = Value extends () => infer Made ? Made : Decode<Value>;

type Output<Value, Keywords> =
  | (Has<Keywords, 'fallback' | 'prefault'> extends true ? Exclude<Value, undefined> : Value)
  | StandIn<Keyword<Keywords, 'fallback' | 'catch'>>;

type Input<Value, Keywords> =
  Has<Keywords, 'catch'> extends true
    ? unknown
    : Has<Keywords, 'fallback' | 'prefault'> extends true
      ? Value | undefined
      : Value;

type ReadInside<S, Keywords, Io extends Side, In extends Scope> =
  Unbox<
    ReadKeywords<
      ['instanceOf', 'cases', 'anyOf', 'oneOf', 'allOf', 'const', 'enum'],
      Keywords,
      Io,
      In,
      ReadOwn<S, Keywords, Io, In>
    >
  > extends infer Value
    ? Io extends 'output'
      ? Output<RunSteps<Value, Keyword<Keywords, 'steps', []>, In>, Keywords>
      : Input<Value, Keywords>
    : never;

/** The type of a spec that has a `$` key. */
export type ReadNode<S, Keywords, Io extends Side, In extends Scope> = ReadInside<
  S,
  Keywords,
  Io,
  Enter<Keywords, In>
>;
