import fc from 'fast-check';
import { KEYS, Point } from './specs.js';

const JSON_LEAVES = [
  null,
  true,
  false,
  0,
  1,
  2,
  3,
  4,
  -1,
  0.5,
  1.5,
  2 ** 53,
  '',
  'a',
  'b',
  'ab',
  'Ab',
  ' a ',
  'abc1',
  '😀',
  '😀😀',
  'one',
  'two',
];
const OTHER_LEAVES = [
  undefined,
  NaN,
  Infinity,
  -0,
  2n,
  7n,
  new Date('2024-01-01'),
  new Date(0),
  new Date(NaN),
  Symbol.iterator,
  Math.abs,
  /a/,
  new Point(),
];

export function randomValues({ javaScript }) {
  return fc.letrec((tie) => {
    const items = fc.array(tie('value'), { maxLength: 3 });
    const key = fc.oneof(fc.constantFrom('a', 'b', 'c', 'd'), fc.constantFrom(...KEYS));
    const entries = fc.array(fc.tuple(key, tie('value')), { maxLength: 3 });
    const others = fc.oneof(
      fc.constantFrom(...OTHER_LEAVES),
      items.map((all) => new Set(all)),
      entries.map((all) => new Map(all)),
    );
    return {
      value: fc.oneof(
        { maxDepth: 3, depthSize: 'xlarge' },
        { arbitrary: fc.constantFrom(...JSON_LEAVES), weight: 5 },
        { arbitrary: items, weight: 2 },
        { arbitrary: entries.map(Object.fromEntries), weight: 3 },
        { arbitrary: others, weight: javaScript ? 1 : 0 },
      ),
    };
  }).value;
}

export function isJson(value) {
  if (typeof value !== 'object' || value === null) {
    return value === null || /^(string|boolean)/.test(typeof value) || Number.isFinite(value);
  }
  const plain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return plain && Object.values(value).every(isJson);
}
