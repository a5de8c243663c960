import type { TypeNames } from './type-names.js';

// The words, literals and constraints of a type string. Each reader gives `[result, rest]` or a Fault.

export interface Fault<Reason extends string = string> {
  readonly fault: Reason;
}

type Space = ' ' | '\t' | '\n' | '\r';

export type TrimStart<Text> = Text extends `${Space}${infer Rest}` ? TrimStart<Rest> : Text;
type TrimEnd<Text> = Text extends `${infer Rest}${Space}` ? TrimEnd<Rest> : Text;
export type Trim<Text> = TrimEnd<TrimStart<Text>>;

export type Quote = "'" | '"';

type WordEnd = Space | Quote | '|' | '(' | ')' | '[' | ']' | '{' | ',';

type ReadLetters<Text, Word extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends WordEnd
    ? [Word, Text]
    : ReadLetters<Rest, `${Word}${First}`>
  : [Word, Text];

/** The words that most type strings are made of. Reading letter by letter costs far more. */
type CommonWord = keyof TypeNames | 'default';

export type ReadWord<Text> = Text extends `${infer Word extends CommonWord}(${infer Rest}`
  ? [Word, `(${Rest}`]
  : Text extends `${infer Word extends CommonWord} ${infer Rest}`
    ? [Word, ` ${Rest}`]
    : ReadLetters<Text>;

/** Whether the character that follows `Text` is escaped. */
type EndsInEscape<Text> = Text extends `${infer Rest}\\\\`
  ? EndsInEscape<Rest>
  : Text extends `${string}\\`
    ? true
    : false;

/** Reads up to the next `End` that is not escaped. It jumps, since TypeScript loops only 1,000 times. */
type ReadUntil<
  Text,
  End extends string,
  Before extends string = '',
> = Text extends `${infer Head}${End}${infer Rest}`
  ? EndsInEscape<Head> extends true
    ? ReadUntil<Rest, End, `${Before}${Head}${End}`>
    : [`${Before}${Head}`, Rest]
  : Fault<`A closing ${End} is missing`>;

interface Escapes {
  n: '\n';
  r: '\r';
  t: '\t';
  b: '\b';
  f: '\f';
  v: '\v';
  '0': '\0';
  '\n': '';
}

type Unescape<
  Text,
  Done extends string = '',
> = Text extends `${infer Head}\\${infer Escaped}${infer Rest}`
  ? Escaped extends 'u' | 'x'
    ? string // No type can turn a code into its character.
    : Unescape<Rest, `${Done}${Head}${Escaped extends keyof Escapes ? Escapes[Escaped] : Escaped}`>
  : `${Done}${Text & string}`;

/** `Text` starts after the opening quote. */
export type ReadQuoted<Text, Mark extends string> =
  ReadUntil<Text, Mark> extends [infer Body, infer Rest]
    ? [Unescape<Body>, Rest]
    : ReadUntil<Text, Mark>;

/** The number, bigint or boolean that a word spells, or `never`. */
export type LiteralOf<Word> = Word extends `${infer Value extends number}`
  ? Value
  : Word extends `${infer Value extends bigint}n`
    ? Value
    : Lowercase<Word & string> extends `${infer Value extends boolean}`
      ? Value
      : never;

type EndsInClass<Source> =
  ReadUntil<Source, '['> extends [string, infer Inside]
    ? ReadUntil<Inside, ']'> extends [string, infer After]
      ? EndsInClass<After>
      : true
    : false;

/** `Text` starts after the opening slash. As in JavaScript, a slash in a class ends nothing. */
type SkipPattern<Text, Open extends string = ''> =
  ReadUntil<Text, '/'> extends [infer Source extends string, infer Rest]
    ? EndsInClass<`${Open}${Source}`> extends true
      ? SkipPattern<Rest, '['>
      : SkipFlags<Rest>
    : Fault<'The pattern has no closing /'>;

type SkipFlags<Text> = Text extends `${'i' | 'm' | 's' | 'u' | 'v'}${infer Rest}`
  ? SkipFlags<Rest>
  : TrimStart<Text> extends '' | `${',' | ')'}${string}`
    ? TrimStart<Text>
    : Fault<`Expected flags among imsuv, a comma or ) after the pattern, found ${Text & string}`>;

type IsLimit<Text> = Trim<Text> extends `${number}` | `${bigint}n` ? true : false;

type IsBound<Text> = Text extends `${number}..${number | ''}` | `..${number}`
  ? true
  : Text extends `${infer Low}..${infer High}`
    ? Trim<Low> extends ''
      ? IsLimit<High>
      : Trim<High> extends ''
        ? IsLimit<Low>
        : IsLimit<Low> | IsLimit<High>
    : Text extends `${'>' | '<'}${infer Limit}`
      ? IsLimit<Limit extends `=${infer Inclusive}` ? Inclusive : Limit>
      : IsLimit<Text>;

type AfterBound<Bound extends string, Rest> =
  IsBound<Bound> extends true
    ? Rest
    : Fault<`Expected a constraint such as 1..9, >0 or /pattern/, found (${Bound})`>;

type SkipBound<Text> = Text extends `${infer Inside})${infer Rest}`
  ? Inside extends `${infer Bound},${infer Others}`
    ? AfterBound<Bound, `,${Others})${Rest}`>
    : AfterBound<Inside, `)${Rest}`>
  : '';

export type Constraint = 'bound' | 'pattern';

/** `Text` starts after the opening parenthesis. The result is the kinds of constraint in the list. */
export type ReadConstraints<Text, Seen = never> = (
  TrimStart<Text> extends `/${infer Pattern}`
    ? ['pattern', SkipPattern<Pattern>]
    : ['bound', SkipBound<TrimStart<Text>>]
) extends [infer Kind, infer After]
  ? After extends `,${infer Rest}`
    ? ReadConstraints<Rest, Seen | Kind>
    : After extends `)${infer Rest}`
      ? [Seen | Kind, Rest]
      : After extends Fault
        ? After
        : Fault<'A closing ) is missing'>
  : never;
