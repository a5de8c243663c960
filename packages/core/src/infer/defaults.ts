import type { CompiledSpec, Enter, Keyword, Lookup, Scope, ShortForm } from './forms.js';
import type { IsUnion } from './merge.js';
import type { NameTerm, Parsed, ParseTypeString, RefTerm } from './type-string.js';

/** The one member of a nullable union that is not null. */
type Sole<Members> = IsUnion<Members> extends false ? Members : never;

type RefHasDefault<Term, In extends Scope> =
  Term extends RefTerm<infer Name>
    ? Lookup<Name, In> extends [infer Target, infer Its extends Scope]
      ? HasDefault<Target, Its, 'stated'>
      : false
    : false;

type NullableOf<Members> = Members extends readonly (infer Member)[]
  ? Sole<Exclude<Member, 'null'>>
  : never;

type NodeHasDefault<S, Keywords, In extends Scope, Kinds> = 'default' extends keyof Keywords
  ? true
  : [keyof Keywords & ('fallback' | 'prefault' | 'catch')] extends [never]
    ? [keyof Keywords & ('type' | 'base'), keyof S] extends [never, '$']
      ? true extends HasDefault<NullableOf<Keyword<Keywords, 'anyOf'>>, In, 'stated'>
        ? true
        : false
      : true extends HasDefault<Keyword<Keywords, 'type' | 'base'>, In, Kinds>
        ? true
        : false
    : false;

/**
 * Whether `parse` fills an optional field of this spec: the twin of `defaultOf`. An implied default
 * counts only on the field itself, not in a definition or in a member of a union.
 */
export type HasDefault<S, In extends Scope, Kinds = 'stated' | 'implied'> = unknown extends S
  ? false
  : S extends string
    ? ParseTypeString<S> extends Parsed<infer Term, infer Kind>
      ? Kind extends Kinds
        ? true
        : true extends RefHasDefault<Sole<Exclude<Term, NameTerm<'null'>>>, In>
          ? true
          : false
      : false
    : S extends { readonly $: infer Keywords }
      ? NodeHasDefault<S, Keywords, Enter<Keywords, In>, Kinds>
      : S extends CompiledSpec
        ? HasDefault<S['spec'], In, Kinds>
        : ShortForm<S> extends undefined
          ? false
          : 'default' extends keyof S
            ? true
            : HasDefault<ShortForm<S>, In, Kinds>;

/** What `nullable` returns. It states the default that a member of a union can only imply. */
export type Nullable<S> = {
  readonly $: (S extends string ? ParseTypeString<S> : S) extends Parsed<unknown, 'implied'>
    ? { readonly anyOf: readonly (S | 'null')[]; readonly default: string | number | boolean }
    : { readonly anyOf: readonly (S | 'null')[] };
};
