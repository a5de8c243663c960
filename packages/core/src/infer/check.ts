import type { Advice, ForeignSchema } from './foreign.js';
import type { CompiledSpec, Enter, IsWidened, Scope, Spec, TypedSpec } from './forms.js';
import type { Fault } from './tokens.js';
import type { Suggestion, TypeNames } from './type-names.js';
import type { ArrayTerm, Parsed, ParseTypeString, RefTerm } from './type-string.js';
import type { AnyIf } from './undecided.js';

// `Check<S>` is a type that `S` fits unless it holds a bad type string. In that place stands the
// reason, so the compiler points at the property and prints it.

type RefsOf<Term> =
  Term extends RefTerm<infer Name>
    ? Name
    : Term extends ArrayTerm<infer Item>
      ? RefsOf<Item>
      : never;

/** Definitions whose type lists no key may have any name. */
type NamesIn<Defs> = Defs extends unknown
  ? [keyof Defs] extends [never]
    ? string extends Defs
      ? never
      : string
    : `${keyof Defs & (string | number)}`
  : never;

type RefFault<Name, Names> = Name extends Names
  ? never
  : string extends Name
    ? never
    : `Unknown definition #${Name & string}${Suggestion<Name, Names>}`;

type FaultOf<Text, In extends Scope> =
  ParseTypeString<Text> extends infer Result
    ? Result extends Fault<infer Reason>
      ? Reason
      : // With no `defs` around it, this is a part that will be put under some.
        [In, Result] extends [[unknown, ...unknown[]], Parsed<infer Term>]
        ? RefFault<RefsOf<Term>, NamesIn<In[number]>>
        : never
    : never;

/**
 * A string with a computed part cannot be judged before it runs. For an empty one the type names
 * stand in place of a reason, so that an editor offers them.
 */
type CheckString<Text extends string, In extends Scope> = Text extends keyof TypeNames
  ? Text
  : Text extends ''
    ? keyof TypeNames
    : Record<never, never> extends Record<Text, 0>
      ? Text
      : [FaultOf<Text, In>] extends [never]
        ? Text
        : FaultOf<Text, In>;

/** An array of no fixed length was not written in place, and its type may contain itself. */
type CheckEach<Specs, In extends Scope> = Specs extends readonly unknown[]
  ? number extends Specs['length']
    ? unknown
    : { [Key in keyof Specs]: Check<Specs[Key], In> }
  : { [Key in keyof Specs]: Check<Specs[Key], In> };

type CheckSteps<Steps, In extends Scope> = {
  [Index in keyof Steps]: Steps[Index] extends { readonly pipe: infer Next }
    ? { readonly pipe: Check<Next, In> }
    : unknown;
};

type HoldsSpec =
  | 'type'
  | 'base'
  | 'not'
  | 'if'
  | 'then'
  | 'else'
  | 'items'
  | 'contains'
  | 'unevaluatedItems'
  | 'additionalProperties'
  | 'propertyNames'
  | 'unevaluatedProperties'
  | 'keys'
  | 'values';

type HoldsSpecs =
  | 'allOf'
  | 'anyOf'
  | 'oneOf'
  | 'prefixItems'
  | 'properties'
  | 'patternProperties'
  | 'dependentSchemas'
  | 'defs'
  | 'cases';

type CheckKeywords<Keywords, In extends Scope> = {
  [Name in keyof Keywords]: Name extends HoldsSpec
    ? Check<Keywords[Name], In>
    : Name extends HoldsSpecs
      ? CheckEach<Keywords[Name], In>
      : Name extends 'steps'
        ? CheckSteps<Keywords[Name], In>
        : unknown;
};

type CheckFields<S, In extends Scope> = {
  [Key in keyof S]: Key extends '$' ? CheckKeywords<S[Key], In> : Check<S[Key], In>;
};

type CheckObject<S, In extends Scope> = CheckFields<
  S,
  S extends { readonly $: infer Keywords } ? Enter<Keywords, In> : In
>;

type CheckLongForm<S, In extends Scope> = {
  [Key in keyof S]: Key extends 'default'
    ? unknown
    : [Key, S[Key]] extends ['properties', object]
      ? S[Key] extends CompiledSpec
        ? unknown
        : CheckObject<S[Key], In>
      : Check<S[Key], In>;
};

/** A wide `number` is one member of a declared type, and says nothing of the spec at hand. */
type CheckOther<S> = S extends number | bigint ? (number extends S ? S : NoSpec) : S;

type NoSpec = 'Expected a type string, an array or an object';

type CheckArray<S extends readonly unknown[], In extends Scope> = '1' extends keyof S
  ? 'An array holds one spec, that of its items; use union or tuple'
  : CheckEach<S, In>;

type Check<S, In extends Scope = []> = S extends string
  ? CheckString<S, In>
  : S extends readonly unknown[]
    ? CheckArray<S, In>
    : S extends TypedSpec<unknown> | CompiledSpec
      ? unknown
      : S extends ForeignSchema
        ? Advice<S>
        : S extends (...args: never[]) => unknown
          ? NoSpec
          : S extends object
            ? IsWidened<S> extends true
              ? unknown
              : S extends { readonly type: string; readonly $?: undefined }
                ? CheckLongForm<S, In>
                : CheckObject<S, In>
            : CheckOther<S>;

type Children<Pair> = Pair extends { spec: infer S extends object; check: infer C }
  ? unknown extends C
    ? never
    : S extends readonly unknown[]
      ? PairsAt<S, C, keyof S & `${number}`>
      : PairsAt<S, C, keyof S>
  : never;

type PairsAt<S, C, Key> = Key extends keyof S & keyof C ? { spec: S[Key]; check: C[Key] } : never;

type Mismatch<Pair> = Pair extends { spec: infer S; check: infer C extends string }
  ? [S] extends [C]
    ? never
    : C
  : never;

/**
 * The reasons in `Check<S>`, found level by level. The compiler's own comparison takes the third
 * `list` within a `list` on trust, and a plain recursion would be too deep for a large spec.
 */
type Reasons<Pairs, Levels extends 0[] = []> = [Pairs] extends [never]
  ? never
  : Levels['length'] extends 100
    ? never
    : [Mismatch<Pairs>] extends [never]
      ? Reasons<Children<Pairs>, [...Levels, 0]>
      : Mismatch<Pairs>;

type ReasonsIn<S> = Reasons<{ spec: S; check: Check<S> }>;

/** Without its bound this would be `unknown` for a generic spec, whose literals would then widen. */
type Explanation<S> = ([S] extends [Check<S>] ? ReasonsIn<S> : Check<S>) extends infer Found extends
  | Spec
  | boolean
  | undefined
  ? Found
  : never;

/** `S` itself if it is sound or generic, else a type that it does not fit and that says why. */
export type Checked<S> = [AnyIf<ReasonsIn<S>>] extends [never] ? S : NoInfer<Explanation<S>>;
