// Each schema is made by a function, as two loads of a module would make it.
import { is } from '@plainspec/core';
import { diff } from '@plainspec/diff';
import { fromJsonSchema } from '@plainspec/json-schema';
import { fromSuperstruct } from '@plainspec/superstruct';
import { fromZod } from '@plainspec/zod';
import * as s from 'superstruct';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { z as z3 } from 'zod3';

function verdicts(before, after, options?) {
  const { backward, forward, changes } = diff(before, after, options);
  for (const { verdict, direction, example } of changes) {
    if (verdict === 'unknown') continue;
    expect([is(example, before), is(example, after)]).toEqual([
      direction === 'backward',
      direction === 'forward',
    ]);
  }
  return `${backward} ${forward}`;
}

const ofZod = (before, after) => verdicts(fromZod(before), fromZod(after));

// Both reject a value that no search would come upon, and not the same one.
const one = (text) => String(text).length !== 7 * 11 * 13 * 17;
const other = (text) => String(text).length !== 7 * 11 * 13 * 19;
const reporting = (test) => (value, context) => {
  if (!test(value)) context.addIssue({ code: 'custom', message: 'no' });
};

describe('Zod', () => {
  test.each([
    ['refine', () => z.string().refine((text) => text !== 'x')],
    ['refine with a message', () => z.string().refine((text) => text !== 'x', 'no')],
    ['async refine', () => z.string().refine(async (text) => text !== 'x')],
    [
      'check',
      () => z.string().check(({ value, issues }) => void (value || issues.push({} as never))),
    ],
    ['custom', () => z.custom((value) => value !== 1)],
    [
      'transform',
      () =>
        z
          .string()
          .transform((text) => text.length)
          .pipe(z.int().min(1)),
    ],
    [
      'overwrite',
      () =>
        z
          .string()
          .overwrite((text) => text.slice(1))
          .min(1),
    ],
    ['preprocess', () => z.preprocess((value) => value ?? '', z.string())],
    ['stringFormat', () => z.stringFormat('even', (text) => text.length % 2 === 0)],
    [
      'built-in steps',
      () => z.tuple([z.url(), z.coerce.number(), z.stringbool(), z.number().multipleOf(0.1)]),
    ],
    [
      'a refined object',
      () => z.object({ a: z.int(), b: z.int().default(1) }).refine(({ a, b }) => a < b),
    ],
    ["Zod 3's transform", () => z3.string().transform((text) => text.length)],
    [
      "Zod 3's superRefine",
      () =>
        z3
          .string()
          .superRefine((text, context) => void (text || context.addIssue({ code: 'custom' }))),
    ],
    ["Zod 3's computed default", () => z3.date().default(() => new Date())],
  ])('an unchanged %s is compatible', (_, make) => {
    expect(ofZod(make(), make())).toBe('compatible compatible');
  });

  test.each([
    ['refine', z.string().refine((text) => one(text)), z.string().refine((text) => other(text))],
    ['superRefine', ...[one, other].map((test) => z.string().superRefine(reporting(test)))],
    [
      'transform',
      z
        .string()
        .transform((text) => one(text))
        .pipe(z.literal(true)),
      z
        .string()
        .transform((text) => other(text))
        .pipe(z.literal(true)),
    ],
    [
      'overwrite',
      z
        .string()
        .overwrite((text) => (one(text) ? 'a' : ''))
        .min(1),
      z
        .string()
        .overwrite((text) => (other(text) ? 'a' : ''))
        .min(1),
    ],
    ['stringFormat', z.stringFormat('x', one), z.stringFormat('x', other)],
    [
      'property',
      ...[one, other].map((test) => z.any().check(z.property('a', z.any().refine(test)))),
    ],
    ['promise', ...[one, other].map((test) => z.promise(z.any().refine(test)))],
    ["Zod 3's refine", z3.string().refine(one), z3.string().refine(other)],
    [
      "Zod 3's refinement",
      ...[one, other].map((test) => z3.string().refinement(test, { code: 'custom' })),
    ],
    ["Zod 3's custom", z3.custom(one), z3.custom(other)],
    [
      "Zod 3's preprocess",
      z3.preprocess(one, z3.literal(true)),
      z3.preprocess(other, z3.literal(true)),
    ],
  ])('other code in the same wrapper, for %s, is not taken as unchanged', (_, before, after) => {
    expect(ofZod(before, after)).toBe('unknown unknown');
  });

  test('hidden code is unchanged if it is the very same', () => {
    const name = z3.string().refine(one);
    const user = (most) => z3.object({ name, age: z3.number().max(most) });
    expect(ofZod(user(5), user(9))).toBe('compatible breaking');
  });

  test('a check on an object does not hide a change to its fields', () => {
    const form = (least) =>
      z
        .object({ password: z.string().min(least), again: z.string() })
        .refine(({ password, again }) => password === again);
    expect(ofZod(form(8), form(12))).toBe('breaking compatible');
  });

  test('a new optional field that a check sees is a risk, and otherwise unknown', () => {
    const form = (shape) =>
      fromZod(z.object({ a: z.string(), ...shape }).refine(({ a }) => a !== 'x'));
    const { changes } = diff(form({}), form({ b: z.string().optional() }));
    expect(changes.map(({ verdict }) => verdict)).toEqual(['risky', 'unknown', 'unknown']);
  });

  test('a stripped key is not one that a check sees', () => {
    const check = (data) => !('b' in data);
    const before = z.object({ a: z.string() }).refine(check);
    expect(ofZod(before, z.looseObject({ a: z.string() }).refine(check))).not.toMatch(
      /^compatible/,
    );
  });

  test('a change behind preprocess is shown', () => {
    const blank = (inner) => z.preprocess((value) => (value === '' ? undefined : value), inner);
    const [wide, narrow] = [9, 5].map((most) => blank(z.object({ n: z.int().max(most) })));
    expect(ofZod(wide, narrow)).toBe('breaking compatible');
  });

  test('an example is found that passes unchanged checks on fields and on their object', () => {
    const form = (most) =>
      z
        .object({
          n: z.int().max(most),
          slug: z.string().refine((text) => /^[a-z]+-\d+$/.test(text)),
          password: z.string().min(8).regex(/[A-Z]/),
          again: z.string(),
        })
        .refine(({ password, again }) => password === again);
    expect(ofZod(form(9), form(5))).toBe('breaking compatible');
  });

  test('the size and the type of a file are compared', () => {
    expect(ofZod(z.file().max(50), z.file().max(100))).toBe('compatible breaking');
    expect(
      ofZod(z.file().mime(['image/png', 'image/gif']), z.file().min(0).mime('image/png')),
    ).toBe('breaking compatible');
  });

  test('a decimal multiple is one for Zod too', () => {
    const cents = fromZod(z.number().multipleOf(0.01));
    expect(verdicts({ $: { type: 'number(0..99)', multipleOf: 0.05 } }, cents)).toBe(
      'compatible breaking',
    );
  });

  test('coercion takes more', () => {
    expect(ofZod(z.int().min(1), z.coerce.number().int().min(1))).toBe('compatible breaking');
    expect(ofZod(z.coerce.number().max(9), z.coerce.number().max(5))).toBe('breaking compatible');
  });
});

