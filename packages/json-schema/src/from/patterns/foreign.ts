import { type Pattern, readPattern } from '@plainspec/core';
import { translate } from './translation.js';
import { isUnicodePattern } from './validity.js';

/**
 * Reads a schema's pattern, which may have been written for Java, Python, Go, Ruby, PCRE or .NET.
 * One that JavaScript reads as those languages do is left as it is.
 *
 * @throws Error that names the construct which has no translation, or the fault.
 */
export function readForeignPattern(source: string): Pattern {
  const translated = isUnicodePattern(source) ? undefined : translate(source);
  if (!translated) return readPattern(source);
  // The engine finds the faults that are left, such as a range that runs backwards.
  new RegExp(translated.source, translated.flags);
  return translated;
}
