import { compileTree, type IssueCode } from '@plainspec/core';
import { isObject } from '@plainspec/core/internal';
import type * as z from 'zod/v4';
import {
  adopt,
  aroundParse,
  type Context,
  fail,
  type Payload,
  passes,
  run,
  type Schema,
} from './hook.js';
import { type KeyRules, keyRulesFor } from './keys.js';
import { plainRulesOf, type Rules, treeOf } from './keywords.js';
import { messageFor } from './messages.js';
import { parserFor } from './older-zod.js';
import { allowReshaping, keepThroughExtend, suitsAnyShape } from './reshape.js';

/** The case of `byType` that a value falls under. `NaN` and the infinities fall under none. */
function caseOf(value: unknown): keyof NonNullable<Rules['byType']> | undefined {
  if (typeof value === 'string') return 'string';
  if (Number.isFinite(value)) return 'number';
  if (Array.isArray(value)) return 'array';
  return isObject(value) ? 'object' : undefined;
}

function judge(rules: Rules, input: unknown, payload: Payload, context: Context): void {
  const refuse = (code: IssueCode, text: string) =>
    fail(payload, messageFor(rules.message, code) ?? text);

  const { contains, minContains = 1, maxContains = Infinity } = rules;
  if (contains && Array.isArray(input)) {
    let count = 0;
    for (const item of input) if (passes(contains, item, context)) count++;
    if (count < minContains) refuse('contains', `Expected at least ${minContains} matching items`);
    if (count > maxContains) refuse('contains', `Expected at most ${maxContains} matching items`);
  }
  for (const member of rules.allOf ?? []) adopt(payload, run(member, input, context));
  if (rules.not && passes(rules.not, input, context)) refuse('forbidden', 'Not allowed here');
  const branch = rules.if && (passes(rules.if, input, context) ? rules.then : rules.else);
  if (branch) adopt(payload, run(branch, input, context));

  const type = rules.byType && caseOf(input);
  const chosen = type && rules.byType?.[type];
  if (chosen) {
    const result = run(chosen, input, context);
    adopt(payload, result);
    payload.value = result.value;
  }
}

const hasWrongType = ({ issues }: Payload): boolean =>
  issues.some(({ code, path }) => code === 'invalid_type' && !path?.length);

/** A Zod check for the rules that Zod has no construct for. Its schema keeps all of its methods. */
export function rules(given: Rules): z.core.$ZodCheck<unknown> {
  const validators = [plainRulesOf(given), treeOf(given)].flatMap((node) =>
    node ? [compileTree(node)] : [],
  );

  const check = aroundParse({ rules: given }, (zodParse, schema) => {
    const parse = parserFor(zodParse, schema, given);
    const keys: KeyRules | undefined = keyRulesFor(schema, given);

    function finish(input: unknown, payload: Payload, context: Context): Payload {
      if (hasWrongType(payload)) return payload;
      if (keys && isObject(input)) keys.judge(input, payload, context);
      for (const validator of validators) {
        const result = validator.safeParse(input);
        if (result.success) continue;
        for (const { message, path } of result.error.issues) fail(payload, message, path);
      }
      judge(given, input, payload, context);
      return payload;
    }

    return (payload, context) => {
      // A pipe goes on after unknown keys, and a union behind it would forget them.
      if (payload.issues.length > 0) {
        // The value's type is not checked, so the schema's other checks must not see it.
        payload.issues = payload.issues.map((issue) => ({ ...issue, continue: false }));
        return payload;
      }
      // A pipe shares its list between its two sides, where an issue that is caught would stay.
      payload.issues = [];
      const input = payload.value;
      if (keys && Array.isArray(input)) {
        // The first releases of `zod/v4` would take it for an object.
        payload.issues.push({ code: 'invalid_type', expected: 'object', input, inst: schema });
        return payload;
      }
      if (keys && isObject(input)) payload.value = keys.view(input);
      const result = parse(payload, context);
      return result instanceof Promise
        ? result.then((settled) => finish(input, settled, context))
        : finish(input, result, context);
    };
  });
  check._zod.onattach.push((schema: Schema) => {
    keepThroughExtend(schema);
    if (suitsAnyShape(given)) allowReshaping(schema, check, given, rules);
  });
  return check;
}
