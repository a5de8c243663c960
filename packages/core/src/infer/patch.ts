import type { Spec, TypedSpec } from './forms.js';
import type { Infer, InferInput } from './index.js';
import type { IsUnion, Plain } from './merge.js';

// `patch` is typed by way of the data, since an imported spec has nothing else to read.

type Method = (...args: never[]) => unknown;

/** The members that are objects of fields. An interface counts, unless it has methods as a class does. */
type Objects<T> = T extends Plain
  ? T
  : T extends readonly unknown[] | Method
    ? never
    : T extends object
      ? [Extract<T[keyof T], Method>] extends [never]
        ? T
        : never
      : never;

type Under<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : unknown) : never;

type PatchFields<T, Input> = string extends keyof T
  ? { [Key in keyof T]: PatchValue<T[Key], Under<Input, Key>> }
  : { [Key in keyof T]?: PatchValue<T[Key], Under<Input, Key>> | undefined };

type PatchObjects<T, Input> = T extends unknown
  ? [Objects<T>] extends [never]
    ? T
    : PatchFields<T, Input>
  : never;

/**
 * The input decides what is patched by key: one kind of object is. A transform may make an object
 * out of text, and that comes whole.
 */
type PatchValue<T, Input> = unknown extends T
  ? T
  : unknown extends Input
    ? PatchObjects<T, unknown>
    : IsUnion<Objects<Input>> extends infer Several
      ? [Several] extends [never] | [true]
        ? T
        : PatchObjects<T, Objects<Input>>
      : never;

type PatchRoot<T, Input> = T extends object
  ? PatchFields<T, unknown extends Input ? unknown : NonNullable<Input>>
  : T;

export type Patched<S> =
  unknown extends Infer<S>
    ? Spec
    : TypedSpec<PatchRoot<Infer<S>, InferInput<S>>, PatchRoot<InferInput<S>, InferInput<S>>> & {
        /** Exists only for the compiler, which finds here what kind of schema each field converts to. */
        readonly '~patchOf': S;
      };
