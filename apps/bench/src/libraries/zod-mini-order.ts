import { en } from 'zod/locales';
import * as z from 'zod/mini';
import { PAYMENTS, STATUSES } from '../workloads.js';

// Without a locale, every message is "Invalid input".
z.config(en());

const text = (min: number, max: number) => z.string().check(z.minLength(min), z.maxLength(max));
const whole = (min: number, max: number) => z.int().check(z.gte(min), z.lte(max));

const payments = PAYMENTS.map(({ kind, field, min, max }) =>
  z.object({ kind: z.literal(kind), [field]: text(min, max) }),
);

export const order = z.object({
  id: text(8, 36),
  status: z.enum(STATUSES),
  customer: z.object({ name: text(1, 60), age: whole(18, 120) }),
  lines: z
    .array(z.object({ sku: text(3, 12), qty: whole(1, 99), cents: whole(0, 1_000_000) }))
    .check(z.minLength(1), z.maxLength(8)),
  payment: z.discriminatedUnion('kind', payments as unknown as [z.ZodMiniObject]),
});
