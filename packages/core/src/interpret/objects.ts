import { count, describeSize, expectedOf } from '../errors/describe.js';
import { quote } from '../errors/issue.js';
import { didYouMean } from '../errors/suggest.js';
import { defaultOf } from '../tree/defaults.js';
import { changesValue } from '../tree/effects.js';
import type { Node, ObjectNode } from '../tree/nodes.js';
import { regExpOf } from '../tree/patterns.js';
import { copyValue } from '../values/copy.js';
import { mergeOutputs } from '../values/merge.js';
import type { Bag } from '../values/objects.js';
import { attempt, FAIL, insist, partPasses } from './attempt.js';
import {
  type Context,
  fail,
  isJudging,
  isOver,
  type Run,
  runPart,
  sizeFault,
  withMessage,
} from './context.js';
import {
  DROPPED,
  hasKey,
  isObjectOf,
  isOwnOnly,
  keysOf,
  readKey,
  withChanges,
} from './properties.js';
import { type RunMaker, runOf } from './run.js';

/** Fails a field that is missing, in its own node's words. */
export const missingRun = (node: Node): Run =>
  withMessage(node, (value, context) => fail(node, value, context, 'required'));

/** Gives the output for a default. */
const fillingRun =
  (node: Node, filler: unknown): Run =>
  (_, context) => {
    const output = attempt(runOf(node), copyValue(filler), context);
    // A default never changes a verdict, even if a check has since changed its mind.
    return output === FAIL ? copyValue(filler) : output;
  };

export function rejectKey(key: string, known: Iterable<string>, context: Context): void {
  const hint = context.issues.length < context.room && didYouMean(key, known);
  fail('no unknown keys', key, context, 'unknown_key', {
    received: `the key ${quote(key)}${hint ? ` (${hint})` : ''}`,
    path: [key],
  });
}

/** Judges how many keys there are, and their names. */
function checkKeys(node: ObjectNode, value: Bag, context: Context): void {
  const { minProperties: min, maxProperties: max, propertyNames } = node;
  const keys = keysOf(node, value);
  const fault = sizeFault(keys.length, min, max);
  if (fault) {
    const expected =
      min === 1 && max === undefined
        ? 'a non-empty object'
        : `an object${describeSize(min, max, 'key')}`;
    fail(expected, value, context, fault, { received: count(keys.length, 'key') });
  }
  if (!propertyNames) return;
  for (const key of keys) {
    if (isOver(context)) return;
    if (
      (node.ignoreProto && key === '__proto__') ||
      partPasses(runOf(propertyNames), key, context, key)
    )
      continue;
    const { message } = propertyNames;
    fail(`a key that is ${expectedOf(propertyNames)}`, key, context, 'invalid_key', {
      path: [key],
      message: typeof message === 'string' ? message : undefined,
    });
  }
}

/** Judges the rules that name keys without being fields. */
function checkDemands(node: ObjectNode, value: Bag, context: Context): void {
  const has = (key: string): boolean => readKey(node, value, key) !== undefined;
  const demand = (keys: readonly string[], expected: string): void => {
    for (const key of keys)
      if (!has(key)) fail(expected, undefined, context, 'required', { path: [key] });
  };
  demand(node.required ?? [], 'a value');
  for (const { key, required } of node.dependentRequired ?? [])
    if (has(key)) demand(required, `a value beside ${quote(key)}`);
  for (const { key, node: schema } of node.dependentSchemas ?? [])
    if (has(key) && !isOver(context)) insist(runOf(schema), value, context, false);
}

export function objectRun(node: ObjectNode, partRun: RunMaker): Run {
  const {
    additionalProperties: rest,
    patternProperties: patterns,
    strip,
    ignoreProto,
    only,
  } = node;
  // A field's run is made when it is first needed: most fields of a large schema never are.
  const fields = node.fields.map(({ key, presence, node: field }) => ({
    key,
    presence,
    field,
    ownOnly: isOwnOnly(node, key),
    run: undefined as Run | undefined,
  }));
  const names = new Set(
    rest || patterns || strip || ignoreProto ? fields.map(({ key }) => key) : [],
  );
  const judgesKeys = node.minProperties || node.maxProperties !== undefined || node.propertyNames;
  const hasDemands = node.required || node.dependentRequired || node.dependentSchemas;

  return (value, context) => {
    if (!isObjectOf(only, value)) return fail(node, value, context);
    const strips = context.wantsOutput && strip;
    let changes = strips ? new Map<string, unknown>() : undefined;
    if (judgesKeys && isJudging(context)) checkKeys(node, value, context);

    for (const entry of fields) {
      const { key, presence, field } = entry;
      const item = entry.ownOnly ? readKey(node, value, key) : value[key];
      let run: Run;
      context.seen?.add(key);
      if (item === undefined && presence === 'optional') {
        const filler = context.wantsOutput && defaultOf(field);
        if (!filler) continue;
        run = fillingRun(field, filler.value);
      } else if (
        item === undefined &&
        (presence === 'required' || (presence === 'present' && !hasKey(node, value, key)))
      ) {
        run = missingRun(field);
      } else if (context.trusted && !changesValue(field)) continue;
      else run = entry.run ??= partRun(field);
      const output = runPart(run, item, context, key);
      if (isOver(context)) return;
      if (!context.failed && !Object.is(output, item))
        changes = (changes ?? new Map()).set(key, output);
    }

    if (rest || patterns || strips || ignoreProto) {
      for (const key of keysOf(node, value)) {
        let known = names.has(key);
        if (known && !patterns) continue;
        const item = value[key];
        let output = changes?.has(key) ? changes.get(key) : item;
        const ignored = !known && ignoreProto && key === '__proto__';
        if (!ignored) {
          for (const { pattern, node: judge } of patterns ?? []) {
            if (!regExpOf(pattern).test(key)) continue;
            const result = runPart(partRun(judge), item, context, key);
            output = known ? mergeOutputs(item, output, result) : result;
            known = true;
          }
          if (known || rest) context.seen?.add(key);
          if (!known && rest?.kind === 'never') rejectKey(key, names, context);
          else if (!known && rest) output = runPart(partRun(rest), item, context, key);
        }
        if (isOver(context)) return;
        if (!known && (strips || ignored) && context.wantsOutput) output = DROPPED;
        if (!context.failed && !Object.is(output, item))
          changes = (changes ?? new Map()).set(key, output);
      }
    }

    if (hasDemands && isJudging(context)) checkDemands(node, value, context);
    return changes ? withChanges(node, value, changes) : value;
  };
}
