import { isPlainObject } from '@plainspec/core/internal';
import type { AnyStruct } from '../runtime/outcome.js';
import { coerceAlone, STRINGS, samples, spy, typeName } from './probe.js';
import { areCopies, readTwice } from './sameness.js';
import type { Shape } from './shape.js';

/** What a struct's coercer does, besides copying a container and trying a union's members. */
export interface Coercion {
  readonly trims: boolean;
  readonly hasDefault: boolean;
  /** What `defaulted` adds to an object that lacks these keys. */
  readonly merged: Readonly<Record<string, unknown>>;
}

export const NO_COERCION: Coercion = { trims: false, hasDefault: false, merged: {} };

function isUnchanged(input: unknown, output: unknown, shape: Shape): boolean {
  if (Object.is(input, output) || areCopies(input, output)) return true;
  return shape.kind === 'object' && typeof input === 'object' && areCopies({ ...input }, output);
}

function readMerged(struct: AnyStruct): Record<string, unknown> | undefined {
  const { output } = coerceAlone(struct, {});
  if (!isPlainObject(output)) return undefined;
  if (Object.keys(output).length === 0) return output;
  const [first, second] = readTwice(() => coerceAlone(struct, {}).output);
  return areCopies(first, second) && !Object.values(output).includes(undefined)
    ? output
    : undefined;
}

const IDENTITY_FUNCTION = /^\(?(\w+)\)?\s*=>\s*\1$/;

/** Explains a coercer as `defaulted` and `trimmed`, or gives `undefined` for the user's own code. */
export function readCoercion(struct: AnyStruct, shape: Shape): Coercion | undefined {
  const text = String(struct.coercer);
  if (IDENTITY_FUNCTION.test(text)) return NO_COERCION;
  const isDelegated = shape.kind === 'carried' || typeName(struct.type) === 'lazy';
  // `coerce` calls the `coercer` of the struct that it wraps, and a minifier keeps that name.
  const isWrapped = text.includes('.coercer(') && !isDelegated;
  if (shape.kind === 'leaf' && !isWrapped && !isDelegated) return undefined;

  const merged = readMerged(struct);
  const absent = coerceAlone(struct, undefined);
  if (!merged || absent.threw) return undefined;
  const hasDefault = absent.output !== undefined;
  const trims = STRINGS.every((input) => coerceAlone(struct, input).output === input.trim());
  for (const input of [...samples(), null]) {
    const { output, threw } = coerceAlone(struct, input);
    let expected = input;
    if (trims && typeof input === 'string') expected = input.trim();
    else if (isPlainObject(input)) expected = { ...input, ...merged };
    if (threw || !isUnchanged(expected, output, shape)) return undefined;
  }

  // A `coerce` whose condition rejects the spy turns it into text for the failure's message. So the
  // count tells how many such conditions there are, and `trimmed` accounts for just one.
  const { value, prints } = spy();
  coerceAlone(struct, value);
  const isExplained = prints() === Number(trims) && (trims || hasDefault || !isWrapped);
  return isExplained ? { trims, hasDefault, merged } : undefined;
}
