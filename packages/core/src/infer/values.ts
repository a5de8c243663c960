/** The type of a value that a spec holds: spellings are decoded, and `as const` is undone. */
export type Decode<Value> = Value extends object
  ? Value extends { readonly $literal: infer Inner }
    ? DecodeEach<Inner>
    : Value extends { readonly $bigint: infer Digits }
      ? Digits extends `${infer Big extends bigint}`
        ? Big
        : bigint
      : Value extends { readonly $date: unknown } | Date
        ? Date
        : Value extends { readonly $number: unknown }
          ? number
          : Value extends { readonly $undefined: unknown }
            ? undefined
            : Value extends { readonly $map: readonly (readonly [infer Key, infer Item])[] }
              ? Map<Decode<Key>, Decode<Item>>
              : Value extends { readonly $set: readonly (infer Item)[] }
                ? Set<Decode<Item>>
                : DecodeEach<Value>
  : Value;

type DecodeEach<Value> = { -readonly [Key in keyof Value]: Decode<Value[Key]> };
