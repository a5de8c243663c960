import * as z from 'zod';
import { isPlainObject, isSameData } from '../data.js';
import { adopt, aroundParse, run, type Schema } from './hook.js';

type Entries = Record<string, unknown>;

/** Assigns, treating `__proto__` as an ordinary key. */
export function setKey(target: Entries, key: string, value: unknown): void {
  const open = { enumerable: true, writable: true, configurable: true };
  Object.defineProperty(target, key, { value, ...open });
}

/**
 * Joins two outputs of one input by core's rule: a key that either keeps is kept, a changed value
 * beats an unchanged one, and the first wins a tie. Zod copies what it reads, so "unchanged" is
 * judged by content.
 */
export function mergeOutputs(input: unknown, first: unknown, second: unknown): unknown {
  if (Object.is(first, second)) return first;
  const fits = (output: unknown): output is unknown[] =>
    Array.isArray(output) && Array.isArray(input) && output.length === input.length;
  if (fits(input) && fits(first) && fits(second)) {
    return input.map((item, index) => mergeOutputs(item, first[index], second[index]));
  }
  const hasKeys = (output: unknown): output is Entries => output === input || isPlainObject(output);
  const isObject = typeof input === 'object' && input !== null && !Array.isArray(input);
  if (!isObject || !hasKeys(first) || !hasKeys(second)) {
    return isSameData(first, input) ? second : first;
  }
  const merged = { ...first };
  for (const [key, other] of Object.entries(second)) {
    const item = Object.hasOwn(input, key) ? (input as Entries)[key] : undefined;
    setKey(merged, key, Object.hasOwn(first, key) ? mergeOutputs(item, first[key], other) : other);
  }
  return merged;
}

/** An intersection that forgives no unknown key, and merges outputs that differ. */
export function allOf<Left extends Schema, Right extends Schema>(
  left: Left,
  right: Right,
): z.ZodIntersection<Left, Right> {
  const check = aroundParse({ merges: true }, () => (payload, context) => {
    const input = payload.value;
    const first = run(left, input, context);
    const second = run(right, input, context);
    adopt(payload, first);
    adopt(payload, second);
    if (payload.issues.length === 0) payload.value = mergeOutputs(input, first.value, second.value);
    return payload;
  });
  return z.intersection(left, right).check(check);
}
