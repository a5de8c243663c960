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

const parcels = fc.record({ order: orders.filter((order) => is(order, Order)), weight: fc.nat() });
const isSmall = fc.property(parcels, ({ order }) => order.lines.every(({ qty }) => qty <= 5));
const smallest = '[{"order":{"lines":[{"qty":6}]},"weight":0}]';
expect(JSON.stringify(fc.check(isSmall, { seed: 1 }).counterexample) === smallest, smallest);

const example = { lines: [{ qty: 2 }, { qty: 40 }], note: 'rush' };
const isEmpty = fc.property(orders, ({ lines }) => lines.length === 0);
const { counterexample } = fc.check(isEmpty, { examples: [[example]] });
expect(JSON.stringify(counterexample) === '[{"lines":[{"qty":1}]}]', 'a shrunk example');

let refusal: unknown;
try {
  toArbitrary({ $: { not: 'any' } });
} catch (error) {
  refusal = error;
}
expect(refusal instanceof MockError, "the main entry's MockError");
