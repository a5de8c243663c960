import { is } from '@plainspec/core';
import { isPlainObject } from '@plainspec/core/internal';
import { fromJsonSchema } from '@plainspec/json-schema';
import { defineFactory, generateMock, MockError } from '@plainspec/mock';
import { fromSuperstruct } from '@plainspec/superstruct';
import { fromZod } from '@plainspec/zod';
import fc from 'fast-check';
import * as s from 'superstruct';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { randomSpecs } from './random/specs.js';

test.each([
  ['Zod 4', z],
  ['Zod 3', z3],
])('a factory builds the input of a %s schema around its changes', (_, z) => {
  const Order = z
    .object({
      role: z.enum(['member', 'admin']).default('member'),
      address: z.object({ city: z.string(), zip: z.string() }).nullish(),
      prefs: z.object({ a: z.number(), b: z.number() }).default({ a: 1, b: 1 }),
      tags: z.array(z.string()).default(['new']),
      payment: z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('card'), last4: z.string() }).strict(),
        z.object({ kind: z.literal('bank'), iban: z.string() }),
      ]),
      from: z.date(),
      to: z.date(),
    })
    .refine(({ from, to }) => from < to)
    .transform(({ role }) => role);
  const changes = {
    address: { city: 'Oslo' },
    prefs: { b: 2 },
    tags: [],
    payment: { kind: 'bank' },
    from: new Date('2026-02-01'),
  };
  const orders = defineFactory(fromZod(Order), { seed: 1, traits: { bare: { role: undefined } } });
  for (const order of orders.with('bare').buildList(20, changes)) {
    expect(order).toMatchObject(changes);
    expect(order).not.toHaveProperty('role');
    expect(Order.parse(order)).toBe('member');
  }
});

test('a factory builds a struct around its changes', () => {
  const User = s.object({ home: s.optional(s.object({ city: s.string(), zip: s.string() })) });
  for (const user of defineFactory(fromSuperstruct(User), 1).buildList(20, {
    home: { zip: '1' },
  })) {
    expect(user.home.zip).toBe('1');
    expect(s.is(user, User)).toBe(true);
  }
});

test('a tag picks a member of a JSON Schema that inherits its fields', () => {
  const pet = (kind, key) => ({
    allOf: [
      { $ref: '#/$defs/Pet' },
      {
        properties: { kind: { const: kind }, [key]: { type: 'integer' } },
        required: ['kind', key],
      },
    ],
  });
  const spec = fromJsonSchema({
    oneOf: [pet('cat', 'lives'), pet('dog', 'tricks')],
    $defs: { Pet: { type: 'object', properties: { name: { type: 'string' } } } },
  });
  for (const dog of defineFactory(spec, 1).buildList(20, { kind: 'dog', name: 'Rex' }))
    expect(dog).toEqual({ kind: 'dog', name: 'Rex', tricks: expect.any(Number) });
});

test('a factory assumes the checks that its options name', () => {
  const isFree = async () => true;
  const spec = fromZod(z.object({ login: z.object({ email: z.email().refine(isFree) }) }));
  const users = defineFactory(spec, { seed: 1, assume: ['isFree'] });
  const login = { email: 'ada@example.com' };
  expect(users.build({ login })).toEqual({ login });
});

/** The value without every other key, at each level. */
function partOf(value) {
  if (Array.isArray(value)) return value.map(partOf);
  if (!isPlainObject(value)) return value;
  const kept = Object.entries(value).filter(([, part], at) => at % 2 === 0 && part !== undefined);
  return Object.fromEntries(kept.map(([key, part]) => [key, partOf(part)]));
}

function unlessRefused(make) {
  try {
    return make();
  } catch (error) {
    if (error instanceof MockError) return undefined;
    throw error;
  }
}

test("a part of a random spec's mock is built out to a valid value that holds it", () => {
  const tally = { asked: 0, built: 0 };
  for (const spec of fc.sample(randomSpecs({ javaScript: true }), { seed: 1, numRuns: 200 })) {
    const changes = partOf(unlessRefused(() => generateMock(spec, 1)));
    if (!isPlainObject(changes) && !Array.isArray(changes)) continue;
    tally.asked++;
    const value = unlessRefused(() => defineFactory(spec, 2).build(changes));
    if (value === undefined) continue;
    tally.built++;
    expect(value).toMatchObject(changes);
    expect(is(value, spec)).toBe(true);
  }
  // A part of an object that an enum lists is refused.
  expect(tally.built).toBeGreaterThan(Math.max(80, 0.95 * tally.asked));
});
