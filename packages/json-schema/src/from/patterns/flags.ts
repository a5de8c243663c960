import { refusal } from './scanner.js';

/** The inline flags in force at one place of a pattern. */
export interface Flags {
  readonly ignoresCase?: boolean;
  readonly isMultiline?: boolean;
  readonly isDotAll?: boolean;
  readonly skipsSpaces?: boolean;
}

const FLAGS: Readonly<Record<string, keyof Flags>> = {
  i: 'ignoresCase',
  m: 'isMultiline',
  s: 'isDotAll',
  x: 'skipsSpaces',
};

/** `(?a)` asks for ASCII classes, and `(?u)` for Unicode, which shows only in the shorthands. */
const changesNothing = (letter: string, source: string): boolean =>
  letter === 'a' || (letter === 'u' && !/\\[bdsw]/i.test(source));

/** The flags after a change such as `i-s`. */
export function changeFlags(flags: Flags, change: string, source: string): Flags {
  const changed = { ...flags };
  let isOn = true;
  for (const letter of change) {
    const flag = FLAGS[letter];
    if (flag) changed[flag] = isOn;
    else if (letter === '-') isOn = false;
    else if (!changesNothing(letter, source)) throw refusal(`the flag (?${letter})`);
  }
  return changed;
}

const STARTS_IGNORING_CASE = /^(?:\^|\\A|\(\?[a-z]+\))*?\(\?[a-z]*i[a-z]*\)/;
const STOPS_IGNORING_CASE = /\(\?[a-z]*-[a-z]*i/;
const ATOMIC = /\(\?>|[*+?}]\+/;
const REFERENCE = /\\[1-9k]|\(\?P=/;

/**
 * Whether JavaScript's own `i` flag says how the pattern treats case. Otherwise each letter is
 * spelled in both cases. So it is beside an atomic group, which becomes a backreference: JSON Schema
 * could not state that under the flag.
 */
export const takesCaseFlag = (source: string): boolean =>
  STARTS_IGNORING_CASE.test(source) &&
  !STOPS_IGNORING_CASE.test(source) &&
  (!ATOMIC.test(source) || REFERENCE.test(source));
