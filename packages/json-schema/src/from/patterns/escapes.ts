import { printCode } from '../../to/patterns/characters.js';
import { property } from './properties.js';
import { refusal, type Scanner } from './scanner.js';

/** Characters as the source inside a class's brackets, or with `isNegated` all others. */
export interface CharacterSet {
  readonly inside: string;
  readonly isNegated?: boolean;
}

/** A code point, or a set of them. */
export type Member = number | CharacterSet;

export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

const CONTROLS: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
};

const SHORT_SPELLINGS: Readonly<Record<number, string>> = { 9: '\\t', 10: '\\n', 13: '\\r' };

export const printCharacter = (code: number, { inClass = false } = {}): string =>
  SHORT_SPELLINGS[code] ?? printCode(code, inClass);

export const codesOf = (text: string): number[] =>
  Array.from(text, (character) => character.codePointAt(0) as number);

const HORIZONTAL_SPACE = '\\t\\p{Zs}\\u180E';

const TWO_MEANINGS = 'which is about spaces in Java and PCRE, and hexadecimal digits in Ruby';
const NO_NAME = "which no property's name follows";

/** The escapes that mean something elsewhere, with what to say of them. */
const REFUSED: Readonly<Record<string, readonly [name: string, why?: string]>> = {
  C: ['(one byte)'],
  G: ['(the end of the last match)'],
  g: ['(a call of a group, or a reference to one)'],
  h: ['(a class)', TWO_MEANINGS],
  H: ['(a class)', TWO_MEANINGS],
  K: ['(a new start of the match)'],
  N: ['(a named character, or any but a line break)'],
  p: ['(a class)', NO_NAME],
  P: ['(a class)', NO_NAME],
  X: ['(a grapheme cluster)'],
};

/** A character that is given by its number. */
function readNumbered(scanner: Scanner): number | undefined {
  const pair = scanner.take(/\\u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
  if (pair) {
    const halves = pair.slice(1).map((digits) => Number.parseInt(digits, 16));
    return String.fromCharCode(...halves).codePointAt(0);
  }
  const hexadecimal =
    scanner.take(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4})/y) ??
    scanner.takeForeign(/\\(?:[xu]\{[\da-fA-F]+\}|U[\da-fA-F]{8})/y);
  if (hexadecimal) {
    const code = Number.parseInt(hexadecimal[0].slice(2).replace('{', ''), 16);
    if (code > 0x10ffff) throw refusal(hexadecimal[0], 'which is no character');
    return code;
  }
  const octal = scanner.take(/\\([0-3][0-7]{0,2}|[4-7][0-7]?)/y);
  if (octal) return Number.parseInt(octal[1] as string, 8);
  const control = scanner.take(/\\c([a-zA-Z])/y);
  return control ? (control[1] as string).charCodeAt(0) % 32 : undefined;
}

function readProperty(scanner: Scanner): CharacterSet | undefined {
  const match = scanner.takeForeign(/\\([pP])(?:\{(\^?)([^{}]+)\}|([A-Z]))/y);
  if (!match) return undefined;
  const [text, letter, caret, long, short] = match;
  const inside = property((long ?? short) as string, scanner);
  if (inside === undefined) throw refusal(`the property ${text}`, 'which has no translation');
  const isNegated = (letter === 'P') !== !!caret;
  const isOneProperty = /^\\p\{[^}]+\}$/.test(inside);
  return isNegated && isOneProperty ? { inside: `\\P${inside.slice(2)}` } : { inside, isNegated };
}

/** The text between `\Q` and `\E`, or the end. */
export const readQuoted = (scanner: Scanner): string | undefined =>
  scanner.takeForeign(/\\Q(.*?)(?:\\E|$)/sy)?.[1];

/** Escaped, these letters are themselves in every language that takes them, as in a date's `\T`. */
const LITERAL = /[^\\]|\\[^a-zA-Z0-7]|\\[FjJqT]/uy;

/** Reads one character, or an escape for one or for a set. */
export function readMember(scanner: Scanner): Member {
  const literal = scanner.take(LITERAL);
  if (literal) return codesOf(literal[0]).at(-1) as number;
  const shorthand = scanner.take(/\\[dDsSwW]/y);
  if (shorthand) return { inside: shorthand[0] };
  if (scanner.takeForeign(/\\V/y)) return { inside: VERTICAL_SPACE, isNegated: true };
  const space = scanner.isJava && scanner.take(/\\[hH]/y);
  if (space) return { inside: HORIZONTAL_SPACE, isNegated: space[0] === '\\H' };
  const control = scanner.take(/\\([btnvfr])/y) ?? scanner.takeForeign(/\\([ae])/y);
  if (control) return CONTROLS[control[1] as string] as number;
  const member = readNumbered(scanner) ?? readProperty(scanner);
  if (member !== undefined) return member;

  const letter = scanner.take(/\\(.)/y)?.[1];
  if (!letter) throw scanner.fault('a backslash at its end escapes nothing');
  const [name, why] = REFUSED[letter] ?? [];
  throw name
    ? refusal(`\\${letter} ${name}`, why)
    : refusal(`the escape \\${letter}`, 'which has no known meaning there');
}
