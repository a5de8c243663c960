import { copyValue, hiding } from '@plainspec/core/internal';
import { type AnyStruct, type Mode, NOT_COERCING } from '../runtime/outcome.js';
import { coerceAlone } from './probe.js';
import { areCopies, readTwice } from './sameness.js';
import { asMissingField, ContextUse } from './surroundings.js';
import { trial } from './trials.js';

/** What a struct makes of `undefined`, and as a field of a missing key. */
export type Absence =
  | { readonly kind: 'fails' | 'passes' | 'asks the node' }
  /** Only a struct that looks at its parent can tell the two apart. */
  | { readonly kind: 'only missing passes' | 'only undefined passes' }
  /** A `default` parses to itself; a `fallback` need not, and may be a function. */
  | { readonly kind: 'default' | 'fallback'; readonly value: unknown };

/** Reads what a struct makes of `given`, which stands for a missing value. */
export function readAbsence(struct: AnyStruct, mode: Mode, given?: unknown): Absence {
  const { passed, output, use } = trial(struct, given, mode);
  if (!passed) return { kind: use === ContextUse.none ? 'fails' : 'passes' };
  if (output === undefined) return { kind: 'passes' };
  const make = (): unknown => trial(struct, given, mode).output;
  if (!areCopies(...readTwice(make))) return { kind: 'fallback', value: hiding(make, 'stand-in') };
  const again = trial(struct, output, mode);
  const value = copyValue(output);
  return { kind: again.passed && areCopies(again.output, output) ? 'default' : 'fallback', value };
}

/**
 * Like `readAbsence`, for a struct that looks at its parent. Gives `undefined` for one that fills a
 * value which it does not accept everywhere, since no node does that.
 */
export function readAbsenceInParent(struct: AnyStruct, mode: Mode): Absence | undefined {
  const missing = trial(struct, undefined, mode, asMissingField());
  const present = trial(struct, undefined, mode);
  // A union fills through its members, which do not run when it coerces alone.
  const fills =
    mode.coerce &&
    (missing.output !== undefined || coerceAlone(struct, undefined).output !== undefined);
  // A union coerces its members with no parent, on which such code often throws. `is` still works.
  if (mode.coerce && !fills && (missing.threw || present.threw)) {
    return readAbsenceInParent(struct, NOT_COERCING);
  }
  const dependsOnOthers = Math.max(missing.use, present.use) === ContextUse.otherData;
  if (fills) {
    return missing.passed && present.passed && !dependsOnOthers
      ? readAbsence(struct, mode)
      : undefined;
  }
  // The check on the root rejects what the data around the value turns out not to allow.
  if (dependsOnOthers || (missing.passed && present.passed)) return { kind: 'passes' };
  if (missing.passed) return { kind: 'only missing passes' };
  return { kind: present.passed ? 'only undefined passes' : 'fails' };
}
