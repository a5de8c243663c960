import type { Field, Node } from '@plainspec/core';
import { copyData, isSameData } from '../data.js';
import type { AnyStruct } from '../runtime/outcome.js';
import { readTwice } from './coercion.js';
import { asField, isExactOptional, type Surroundings } from './probe.js';

/** What a struct makes of `undefined`. */
export type Absence =
  | { readonly kind: 'fails' | 'passes' | 'asks the node' }
  /** A `default` parses to itself; a `fallback` need not, and may be a function. */
  | { readonly kind: 'default' | 'fallback'; readonly value: unknown };

export interface Trial {
  readonly passed: boolean;
  readonly output?: unknown;
  /** The struct looked at the data around the value, so it might answer otherwise elsewhere. */
  readonly isUnsure: boolean;
}

/** Runs the whole source on one value. */
export function trial(
  struct: AnyStruct,
  value: unknown,
  coerce: boolean,
  { context, wereRead }: Surroundings = asField(value),
): Trial {
  const isUnsure = (): boolean => wereRead() && !isExactOptional(struct);
  try {
    const [error, output] = struct.validate(copyData(value), { ...context, coerce });
    return { passed: !error, output, isUnsure: isUnsure() };
  } catch {
    return { passed: false, isUnsure: isUnsure() };
  }
}

/** Reads what a struct makes of `given`, which stands for a missing value. */
export function readAbsence(struct: AnyStruct, coerce: boolean, given?: unknown): Absence {
  const { passed, output, isUnsure } = trial(struct, given, coerce);
  if (!passed) return { kind: isUnsure ? 'passes' : 'fails' };
  if (output === undefined) return { kind: 'passes' };
  const make = (): unknown => trial(struct, given, coerce).output;
  if (!isSameData(...readTwice(make))) return { kind: 'fallback', value: make };
  const again = trial(struct, output, coerce);
  const value = copyData(output);
  return { kind: again.passed && isSameData(again.output, output) ? 'default' : 'fallback', value };
}

/** A struct, read. How it treats `undefined` is spelled one way in a field and another elsewhere. */
export interface Reading {
  readonly absence: Absence;
  node(takesUndefined: boolean): Node;
}

export function asValue({ absence, node }: Reading): Node {
  if (!('value' in absence)) return node(absence.kind === 'passes');
  return { kind: 'fallback', mode: 'fallback', inner: node(false), value: absence.value };
}

export function asNamedField(key: string, reading: Reading): Field {
  const { absence, node } = reading;
  switch (absence.kind) {
    case 'fails':
      return { key, presence: 'required', node: node(false) };
    case 'passes':
      return { key, presence: 'optional', node: node(false) };
    case 'default':
      return {
        key,
        presence: 'optional',
        node: { ...node(false), default: { value: absence.value } },
      };
    case 'fallback':
    case 'asks the node':
      return { key, presence: 'checked', node: asValue(reading) };
  }
}
