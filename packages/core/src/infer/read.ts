import type {
  CompiledSpec,
  IsWidened,
  Lookup,
  Scope,
  ShortForm,
  Side,
  TypedSpec,
} from './forms.js';
import type { ReadNode } from './keywords.js';
import type { ReadObject } from './objects.js';
import type { TypeNames } from './type-names.js';
import type {
  ArrayTerm,
  LiteralTerm,
  NameTerm,
  Parsed,
  ParseTypeString,
  RefTerm,
} from './type-string.js';

type ReadTerm<Term, Io extends Side, In extends Scope> =
  Term extends NameTerm<infer Name extends keyof TypeNames>
    ? TypeNames[Name]
    : Term extends LiteralTerm<infer Value>
      ? Value
      : Term extends ArrayTerm<infer Item>
        ? ReadTerm<Item, Io, In>[]
        : Term extends RefTerm<infer Name>
          ? Lookup<Name, In> extends [infer Target, infer Its extends Scope]
            ? Read<Target, Io, Its>
            : never
          : never;

/** A compiled spec carries its types, which may have been stated where its spec cannot be read. */
type ReadCompiled<S extends CompiledSpec, Io extends Side> = S['~standard'] extends {
  readonly types?: infer Types extends Record<Side, unknown> | undefined;
}
  ? NonNullable<Types>[Io]
  : Read<S['spec'], Io, []>;

/** The type of the data that a spec describes. A union of specs gives the union of their types. */
export type Read<S, Io extends Side, In extends Scope> = unknown extends S
  ? unknown
  : S extends string
    ? ParseTypeString<S> extends Parsed<infer Term>
      ? ReadTerm<Term, Io, In>
      : unknown
    : S extends TypedSpec<unknown>
      ? S['~types'][Io]
      : S extends CompiledSpec
        ? ReadCompiled<S, Io>
        : S extends readonly unknown[]
          ? S extends readonly [infer Item]
            ? Read<Item, Io, In>[]
            : S extends readonly never[]
              ? unknown[]
              : unknown extends Read<S[number], Io, In>
                ? unknown
                : Read<S[number], Io, In>[]
          : S extends object
            ? [keyof S] extends [never]
              ? string extends S // Only `{}` takes a string; `object` is a spec that we know nothing of.
                ? Record<string, unknown>
                : unknown
              : IsWidened<S> extends true
                ? unknown
                : S extends { readonly $: infer Keywords }
                  ? ReadNode<S, Keywords, Io, In>
                  : ShortForm<S> extends undefined
                    ? ReadObject<S, unknown, Io, In>
                    : Read<ShortForm<S>, Io, In>
            : S extends false
              ? never
              : unknown;
