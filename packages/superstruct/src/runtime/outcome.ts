import type { Issue } from '@plainspec/core';
import { type Context, type Failure, Struct } from 'superstruct';

// biome-ignore lint/suspicious/noExplicitAny: Struct is invariant in its type, so no other bound fits every struct.
export type AnyStruct = Struct<any, any>;

/** The part of `compile(spec)`'s result that a struct needs. */
export interface Validator {
  safeParse(
    data: unknown,
  ):
    | { readonly success: true; readonly data: unknown }
    | { readonly success: false; readonly error: { readonly issues: readonly Issue[] } };
}

/** A verdict and an output. The failures' paths start at the judged value. */
export interface Outcome {
  readonly failures: readonly Failure[];
  readonly output: unknown;
}

export interface Mode {
  readonly coerce: boolean;
  readonly mask?: boolean;
}

/** Puts a child's output into the copy that its parent's coercer made. */
function store(parent: unknown, key: string | number, output: unknown): void {
  if (parent instanceof Map) parent.set(key, output);
  else if (parent instanceof Set) parent.add(output);
  else if (output !== undefined || key in Object(parent)) Reflect.set(Object(parent), key, output);
}

/**
 * Runs a struct as `validate` does, but never walks into a value of the wrong type. Superstruct does
 * when asked for every failure, and then writes an object's coerced fields into the caller's array.
 */
export function attempt(struct: AnyStruct, input: unknown, { coerce, mask }: Mode): Outcome {
  const failures: Failure[] = [];
  function visit(current: AnyStruct, given: unknown, path: unknown[], branch: unknown[]): unknown {
    const context = { path, branch, mask };
    const before = failures.length;
    let value = coerce ? current.coercer(given, context) : given;
    for (const failure of current.validator(value, context)) failures.push(failure);
    if (failures.length > before) return given;
    for (const [key, item, child] of current.entries(value, context)) {
      const [childPath, childBranch] =
        key === undefined
          ? [path, branch]
          : [
              [...path, key],
              [...branch, item],
            ];
      const output = visit(child as AnyStruct, item, childPath, childBranch);
      if (!coerce || failures.length > before) continue;
      if (key === undefined) value = output;
      else store(value, key, output);
    }
    if (failures.length > before) return given;
    for (const failure of current.refiner(value, context)) failures.push(failure);
    return value;
  }
  const output = visit(struct, input, [], [input]);
  return { failures, output: failures.length > 0 ? input : output };
}

/** After a failure that names a refinement, Superstruct trusts the type and runs outer refiners. */
const WRONG_TYPE = new Set([
  'required',
  'invalid_type',
  'invalid_value',
  'unknown_key',
  'unknown_tag',
  'no_match',
  'forbidden',
  'too_deep',
]);

function failureOf({ code, path, message }: Issue, root: unknown, type: string): Failure {
  const branch = [root];
  for (const key of path) branch.push(Object(branch.at(-1))[key]);
  const refinement = WRONG_TYPE.has(code) ? undefined : code;
  return {
    value: branch.at(-1),
    key: path.at(-1),
    type,
    refinement,
    message,
    branch,
    path: [...path],
  };
}

export function consult(validator: Validator, value: unknown, type: string): Outcome {
  const result = validator.safeParse(value);
  if (result.success) return { failures: [], output: result.data };
  const failures = result.error.issues.map((issue) => failureOf(issue, value, type));
  return { failures, output: value };
}

/** Moves failures from the judged value's point of view to the root's. */
export function locate(failures: readonly Failure[], context: Context): Failure[] {
  return failures.map((failure) => {
    const path = [...context.path, ...failure.path];
    const branch = [...context.branch, ...failure.branch.slice(1)];
    return { ...failure, path, branch, key: path.at(-1) };
  });
}

/**
 * Splits one judgement into Superstruct's two phases. The validator sees only what the coercer
 * returned, so the verdict on the input waits under the context object, which the two share.
 */
export function twoPhases(judge: (value: unknown, mode: Mode) => Outcome): {
  coercer(value: unknown, context: Context): unknown;
  validator(value: unknown, context: Context): Failure[];
} {
  const verdicts = new WeakMap<Context, readonly Failure[]>();
  return {
    coercer(value, context) {
      const { failures, output } = judge(value, { coerce: true, mask: context.mask });
      verdicts.set(context, failures);
      return failures.length > 0 ? value : output;
    },
    validator: (value, context) =>
      locate(verdicts.get(context) ?? judge(value, { coerce: false }).failures, context),
  };
}

/**
 * A struct that is one judgement. It has no `entries`: `optional` and `nullable` would run those
 * even on the values that they let through.
 */
export function judged<T, S>(
  type: string,
  schema: S,
  judge: (value: unknown, mode: Mode) => Outcome,
): Struct<T, S> {
  return new Struct({ type, schema, ...twoPhases(judge) });
}
