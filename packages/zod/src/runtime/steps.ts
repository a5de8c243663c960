import { type Check, compileTree, type Node, type Transform } from '@plainspec/core';
import { ANY } from '@plainspec/core/internal';
import type * as z from 'zod/v4';
import { projectZod4 } from '../project-zod.js';
import { checkCarrying, fail, type Payload } from './hook.js';

/** Like core, and unlike Zod, it never gives a step a value that has already failed. */
function runnerOf(node: Node): (payload: Payload) => unknown {
  const { safeParse } = compileTree(node);
  return (payload) => {
    if (payload.issues.length > 0) return payload.value;
    const result = safeParse(payload.value);
    if (result.success) return result.data;
    for (const { message, path } of result.error.issues) fail(payload, message, path);
    return payload.value;
  };
}

/** A Zod check that runs one of a spec's `check` steps on the output. */
export function check(step: Check, message?: Node['message']): z.core.$ZodCheck<unknown> {
  const runner = runnerOf({ kind: 'refine', inner: ANY, step, message });
  return checkCarrying({ step }, (payload) => void runner(payload));
}

// biome-ignore lint/suspicious/noExplicitAny: whatever schema follows must be able to take the output.
type Output = any;

/** The function for `z.transform` that runs one of a spec's `transform` steps. */
export function transformer(
  step: Transform,
  message?: Node['message'],
): (value: Output, payload: Payload) => Output {
  const runner = runnerOf({ kind: 'transform', inner: ANY, step, message });
  return Object.assign((_: unknown, payload: Payload) => runner(payload), { step });
}

/** A Zod transform, to pipe into, that runs one of a spec's `transform` steps. */
export const transform = (
  step: Transform,
  message?: Node['message'],
): z.ZodTransform<Output, Output> => projectZod4().transform(transformer(step, message));
