import { expect, test } from 'vitest';
import { readSeed } from '../src/index.js';

test('a seed is a number only if JavaScript would print it so', () => {
  const texts = ['007', '1e3', '', ' 7', 'NaN', 'Infinity', 'staging'];
  expect(texts.map(readSeed)).toEqual(texts);
  expect(['7', '0', '-1.5'].map(readSeed)).toEqual([7, 0, -1.5]);
});
