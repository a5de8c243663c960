import { isSameData, mergeOutputs } from '@plainspec/core/internal';
import type * as z from 'zod/v4';
import { projectZod4 } from '../project-zod.js';
import { adopt, aroundParse, run, type Schema } from './hook.js';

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
    const first = run(left, input, context);
    const second = run(right, input, context);
    adopt(payload, first);
    adopt(payload, second);
    if (payload.issues.length === 0) payload.value = mergeCopies(input, first.value, second.value);
    return payload;
  });
  // The sides' own Zod builds it, unless that is `zod/mini`, which has no methods.
  const both =
    'and' in left
      ? (left as Schema as z.ZodType).and(right)
      : projectZod4().intersection(left, right);
  return both.check(check) as z.ZodIntersection<Left, Right>;
}
