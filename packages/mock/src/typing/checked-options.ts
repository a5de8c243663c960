import type { InferInput } from '@plainspec/core';
import type { AnyIf, KeyText } from '@plainspec/core/internal';
import type { MockContext, MockOptions, MockOverride, MockSize } from '../control/options.js';
import type { Overlaps } from './overlap.js';
import type { AnyFunction, At, Collection, IsOpen, KnownStart, Leaf, PathsIn } from './paths.js';

type PathOption = 'overrides' | 'sizes' | 'relations';

/** An option with any paths in it. */
export type Unchecked<Option extends PathOption> = NonNullable<MockOptions[Option]>;

/** These let an object have keys that its inferred type lacks. */
type WideningKeyword =
  'then' | 'else' | 'dependentSchemas' | 'patternProperties' | 'unevaluatedProperties';

type PartsOf<S> = S extends Leaf | { readonly '~types': unknown }
  ? never
  : S extends { readonly spec: infer Inner; readonly '~standard': object }
    ? Inner
    : S extends readonly unknown[]
      ? S[number]
      : S[keyof S];

type HasFields<S, Keywords> = keyof S | (keyof Keywords & 'properties') extends '$' ? false : true;

/** Without fields, an object is a record, and its type shows that it has any key. */
type WideningIn<S> = S extends { readonly $: infer Keywords }
  ? Exclude<
      Keywords[keyof Keywords &
        (WideningKeyword | (HasFields<S, Keywords> extends true ? 'additionalProperties' : never))],
      false | 'never'
    >
  : never;

/** Whether the spec may have paths that its type does not show. Only a run can judge those. */
type HidesKeys<S, Levels extends 0[] = []> = [S] extends [Leaf]
  ? false
  : unknown extends S
    ? true
    : Levels['length'] extends 40
      ? true
      : [WideningIn<S>] extends [never]
        ? HidesKeys<PartsOf<S>, [...Levels, 0]>
        : true;

type Under<T, Start extends string> = `${Start}${PathsIn<At<T, Start>>}`;

/** The paths that go on from what has been typed so far. */
type PathsNear<T, Path> = Under<T, KnownStart<T, Path>>;

/** `undefined` leaves a field out, and a type does not always show that a field may be missing. */
type Supplied<Given> = Given extends AnyFunction
  ? Exclude<ReturnType<Given>, void>
  : Exclude<Given, undefined>;

/** A function is called, so it is never the value itself. */
type Override<T> = Exclude<T, AnyFunction> | undefined | ((context: MockContext) => T | undefined);

/** The first test keeps the answer open while the type is a type parameter. */
type Exists<Found> = unknown extends Found ? true : [Found] extends [never] ? false : true;

// A fault is a tuple that holds the type to ask for in place of the value. No fault is `never`.

type PathFault<S, Path extends string> =
  HidesKeys<S> extends true ? never : [`The spec has no path ${Path}`];

type RelationFault<S, Found, Source> = Source extends string
  ? true extends IsOpen<Source>
    ? never
    : Exists<At<InferInput<S>, Source>> extends false
      ? HidesKeys<S> extends true
        ? never
        : [PathsNear<InferInput<S>, Source>]
      : true extends Overlaps<At<InferInput<S>, Source>, Found>
        ? never
        : [`The value at ${Source} is of another type`]
  : never;

type TextOf<T> = T extends Date
  ? string | number
  : T extends number | bigint | boolean
    ? `${T}`
    : never;

type IsImported<S> = S extends { readonly spec: infer Inner; readonly '~standard': object }
  ? IsImported<Inner>
  : S extends { readonly '~types': unknown }
    ? true
    : false;

/** The types of Zod 3 and Superstruct do not show that a schema coerces, so any imported one may. */
type Taken<S, T> = T | (IsImported<S> extends true ? TextOf<T> : never);

type ValueFault<Option, S, Found, Given> = Option extends 'overrides'
  ? true extends Overlaps<Supplied<Given>, Taken<S, Found>>
    ? never
    : [Override<Found>]
  : Option extends 'sizes'
    ? [Found] extends [Leaf]
      ? ['Only an array, a record, a Map or a Set has a size']
      : never
    : RelationFault<S, Found, Given>;

type FaultIn<Option, S, Path extends string, Found, Given> =
  Exists<Found> extends true ? ValueFault<Option, S, Found, Given> : PathFault<S, Path>;

type FaultAt<Option, S, Path extends string, Given> =
  true extends IsOpen<Path>
    ? never
    : unknown extends InferInput<S>
      ? never
      : FaultIn<Option, S, Path, At<InferInput<S>, Path>, Given>;

type FaultyKeys<Option, S, Given, Key = Exclude<keyof Given, symbol>> = Key extends keyof Given
  ? [FaultAt<Option, S, KeyText<Key>, Given[Key]>] extends [never]
    ? never
    : Key
  : never;

type IsSized<T> = T extends Collection ? true : T extends Leaf ? never : IsOpen<keyof T>;

/** What an editor offers. It refuses nothing. */
type Offers<Option, T, Paths extends string> = Option extends 'sizes'
  ? { readonly [Path in Paths as true extends IsSized<At<T, Path>> ? Path : never]?: MockSize }
  : {
      readonly [Path in Paths]?: Option extends 'overrides' ? Override<At<T, Path>> : PathsIn<T>;
    };

/** A type that what was given fails, at each key that is at fault. */
type Corrected<Option, S, Given, Faulty> = {
  readonly [Key in keyof Given]: Key extends Faulty
    ? FaultAt<Option, S, KeyText<Key>, Given[Key]>[0]
    : MockOverride;
} & Offers<Option, InferInput<S>, Exclude<PathsNear<InferInput<S>, KeyText<Faulty>>, keyof Given>>;

/** The type itself, which the compiler then does not explore while it is still inferring the call. */
type Sealed<T> = [T] extends [infer Same extends object] ? Same : never;

/** `Given` is `never` while an editor asks for completions, which is when paths are listed. */
type Checked<Option extends PathOption, S, Given> = [AnyIf<FaultyKeys<Option, S, Given>>] extends [
  never,
]
  ?
      | Given
      | Unchecked<Option>
      | Sealed<
          [Given] extends [never] ? Offers<Option, InferInput<S>, PathsIn<InferInput<S>>> : never
        >
  : Sealed<Corrected<Option, S, Given, FaultyKeys<Option, S, Given>>>;

/**
 * `MockOptions` as a call takes them, with each literal path checked against the spec `S`. The
 * other parameters are inferred from the call.
 */
export interface CheckedMockOptions<S, Overrides = never, Sizes = never, Relations = never>
  extends Omit<MockOptions, PathOption> {
  /** A value or a function, by path: `customer.name`, `lines.*.qty`. It replaces the whole value. */
  readonly overrides?: Checked<'overrides', S, Overrides>;
  /** The size of an array, a record, a Map or a Set, by path: a count or `[min, max]`. */
  readonly sizes?: Checked<'sizes', S, Sizes>;
  /** The path of a reference, to the path of the value that it repeats. */
  readonly relations?: Checked<'relations', S, Relations>;
}
