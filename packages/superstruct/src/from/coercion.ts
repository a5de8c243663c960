import { isPlain, isSameData } from '../data.js';
import type { AnyStruct } from '../runtime/outcome.js';
import { coerceAlone, STRINGS, samples, spy, typeName } from './probe.js';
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
  if (Object.is(input, output) || isSameData(input, output)) return true;
  return shape.kind === 'object' && typeof input === 'object' && isSameData({ ...input }, output);
}

/** Waits out the millisecond, so that a default made from the clock does not read equal twice. */
export function readTwice<T>(read: () => T): [T, T] {
  const first = read();
  const start = Date.now();
  // Bounded, because a test may have stopped the clock.
  for (let turn = 0; turn < 100_000 && Date.now() === start; turn++);
  return [first, read()];
}

function readMerged(struct: AnyStruct): Record<string, unknown> | undefined {
  const { output } = coerceAlone(struct, {});
  if (!isPlain(output)) return undefined;
  if (Object.keys(output).length === 0) return output;
  const [first, second] = readTwice(() => coerceAlone(struct, {}).output);
  return isSameData(first, second) && !Object.values(output).includes(undefined)
    ? output
    : undefined;
}

/** Explains a coercer as `defaulted` and `trimmed`, or gives `undefined` for the user's own code. */
export function readCoercion(struct: AnyStruct, shape: Shape): Coercion | undefined {
  // Property names survive minification.
  const text = String(struct.coercer);
  if (/^\(?(\w+)\)?\s*=>\s*\1$/.test(text)) return NO_COERCION;
  const isDelegated = shape.kind === 'carried' || typeName(struct.type) === 'lazy';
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
    else if (isPlain(input)) expected = { ...input, ...merged };
    if (threw || !isUnchanged(expected, output, shape)) return undefined;
  }

  // Each condition of a `coerce` that the spy fails prints it, and `trimmed` has just one.
  const { value, prints } = spy();
  coerceAlone(struct, value);
  const isExplained = prints() === Number(trims) && (trims || hasDefault || !isWrapped);
  return isExplained ? { trims, hasDefault, merged } : undefined;
}
