import { expect, test } from 'vitest';
import { checked } from './support.js';

test('gives both verdicts, and each change with its place and an example', () => {
  const order = (most) => ({ lines$: [{ qty$: `integer(1..${most})` }] });
  expect(checked(order(99), order(50))).toStrictEqual({
    backward: 'breaking',
    forward: 'compatible',
    changes: [
      {
        direction: 'backward',
        verdict: 'breaking',
        path: ['lines', 0, 'qty'],
        message: 'the maximum fell from 99 to 50',
        example: { lines: [{ qty: 51 }] },
      },
    ],
  });
});
