import { Struct } from 'superstruct';
import { attempt } from './attempt.js';
import { consult, type Validator } from './consult.js';
import { judged, twoPhases } from './phases.js';

/**
 * Puts a compiled spec in front of a struct, for rules that Superstruct cannot state. The spec
 * judges the raw input, and when coercing the struct gets the spec's output.
 *
 * @example guarded(array(string()), compile({ $: { uniqueItems: true } }))
 */
export function guarded<T, S>(struct: Struct<T, S>, guard: Validator): Struct<T, S> {
  const { coercer, validator } = twoPhases((value) => consult(guard, value, struct.type));
  return new Struct({
    ...struct,
    coercer: (value, context) => struct.coercer(coercer(value, context), context),
    validator(value, context) {
      const failures = validator(value, context);
      return failures.length > 0 ? failures : struct.validator(value, context);
    },
  });
}

/**
 * Gives the output of `first` to `next`, whether or not the caller coerces. The result keeps the
 * `type` and `schema` of `first`.
 */
export function piped<T, S>(
  // biome-ignore lint/suspicious/noExplicitAny: Struct is invariant in its type, so no other bound fits.
  first: Struct<any, S>,
  // biome-ignore lint/suspicious/noExplicitAny: Struct is invariant in its type, so no other bound fits.
  next: Struct<T, any>,
): Struct<T, S> {
  return judged(first.type, first.schema, (value, { mask }) => {
    const outcome = attempt(first, value, { coerce: true, mask });
    if (outcome.failures.length > 0) return outcome;
    return attempt(next, outcome.output, { coerce: true, mask });
  });
}
