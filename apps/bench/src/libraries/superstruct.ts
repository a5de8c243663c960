import * as s from 'superstruct';
import type { Library, Verdict, Workload } from '../library.js';
import { PAYMENTS, STATUSES } from '../workloads.js';

const text = (min: number, max: number) => s.size(s.string(), min, max);
const whole = (min: number, max: number) => s.size(s.integer(), min, max);

const payments = new Map<unknown, s.Struct>(
  PAYMENTS.map(({ kind, field, min, max }) => [
    kind,
    s.type({ kind: s.literal(kind), [field]: text(min, max) }) as s.Struct,
  ]),
);

const structs = {
  flat: s.type({
    id: s.number(),
    balance: s.number(),
    limit: s.number(),
    name: s.string(),
    bio: s.string(),
    active: s.boolean(),
    team: s.string(),
    address: s.type({ city: s.string(), floor: s.number(), verified: s.boolean() }),
  }),
  order: s.type({
    id: text(8, 36),
    status: s.enums(STATUSES),
    customer: s.type({ name: text(1, 60), age: whole(18, 120) }),
    lines: s.size(
      s.array(s.type({ sku: text(3, 12), qty: whole(1, 99), cents: whole(0, 1_000_000) })),
      1,
      8,
    ),
    payment: s.dynamic(
      (value) =>
        payments.get((value as { kind?: unknown })?.kind) ?? (s.never() as unknown as s.Struct),
    ),
  }),
} as Record<Workload, s.Struct>;

function is(workload: Workload): Verdict {
  const struct = structs[workload];
  return (value) => s.is(value, struct);
}

export const library: Library = {
  is,
  jitless: is,
  issues(workload) {
    const struct = structs[workload];
    return (value) => s.validate(value, struct)[0]?.failures().length ?? 0;
  },
};
