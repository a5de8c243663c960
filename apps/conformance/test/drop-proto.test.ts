import { is, parse } from '@plainspec/core';
import { toJsonSchema } from '@plainspec/json-schema';
import { toSuperstruct } from '@plainspec/superstruct';
import { fromZod, toZod } from '@plainspec/zod';
import { create } from 'superstruct';
import { describe, expect, test } from 'vitest';
import { z as z3 } from 'zod3';
import * as z4_3 from 'zod4.3';

const posted = (item) => JSON.parse(`{ "a": 1, "__proto__": ${item} }`);

describe.each([
  ['a Zod 3 record', z3, z3.record(z3.number())],
  ['a Zod 3 catchall', z3, z3.object({}).catchall(z3.number())],
  ['a catchall of Zod 4.3', z4_3, z4_3.object({}).catchall(z4_3.number())],
])('the spec of %s', (_, z, source) => {
  const spec = fromZod(source);

  test('judges an own __proto__ and drops it, in every target', () => {
    expect([source.safeParse(posted('"x"')).success, is(posted('"x"'), spec)]).toEqual([
      false,
      false,
    ]);
    const schemas = [toZod(spec), toZod(spec, { zod: z4_3 })];
    for (const schema of schemas) expect(schema.safeParse(posted('"x"')).success).toBe(false);
    expect(() => create(posted('"x"'), toSuperstruct(spec))).toThrow();

    const outputs = [
      parse(posted(2), spec),
      parse(posted(2), fromZod(toZod(spec).describe('A copy'))),
      create(posted(2), toSuperstruct(spec)),
      ...schemas.map((schema) => schema.parse(posted(2))),
    ];
    for (const output of outputs) expect(Object.keys(output)).toEqual(['a']);
  });

  test('loses no rule that follows it in an export', () => {
    const piped = fromZod(source.pipe(z.object({ a: z.number().min(1) })));
    expect(JSON.stringify(toJsonSchema(piped))).toContain('"minimum":1');
    const unique = { $: { type: 'array', items: spec, uniqueItems: true } };
    expect(toJsonSchema(unique, { io: 'output' })).toMatchObject({ uniqueItems: true });
  });
});

test('an inherited prototype does not become an own key under toZod', () => {
  const spec = { $: { inherited: true }, a$: 'number', '__proto__?': 'any' };
  for (const output of [parse({ a: 1 }, spec), toZod(spec).parse({ a: 1 })]) {
    expect(Object.keys(output)).toEqual(['a']);
  }
});
