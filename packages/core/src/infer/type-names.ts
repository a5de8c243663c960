/** What each type name stands for. */
export interface TypeNames {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  bigint: bigint;
  null: null;
  undefined: undefined;
  symbol: symbol;
  // biome-ignore lint/suspicious/noExplicitAny: only `any` both takes every function and lets it be called.
  function: (...args: any[]) => unknown;
  object: Record<string, unknown>;
  array: unknown[];
  map: Map<unknown, unknown>;
  set: Set<unknown>;
  date: Date;
  any: unknown;
  never: never;
  email: string;
  uuid: string;
  url: string;
  hostname: string;
  ipv4: string;
  ipv6: string;
  'iso-date': string;
  'iso-time': string;
  'iso-datetime': string;
  'iso-duration': string;
}

/** Names from other languages that no count of typos would find. */
interface Synonyms {
  str: 'string';
  text: 'string';
  int: 'integer';
  num: 'number';
  float: 'number';
  double: 'number';
  bool: 'boolean';
  unknown: 'any';
  uri: 'url';
  time: 'iso-time';
  datetime: 'iso-datetime';
  'date-time': 'iso-datetime';
  duration: 'iso-duration';
}

/** The word itself, and the word less any one letter. */
type Shortened<
  Word,
  Before extends string = '',
  Found = Word,
> = Word extends `${infer First}${infer Rest}`
  ? Shortened<Rest, `${Before}${First}`, Found | `${Before}${Rest}`>
  : Found;

/** Words that are one slip apart (a letter added, lost, changed or moved) share a shortened form. */
type Near<Word, Candidate> = Candidate extends string
  ? [Extract<Shortened<Word>, Shortened<Candidate>>] extends [never]
    ? never
    : Candidate
  : never;

/** The end of a message about a word that is none of the candidates. */
export type Suggestion<Word, Candidates> = [Near<Word, Candidates>] extends [never]
  ? ''
  : `; did you mean ${Near<Word, Candidates>}?`;

/** Other libraries mark the type as optional, where a spec marks the key. */
export type MisplacedMark = "A type takes no ?; for an optional field, put it on the key: 'key?'";

export type UnknownType<Word extends string> = Word extends `${string}?`
  ? MisplacedMark
  : Lowercase<Word> extends infer Name extends keyof Synonyms
    ? `Unknown type ${Word}; did you mean ${Synonyms[Name]}?`
    : `Unknown type ${Word}${Suggestion<Lowercase<Word>, keyof TypeNames>}`;
