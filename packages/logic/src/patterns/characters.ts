import type { AST } from '@eslint-community/regexpp';
import { memoize } from '@plainspec/core/internal';
import { flagsAt, readsCodePoints, type Single } from './syntax.js';

export const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

/** Where to look for a class's characters once ASCII has none: text before controls and halves. */
const FARTHER = [
  [0x1f600, 0x1f64f],
  [0xc0, 0xd7ff],
  [0, 0xbf],
  [0xe000, 0x10ffff],
  [0xd800, 0xdfff],
] as const;

export interface Characters {
  test(character: string): boolean;
  /** The ones that read best. Empty only if the class is. */
  readonly usual: readonly string[];
  readonly varied: readonly string[];
}

function scan(test: (character: string) => boolean): string[] {
  const found: string[] = [];
  for (const [first, last] of FARTHER) {
    for (let code = first; code <= last && found.length < 40; code++) {
      if (test(String.fromCodePoint(code))) found.push(String.fromCodePoint(code));
    }
    if (found.length > 0) break;
  }
  return found;
}

/** The engine itself says what a class holds, so properties, set operations and flags all count. */
export function classTest(node: Exclude<Single, AST.Character>): (character: string) => boolean {
  const regExp = new RegExp(`^${node.raw}$`, flagsAt(node).replace('m', ''));
  return (character) => regExp.test(character);
}

/** A character as an escape that means the same in any place of a pattern with these flags. */
export function escapeOf(code: number, flags: string): string {
  const digits = code.toString(16).padStart(4, '0');
  return readsCodePoints(flags) ? `\\u{${digits}}` : `\\u${digits}`;
}

/** Tests whether an element matches a character. */
export const testOf = memoize((node: Single): ((character: string) => boolean) => {
  if (node.type !== 'Character') return classTest(node);
  const flags = flagsAt(node);
  const only = String.fromCodePoint(node.value);
  if (!flags.includes('i')) return (character) => character === only;
  const regExp = new RegExp(escapeOf(node.value, flags), flags);
  return (character) => regExp.test(character);
});

/** What an element matches, and some of those characters to write it with. */
export const charactersOf = memoize((node: Single): Characters => {
  const test = testOf(node);
  if (node.type === 'Character') {
    const only = String.fromCodePoint(node.value);
    return { test, usual: [only], varied: [only] };
  }
  const printable = PRINTABLE.filter(test);
  const varied = printable.length > 0 ? printable : scan(test);
  return { test, usual: readable(varied), varied };
});

/** By how many letters a class has: hexadecimal is written in lower case, and base 32 in upper. */
function alphabetFor(letterCount: number): RegExp {
  if (letterCount === 26 || letterCount === 0) return /[a-z\d]/i;
  return letterCount <= 6 ? /[a-z\d]/ : /[A-Z\d]/;
}

/** Letters and digits if there are any, and of one case where a class only allows both for leniency. */
function readable(characters: string[]): string[] {
  const among = (kind: RegExp): string[] => characters.filter((character) => kind.test(character));
  const lowers = among(/[a-z]/).length;
  const isWide = characters.length > 70;
  const kinds = [isWide ? /[a-z]/ : alphabetFor(lowers), /[a-z\d]/i, /[-_.]/];
  const isMixed = lowers > 0 && among(/[A-Z]/).length === lowers;
  return (
    (isWide || isMixed ? kinds : kinds.slice(1)).map(among).find((some) => some.length > 0) ??
    characters
  );
}
