import type { Infer, InferInput } from '@plainspec/core';

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

/** A call compiles only if the types are identical: `any`, `readonly` and `A & B` all differ. */
interface Expectation<Actual> {
  is<Expected>(...proof: IsSame<Actual, Expected> extends true ? [] : [actual: Actual]): void;
}

export declare function type<Actual>(value?: Actual): Expectation<Actual>;
export declare function output<const S>(spec: S): Expectation<Infer<S>>;
export declare function input<const S>(spec: S): Expectation<InferInput<S>>;
