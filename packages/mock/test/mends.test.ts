import { refine } from '@plainspec/core';
import { expect, test } from 'vitest';
import { generateMock } from '../src/index.js';
import { fields, mocksOf } from './support.js';

const Stay = fields('admittedAt:date dischargedAt:date');
const Line = fields('qty:integer price:number amount:number');
const isOrdered = (stay) => stay.admittedAt < stay.dischargedAt;
const addsUp = ({ qty, price, amount }) => Math.abs(qty * price - amount) < 0.005;

const checked = (shape: object, check) =>
  refine({ ...fields('id:uuid email:email foo'), ...shape }, 'rule', check);

// The words are those that these seeds give without senses and ties.
test.each([
  [
    'a tie within it would meet',
    { stay$: Stay },
    ({ stay }) => isOrdered(stay),
    'prism quartz widget border system cache',
  ],
  [
    'a tie within it would break',
    { line$: Line },
    ({ line }) => line.amount < 100,
    'nightly quartz public monitor engine sync',
  ],
  [
    'a sense would sway',
    fields('guests:integer beds:integer'),
    ({ guests, beds }) => guests <= beds,
    'dashboard cedar ledger border tools sync',
  ],
])('filler stays under a check that %s', (_, shape, check, words) => {
  const spec = checked(shape, check);
  expect([0, 1, 2, 3, 4, 5].map((seed) => generateMock(spec, seed).foo).join(' ')).toBe(words);
});

test('a check that refuses one sense leaves the others', () => {
  const spec = checked(fields('priority bloodType'), ({ priority }) => priority !== 'low');
  for (const { bloodType } of mocksOf(spec)) expect(bloodType).toMatch(/^(A|B|AB|O)[+-]$/);
});

test('a check that only ties can meet gets realistic values, also in a long list', () => {
  const spec = checked({ lines$: [Line] }, ({ lines }) => lines.every(addsUp));
  for (const { email, lines } of mocksOf(spec)) {
    expect(email).toMatch(/@example\./);
    expect(lines.length).toBeGreaterThan(0);
  }
  expect(generateMock(spec, { seed: 1, size: 2000 }).lines).toHaveLength(2000);
});

test('what a function worked out from a mended value stays true', () => {
  const spec = checked(fields('priority echo'), ({ priority, echo }) => priority === echo);
  const overrides = { echo: ({ parent }) => parent.priority };
  for (const { echo } of mocksOf(spec, { overrides }))
    expect(echo).toMatch(/^(low|medium|high|urgent|standard)$/);
});
