import { missing, wrongType } from '../errors/faults.js';
import { defaultOf } from '../tree/defaults.js';
import { changesValue } from '../tree/effects.js';
import type { Node, ObjectNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { copyValue } from '../values/copy.js';
import { attempt, FAIL } from './attempt.js';
import { isJudging, isOver, onMadeValue, type Run, runPart } from './context.js';
import { fail, withMessage } from './fail.js';
import type { RunMaker } from './interpreter.js';
import { checkDemands, checkKeys, keysPass } from './keys.js';
import { noteField, notingRun } from './needs.js';
import { hasKey, isObjectOf, isOwnOnly, type Pass, readKey, withChanges } from './properties.js';

/** Fails a field that is missing, in its own node's words. */
const missingRun = (node: Node): Run =>
  withMessage(node, (value, context) => fail(missing, node, value, context));

/** Gives the output for a default. */
const fillingRun = (run: Run, filler: { readonly value: unknown }): Run =>
  onMadeValue(filler, (_, context) => {
    const output = attempt(run, copyValue(filler.value), context);
    // A default never changes a verdict, even if a check has since changed its mind.
    return output === FAIL ? copyValue(filler.value) : output;
  });

function fieldsPass(node: ObjectNode, partRun: RunMaker): Pass {
  // A field's run is made when it is first needed: most fields of a large schema never are.
  const fields = node.fields.map(({ key, presence, node: field }) => ({
    key,
    presence,
    field,
    ownOnly: isOwnOnly(node, key),
    run: undefined as Run | undefined,
  }));
  return (value, context, before) => {
    let changes = before;
    const { validFields } = context;
    const notes = validFields?.depth === context.depth ? validFields.outputs : undefined;
    for (const entry of fields) {
      const { key, presence, field } = entry;
      const item = entry.ownOnly ? readKey(node, value, key) : value[key];
      context.evaluated?.add(key);
      let run: Run;
      if (item === undefined && presence === 'optional') {
        const filler = context.wantsOutput && defaultOf(field);
        if (!filler) {
          if (notes) noteField(notes, key, item, item);
          continue;
        }
        run = fillingRun(partRun(field), filler);
      } else if (
        item === undefined &&
        (presence === 'required' || (presence === 'present' && !hasKey(node, value, key)))
      ) {
        run = missingRun(field);
      } else if (context.knownValid && !changesValue(field)) {
        continue;
      } else {
        entry.run ??= partRun(field);
        run = entry.run;
      }
      const output = runPart(notes ? notingRun(run, notes, key) : run, item, context, key);
      if (isOver(context)) return undefined;
      if (!context.failed && !Object.is(output, item))
        changes = (changes ?? new Map()).set(key, output);
    }
    return changes;
  };
}

export function objectRun(node: ObjectNode, runOf: RunMaker, partRun = runOf): Run {
  node satisfies Handled<
    | 'fields'
    | 'required'
    | 'patternProperties'
    | 'additionalProperties'
    | 'strip'
    | 'propertyNames'
    | 'minProperties'
    | 'maxProperties'
    | 'dependentRequired'
    | 'dependentSchemas'
    | 'inherited'
    | 'ignoreProto'
    | 'dropProto'
    | 'only'
  >;
  const { strip, only } = node;
  const countsOrNamesKeys =
    node.minProperties || node.maxProperties !== undefined || node.propertyNames;
  const hasDemands = node.required || node.dependentRequired || node.dependentSchemas;
  const meetsEveryKey =
    node.additionalProperties || node.patternProperties || node.ignoreProto || node.dropProto;
  const overFields = fieldsPass(node, partRun);
  let overKeys: Pass | undefined;

  return (value, context) => {
    if (!isObjectOf(only, value)) return fail(wrongType, node, value, context);
    if (countsOrNamesKeys && isJudging(context)) checkKeys(node, runOf, value, context);
    const strips = strip && context.wantsOutput;
    // A stripped output is always a new object, even with no key to drop.
    let changes = overFields(value, context, strips ? new Map() : undefined);
    if ((meetsEveryKey || strips) && !isOver(context)) {
      overKeys ??= keysPass(node, partRun);
      changes = overKeys(value, context, changes);
    }
    if (hasDemands && isJudging(context)) checkDemands(node, runOf, value, context);
    return changes ? withChanges(node, value, changes) : value;
  };
}
