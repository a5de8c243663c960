import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import {
  copyValue,
  isData,
  isEqual,
  isPlainObject,
  isSameData,
  numberOrText,
  uniqueNames,
} from '../src/internal.js';

class Point {
  x = 1;
}
class Row extends Array {}

test('a plain object may come from another realm, or have no prototype', () => {
  const plain = [{}, Object.create(null), runInNewContext('({})')];
  expect(plain.map(isPlainObject)).toEqual([true, true, true]);
  expect([[], new Point(), new Date(), null, 'a'].filter(isPlainObject)).toEqual([]);
});

describe('a copy', () => {
  test('shares no container with its source', () => {
    const parts = [
      {},
      [1],
      new Date(5),
      new Map([[{}, []]]),
      new Set([[]]),
      runInNewContext('[{}]'),
    ];
    const copy = copyValue(parts);
    expect(copy).toEqual(parts);
    expect(copy.filter((part, at) => part === parts[at])).toEqual([]);
  });

  test('shares instances of classes', () => {
    const parts = [new Point(), new Row(), /a/];
    expect(copyValue(parts).every((part, at) => part === parts[at])).toBe(true);
  });

  test('keeps cycles, any depth and an own __proto__', () => {
    const root = JSON.parse('{ "__proto__": 1 }');
    let last = root;
    for (let depth = 0; depth < 50_000; depth++) last = last.next = {};
    root.self = root;
    const copy = copyValue(root);
    expect(Object.keys(copy)).toEqual(['__proto__', 'next', 'self']);
    expect([copy.self === copy, copy.next === root.next]).toEqual([true, false]);
  });
});

test.each([
  [0, -0],
  [new Point(), { x: 1 }],
  [new Set([1, 2]), new Set([2, 1])],
])('%o and %o are equal for an enum, yet not the same data', (a, b) => {
  expect([isEqual(a, b), isSameData(a, b)]).toEqual([true, false]);
});

test('data is what a spec can spell', () => {
  const cycle = [];
  cycle.push(cycle);
  expect(isData({ a: [1n, undefined, new Date(0), new Map([[1, new Set()]])] })).toBe(true);
  expect([cycle, [new Point()], () => {}, Symbol(), new Date(NaN)].filter(isData)).toEqual([]);
});

test('a name is granted once, and a taken one never', () => {
  expect(['A', 'A', 'A3', 'B'].map(uniqueNames(['A2']))).toEqual(['A', 'A3', 'A32', 'B']);
});

test('text is a number only if JavaScript would print it so', () => {
  const texts = ['007', '1e3', '', ' 7', 'NaN', 'Infinity', 'staging'];
  expect(texts.map(numberOrText)).toEqual(texts);
  expect(['7', '0', '-1.5'].map(numberOrText)).toEqual([7, 0, -1.5]);
});

test('different dates or sets of another realm are not taken for equal, as they show no keys', () => {
  expect(isEqual(...runInNewContext('[new Date(1), new Date(2)]'))).toBe(false);
  expect(isEqual(...runInNewContext('[new Set([1]), new Set([2])]'))).toBe(false);
});
