import type { Failure } from 'superstruct';
import type { AnyStruct, Mode, Outcome } from './outcome.js';

/** Puts a child's output into the copy that its parent's coercer made. */
function store(parent: unknown, key: string | number, output: unknown): void {
  if (parent instanceof Map) parent.set(key, output);
  else if (parent instanceof Set) parent.add(output);
  else if (output !== undefined || key in Object(parent)) Reflect.set(Object(parent), key, output);
}

/**
 * Runs a struct as `validate` does, but never walks into a value of the wrong type. Superstruct does
 * when asked for every failure, and then writes an object's coerced fields into the caller's array.
 */
export function attempt(struct: AnyStruct, input: unknown, { coerce, mask }: Mode): Outcome {
  const failures: Failure[] = [];
  function visit(current: AnyStruct, given: unknown, path: unknown[], branch: unknown[]): unknown {
    const context = { path, branch, mask };
    const before = failures.length;
    let value = coerce ? current.coercer(given, context) : given;
    for (const failure of current.validator(value, context)) failures.push(failure);
    if (failures.length > before) return given;
    for (const [key, item, child] of current.entries(value, context)) {
      // An entry with no key stands for the value itself.
      const childPath = key === undefined ? path : [...path, key];
      const childBranch = key === undefined ? branch : [...branch, item];
      const output = visit(child as AnyStruct, item, childPath, childBranch);
      if (!coerce || failures.length > before) continue;
      if (key === undefined) value = output;
      else store(value, key, output);
    }
    if (failures.length > before) return given;
    for (const failure of current.refiner(value, context)) failures.push(failure);
    return value;
  }
  const output = visit(struct, input, [], [input]);
  return { failures, output: failures.length > 0 ? input : output };
}
