import type { Pattern } from '../tree/nodes.js';
import type { Fail } from './reader.js';

/**
 * Reads a pattern as JSON Schema does: with the `u` flag, unless it is valid only without.
 * Throws a `SyntaxError` if it is valid neither way.
 */
export function readPattern(source: string, flags = ''): Pattern {
  try {
    return { source, flags: new RegExp(source, `${flags}u`).flags };
  } catch {
    return { source, flags: new RegExp(source, flags).flags };
  }
}

/** A pattern from a spec. `exact` adds no flag. */
export function patternOrFail(
  source: string,
  flags: string,
  fail: Fail,
  { exact = false } = {},
): Pattern {
  if (/[^gimsuv]/.test(flags)) fail(`a pattern's flags are among imsuv, not ${flags}`);
  // `g` says nothing about whether a string matches.
  const kept = flags.replace('g', '');
  try {
    return exact ? { source, flags: new RegExp(source, kept).flags } : readPattern(source, kept);
  } catch (error) {
    return fail((error as Error).message);
  }
}
