/**
 * Rules of other libraries that JSON Schema cannot state. A spec names them, and so stays pure data.
 * Each takes the value and then the step's `args`. Saved specs hold these names: never rename one.
 */
type Builtin<Result> = (value: never, ...args: never[]) => Result;

export const builtinChecks = {
  'whatwg-url': (value: string) => URL.canParse(value),
} satisfies Record<string, Builtin<boolean>>;

/** A transform that throws fails the value. */
export const builtinTransforms = {
  trim: (value: string) => value.trim(),
} satisfies Record<string, Builtin<unknown>>;

export type BuiltinCheckName = keyof typeof builtinChecks;
export type BuiltinTransformName = keyof typeof builtinTransforms;
