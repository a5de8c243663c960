import type { Infer, InferInput } from '@plainspec/core';
import type * as z from 'zod/v4';

type FieldOf<Output, Input, Key extends keyof Output & keyof Input> =
  // biome-ignore lint/complexity/noBannedTypes: `{}` is assignable exactly when the key is optional.
  {} extends Pick<Input, Key>
    ? // biome-ignore lint/complexity/noBannedTypes: as above.
      {} extends Pick<Output, Key>
      ? z.ZodOptional<z.ZodType<Required<Output>[Key], Required<Input>[Key]>>
      : z.ZodDefault<z.ZodType<Output[Key], Required<Input>[Key]>>
    : z.ZodType<Output[Key], Input[Key]>;

type ShapeOf<Output, Input> = {
  -readonly [Key in keyof Output]-?: Key extends keyof Input ? FieldOf<Output, Input, Key> : never;
};

/** Keywords under which an object with fields may become something else than a `ZodObject`. */
type Combining =
  | 'type'
  | 'base'
  | 'steps'
  | 'allOf'
  | 'anyOf'
  | 'oneOf'
  | 'cases'
  | 'const'
  | 'enum'
  | 'fallback'
  | 'prefault'
  | 'catch';

type HasShape<S, Output = Infer<S>> = S extends string | readonly unknown[]
  ? false
  : S extends { readonly $: infer Keywords }
    ? [keyof Keywords & Combining] extends [never]
      ? IsRecord<Output>
      : false
    : [keyof S & string] extends [never]
      ? false
      : IsRecord<Output>;

type IsRecord<Output> = [Output] extends [readonly unknown[]]
  ? false
  : [Output] extends [Record<string, unknown>]
    ? string extends keyof Output
      ? false
      : true
    : false;

/** The type of `toZod`'s result: a `ZodObject` for an object spec, else a `ZodType`. */
export type ZodOf<S> = [HasShape<S>] extends [true]
  ? z.ZodObject<ShapeOf<Infer<S>, InferInput<S>>, z.core.$strip>
  : z.ZodType<Infer<S>, InferInput<S>>;
