import type {
  Constraint,
  Fault,
  LiteralOf,
  Quote,
  ReadConstraints,
  ReadQuoted,
  ReadWord,
  Trim,
  TrimStart,
} from './tokens.js';
import type { MisplacedMark, TypeNames, UnknownType } from './type-names.js';

// The type-level twin of the type string parser. It gives terms, not types, so that a string is
// parsed once whatever definitions are in scope. `A | B` is simply the union of their terms.

export interface NameTerm<Name> {
  readonly name: Name;
}

export interface LiteralTerm<Value> {
  readonly literal: Value;
}

export interface RefTerm<Name> {
  readonly ref: Name;
}

export interface ArrayTerm<Item> {
  readonly item: Item;
}

/** `implied` is the first of the choices in `string = a|b`. */
export type DefaultKind = 'none' | 'stated' | 'implied';

export interface Parsed<Term, Default = DefaultKind> {
  readonly term: Term;
  readonly default: Default;
}

type Found<Text> = Text extends '' ? 'the end' : Text & string;

type ParseWord<Text> =
  ReadWord<Text> extends [infer Word extends string, infer Rest]
    ? Word extends ''
      ? Fault<`Expected a type, found ${Found<Text>}`>
      : Lowercase<Word> extends keyof TypeNames
        ? [NameTerm<Lowercase<Word>>, Rest]
        : [LiteralOf<Word>] extends [never]
          ? Fault<UnknownType<Word>>
          : [LiteralTerm<LiteralOf<Word>>, Rest]
    : never;

type ParseRef<Text> = (
  Text extends `${infer Mark extends Quote}${infer Rest}`
    ? ReadQuoted<Rest, Mark>
    : ReadWord<Text> extends ['', unknown]
      ? Fault<'Expected a name after #'>
      : ReadWord<Text>
) extends infer Result
  ? Result extends [infer Name, infer Rest]
    ? [RefTerm<Name>, Rest]
    : Result
  : never;

type ParseGroup<Result> = Result extends [infer Term, infer After]
  ? After extends `)${infer Rest}`
    ? [Term, Rest]
    : Fault<`Expected ), found ${Found<After>}`>
  : Result;

type ParseAtom<Text> = Text extends `(${infer Rest}`
  ? ParseGroup<ParseUnion<Rest>>
  : Text extends `#${infer Rest}`
    ? ParseRef<TrimStart<Rest>>
    : Text extends `${infer Mark extends Quote}${infer Body}`
      ? ReadQuoted<Body, Mark> extends [infer Value, infer Rest]
        ? [LiteralTerm<Value>, Rest]
        : ReadQuoted<Body, Mark>
      : ParseWord<Text>;

type ConstraintsOf<Term> =
  Term extends NameTerm<infer Name extends keyof TypeNames>
    ? TypeNames[Name] extends string
      ? Constraint
      : TypeNames[Name] extends number | bigint | unknown[]
        ? 'bound'
        : never
    : Term extends ArrayTerm<unknown>
      ? 'bound'
      : never;

type ParseSuffixes<Term, Text> = Text extends `[${infer Inside}`
  ? TrimStart<Inside> extends `]${infer Rest}`
    ? ParseSuffixes<ArrayTerm<Term>, TrimStart<Rest>>
    : Fault<`Expected ], found ${Found<Inside>}`>
  : Text extends `(${infer Inside}`
    ? ReadConstraints<Inside> extends [infer Kinds extends Constraint, infer Rest]
      ? [Kinds] extends [ConstraintsOf<Term>]
        ? ParseSuffixes<Term, TrimStart<Rest>>
        : Fault<`This type takes no ${Exclude<Kinds, ConstraintsOf<Term>>}`>
      : ReadConstraints<Inside>
    : [Term, Text];

type ParseMember<Atom> = Atom extends [infer Term, infer Rest]
  ? ParseSuffixes<Term, TrimStart<Rest>>
  : Atom;

type ParseUnion<Text, Members = never> =
  ParseMember<ParseAtom<TrimStart<Text>>> extends infer Result
    ? Result extends [infer Term, infer After]
      ? After extends `|${infer Rest}`
        ? ParseUnion<Rest, Members | Term>
        : [Members | Term, After]
      : Result
    : never;

/** The literals that might fit a term. A date may be given as text, and a bigint as a number. */
type DefaultsOf<Term> =
  Term extends LiteralTerm<infer Value>
    ? Value
    : Term extends NameTerm<infer Name extends keyof TypeNames>
      ? Name extends 'date'
        ? string
        : Name extends 'bigint'
          ? bigint | number
          : TypeNames[Name]
      : Term extends RefTerm<unknown>
        ? unknown
        : never;

type ParseDefault<Term, Text> = Text extends `[${string}]` | `{${string}}`
  ? Parsed<Term, 'stated'>
  : ParseAtom<Text> extends [infer Atom extends LiteralTerm<unknown> | NameTerm<'null'>, '']
    ? [DefaultsOf<Atom> & DefaultsOf<Term>] extends [never]
      ? Fault<`The default ${Text & string} does not fit the type`>
      : Parsed<Term, 'stated'>
    : Fault<`Expected a quoted string, another literal or JSON as the default, found ${Found<Text>}`>;

type AfterDefault<Text> = Text extends `default-${infer Rest}`
  ? `-${Rest}`
  : ReadWord<Text> extends [infer Word extends string, infer Rest]
    ? Lowercase<Word> extends 'default'
      ? Rest
      : undefined
    : undefined;

type ParseEnd<Result> = Result extends [infer Term, infer Rest]
  ? Rest extends ''
    ? Parsed<Term, 'none'>
    : AfterDefault<Rest> extends infer Default extends string
      ? ParseDefault<Term, TrimStart<Default>>
      : Rest extends `?${string}`
        ? Fault<MisplacedMark>
        : Fault<`Expected |, [], constraints or default, found ${Found<Rest>}`>
  : Result;

type SplitChoices<Text, Found = never> = Text extends `${infer Choice}|${infer Rest}`
  ? SplitChoices<Rest, Found | Trim<Choice>>
  : Found | Trim<Text>;

type ChoiceName = 'string' | 'number' | 'integer' | 'boolean';

type ParseChoice<Name extends ChoiceName, Choice> = Name extends 'string'
  ? LiteralTerm<Choice>
  : Choice extends string
    ? [LiteralOf<Choice> & TypeNames[Name]] extends [never]
      ? Fault<`Expected ${Name} values, found ${Found<Choice>}`>
      : LiteralTerm<LiteralOf<Choice>>
    : never;

type ParseChoices<Terms> = [Extract<Terms, Fault>] extends [never]
  ? Parsed<Terms, 'implied'>
  : Extract<Terms, Fault>;

/** Gives `Parsed` or a `Fault`. */
export type ParseTypeString<Text> = Text extends keyof TypeNames
  ? Parsed<NameTerm<Text>, 'none'>
  : Text extends `${infer Head}=${infer Choices}`
    ? Lowercase<Trim<Head> & string> extends infer Name extends ChoiceName
      ? ParseChoices<ParseChoice<Name, SplitChoices<Choices>>>
      : ParseEnd<ParseUnion<Trim<Text>>>
    : ParseEnd<ParseUnion<Trim<Text>>>;
