import type { Check, Node, Transform } from '@plainspec/core';
import { ANY, copyValue } from '@plainspec/core/internal';
import type * as z from 'zod/v4';
import { projectZod4 } from '../project-zod.js';
import { type Awaitable, after, markHandled } from '../waiting.js';
import { type CoreJudge, coreJudge, type Verdict } from './core-judge.js';
import { aroundParse, checkCarrying, fail, mayWait, type Payload } from './hook.js';
import { notingFields, validFieldsOf } from './needs.js';

/**
 * The payloads of async parses, each with the last check that was started on it. Zod tells neither a
 * check nor a transform which kind of parse it is in, so a wrapper of the parser notes it here.
 */
const waitingPayloads = new WeakMap<Payload, { lastCheck?: unknown }>();

function outputOf({ value, issues }: Verdict, payload: Payload): unknown {
  if (!issues) return value;
  for (const { message, path } of issues) fail(payload, message, path);
  return payload.value;
}

const runStepOrWait = (judge: CoreJudge, value: unknown, payload: Payload): unknown =>
  after(judge.orLater(value), (verdict) => outputOf(verdict, payload));

/** Runs a step on `value`, gives its output, and puts its issues on the payload. */
const runStep = (judge: CoreJudge, value: unknown, payload: Payload): unknown =>
  waitingPayloads.has(payload)
    ? runStepOrWait(judge, value, payload)
    : outputOf(judge.now(value), payload);

function noteWaiting(payload: Payload): Payload {
  waitingPayloads.set(payload, {});
  return payload;
}

/** A Zod check that runs one of a spec's `check` steps on the output. */
export function check(step: Check, message?: Node['message']): z.core.$ZodCheck<unknown> {
  const judge = coreJudge({ kind: 'refine', inner: ANY, step, message });
  const { needs } = step;

  /** Like core, and unlike Zod, it never gives a step a value that has already failed. */
  function judgeOutput(payload: Payload): unknown {
    if (payload.issues.length === 0) return runStep(judge, payload.value, payload);
    const fields = needs && validFieldsOf(payload, needs);
    return fields && runStep(judge, fields, payload);
  }

  function run(payload: Payload): Awaitable<void> {
    const waiting = waitingPayloads.get(payload);
    if (!waiting) return void judgeOutput(payload);
    // Zod starts all the checks of a schema at once, and stops listening at the first rejection.
    waiting.lastCheck = after(waiting.lastCheck, () => judgeOutput(payload));
    markHandled(waiting.lastCheck);
    return waiting.lastCheck as Awaitable<void>;
  }

  if (!needs && typeof step.check !== 'function') {
    return checkCarrying({ step }, run);
  }
  const { onattach } = aroundParse({}, (zodParse, schema) => {
    const parse = needs ? notingFields(zodParse, schema) : zodParse;
    return (payload, context) =>
      mayWait(context) ? after(parse(payload, context), noteWaiting) : parse(payload, context);
  })._zod;
  // With `when`, Zod calls a check although fields have failed.
  return checkCarrying(needs ? { step, when: () => true } : { step }, run, onattach);
}

// biome-ignore lint/suspicious/noExplicitAny: whatever schema follows must be able to take the output.
type Output = any;

/** The function for `z.transform` that runs one of a spec's `transform` steps. */
export function transformer(
  step: Transform,
  message?: Node['message'],
): (value: Output, payload: Payload) => Output {
  const judge = coreJudge({ kind: 'transform', inner: ANY, step, message });
  const change = (value: unknown, payload: Payload) =>
    payload.issues.length > 0 ? value : runStep(judge, value, payload);
  return Object.assign(change, { step });
}

/** A check for the `z.transform` of a `transformer`, which lets its step be async. */
export const allowingAsync = (): z.core.$ZodCheck<unknown> =>
  aroundParse(
    {},
    (parse) => (payload, context) =>
      parse(mayWait(context) ? noteWaiting(payload) : payload, context),
  );

/** A Zod transform, to pipe into, that runs one of a spec's `transform` steps. */
export function transform(
  step: Transform,
  message?: Node['message'],
): z.ZodTransform<Output, Output> {
  const schema = projectZod4().transform(transformer(step, message));
  return typeof step.transform === 'function' ? schema.check(allowingAsync()) : schema;
}

/**
 * A check for a `prefault`, which gives the default as it is if a step refuses it. A default never
 * changes core's verdict, and an async step could not refuse it when the spec was read.
 */
export const keepingDefault = (value: unknown): z.core.$ZodCheck<unknown> =>
  aroundParse({}, (parse) => (payload, context) => {
    if (payload.value !== undefined) return parse(payload, context);
    return after(parse({ value: undefined, issues: [] }, context), (result) => {
      payload.value = result.issues.length > 0 ? copyValue(value) : result.value;
      return payload;
    });
  });
