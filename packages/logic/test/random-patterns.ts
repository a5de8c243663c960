import type { Pattern } from '@plainspec/core';
import type { Chance } from '../src/patterns/search.js';

const SINGLES = ['a', 'b', 'a', 'b', 'A', '-', '.', '[ab]', '[^a]', '\\w', '\\W', '\\s', '\\n'];
const ODD_SINGLES = ['😀', '[😀]', '\\ud83d', '\\ude00', '[\\ud800-\\udfff]', 'ſ', 's', '\\S'];
const PROPERTIES = ['\\p{L}', '\\P{Lu}', '[^\\p{Ll}]'];
const SET_OPERATIONS = ['[\\w--a]', '[\\p{L}&&[a-z]]', '[\\q{ab|b}]'];
const ASSERTIONS = ['^', '$', '^', '$', '\\b', '\\B'];
const LOOKAROUNDS = ['?=', '?!', '?<=', '?<!'];
const QUANTIFIERS = ['*', '+', '?', '*?', '{2}', '{0,2}', '{2,}', '{1,70}', '{0}'];
const FLAGS = ['', '', 'u', 'u', 'i', 'iu', 'm', 's', 'msu', 'v', 'iv'];

/** A small pattern that may use any part of the syntax. */
export function randomPattern({ next, pick }: Chance): Pattern {
  const flags = pick(FLAGS);
  const singles = [
    ...SINGLES,
    ...(next() < 0.4 ? ODD_SINGLES : []),
    ...(/[uv]/.test(flags) ? PROPERTIES : []),
    ...(flags.includes('v') ? SET_OPERATIONS : []),
  ];
  let groups = 0;
  const atom = (depth: number): string => {
    if (groups > 0 && next() < 0.25) return `\\${1 + Math.floor(next() * groups)}`;
    if (depth === 0 || next() < 0.6) return pick(singles);
    const isCapturing = next() < 0.5;
    if (isCapturing) groups++;
    return `(${isCapturing ? '' : '?:'}${choice(depth - 1)})`;
  };
  const element = (depth: number): string => {
    if (next() < 0.15) return pick(ASSERTIONS);
    if (depth > 0 && next() < 0.15) return `(${pick(LOOKAROUNDS)}${choice(depth - 1)})`;
    return atom(depth) + (next() < 0.4 ? pick(QUANTIFIERS) : '');
  };
  const sequence = (depth: number): string =>
    Array.from({ length: pick([1, 1, 2, 2, 3, 0]) }, () => element(depth)).join('');
  const choice = (depth: number): string =>
    next() < 0.3 ? `${sequence(depth)}|${sequence(depth)}` : sequence(depth);
  return { source: next() < 0.5 ? `^${choice(2)}$` : choice(2), flags };
}
