import type { HasDefault } from './defaults.js';
import type { FieldName, KeyText, Keyword, Scope, Side } from './forms.js';
import type { Flatten } from './merge.js';
import type { Read } from './read.js';

/** Fields and `$.properties` under one roof: a literal key gets the suffix that means the same. */
type Declared<S, Keywords> = 'properties' extends keyof Keywords
  ? S & {
      [Key in keyof Keywords['properties'] as `${KeyText<Key>}?`]: Keywords['properties'][Key];
    }
  : S;

type Listed<Names> = Names extends readonly (infer Name extends string)[]
  ? string extends Name
    ? never
    : Name
  : never;

type RequiredNames<Keywords> = Listed<Keyword<Keywords, 'required'>>;

type PresenceOf<Key, Keywords> =
  FieldName<Key> extends keyof Keyword<Keywords, 'presence', unknown>
    ? Keyword<Keyword<Keywords, 'presence'>, FieldName<Key>>
    : Key extends `${string}$`
      ? 'required'
      : FieldName<Key> extends RequiredNames<Keywords>
        ? 'required'
        : 'optional';

type IsFilled<Field, Io extends Side, In extends Scope> = Io extends 'output'
  ? HasDefault<Field, In>
  : false;

/** Whether the key is always there, on this side. It must not read the field's type. */
type IsThere<Field, Presence, Io extends Side, In extends Scope> = Presence extends
  | 'required'
  | 'present'
  ? true
  : [Presence, Io] extends ['optional', 'output']
    ? HasDefault<Field, In> extends true
      ? true
      : false
    : false;

type NullFor<Key> = Key extends `${string}${'$' | '?'}` ? never : null;

/** `undefined` never gets into such a field, though a transform may still produce it. */
type ReadDefined<Field, Io extends Side, In extends Scope> =
  undefined extends Read<Field, Io, In>
    ? undefined extends Read<Field, 'input', In>
      ? Exclude<Read<Field, Io, In>, undefined>
      : Read<Field, Io, In>
    : Read<Field, Io, In>;

type ReadFields<Fields, Keywords, Io extends Side, In extends Scope> = {
  -readonly [Key in keyof Fields as Key extends '$' | symbol
    ? never
    : IsThere<Fields[Key], PresenceOf<Key, Keywords>, Io, In> extends true
      ? FieldName<Key>
      : never]:
    | (PresenceOf<Key, Keywords> extends 'present'
        ? Read<Fields[Key], Io, In>
        : ReadDefined<Fields[Key], Io, In>)
    | NullFor<Key>;
} & {
  -readonly [Key in keyof Fields as Key extends '$' | symbol
    ? never
    : IsThere<Fields[Key], PresenceOf<Key, Keywords>, Io, In> extends true
      ? never
      : FieldName<Key>]?: Read<Fields[Key], Io, In> | NullFor<Key> | undefined;
};

/** `ReadFields` without keywords, where a key's suffix says all. Most objects are such, and it costs less. */
type ReadPlainFields<Fields, Io extends Side, In extends Scope> = {
  -readonly [Key in keyof Fields as Key extends `${infer Name}$`
    ? Name
    : IsFilled<Fields[Key], Io, In> extends true
      ? FieldName<Exclude<Key, symbol>>
      : never]: ReadDefined<Fields[Key], Io, In> | NullFor<Key>;
} & {
  -readonly [Key in keyof Fields as Key extends `${string}$` | symbol
    ? never
    : IsFilled<Fields[Key], Io, In> extends true
      ? never
      : FieldName<Key>]?: Read<Fields[Key], Io, In> | NullFor<Key> | undefined;
};

type Closed<Keywords> =
  Keyword<Keywords, 'unknownKeys' | 'additionalProperties'> extends infer Policy
    ? [Extract<Policy, 'reject' | false | 'never'>] extends [never]
      ? false
      : true
    : never;

/** The specs of the values under keys that no field names. */
type OtherSpecs<Keywords> =
  | (Closed<Keywords> extends true ? never : Keyword<Keywords, 'additionalProperties', true>)
  | (Keyword<Keywords, 'patternProperties'> extends infer Patterns
      ? Patterns[keyof Patterns]
      : never);

type KeysOf<Keywords, In extends Scope> =
  Read<Keyword<Keywords, 'propertyNames', true>, 'input', In> extends infer Keys
    ? unknown extends Keys
      ? string
      : Keys & string
    : never;

type ReadRecord<
  Keys extends string,
  Values,
  Io extends Side,
  In extends Scope,
> = string extends Keys
  ? { [key: string]: Read<Values, Io, In> }
  : { [Key in Keys]?: Read<Values, Io, In> };

/** Beside fields, other keys get an index signature only if the spec says what they hold. */
type ReadOthers<Named, Others, Io extends Side, In extends Scope> = [Others] extends [never]
  ? unknown
  : true extends Others
    ? unknown
    : // TypeScript holds the fields to the index signature too.
      { [key: string]: Read<Others, Io, In> | Named[keyof Named] };

/** Keys that `$.required` lists and no field declares. */
type ReadUndeclared<Fields, Keywords, Io extends Side, In extends Scope> = {
  [Name in Exclude<RequiredNames<Keywords>, FieldName<keyof Fields>>]: Read<
    OtherSpecs<Keywords>,
    Io,
    In
  >;
};

type ReadWithKeywords<Fields, Keywords, Io extends Side, In extends Scope> = [
  Exclude<keyof Fields, '$'> | RequiredNames<Keywords>,
] extends [never]
  ? ReadRecord<KeysOf<Keywords, In>, OtherSpecs<Keywords>, Io, In>
  : Flatten<
      ReadFields<Fields, Keywords, Io, In> &
        ReadUndeclared<Fields, Keywords, Io, In> &
        ReadOthers<ReadFields<Fields, Keywords, Io, In>, OtherSpecs<Keywords>, Io, In>
    >;

/** The object that a node's fields and object keywords describe. `Keywords` is `unknown` for none. */
export type ReadObject<S, Keywords, Io extends Side, In extends Scope> = unknown extends Keywords
  ? Flatten<ReadPlainFields<S, Io, In>>
  : ReadWithKeywords<Declared<S, Keywords>, Keywords, Io, In>;
