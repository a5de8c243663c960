import type { StringNode } from '@plainspec/core';
import { expect, test } from 'vitest';
import { findText } from '../src/index.js';
import { fixedChance } from '../src/texts/guesses.js';
import { randomPattern } from './random-patterns.js';

const ROUNDS = Number(process.env.ROUNDS ?? 500);
// The two surrogates also make a pair.
const CHARACTERS = ['a', 'b', 'A', 'ſ', '-', '\r', '\ud83d', '\ude00', '😀'];

const textsUpTo = (length: number): string[] =>
  length === 0
    ? ['']
    : ['', ...textsUpTo(length - 1).flatMap((text) => CHARACTERS.map((last) => text + last))];

const TEXTS = [...new Set(textsUpTo(3))];

const chance = fixedChance();

function randomNode(): StringNode {
  const { next, pick } = chance;
  return {
    kind: 'string',
    patterns: Array.from({ length: pick([1, 1, 1, 0, 2]) }, () => randomPattern(chance)),
    minLength: next() < 0.25 ? pick([1, 2, 3]) : undefined,
    maxLength: next() < 0.35 ? pick([0, 1, 2, 3, 4]) : undefined,
    lengthUnit: next() < 0.4 ? 'utf16' : undefined,
  };
}

function testOf(node: StringNode): (text: string) => boolean {
  const { minLength = 0, maxLength = Infinity, patterns = [] } = node;
  const regExps = patterns.map(({ source, flags }) => new RegExp(source, flags));
  return (text) => {
    const { length } = node.lengthUnit ? text : [...text];
    return length >= minLength && length <= maxLength && regExps.every((each) => each.test(text));
  };
}

test('what is found is right, and what is proved agrees with trying every short string', () => {
  const tally = { some: 0, all: 0, unknown: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    const accept = Array.from({ length: chance.pick([1, 1, 2]) }, randomNode);
    const reject = Array.from({ length: chance.pick([0, 1, 1, 2]) }, randomNode);
    const [wanted, unwanted] = [accept.map(testOf), reject.map(testOf)];
    const isRight = (text: string): boolean =>
      wanted.every((takes) => takes(text)) && !unwanted.some((takes) => takes(text));
    const right = TEXTS.filter(isRight);
    // Leaving out most of the known answers makes a proof that overlooks the others likelier.
    const except = chance.next() < 0.5 ? right.slice(0, -1) : [];
    const query = { accept, reject, except, count: chance.pick([1, 2, 5]) };
    const { found, texts } = findText(query, { steps: 2000 });
    tally[found]++;
    const shown = JSON.stringify({ accept, reject });
    expect(
      texts.filter((text) => !isRight(text) || except.includes(text)),
      shown,
    ).toEqual([]);
    expect(new Set(texts).size === query.count, shown).toBe(found === 'some');
    if (found === 'all')
      expect([...except, ...texts], shown).toEqual(expect.arrayContaining(right));
  }
  expect(tally.some).toBeGreaterThan(ROUNDS / 4);
  expect(tally.all).toBeGreaterThan(ROUNDS / 4);
  expect(tally.unknown).toBeLessThan(ROUNDS / 20);
});
