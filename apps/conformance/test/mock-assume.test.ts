import { generateMock, MockError } from '@plainspec/mock';
import { fromSuperstruct } from '@plainspec/superstruct';
import { fromZod } from '@plainspec/zod';
import * as s from 'superstruct';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

const isFree = async () => true;
const isEven = (n: number) => n % 2 === 0;

test.each([
  ['its function', z.email().refine(isFree), 'isFree'],
  ['its message', z.email().refine(async () => true, 'Already taken'), 'Already taken'],
])('an async Zod check is assumed by %s, as the error advises', (_, email, name) => {
  const seats = z.int().refine((n) => isEven(n));
  const spec = fromZod(z.object({ email, seats }));
  expect(() => generateMock(spec, 1)).toThrow(MockError);
  expect(() => generateMock(spec, 1)).toThrow(`{ assume: ["${name}"] }`);
  for (let seed = 0; seed < 10; seed++) {
    const mock = generateMock(spec, { seed, assume: [name] });
    expect(mock.email).toContain('@');
    expect(isEven(mock.seats)).toBe(true);
  }
});

test.each([
  ['superRefine', fromZod(z.object({ email: z.email() }).superRefine(async () => {}))],
  ["Zod 3's refine", fromZod(z3.object({ email: z3.string().email().refine(isFree) }))],
])('%s is assumed as "refine"', (_, spec) => {
  expect(() => generateMock(spec, 1)).toThrow('{ assume: ["refine"] }');
  expect(generateMock(spec, { seed: 1, assume: ['refine'] }).email).toContain('@');
});

const lot = s.refine(s.string(), 'lot', (code) => code === 'LOT-1');

test.each([
  ['refine', s.object({ code: lot })],
  [
    'refine around a size',
    s.object({ code: s.refine(s.size(s.string(), 2, 9), 'lot', () => false) }),
  ],
  ['refine inside a size', s.object({ code: s.size(lot, 2, 9) })],
  ['refine in a union', s.object({ code: s.union([lot, s.never()]) })],
  ['define', s.object({ code: s.define('lot', (code) => code === 'LOT-1') })],
  ['refine of an object', s.refine(s.object({ code: s.string() }), 'lot', () => false)],
])("Superstruct's %s is assumed by its name", (_, struct) => {
  const spec = fromSuperstruct(struct as s.Struct<unknown>);
  expect(() => generateMock(spec, 1)).toThrow(MockError);
  expect(generateMock(spec, { seed: 1, assume: ['lot'] })).toHaveProperty('code');
});
