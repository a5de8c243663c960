// A user's property test, under whichever fast-check the project has.
import { is } from '@plainspec/core';
import { MockError } from '@plainspec/mock';
import { toArbitrary } from '@plainspec/mock/fast-check';
import * as fc from 'fast-check';

function expect(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Expected ${what}.`);
}

const Order = { lines$: [{ qty$: 'integer(1..99)' }], 'note?': 'string' } as const;
const orders = toArbitrary(Order);

// @ts-expect-error: the values are typed.
orders.map((order) => order.other);

/** The last value to fail. Version 5 has no `check`, and its `assert` is async. */
async function smallest<T>(
  values: fc.Arbitrary<T>,
  holds: (value: T) => boolean,
  examples: [T][] = [],
): Promise<string> {
  let last: T | undefined;
  const property = fc.property(values, (value) => {
    if (!holds(value)) last = value;
    return holds(value);
  });
  try {
    await fc.assert(property, { seed: 1, examples });
    return 'no failure';
  } catch {
    return JSON.stringify(last);
  }
}

const parcels = fc.record({ order: orders.filter((order) => is(order, Order)), weight: fc.nat() });
smallest(parcels, ({ order }) => order.lines.every(({ qty }) => qty <= 5)).then((text) =>
  expect(text === '{"order":{"lines":[{"qty":6}]},"weight":0}', `one line of 6, not ${text}`),
);

const example = { lines: [{ qty: 2 }, { qty: 40 }], note: 'rush' };
smallest(orders, ({ lines }) => lines.length === 0, [[example]]).then((text) =>
  expect(text === '{"lines":[{"qty":1}]}', `a shrunk example, not ${text}`),
);

let refusal: unknown;
try {
  toArbitrary({ $: { not: 'any' } });
} catch (error) {
  refusal = error;
}
expect(refusal instanceof MockError, "the main entry's MockError");
