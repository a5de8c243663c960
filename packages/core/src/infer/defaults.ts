import type { Enter, Keyword, Lookup, Scope, ShortForm } from './forms.js';
import type { NameTerm, Parsed, ParseTypeString, RefTerm } from './type-string.js';

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** The one member of a nullable union that is not null. */
type Sole<Members> = IsUnion<Members> extends false ? Members : never;

type RefHasDefault<Term, In extends Scope> =
  Term extends RefTerm<infer Name>
    ? Lookup<Name, In> extends [infer Target, infer Its extends Scope]
      ? HasDefault<Target, Its>
      : false
    : false;

type NullableOf<Members> = Members extends readonly (infer Member)[]
  ? Sole<Exclude<Member, 'null'>>
  : never;

type NodeHasDefault<Keywords, In extends Scope> = 'default' extends keyof Keywords
  ? true
  : true extends HasDefault<
        Keyword<Keywords, 'type' | 'base'> | NullableOf<Keyword<Keywords, 'anyOf'>>,
        In
      >
    ? true
    : false;

/** Whether `parse` fills an optional field of this spec: the twin of `defaultOf`. */
export type HasDefault<S, In extends Scope> = unknown extends S
  ? false
  : S extends string
    ? ParseTypeString<S> extends Parsed<infer Term, infer Stated>
      ? Stated extends true
        ? true
        : true extends RefHasDefault<Sole<Exclude<Term, NameTerm<'null'>>>, In>
          ? true
          : false
      : false
    : S extends { readonly $: infer Keywords }
      ? NodeHasDefault<Keywords, Enter<Keywords, In>>
      : ShortForm<S> extends undefined
        ? false
        : 'default' extends keyof S
          ? true
          : HasDefault<ShortForm<S>, In>;
