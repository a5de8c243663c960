import type { MockContext } from '../control/options.js';
import type { Leaf, Primitive } from '../typing/paths.js';

/** As much of a factory as another needs, to take values from it. */
export interface Source<T> {
  build(): T;
  reset(): void;
}

/** What is never merged. */
type Whole = Leaf | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** The changes to one part. Where that is `unknown`, as a coerced input is, so may the change be. */
type Inner<T> = unknown extends T ? AnyChanges | NonNullable<unknown> : Changes<T>;

type PartOf<T> = T extends Whole
  ? never
  : T extends readonly unknown[]
    ? number extends T['length']
      ? readonly Inner<T[number]>[] | Source<T[number]>
      : { readonly [Index in keyof T]: Inner<T[Index]> }
    : {
        readonly [Key in keyof T]?: Inner<string extends Key ? T[Key] | undefined : T[Key]>;
      };

/** Any change, in a form that gives the parameters of its functions their type. */
type AnyChanges =
  | Primitive
  | object
  | readonly AnyChanges[]
  | { readonly [key: string]: AnyChanges }
  | ((context: MockContext) => unknown);

/**
 * Some parts of a `T`, to any depth. In place of any of them can stand a factory that supplies it,
 * or a function that computes it.
 */
export type Changes<T> = unknown extends T
  ? AnyChanges
  : T | PartOf<T> | Source<T> | ((context: MockContext) => T | PartOf<T> | Source<T>);

/** Builds valid values, each the next of one seeded series. `defineFactory` makes one. */
export interface Factory<T, Trait extends string = never> {
  /** The next value, built to fit the changes. */
  build(changes?: Changes<T>): T;
  /** The next `count` values, each built to fit the changes. */
  buildList(count: number, changes?: Changes<T>): T[];
  /**
   * A factory that applies these traits or changes to all that it builds; the later ones win. It
   * shares this factory's series.
   */
  with(...traits: readonly (Trait | Exclude<Changes<T>, Primitive>)[]): Factory<T, Trait>;
  /** Starts the series again, and those of the factories that supply this one. */
  reset(): void;
}
