import type { Struct } from 'superstruct';
import { expect, test } from 'vitest';
import type { ZodType } from 'zod';
import { revive, saved } from './saved.js';
import * as structs from './written/superstruct.js';
import * as schemas from './written/zod.js';

// Each module exports one constant for each saved spec, under that spec's name.
const specs = Object.entries(saved);

test.each(specs)('the written Zod schema %s keeps its verdicts and outputs', (name, { cases }) => {
  const schema: ZodType = Reflect.get(schemas, name);
  for (const { value, valid, output } of cases) {
    const { success, data } = schema.safeParse(revive(value));
    expect(success, JSON.stringify(value)).toBe(valid);
    expect(data, JSON.stringify(value)).toEqual(revive(output));
  }
});

test.each(specs)('the written struct %s keeps its verdicts and outputs', (name, { cases }) => {
  const struct: Struct = Reflect.get(structs, name);
  for (const { value, valid, output } of cases) {
    const [error, data] = struct.validate(revive(value), { coerce: true });
    expect([!error, struct.is(revive(value))], JSON.stringify(value)).toEqual([valid, valid]);
    expect(data, JSON.stringify(value)).toEqual(revive(output));
  }
});
