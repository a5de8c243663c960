import * as v from 'valibot';
import { PAYMENTS, STATUSES } from '../workloads.js';

const text = (min: number, max: number) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const whole = (min: number, max: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

export const order = v.object({
  id: text(8, 36),
  status: v.picklist(STATUSES),
  customer: v.object({ name: text(1, 60), age: whole(18, 120) }),
  lines: v.pipe(
    v.array(v.object({ sku: text(3, 12), qty: whole(1, 99), cents: whole(0, 1_000_000) })),
    v.minLength(1),
    v.maxLength(8),
  ),
  payment: v.variant(
    'kind',
    PAYMENTS.map(({ kind, field, min, max }) =>
      v.object({ kind: v.literal(kind), [field]: text(min, max) }),
    ),
  ),
});
