import type { IssueCode } from '@plainspec/core';
import { isObject } from '@plainspec/core/internal';
import type * as z from 'zod/v4';
import { type Awaitable, after, all, Queue } from '../waiting.js';
import { coreJudge } from './core-judge.js';
import {
  adopt,
  aroundParse,
  type Context,
  fail,
  mayWait,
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

function judge(
  rules: Rules,
  input: unknown,
  payload: Payload,
  context: Context,
  queue: Queue,
): void {
  const refuse = (code: IssueCode, text: string) =>
    fail(payload, messageFor(rules.message, code) ?? text);

  const { contains, minContains = 1, maxContains = Infinity } = rules;
  if (contains && Array.isArray(input)) {
    queue.add(all(Array.from(input, (item) => passes(contains, item, context))), (verdicts) => {
      const count = verdicts.filter(Boolean).length;
      if (count < minContains)
        refuse('contains', `Expected at least ${minContains} matching items`);
      if (count > maxContains) refuse('contains', `Expected at most ${maxContains} matching items`);
    });
  }
  for (const member of rules.allOf ?? []) {
    queue.add(run(member, input, context), (result) => adopt(payload, result));
  }
  if (rules.not) {
    queue.add(passes(rules.not, input, context), (matches) => {
      if (matches) refuse('forbidden', 'Not allowed here');
    });
  }
  if (rules.if) {
    const judged = after(passes(rules.if, input, context), (holds) => {
      const branch = holds ? rules.then : rules.else;
      return branch && run(branch, input, context);
    });
    queue.add(judged, (result) => result && adopt(payload, result));
  }

  const type = rules.byType && caseOf(input);
  const chosen = type && rules.byType?.[type];
  if (chosen) {
    queue.add(run(chosen, input, context), (result) => {
      adopt(payload, result);
      payload.value = result.value;
    });
  }
}

const hasWrongType = ({ issues }: Payload): boolean =>
  issues.some(({ code, path }) => code === 'invalid_type' && !path?.length);

/** A Zod check for the rules that Zod has no construct for. Its schema keeps all of its methods. */
export function rules(given: Rules): z.core.$ZodCheck<unknown> {
  const validators = [plainRulesOf(given), treeOf(given)].flatMap((node) =>
    node ? [coreJudge(node)] : [],
  );

  const check = aroundParse({ rules: given }, (zodParse, schema) => {
    const parse = parserFor(zodParse, schema, given);
    const keys: KeyRules | undefined = keyRulesFor(schema, given);

    function finish(input: unknown, payload: Payload, context: Context): Awaitable<Payload> {
      if (hasWrongType(payload)) return payload;
      const queue = new Queue();
      if (keys && isObject(input)) keys.judge(input, payload, context, queue);
      for (const { now, orLater } of validators) {
        queue.add(mayWait(context) ? orLater(input) : now(input), ({ issues = [] }) => {
          for (const { message, path } of issues) fail(payload, message, path);
        });
      }
      judge(given, input, payload, context, queue);
      return queue.pending?.then(() => payload) ?? payload;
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
