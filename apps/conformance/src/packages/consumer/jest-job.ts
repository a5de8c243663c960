// A user's test file. Jest runs it in a realm of its own, with its own `Object`, `Array` and `Date`.
import { is, parse } from '@plainspec/core';
import { fromJsonSchema, toJsonSchema } from '@plainspec/json-schema';
import { generateMock } from '@plainspec/mock';
import { fromSuperstruct, toSuperstruct } from '@plainspec/superstruct';
import { fromZod, toZod } from '@plainspec/zod';
import { Order, seededText } from './seeded';

// Jest is installed only where this file runs, so its globals have no types here.
declare const test: (name: string, body: () => void) => void;
declare const expect: (
  actual: unknown,
) => Record<'toBe' | 'toStrictEqual' | 'toBeInstanceOf', (expected: unknown) => void>;
declare const process: {
  getBuiltinModule(id: 'fs'): { readFileSync(file: string, encoding: 'utf8'): string };
  getBuiltinModule(id: 'vm'): { runInNewContext<T>(source: string): T };
};

/** A value of another realm, as `structuredClone` and `fs` give them under Jest. */
const foreign = <T>(source: string): T => process.getBuiltinModule('vm').runInNewContext(source);

test('a seed gives the values that it gives outside Jest', () => {
  expect(seededText()).toBe(process.getBuiltinModule('fs').readFileSync('expected.txt', 'utf8'));
});

test("a mock is made of the test's own classes", () => {
  const order = generateMock(Order, { seed: 1, locale: 'de' });
  expect(order).toStrictEqual({
    id: order.id,
    placedAt: new Date(order.placedAt.getTime()),
    customer: { ...order.customer },
    lines: Array.from(order.lines, (line) => ({ ...line })),
    tags: new Set(order.tags),
    stock: new Map(order.stock),
  });
  expect(order.placedAt).toBeInstanceOf(Date);
  expect(order.lines).toBeInstanceOf(Array);
});

test("so is what faker gives an override, a named locale's data included", () => {
  const { at, element } = generateMock(
    { at$: 'date', element$: { name$: 'string' } },
    {
      seed: 1,
      locale: 'pl',
      overrides: {
        at: ({ faker }) => faker.date.past(),
        element: ({ faker }) => faker.science.chemicalElement(),
      },
    },
  );
  expect(at).toBeInstanceOf(Date);
  expect(element).toBeInstanceOf(Object);
});

test('a spec, data and options may come from another realm', () => {
  const spec = { at$: 'date', size$: { $: { enum: [{ cm: [1] }] } }, tags$: ['string'] };
  const foreignSpec = foreign<object>(`(${JSON.stringify(spec)})`);
  const options = foreign<object>('({ seed: [1, 2], now: new Date(0), sizes: { tags: [2, 2] } })');
  expect(generateMock(foreignSpec, options)).toStrictEqual(
    generateMock(spec, { seed: [1, 2], now: 0, sizes: { tags: 2 } }),
  );
  const Box = { size$: { $: { enum: [{ cm: [1] }] } }, 'count?': 'integer default 3' } as const;
  expect(parse(foreign('({ size: { cm: [1] } })'), Box).count).toBe(3);
  expect(is(foreign('({ size: { cm: [2] } })'), Box)).toBe(false);
});

test('every converter works', () => {
  const User = { id$: 'uuid', tags$: 'string[]', age$: 'integer(0..) | null' } as const;
  const user = generateMock(User, 1);
  for (const spec of [
    fromZod(toZod(User)),
    fromSuperstruct(toSuperstruct(User)),
    fromJsonSchema(foreign(`(${JSON.stringify(toJsonSchema(User))})`)),
  ]) {
    expect([is(user, spec), is({ ...user, tags: [1] }, spec)]).toStrictEqual([true, false]);
  }
});

test('an export needs no `structuredClone`, which jsdom lacks', () => {
  const spec = { $: { if: { a$: 'string' }, then: { b$: 'string' }, else: { c$: 'string' } } };
  const schema = toJsonSchema(spec, { target: 'openapi-3.0' });
  expect(schema).toStrictEqual(JSON.parse(JSON.stringify(schema)));
});
