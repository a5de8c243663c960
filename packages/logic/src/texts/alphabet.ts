/**
 * Text is read by code points, a lone surrogate being one. A *letter* is a set of code points that
 * the patterns at hand cannot tell apart, so a search tries a few letters instead of a million
 * characters, and misses nothing.
 */
import type { Pattern } from '@plainspec/core';
import {
  AFTER_LOW,
  AFTER_UNICODE,
  BLOCK,
  boundariesOf,
  FIRST_ASTRAL,
  FIRST_HIGH,
  FIRST_LOW,
} from '../patterns/boundaries.js';
import { PRINTABLE, testOf } from '../patterns/characters.js';
import { signOf } from '../patterns/derivatives.js';
import { parsePattern, partsOf, readsCodePoints, singlesIn } from '../patterns/syntax.js';

/** The letters of one pattern: from each start up to the next, all are like that one's `sample`. */
export type Alphabet = readonly { readonly start: number; readonly sample: string }[];

/** A letter of several patterns. */
export interface Letter {
  /** What stands for it in each pattern's own alphabet. */
  readonly samples: readonly string[];
  readonly half: 'high' | 'low' | undefined;
  /** Its characters of printable ASCII, the most readable first. */
  readonly printable: string[];
  /** All the others. */
  readonly ranges: (readonly [first: number, after: number])[];
}

export function halfOf(code: number): Letter['half'] {
  if (code < FIRST_HIGH || code >= AFTER_LOW) return undefined;
  return code < FIRST_LOW ? 'high' : 'low';
}

const sortedSet = (codes: readonly number[]): number[] =>
  [...new Set(codes)].filter((code) => code < AFTER_UNICODE).sort((one, other) => one - other);

/** Where a pattern that reads code units may tell pairs apart, given where it does so with halves. */
function pairBoundaries(boundaries: readonly number[]): number[] {
  const offsets = (half: Letter['half']): number[] =>
    boundaries.filter((code) => halfOf(code) === half).map((code) => code % BLOCK);
  const lows = offsets('low');
  const highs = lows.length > 1 ? Array.from({ length: BLOCK }, (_, at) => at) : offsets('high');
  return highs.flatMap((high) => lows.map((low) => FIRST_ASTRAL + high * BLOCK + low));
}

/** What a pattern with these flags reads, one at a time, when it meets a character. */
export const piecesOf = (character: string, flags: string): string[] =>
  readsCodePoints(flags) ? [character] : character.split('');

export function alphabetOf(pattern: Pattern): Alphabet {
  const { flags } = pattern;
  const tree = parsePattern(pattern);
  const tests = [...new Map(singlesIn(tree).map((node) => [node.raw, node])).values()].map(testOf);
  const seesSigns =
    flags.includes('m') ||
    partsOf(tree).some((part) => 'kind' in part && part.raw.toLowerCase() === '\\b');
  const signature = (piece: string): string =>
    tests.map((test) => Number(test(piece))).join('') + (seesSigns ? signOf(piece) : '');
  const own = sortedSet([0, FIRST_HIGH, FIRST_LOW, AFTER_LOW, ...boundariesOf(tree, flags)]);
  const samples = new Map<string, string>();
  const alphabet: Alphabet[number][] = [];
  for (const start of readsCodePoints(flags) ? own : sortedSet(own.concat(pairBoundaries(own)))) {
    const character = String.fromCodePoint(start);
    const key = `${halfOf(start)} ${piecesOf(character, flags).map(signature)}`;
    const sample = samples.get(key) ?? character;
    samples.set(key, sample);
    if (sample !== alphabet.at(-1)?.sample) alphabet.push({ start, sample });
  }
  return alphabet;
}

/** Printable ASCII, the most readable first. */
export const READABLE: readonly string[] = /* @__PURE__ */ [
  /[a-z]/,
  /\d/,
  /[A-Z]/,
  /[-_.]/,
  /[^-\w. ]/,
  / /,
].flatMap((kind) => PRINTABLE.filter((character) => kind.test(character)));

/** All other characters, in the order that they are tried: the familiar ones first. */
const OTHERS = [
  [0xe9, 0x250],
  [0x1f600, 0x1f650],
  [0xa, 0xe],
  [0xa1, 0xe9],
  [0x250, FIRST_HIGH],
  [0, 0xa],
  [0xe, 0x20],
  [0x7f, 0xa1],
  [AFTER_LOW, 0x1f600],
  [0x1f650, AFTER_UNICODE],
  [FIRST_HIGH, FIRST_LOW],
  [FIRST_LOW, AFTER_LOW],
] as const;

function indexAt(alphabet: Alphabet, code: number): number {
  let [low, high] = [0, alphabet.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((alphabet[middle]?.start ?? 0) <= code) low = middle;
    else high = middle;
  }
  return low;
}

/** The letters that several patterns have between them, the most readable first. */
export function lettersOf(alphabets: readonly Alphabet[]): Letter[] {
  const letters = new Map<string, Letter>();
  const letterAt = (code: number): Letter => {
    const samples = alphabets.map((alphabet) => alphabet[indexAt(alphabet, code)]?.sample ?? '');
    const half = halfOf(code);
    const key = `${half} ${samples}`;
    const letter = letters.get(key) ?? { samples, half, printable: [], ranges: [] };
    letters.set(key, letter);
    return letter;
  };
  for (const character of READABLE) letterAt(character.charCodeAt(0)).printable.push(character);
  const starts = sortedSet(alphabets.flat().map(({ start }) => start));
  for (const [first, after] of OTHERS) {
    const cuts = [first, ...starts.filter((start) => start > first && start < after)];
    for (const [index, cut] of cuts.entries())
      letterAt(cut).ranges.push([cut, cuts[index + 1] ?? after]);
  }
  return [...letters.values()];
}

/** Each character of some letters, the most readable first. */
export function* charactersIn(letters: readonly Letter[]): Generator<[string, Letter], void> {
  for (const character of READABLE) {
    const letter = letters.find(({ printable }) => printable.includes(character));
    if (letter) yield [character, letter];
  }
  for (const [from, to] of OTHERS) {
    for (const letter of letters) {
      for (const [first, after] of letter.ranges) {
        if (first < from || first >= to) continue;
        for (let code = first; code < after; code++) yield [String.fromCodePoint(code), letter];
      }
    }
  }
}