describe('Superstruct', () => {
  const ofStructs = (before, after, options?) =>
    verdicts(fromSuperstruct(before), fromSuperstruct(after), options);

  test('without refinements is compared in full', () => {
    expect(
      ofStructs(s.object({ a: s.string() }), s.object({ a: s.union([s.string(), s.number()]) })),
    ).toBe('compatible breaking');
  });

  test.each([
    ['refine', (test) => s.object({ a: s.refine(s.string(), 'x', test) })],
    ['define', (test) => s.define('x', test)],
    ['coerce', (test) => s.coerce(s.literal(true), s.string(), test)],
  ])('other code in %s is not taken as unchanged', (_, make) => {
    expect(ofStructs(make(one), make(other))).toBe('unknown unknown');
  });

  test('a residual check is unknown, unless it is ignored', () => {
    const [short, long] = [5, 9].map((most) => s.object({ a: s.size(s.string(), 1, most) }));
    expect(ofStructs(short, long)).toBe('unknown breaking');
    expect(ofStructs(short, long, { ignoreResiduals: true })).toBe('compatible breaking');
    expect(ofStructs(short, short)).toBe('compatible compatible');
  });
});

test('one schema in four kinds of source is the same', () => {
  const specs = [
    { $: { unknownKeys: 'reject' }, id$: 'number', 'tags?': "('a' | 'b')[]" },
    fromZod(z.strictObject({ id: z.number(), tags: z.array(z.enum(['a', 'b'])).optional() })),
    fromJsonSchema({
      type: 'object',
      properties: { id: { type: 'number' }, tags: { type: 'array', items: { enum: ['b', 'a'] } } },
      required: ['id'],
      additionalProperties: false,
    }),
  ];
  const struct = fromSuperstruct(
    s.object({ id: s.number(), tags: s.optional(s.array(s.enums(['a', 'b']))) }),
  );
  for (const before of specs) {
    for (const after of specs) expect(verdicts(before, after)).toBe('compatible compatible');
    expect(verdicts(before, struct, { ignoreResiduals: true })).toMatch(/^compatible/);
  }
});
