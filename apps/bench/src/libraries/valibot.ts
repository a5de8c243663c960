import * as v from 'valibot';
import type { Library, Verdict, Workload } from '../library.js';
import { order } from './valibot-order.js';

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
  order,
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
