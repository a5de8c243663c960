import type { KeyText } from '@plainspec/core/internal';

// What `control/directives.ts` and `control/spec-paths.ts` do with a path and a tree, done with a
// literal type and a value's type. Only the paths that are written are followed, so a large or a
// recursive type costs no more than a small one.

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

export type AnyFunction = (...args: never[]) => unknown;

/** No path leads into these. */
export type Leaf = Primitive | Date | RegExp | AnyFunction;

export type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** Whether some of the keys are a whole family, as `string` and `` `x-${string}` `` are. */
export type IsOpen<Keys> = Keys extends PropertyKey
  ? Record<never, never> extends Record<Keys, 1>
    ? true
    : never
  : never;

type Index = '*' | `${number}`;

type ItemAt<T extends readonly unknown[], Step> = Step extends Index
  ? Step extends keyof T
    ? T[Step]
    : Step extends '*'
      ? T[number]
      : number extends T['length']
        ? T[number]
        : never
  : never;

type FieldAt<T, Step> = Step extends keyof T
  ? T[Step]
  : [keyof T] extends [never]
    ? unknown
    : true extends IsOpen<keyof T> | (Step extends '*' ? true : never)
      ? T[keyof T]
      : Step extends `${infer Key extends keyof T & number}`
        ? T[Key]
        : never;

type ChildAt<T, Step> = unknown extends T
  ? unknown
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? ItemAt<T, Step>
      : T extends ReadonlyMap<unknown, infer Value>
        ? Value
        : T extends ReadonlySet<infer Item>
          ? ItemAt<Item[], Step>
          : FieldAt<T, Step>;

/** The type under what stands between two dots: `lines`, `lines[0]` or nothing. */
type Under<T, Text> = Text extends ''
  ? T
  : Text extends `${infer Key}[${infer Step}]${infer Rest}`
    ? Step extends Index
      ? Under<ChildAt<Under<T, Key>, Step>, Rest>
      : unknown
    : ChildAt<T, Text>;

/** The type at a path, or `never` if there is no such path. From an escape on, it is `unknown`. */
export type At<T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${string}\\${string}`
    ? unknown
    : At<Under<T, Head>, Rest>
  : Path extends `${string}\\${string}`
    ? unknown
    : Under<T, Path>;

/** The longest start of a path that exists, with its closing dot. */
export type KnownStart<
  T,
  Path,
  Start extends string = '',
> = Path extends `${infer Head}.${infer Rest}`
  ? [Under<T, Head>] extends [never]
    ? Start
    : KnownStart<Under<T, Head>, Rest, `${Start}${Head}.`>
  : Start;

/** The keys that a path can spell without an escape. */
type FieldsOf<T> = T extends Leaf | Collection
  ? never
  : string extends keyof T
    ? never
    : Exclude<KeyText<keyof T>, `${string}${'.' | '[' | '\\'}${string}`>;

/** The paths with one named key. An item is no level of its own, so `*.qty` is one of them. */
type NextPaths<T> = T extends Leaf
  ? never
  : [FieldsOf<T>] extends [never]
    ? '*' | `*.${FieldsOf<ChildAt<T, '*'>>}`
    : FieldsOf<T>;

type FieldPaths<T, Key = keyof T> = Key extends keyof T
  ? KeyText<Key> extends FieldsOf<T>
    ? KeyText<Key> | `${KeyText<Key>}.${NextPaths<T[Key]>}`
    : never
  : never;

/** The paths to offer in an editor. They go two keys deep, since each level multiplies them. */
export type PathsIn<T> = T extends Leaf
  ? never
  : [FieldsOf<T>] extends [never]
    ? '*' | `*.${ItemPaths<ChildAt<T, '*'>>}`
    : FieldPaths<T>;

type ItemPaths<Item> = Item extends Leaf | Collection ? never : FieldPaths<Item>;
