import { type Bag, isSameData, setKey } from '@plainspec/core/internal';
import type * as z from 'zod/v4';
import { all, type Queue } from '../waiting.js';
import { adopt, type Context, fail, type Payload, passes, run, type Schema } from './hook.js';
import { type Rules, readsKeys } from './keywords.js';
import { mergeCopies } from './merge.js';
import { messageFor } from './messages.js';

/** The part of the rules that concerns an object's keys. */
export interface KeyRules {
  /** What to show Zod in place of the input, so that it finds the keys that core would. */
  view(input: Bag): Bag;
  /** Judges, and copies to the output, the keys that Zod passed over. */
  judge(input: Bag, payload: Payload, context: Context, queue: Queue): void;
}

const PROTO = '__proto__';

export function keyRulesFor(schema: Schema, rules: Rules): KeyRules | undefined {
  if (schema._zod.def.type !== 'object' || !readsKeys(rules)) {
    return undefined;
  }
  const def = schema._zod.def as z.core.$ZodObjectDef;
  const { inherited, ignoreProto, patternProperties = [], propertyNames } = rules;
  const isField = (key: string) => Object.hasOwn(def.shape, key);
  const has = (input: Bag, key: string) =>
    !inherited && key in Object.prototype ? Object.hasOwn(input, key) : key in input;
  let protoField: Schema | undefined;

  function keysOf(input: Bag): string[] {
    if (!inherited) return Object.keys(input);
    const keys: string[] = [];
    for (const key in input) keys.push(key);
    return keys;
  }

  function view(input: Bag): Bag {
    const fields = Object.keys(def.shape);
    const readsAlike =
      Object.getPrototypeOf(input) === Object.prototype &&
      !Object.hasOwn(input, PROTO) &&
      !fields.some((key) => key in Object.prototype);
    if (readsAlike) return input;
    const copy: Bag = Object.create(null);
    for (const key of keysOf(input)) if (key !== PROTO) copy[key] = input[key];
    for (const key of fields) if (has(input, key)) copy[key] = input[key];
    return copy;
  }

  /** Zod skips a field of this name, so it is parsed under another. */
  function judgeProtoField(input: Bag, payload: Payload, context: Context, queue: Queue): void {
    // Before 4.5 it parses the field too, and assigns the result.
    Object.setPrototypeOf(payload.value, Object.prototype);
    payload.issues = payload.issues.filter(({ path }) => path?.[0] !== PROTO);
    const SameObject = schema._zod.constr as new (def: object) => Schema;
    protoField ??= new SameObject({ type: 'object', shape: { field: def.shape[PROTO] } });
    const result = run(protoField, has(input, PROTO) ? { field: input[PROTO] } : {}, context);
    queue.add(result, ({ issues, value }) => {
      for (const issue of issues) {
        payload.issues.push({ ...issue, path: [PROTO, ...(issue.path ?? []).slice(1)] });
      }
      const output = value as Bag;
      // An inherited prototype that comes out as it went in is not made a key.
      const staysInherited =
        !Object.hasOwn(input, PROTO) && has(input, PROTO) && isSameData(output.field, input[PROTO]);
      if ('field' in output && !staysInherited) setKey(payload.value as Bag, PROTO, output.field);
    });
  }

  function judgeKey(
    key: string,
    value: unknown,
    payload: Payload,
    context: Context,
    queue: Queue,
  ): void {
    const output = payload.value as Bag;
    const schemas = patternProperties.flatMap(([pattern, one]) => (pattern.test(key) ? [one] : []));
    const known = isField(key) || schemas.length > 0;
    const rest = rules.additionalProperties ?? (key === PROTO ? def.catchall : undefined);
    if (!known && rest?._zod.def.type === 'never') {
      const message = messageFor(rules.message, 'unknown_key');
      const issue = { keys: [key], input: { [key]: value }, message, continue: true };
      payload.issues.push({ code: 'unrecognized_keys', ...issue });
      return;
    }
    if (!known && rest) schemas.push(rest);
    if (schemas.length === 0) return;
    queue.add(all(schemas.map((one) => run(one, value, context))), (results) => {
      let merged = isField(key) && Object.hasOwn(output, key) ? [output[key]] : [];
      for (const result of results) {
        adopt(payload, result, key);
        merged = [merged.length > 0 ? mergeCopies(value, merged[0], result.value) : result.value];
      }
      const drops = rules.dropProto && key === PROTO && !isField(key);
      if ((known || def.catchall) && !drops) setKey(output, key, merged[0]);
    });
  }

  function judgeMissing(key: string, presence: 'present' | 'checked', payload: Payload): void {
    const output = payload.value as Bag;
    if (presence === 'checked') {
      if (output[key] === undefined) delete output[key];
    } else if (!payload.issues.some(({ path }) => path?.[0] === key)) {
      const inst = def.shape[key];
      payload.issues.push({
        code: 'invalid_type',
        expected: 'nonoptional',
        input: undefined,
        path: [key],
        inst,
      });
    }
  }

  function judge(input: Bag, payload: Payload, context: Context, queue: Queue): void {
    if (isField(PROTO)) judgeProtoField(input, payload, context, queue);
    for (const [key, presence] of Object.entries(rules.presence ?? {})) {
      if (!isField(key) || has(input, key)) continue;
      queue.add(key, () => judgeMissing(key, presence, payload));
    }
    for (const key of keysOf(input)) {
      const ignored = key === PROTO && ignoreProto;
      if (!ignored || isField(key)) judgeKey(key, input[key], payload, context, queue);
      if (!propertyNames || ignored) continue;
      queue.add(passes(propertyNames, key, context), (valid) => {
        if (!valid) fail(payload, messageFor(rules.message, 'invalid_key') ?? 'Invalid key', [key]);
      });
    }
    for (const [key, dependent] of Object.entries(rules.dependentSchemas ?? {})) {
      if (has(input, key) && input[key] !== undefined) {
        queue.add(run(dependent, input, context), (result) => adopt(payload, result));
      }
    }
  }

  return { view, judge };
}
