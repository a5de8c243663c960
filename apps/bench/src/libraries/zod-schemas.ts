import * as z from 'zod';
import type { Library, Workload } from '../library.js';
import { PAYMENTS, STATUSES } from '../workloads.js';

export function zodSchema(workload: Workload): z.ZodType {
  if (workload === 'flat') {
    return z.object({
      id: z.number(),
      balance: z.number(),
      limit: z.number(),
      name: z.string(),
      bio: z.string(),
      active: z.boolean(),
      team: z.string(),
      address: z.object({ city: z.string(), floor: z.number(), verified: z.boolean() }),
    });
  }
  const text = (min: number, max: number): z.ZodType => z.string().min(min).max(max);
  const whole = (min: number, max: number): z.ZodType => z.int().min(min).max(max);
  const payments = PAYMENTS.map(({ kind, field, min, max }) =>
    z.object({ kind: z.literal(kind), [field]: text(min, max) }),
  );
  return z.object({
    id: text(8, 36),
    status: z.enum(STATUSES),
    customer: z.object({ name: text(1, 60), age: whole(18, 120) }),
    lines: z
      .array(z.object({ sku: text(3, 12), qty: whole(1, 99), cents: whole(0, 1_000_000) }))
      .min(1)
      .max(8),
    payment: z.discriminatedUnion('kind', payments as unknown as [z.ZodObject]),
  });
}

export function zodLibrary(prepare: (schema: z.ZodType) => z.ZodType): Library {
  const verdictOf = (given: z.ZodType): ((value: unknown) => boolean) => {
    const schema = prepare(given);
    return (value) => z.validate(schema, value);
  };
  return {
    is: (workload) => verdictOf(zodSchema(workload)),
    issues(workload) {
      const schema = prepare(zodSchema(workload));
      return (value) => {
        const result = schema.safeParse(value);
        return result.success ? 0 : result.error.issues.length;
      };
    },
    real: (schema) => verdictOf(z.fromJSONSchema(schema as never)),
  };
}
