import type { Spec } from './forms.js';
import type { AnyIf } from './undecided.js';

/** Zod 4 and Zod Mini have `_zod`, and Zod 3 has the other two. */
type ZodSchema =
  | { readonly _zod: { readonly traits: unknown } }
  | { readonly _def: unknown; readonly safeParse: (...args: never[]) => unknown };

interface Struct {
  readonly TYPE: unknown;
  readonly refiner: (...args: never[]) => unknown;
}

/** A schema of a library that has an importer. */
export type ForeignSchema = ZodSchema | Struct;

export type Advice<S> = S extends ZodSchema
  ? 'This is a Zod schema; convert it with fromZod'
  : 'This is a Superstruct struct; convert it with fromSuperstruct';

type Parts<S> = S extends readonly unknown[]
  ? S[number]
  : S extends { readonly '~standard': object } | { readonly '~types': unknown }
    ? never
    : S extends object
      ? S[Exclude<keyof S, '$'>]
      : never;

/** The foreign schemas among a spec's fields and items. A helper has looked at what it put under `$`. */
type ForeignIn<S, Levels extends 0[] = []> = [S] extends [string | null]
  ? never
  : unknown extends S
    ? never
    : Levels['length'] extends 8
      ? never
      : [Extract<S, ForeignSchema>] extends [never]
        ? ForeignIn<Parts<S>, [...Levels, 0]>
        : Extract<S, ForeignSchema>;

/**
 * The bound keeps the literals of a generic spec from widening. In an array the compiler reports an
 * item, so the advice stands there.
 */
type AdviceOn<S> =
  Advice<ForeignIn<S>> extends infer Text extends Spec
    ? S extends readonly unknown[]
      ? readonly Text[]
      : Text
    : never;

// `S` stands outside the test, since from one conditional type to another the compiler infers branch
// by branch. It would take only one branch of an argument whose type is conditional.

/** `S` itself, unless it is or holds another library's schema. It costs far less than `Checked`. */
export type Native<S> = ([AnyIf<ForeignIn<S>>] extends [never] ? unknown : NoInfer<AdviceOn<S>>) &
  S;
