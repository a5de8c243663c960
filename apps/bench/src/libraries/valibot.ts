import * as v from 'valibot';
import type { Library, Verdict, Workload } from '../library.js';
import { PAYMENTS, STATUSES } from '../workloads.js';

const text = (min: number, max: number) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const whole = (min: number, max: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

const schemas: Record<Workload, v.GenericSchema> = {
  flat: v.object({
    id: v.number(),
    balance: v.number(),
    limit: v.number(),
    name: v.string(),
    bio: v.string(),
    active: v.boolean(),
    team: v.string(),
    address: v.object({ city: v.string(), floor: v.number(), verified: v.boolean() }),
  }),
  order: v.object({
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
  }),
};

function is(workload: Workload): Verdict {
  const schema = schemas[workload];
  return (value) => v.is(schema, value);
}

export const library: Library = {
  is,
  jitless: is,
  issues(workload) {
    const schema = schemas[workload];
    return (value) => v.safeParse(schema, value).issues?.length ?? 0;
  },
};
