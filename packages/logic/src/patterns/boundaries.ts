import type { AST } from '@eslint-community/regexpp';
import { partsOf } from './syntax.js';

export const FIRST_HIGH = 0xd800;
export const FIRST_LOW = 0xdc00;
export const AFTER_LOW = 0xe000;
export const FIRST_ASTRAL = 0x10000;
export const AFTER_UNICODE = 0x110000;
/** How many characters share a high surrogate. */
export const BLOCK = 0x400;

/** Where `.`, `\d`, `\s` and `\w` change their answer, with the two letters that fold into ASCII. */
const BUILT_IN = [
  0x9, 0xa, 0xb, 0xd, 0xe, 0x20, 0x21, 0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b, 0xa0, 0xa1,
  0x17f, 0x180, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f, 0x2030, 0x205f, 0x2060,
  0x212a, 0x212b, 0x3000, 0x3001, 0xfeff, 0xff00,
];

const codesFrom = (first: number, after: number): number[] =>
  Array.from({ length: after - first }, (_, index) => first + index);

/** All of Unicode. High and low surrogates have a block each, so that none of them pair up. */
let blocks: string[] | undefined;
const runsByClass = new Map<string, (readonly [first: number, after: number])[]>();

/** The runs of code points in a class of Unicode properties, which only the engine knows. */
function runsOf(source: string): (readonly [first: number, after: number])[] {
  const known = runsByClass.get(source);
  if (known) return known;
  blocks ??= codesFrom(0, AFTER_UNICODE / BLOCK).map((index) =>
    String.fromCodePoint(...codesFrom(index * BLOCK, (index + 1) * BLOCK)),
  );
  const regExp = new RegExp(`${source}+`, 'gu');
  const runs = blocks.flatMap((block, index) => {
    const width = block.length / BLOCK;
    return Array.from(block.matchAll(regExp), (match) => {
      const first = index * BLOCK + match.index / width;
      return [first, first + match[0].length / width] as const;
    });
  });
  runsByClass.set(source, runs);
  return runs;
}

const isProperty = (node: AST.Node): boolean =>
  node.type === 'CharacterSet' && node.kind === 'property';

/** Each character that ignoring case may tie to one that the pattern names. */
function casedBoundaries(parts: readonly AST.Node[]): number[] {
  const isAscii = !parts.some(
    (part) => isProperty(part) || (part.type === 'Character' && part.value > 0x7f),
  );
  if (isAscii) return codesFrom(0x41, 0x7b);
  return runsOf(String.raw`[\p{Cased}\p{CWCF}\p{CWCM}]`).flatMap(([first, after]) =>
    codesFrom(first, after + 1),
  );
}

/**
 * Every code point that some part of a pattern may tell from the one before it, and maybe more.
 * Between two of them, one character stands for all.
 */
export function boundariesOf(tree: AST.Pattern, flags: string): number[] {
  const parts = partsOf(tree);
  const properties = new Set(parts.filter(isProperty).map(({ raw }) => `\\p${raw.slice(2)}`));
  return [
    BUILT_IN,
    parts.flatMap((part) => (part.type === 'Character' ? [part.value, part.value + 1] : [])),
    ...Array.from(properties, (property) => runsOf(property).flat()),
    flags.includes('i') ? casedBoundaries(parts) : [],
  ].flat();
}
