import type { Path, StepContext } from '@plainspec/core';
import { copyValue, isStackOverflow } from '@plainspec/core/internal';
import type { Context, Failure, StructError } from 'superstruct';
import { muted } from '../origin.js';
import { type AnyStruct, COERCING, type Mode, type Outcome } from '../runtime/outcome.js';
import { findProtoKeys, undoProtoKeys } from './proto-keys.js';
import { asField, needsMoreThanOwnKey } from './surroundings.js';

/** Superstruct looks for the failures after the first only now, and may then meet a cycle. */
function failuresOf(error: StructError): Failure[] {
  try {
    return error.failures();
  } catch {
    const prefix = error.path.length > 0 ? `At path: ${error.path.join('.')} -- ` : '';
    return [{ ...error, message: error.message.slice(prefix.length) }];
  }
}

/** Runs a struct and all under it, as `validate` does. */
export function runWhole(
  struct: AnyStruct,
  value: unknown,
  { coerce }: Mode,
  context?: Context,
): Outcome {
  // Some structs coerce by writing into their input.
  const input = coerce ? copyValue(value) : value;
  const options = { ...context, coerce };
  const [error, output] = struct.validate(input, options);
  if (error) return { failures: failuresOf(error), output };
  undoProtoKeys(findProtoKeys(input, output));
  return { failures: [], output };
}

/** Runs a struct's coercer alone. */
export function runCoercer(struct: AnyStruct, value: unknown, context: Context): Outcome {
  // A union's coercer runs its members, and some of those write into their input.
  const input = struct.type === 'union' ? copyValue(value) : value;
  const output = struct.coercer(input, muted({ ...context }));
  const found = findProtoKeys(input, output);
  // The nodes that follow will not see these keys, so the source has to judge them.
  const failures = found.length > 0 ? runWhole(struct, value, COERCING, context).failures : [];
  undoProtoKeys(found);
  return { failures, output };
}

/** Runs a struct's validator and refiner, and none of its children. */
export function runAlone(struct: AnyStruct, value: unknown, context: Context): Outcome {
  muted(context);
  const failures = [...struct.validator(value, context)];
  if (failures.length > 0) return { failures, output: value };
  const refine = (): Failure[] => [...struct.refiner(value, context)];
  const first = refine();
  // A global RegExp resumes where it last matched, until a mismatch rewinds it.
  const isSuspect = first.some(({ refinement }) => refinement === 'pattern');
  return { failures: isSuspect ? refine() : first, output: value };
}

/** What the source's code gives for a value. An exception is a failure with its message. */
export function outcomeOf(value: unknown, run: () => Outcome): Outcome {
  try {
    return run();
  } catch (error) {
    // Core either tries again with more stack, or reports the data as too deep.
    if (isStackOverflow(error)) throw error;
    const message = error instanceof Error ? error.message : 'the struct threw';
    const failure: Failure = {
      value,
      key: undefined,
      type: 'exception',
      refinement: undefined,
      message,
      path: [],
      branch: [value],
    };
    return { failures: [failure], output: value };
  }
}

/** Runs code under a parent that has the value's key. Gives `undefined` if it asks for more than that. */
export function outcomeAsField(
  value: unknown,
  step: StepContext,
  run: (context: Context) => Outcome,
): Outcome | undefined {
  const { context, use } = asField(value, step.path?.at(-1)?.toString());
  const { failures, output } = outcomeOf(value, () => run(context));
  if (needsMoreThanOwnKey(use())) return undefined;
  const fromValue = (failure: Failure): Failure => ({
    ...failure,
    path: [...failure.path].slice(context.path.length),
  });
  return { failures: failures.map(fromValue), output };
}

/** Runs the source's code as a step: reports its failures, or gives its output. */
export function reporting(value: unknown, step: StepContext, run: () => Outcome): unknown {
  const { failures, output } = outcomeOf(value, run);
  for (const { message, path, type, refinement } of failures) {
    const keys: Path = Array.from(path, (key) => (typeof key === 'number' ? key : String(key)));
    step.report({ message, path: keys });
    // After a union's own failure come those of all its members, which would only be noise.
    if (type === 'union' && refinement === undefined) break;
  }
  return failures.length === 0 ? output : value;
}
