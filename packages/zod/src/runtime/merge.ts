import { isObject, isSameData, mergeOutputs } from '@plainspec/core/internal';
import type * as z from 'zod/v4';
import { projectZod4 } from '../project-zod.js';
import { after, all } from '../waiting.js';
import { adopt, aroundParse, type Payload, run, type Schema } from './hook.js';

/** Core's merge. Zod copies what it reads, so whether a value is unchanged is judged by content. */
export const mergeCopies = (input: unknown, first: unknown, second: unknown): unknown =>
  mergeOutputs(input, first, second, isSameData);

/** An intersection that forgives no unknown key, and merges outputs that differ. */
export function allOf<Left extends Schema, Right extends Schema>(
  left: Left,
  right: Right,
): z.ZodIntersection<Left, Right> {
  const check = aroundParse({ merges: true }, () => (payload, context) => {
    const input = payload.value;
    const sides = all([run(left, input, context), run(right, input, context)]);
    return after(sides, (results) => {
      const [first, second] = results as [Payload, Payload];
      adopt(payload, first);
      adopt(payload, second);
      // The valid fields of an object that has failed are still read, by a check with `needs`.
      if (payload.issues.length === 0 || (isObject(first.value) && isObject(second.value))) {
        payload.value = mergeCopies(input, first.value, second.value);
      }
      return payload;
    });
  });
  // The sides' own Zod builds it, unless that is `zod/mini`, which has no methods.
  const both =
    'and' in left
      ? (left as Schema as z.ZodType).and(right)
      : projectZod4().intersection(left, right);
  return both.check(check) as z.ZodIntersection<Left, Right>;
}

/** Gives back the schema, and adds to its output type what its rules already make sure of. */
export const having =
  <Keys>() =>
  <S>(schema: S): S & { _zod: { output: Keys } } =>
    schema as never;
