import { jsonSchemaToType } from '@ark/json-schema';
import { type Type, type } from 'arktype';
import type { Library, Workload } from '../library.js';
import { PAYMENTS, STATUSES } from '../workloads.js';

function typeFor(workload: Workload): Type {
  if (workload === 'flat') {
    return type.raw({
      id: 'number',
      balance: 'number',
      limit: 'number',
      name: 'string',
      bio: 'string',
      active: 'boolean',
      team: 'string',
      address: { city: 'string', floor: 'number', verified: 'boolean' },
    });
  }
  const line = type({
    sku: '3 <= string <= 12',
    qty: '1 <= number.integer <= 99',
    cents: '0 <= number.integer <= 1000000',
  });
  const payments = PAYMENTS.map(({ kind, field, min, max }) =>
    type.raw({ kind: `'${kind}'`, [field]: `${min} <= string <= ${max}` }),
  );
  return type.raw({
    id: '8 <= string <= 36',
    status: type.enumerated(...STATUSES),
    customer: { name: '1 <= string <= 60', age: '18 <= number.integer <= 120' },
    lines: line.array().atLeastLength(1).atMostLength(8),
    payment: payments.reduce((all, payment) => all.or(payment)),
  });
}

export const library: Library = {
  is: (workload) => typeFor(workload).allows,
  issues(workload) {
    const parse = typeFor(workload);
    return (value) => {
      const result = parse(value);
      return result instanceof type.errors ? result.count : 0;
    };
  },
  real: (schema) => jsonSchemaToType(schema).allows,
};
