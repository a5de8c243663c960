import { type Context, type Failure, Struct } from 'superstruct';
import { withNewPath } from './depth.js';
import { type Mode, NOT_COERCING, type Outcome } from './outcome.js';

/** Moves failures from the judged value's point of view to the root's. */
function locate(failures: readonly Failure[], context: Context): Failure[] {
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
  const judgeAt = (value: unknown, mode: Mode, context: Context): Outcome =>
    withNewPath(context, () => judge(value, mode));
  return {
    coercer(value, context) {
      const { failures, output } = judgeAt(value, { coerce: true, mask: context.mask }, context);
      verdicts.set(context, failures);
      return failures.length > 0 ? value : output;
    },
    validator: (value, context) =>
      locate(verdicts.get(context) ?? judgeAt(value, NOT_COERCING, context).failures, context),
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
