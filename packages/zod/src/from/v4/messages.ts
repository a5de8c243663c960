import { defined } from '@plainspec/core/internal';
import { behaviourOf } from '../../versions.js';
import type { Texts } from '../chain.js';
import { configOf } from './globals.js';
import { type ErrorMap, listedValuesOf, type RawIssue, type Schema } from './internals.js';

function textOf(map: ErrorMap | undefined, issue: object): string | undefined {
  const result = map?.(issue as never);
  return typeof result === 'string' ? result : result?.message;
}

/** The schema's error map, if its checks fall back on it. */
export const lentErrorMap = (schema: Schema): ErrorMap | undefined =>
  behaviourOf(schema).lendsMessagesToChecks ? schema._zod.def.error : undefined;

/** The message that Zod would give an issue. */
export function messageOf(issue: RawIssue, schema: Schema): string {
  const config = configOf(schema);
  const maps = [
    (issue.inst?._zod?.def as { error?: ErrorMap } | undefined)?.error,
    lentErrorMap(schema),
    config?.customError,
    config?.localeError,
  ];
  const found = maps.reduce((text, map) => text ?? textOf(map, issue), issue.message || undefined);
  return found ?? 'Invalid input';
}

/** The message for this kind of issue, unless it depends on the value. */
export function constantMessage(
  map: ErrorMap | undefined,
  issue: object,
  inputs: readonly unknown[] = ['a', 12],
): string | undefined {
  if (!map) return undefined;
  try {
    const [first, ...others] = inputs.map((input) => textOf(map, { path: [], ...issue, input }));
    return others.every((other) => other === first) ? first : undefined;
  } catch {
    // The map expects more of an issue than a probe has.
    return undefined;
  }
}

/** The messages for the issues that a schema gives by itself, apart from its checks. */
export function ownMessages(schema: Schema): Texts {
  const { def } = schema._zod;
  if (!def.error) return {};
  const listed = def.type === 'enum' || def.type === 'literal';
  const wrong = listed
    ? { code: 'invalid_value', values: listedValuesOf(schema) }
    : { code: def.type === 'union' ? 'invalid_union' : 'invalid_type', expected: def.type };
  const message = constantMessage(def.error, wrong);
  const when = (applies: boolean, issue: object) =>
    applies ? constantMessage(def.error, issue) : undefined;
  return defined({
    required: constantMessage(def.error, wrong, [undefined]),
    invalid_type: message,
    invalid_value: listed ? message : undefined,
    no_match: def.type === 'union' ? message : undefined,
    unknown_tag: when('discriminator' in def, { ...wrong, discriminator: '' }),
    unknown_key: when(def.type === 'object', { code: 'unrecognized_keys' }),
  });
}
