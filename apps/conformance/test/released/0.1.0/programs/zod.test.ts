import { ConversionError, defineSpec, is, parse, transform } from '@plainspec/core';
import {
  type AnyZodSchema,
  exact,
  fromZod,
  toZod,
  toZodSource,
  type ZodOf,
  type ZodSourceOptions,
} from '@plainspec/zod';
import { expect, test } from 'vitest';
import * as z from 'zod';

const User = defineSpec({ id$: 'integer(1..)', 'role?': 'string = member|admin' });

test('toZod gives a typed object schema', () => {
  const schema: ZodOf<typeof User> = toZod(User);
  const user: { id: number; role: 'member' | 'admin' } = schema.parse({ id: 1 });
  expect(user).toEqual({ id: 1, role: 'member' });
  expect(schema.shape.id.safeParse(0).success).toBe(false);
  expect(schema.extend({ age: z.number() }).parse({ id: 1, age: 2 }).age).toBe(2);
});

test('fromZod gives a typed spec', () => {
  const schema = z.object({ name: z.string().trim().min(1), size: z.number().default(2) });
  const output: { name: string; size: number } = parse({ name: ' a ', extra: 1 }, fromZod(schema));
  expect(output).toEqual({ name: 'a', size: 2 });
  const unknownSchema: AnyZodSchema = schema;
  expect(is({ name: ' ' }, fromZod(unknownSchema))).toBe(false);
});

test('toZodSource names its export, and refuses a function', () => {
  const options: ZodSourceOptions = { name: 'User' };
  expect(toZodSource(User, options)).toMatch(/export const User\b/);
  expect(toZodSource(User)).toMatch(/export const Schema\b/);
  expect(() => toZodSource(transform('string', (text) => text.length))).toThrow(ConversionError);
});

test('exact adds rules and messages to a Zod schema', () => {
  const unique = z.array(z.number()).check(exact.rules({ uniqueItems: true, message: 'Twice' }));
  expect(unique.safeParse([1, 1]).error?.issues).toMatchObject([{ message: 'Twice' }]);
  const count = z.number({ error: exact.messages({ too_small: 'More' }) }).min(1);
  expect(count.safeParse(0).error?.issues).toMatchObject([{ message: 'More' }]);
});
