import {
  defineSpec,
  type Infer,
  type InferInput,
  patch,
  record,
  tagged,
  transform,
} from '@plainspec/core';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { fromZod, toZod } from '../src/index.js';

// These are checked by `tsc`, and never run.

const User = defineSpec({
  id$: 'uuid',
  role: 'string = member|admin',
  'age?': 'integer',
  tags$: 'string[]',
});
const user = toZod(User);
expectTypeOf<z.output<typeof user>>().toEqualTypeOf<Infer<typeof User>>();
expectTypeOf<z.input<typeof user>>().toEqualTypeOf<InferInput<typeof User>>();
expectTypeOf(user.shape.tags.parse([])).toEqualTypeOf<string[]>();
expectTypeOf(
  user.extend({ name: z.string() }).pick({ id: true, name: true }).parse({}),
).toEqualTypeOf<{ id: string; name: string }>();

const Order = defineSpec({
  addr$: { city$: 'string', 'zip?': 'string' },
  role$: 'string = member|admin',
  n$: 'integer',
  lines$: [{ sku$: 'string', qty: 'integer default 1' }],
  level: 'string = low|high',
});
const order = toZod(Order);
expectTypeOf<z.output<typeof order>>().toEqualTypeOf<Infer<typeof Order>>();
expectTypeOf<z.input<typeof order>>().toEqualTypeOf<InferInput<typeof Order>>();
expectTypeOf(order.shape.addr.shape.city.max(9).parse('')).toEqualTypeOf<string>();
expectTypeOf(order.shape.role.options).toEqualTypeOf<('member' | 'admin')[]>();
expectTypeOf(order.shape.n.min(1)).toEqualTypeOf<z.ZodNumber>();
expectTypeOf(order.shape.lines.element.shape.sku.regex(/^A/).parse('')).toEqualTypeOf<string>();
expectTypeOf(order.shape.level).not.toHaveProperty('options');
expectTypeOf(order.shape.level.unwrap().unwrap().options).toEqualTypeOf<('low' | 'high')[]>();

const change = toZod(patch(Order));
expectTypeOf(change.shape.addr.unwrap().shape.city.parse('')).toEqualTypeOf<string | undefined>();

let text = toZod({ a$: 'string' });
text = toZod({ a$: 'email' });
let mail = toZod({ a$: 'email' });
mail = text;
expectTypeOf(mail.shape.a.min(1).parse('')).toEqualTypeOf<string>();

expectTypeOf([User].map(toZod)).toEqualTypeOf<(typeof user)[]>();

const Length = transform('string', (text) => text.length);
expectTypeOf(toZod(Length)).toEqualTypeOf<z.ZodType<number, string>>();
expectTypeOf(toZod(record('number'))).not.toHaveProperty('shape');
expectTypeOf(toZod(tagged('kind', { a: {}, b: {} }))).not.toHaveProperty('shape');
expectTypeOf(toZod(JSON.parse('{}'))).toEqualTypeOf<z.ZodType<unknown, unknown>>();

const four = fromZod(z.object({ size: z.string().transform(Number) }));
expectTypeOf<Infer<typeof four>>().toEqualTypeOf<{ size: number }>();
expectTypeOf<InferInput<typeof four>>().toEqualTypeOf<{ size: string }>();
expectTypeOf(toZod(four).parse({})).toEqualTypeOf<{ size: number }>();

const small = fromZod(mini.array(mini.string()));
expectTypeOf<Infer<typeof small>>().toEqualTypeOf<string[]>();

const three = fromZod(z3.number().default(1));
expectTypeOf<Infer<typeof three>>().toEqualTypeOf<number>();
expectTypeOf<InferInput<typeof three>>().toEqualTypeOf<number | undefined>();

// @ts-expect-error A shape is no schema.
fromZod({ name: z.string() });
