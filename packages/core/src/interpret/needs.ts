import { mergeOutputs } from '../values/merge.js';
import type { Bag } from '../values/objects.js';
import { FAIL, insist, isOutput, WITH_OUTPUT } from './attempt.js';
import { type Context, isOver, type Run } from './context.js';

/** Notes the output of a field, which another member of an intersection may have too. */
export function noteField(
  outputs: Map<string, unknown>,
  key: string,
  item: unknown,
  output: unknown,
): void {
  outputs.set(key, outputs.has(key) ? mergeOutputs(item, outputs.get(key), output) : output);
}

/** Runs a field so that its own validity shows, whatever the fields before it did, and notes it. */
export const notingRun =
  (run: Run, outputs: Map<string, unknown>, key: string): Run =>
  (item, context) => {
    const output = insist(run, item, context);
    if (isOutput(output)) noteField(outputs, key, item, output);
    return output;
  };

/**
 * What a check with `needs` is given: the output of `inner`; or, if that fails while the needed fields
 * are valid, an object of the valid fields alone. Otherwise `FAIL` or `PENDING`, as from `insist`.
 */
export function inputFor(
  needs: readonly string[],
  inner: Run,
  value: unknown,
  context: Context,
): unknown {
  const { validFields: outer, depth, issues } = context;
  // Checks on one object share the notes, so that each of them can run.
  const validFields =
    outer?.depth === depth ? outer : { depth, outputs: new Map<string, unknown>() };
  const issuesBefore = issues.length;
  context.validFields = validFields;
  const output = insist(inner, value, context, WITH_OUTPUT);
  context.validFields = outer;
  if (output !== FAIL || isOver(context)) return output;
  // A field that passed its own node may still have an issue from a rule beside it.
  const faulty = new Set(issues.slice(issuesBefore).map(({ path }) => path[depth]));
  const isValid = (key: string): boolean => validFields.outputs.has(key) && !faulty.has(key);
  if (!needs.every(isValid)) return FAIL;
  const valid = [...validFields.outputs].filter(
    ([key, item]) => isValid(key) && item !== undefined,
  );
  return Object.fromEntries(valid) satisfies Bag;
}
