import { expect, test } from 'vitest';
import { numberOrText } from '../src/internal.js';

test('text is a number only if JavaScript would print it so', () => {
  const texts = ['007', '1e3', '', ' 7', 'NaN', 'Infinity', 'staging'];
  expect(texts.map(numberOrText)).toEqual(texts);
  expect(['7', '0', '-1.5'].map(numberOrText)).toEqual([7, 0, -1.5]);
});
