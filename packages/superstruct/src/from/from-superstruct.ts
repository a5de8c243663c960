import { ConversionError, printSpec, type TypedSpec } from '@plainspec/core';
import type { AnyStruct } from '../runtime/outcome.js';
import { readStruct } from './read.js';

/** A struct of Superstruct or of a fork, whose classes differ. */
export interface StructLike<T> {
  readonly TYPE: T;
  readonly type: string;
}

const METHODS = ['coercer', 'validator', 'refiner', 'entries', 'validate'];

function isStruct(value: unknown): value is AnyStruct {
  const members: Record<string, unknown> = Object(value);
  return (
    typeof members.type === 'string' && METHODS.every((name) => typeof members[name] === 'function')
  );
}

/**
 * Converts a struct to a spec with the verdict and output of `validate(value, struct, { coerce: true })`.
 * What is declarative becomes data, and the struct's own code stays as checks and transforms. Reading
 * a struct runs that code on probe values.
 *
 * @throws ConversionError if `struct` is no struct, or is nested too deep.
 */
export function fromSuperstruct<T>(struct: StructLike<T>): TypedSpec<T, T> {
  if (!isStruct(struct)) {
    const hint = typeof struct === 'function' ? ': call it first, as in string()' : '';
    const received = struct === null ? 'null' : typeof struct;
    const reason = `expected a Superstruct struct, received ${received}${hint}`;
    throw new ConversionError([{ path: [], reason }]);
  }
  return printSpec(readStruct(struct)) as TypedSpec<T, T>;
}
