import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { outcomesOf } from '../src/diff/contain.js';
import { translated } from '../src/diff/pairs.js';
import { marksOf } from '../src/diff/score.js';

const LIBRARY = `
const { parentPort } = require('node:worker_threads');
parentPort.postMessage({ end: 'answered' });
parentPort.on('message', ({ name }) => {
  while (name === 'loop');
  if (name === 'throw') throw new Error('broken');
  if (name === 'exit') process.exit(1);
  parentPort.postMessage({ end: 'answered' });
});`;

test('a hang or a crash costs a library only that pair', async () => {
  const pairs = ['fine', 'loop', 'fine', 'throw', 'exit', 'fine'].map((name) => ({ name }));
  const outcomes = await outcomesOf(() => new Worker(LIBRARY, { eval: true }), pairs, 3e8);
  expect(outcomes.map(({ end }) => end).join()).toBe(
    'answered,hung,answered,crashed,crashed,answered',
  );
});

const narrowed = { before: { maximum: 9 }, after: { maximum: 5 }, directions: ['backward'] };
const widened = { ...narrowed, after: { maximum: 20 } };
const shown = { answers: [{ isCompatible: false, examples: [6] }], samples: [] };
const proved = { answers: [{ isCompatible: true, examples: [] }], samples: [7] };

test.each([
  [narrowed, { isCompatible: true }, shown, 'wrongly compatible'],
  [narrowed, { isCompatible: true }, proved, 'wrongly compatible'],
  [narrowed, { isCompatible: false }, proved, 'right'],
  [narrowed, { isCompatible: false, examples: [6] }, shown, 'right'],
  [narrowed, { isCompatible: false, examples: [4] }, shown, 'wrongly breaking'],
  [narrowed, { isCompatible: undefined }, shown, 'unknown'],
  [widened, { isCompatible: true }, shown, 'right'],
  [widened, { isCompatible: false }, proved, 'disputed'],
  [{ ...widened, included: true }, { isCompatible: false }, proved, 'wrongly breaking'],
  [{ ...narrowed, included: true }, { isCompatible: false }, shown, 'right'],
])('Ajv has the last word on an answer: %#', (pair, answer, evidence, mark) => {
  expect(marksOf(pair, { end: 'answered', answers: [answer] }, evidence)).toEqual([mark]);
});

test('a peer gets a schema of its own draft as written, and any other translated', () => {
  const $schema = 'http://json-schema.org/draft-07/schema#';
  const before = { $schema, type: 'array', items: [{ type: 'null' }], x: 1 };
  const pair = { before: { ...before, $id: 'urn:a' }, after: before };
  expect(translated(pair, 'draft-07').before).toEqual(before);
  expect(translated(pair, 'draft-2020-12').before.prefixItems).toEqual([{ type: 'null' }]);
});
