// A recursive spec's type exists only because properties and items are worked out on demand. So
// nothing here may look at the type of a property.

/** One object type with the same properties, which editors show in full. */
export type Flatten<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/** Object literal types match this; arrays, classes and interfaces do not. No property is read. */
export type Plain = Record<symbol, unknown>;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type IsAnyObject<T> = string extends keyof T
  ? unknown extends T[string & keyof T]
    ? true
    : false
  : false;

/** `{}` and `strict({})` name no key, so they add nothing to an object that does. */
type NamesNoKey<T> = string extends keyof T
  ? [T[string & keyof T]] extends [never]
    ? true
    : IsAnyObject<T>
  : false;

type MergeObjects<A, B> =
  NamesNoKey<B> extends true ? A : NamesNoKey<A> extends true ? B : Flatten<A & B>;

type MergeArrays<A, B> = unknown[] extends A ? B : unknown[] extends B ? A : A & B;

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

type Family<T> = T extends Primitive
  ? 'primitive'
  : T extends Plain
    ? 'plain'
    : T extends { readonly copyWithin: unknown; readonly push: unknown }
      ? 'array'
      : 'instance';

type MergeMembers<A, B> = A extends unknown
  ? B extends unknown
    ? [Family<A>, Family<B>] extends ['plain', 'plain']
      ? MergeObjects<A, B>
      : [Family<A>, Family<B>] extends ['array', 'array']
        ? MergeArrays<A, B>
        : Family<A> extends Family<B>
          ? A & B
          : Family<A> | Family<B> extends 'plain' | 'instance'
            ? IsAnyObject<A> extends true
              ? B
              : IsAnyObject<B> extends true
                ? A
                : A & B
            : never
    : never
  : never;

/** `A & B`, written as a person would: no neutral part, no impossible member, objects joined. */
export type Merge<A, B> = unknown extends B ? A : unknown extends A ? B : MergeMembers<A, B>;
