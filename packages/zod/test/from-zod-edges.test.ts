import { is, parse, safeParse } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import * as z4 from 'zod';
import { z as z3 } from 'zod3';
import { fromZod, toZod } from '../src/index.js';

describe.each([
  ['Zod 4', z4],
  ['Zod 3', z3],
])('%s', (_, z) => {
  const User = z.object({ admin: z.boolean() });

  test.each([
    ['a record that trims its keys', z.record(z.string().trim(), z.any()), ' __proto__'],
    ['an intersection with anything', z.object({}).and(z.unknown()), '__proto__'],
    ['an intersection with a record', z.object({}).and(z.record(z.string(), User)), '__proto__'],
    ['a record of anything', z.record(z.string(), z.any()), '__proto__'],
    ['a typed record', z.record(z.string(), User), '__proto__'],
    ['a record with typed keys', z.record(z.string().min(1), z.any()), '__proto__'],
    ['a catchall', z.object({}).catchall(User), '__proto__'],
    ['a field of that name', z.object({ ['__proto__']: User }), '__proto__'],
  ])('%s gives no own __proto__, nor does the schema made from its spec', (_, source, key) => {
    const input = { [key]: { admin: true } };
    const spec = fromZod(source);
    for (const output of [parse(input, spec), toZod(spec).parse(input)]) {
      expect(Object.assign({}, output).admin ?? output.admin).toBeUndefined();
    }
  });

  test('a catch gets its context through a rest parameter too', () => {
    const spec = fromZod(z.string().catch((...args) => `${args[0].error.issues.length} issue`));
    expect(parse(1, spec)).toBe('1 issue');
  });

  test('recursion through a function stays code, below a first level that is data', () => {
    const tree = (T) =>
      z.object({
        value: T,
        left: z.lazy(() => tree(T)).optional(),
        kids: z.array(z.lazy(() => tree(T))),
      });
    const spec = fromZod(z.object({ root: tree(z.string().trim()) }));
    const leaf = (value) => ({ value, kids: [] });
    const input = (value) => ({ root: { ...leaf(''), left: { value: '', kids: [leaf(value)] } } });
    expect(parse(input(' a '), spec)).toEqual(input('a'));
    expect(safeParse(input(1), spec).error.issues).toMatchObject([
      { path: ['root', 'left', 'kids', 0, 'value'] },
    ]);
    expect(spec.root$.value$).toEqual(fromZod(z.string().trim()));
  });
});

test('so does recursion through getters, and through two functions', () => {
  const odd = (T) =>
    z4.object({
      v: T,
      get next() {
        return even(T).optional();
      },
    });
  const even = (T) =>
    z4.object({
      get kids() {
        return z4.array(odd(T));
      },
    });
  const spec = fromZod(odd(z4.number()));
  const nested = (v) => ({ v: 1, next: { kids: [{ v: 1, next: { kids: [{ v }] } }] } });
  expect([is(nested(1), spec), is(nested('a'), spec)]).toEqual([true, false]);
});

test("Zod 3's callbacks get the path from the root", () => {
  const where = (_, { path }) => path.join('.');
  const source = z3.object({
    items: z3.array(
      z3.object({
        transformed: z3.any().transform(where),
        prepared: z3.preprocess(where, z3.string()),
        caught: z3.string().catch(({ error }) => error.issues[0].path.join('.')),
        checked: z3.any().superRefine((_, context) => {
          if (context.path[1] === 1) context.addIssue({ code: 'custom', path: ['deep'] });
        }),
      }),
    ),
  });
  const spec = fromZod(source);
  expect(parse({ items: [{}] }, spec)).toEqual(source.parse({ items: [{}] }));
  expect(is({ items: [{}, {}] }, spec)).toBe(false);
  expect(safeParse({ items: [{}, {}] }, spec).error.issues).toMatchObject([
    { path: ['items', 1, 'checked', 'deep'] },
  ]);
});

test.each([
  z4.string().optional().prefault(undefined),
  z4.string().optional().default(undefined),
  z4.string().optional().prefault(undefined).nullable(),
  z4.string().optional().prefault(undefined).optional(),
])('a default of undefined adds its key where Zod does (%#)', (a) => {
  const source = z4.object({ a });
  const spec = fromZod(source);
  for (const input of [{}, { a: 'a' }]) {
    expect(parse(input, spec)).toStrictEqual(source.parse(input));
    expect(toZod(spec).parse(input)).toStrictEqual(source.parse(input));
  }
});

test('a type that Zod 4 does not have stays code', () => {
  const Even = z4.core.$constructor('Even', (inst, def) => {
    z4.core.$ZodType.init(inst, def);
    inst._zod.parse = (payload) => {
      if (payload.value % 2 !== 0) payload.issues.push({ code: 'custom', input: payload.value });
      return payload;
    };
  });
  const spec = fromZod(z4.array(new Even({ type: 'even' })));
  expect([is([2], spec), is([1], spec)]).toEqual([true, false]);
});

test('an exactOptional object is stripped, and its faults are reported once', () => {
  const spec = fromZod(z4.object({ a: z4.object({ b: z4.number() }).exactOptional() }));
  expect(parse({ a: { b: 1, other: 1 } }, spec)).toEqual({ a: { b: 1 } });
  expect([is({}, spec), is({ a: undefined }, spec)]).toEqual([true, false]);
  expect(safeParse({ a: { b: '' } }, spec).error.issues).toHaveLength(1);
});

test("a value that has failed before a pipe does not reach a format's test", () => {
  const email = { $: { type: 'email', steps: [{ check: 'luhn' }] } };
  const spec = { $: { unknownKeys: 'reject', steps: [{ pipe: email }] }, 'a?': 'any' };
  expect(toZod(spec).safeParse({ other: 1 }).error.issues).toMatchObject([
    { code: 'unrecognized_keys' },
  ]);
});

test('toZod can be mapped over specs, and refuses a module that is not Zod 4', () => {
  expect(['string', 'number'].map(toZod).map((one) => one.safeParse(1).success)).toEqual([
    false,
    true,
  ]);
  expect(() => toZod('string', { zod: z3 })).toThrow('The option zod must be Zod 4');
});
