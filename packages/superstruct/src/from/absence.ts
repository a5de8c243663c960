import { copyValue } from '@plainspec/core/internal';
import type { AnyStruct, Mode } from '../runtime/outcome.js';
import { asField, isExactOptional, type Surroundings } from './probe.js';
import { areCopies, readTwice } from './sameness.js';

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
  mode: Mode,
  { context, wereRead }: Surroundings = asField(value),
): Trial {
  const isUnsure = (): boolean => wereRead() && !isExactOptional(struct);
  try {
    const [error, output] = struct.validate(copyValue(value), { ...context, ...mode });
    return { passed: !error, output, isUnsure: isUnsure() };
  } catch {
    return { passed: false, isUnsure: isUnsure() };
  }
}

/** Reads what a struct makes of `given`, which stands for a missing value. */
export function readAbsence(struct: AnyStruct, mode: Mode, given?: unknown): Absence {
  const { passed, output, isUnsure } = trial(struct, given, mode);
  if (!passed) return { kind: isUnsure ? 'passes' : 'fails' };
  if (output === undefined) return { kind: 'passes' };
  const make = (): unknown => trial(struct, given, mode).output;
  if (!areCopies(...readTwice(make))) return { kind: 'fallback', value: make };
  const again = trial(struct, output, mode);
  const value = copyValue(output);
  return { kind: again.passed && areCopies(again.output, output) ? 'default' : 'fallback', value };
}
