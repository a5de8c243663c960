import { PAYMENTS, STATUSES } from '../workloads.js';

const object = (properties: Record<string, object>): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});
const text = (minLength: number, maxLength: number): object => ({
  type: 'string',
  minLength,
  maxLength,
});
const integer = (minimum: number, maximum: number): object => ({
  type: 'integer',
  minimum,
  maximum,
});
const [string, number, boolean] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];

/** `payment` wraps the six branches in the keyword that the library handles best. */
export const jsonSchemas = (payment: (branches: object[]) => object) => ({
  flat: object({
    id: number,
    balance: number,
    limit: number,
    name: string,
    bio: string,
    active: boolean,
    team: string,
    address: object({ city: string, floor: number, verified: boolean }),
  }),
  order: object({
    id: text(8, 36),
    status: { enum: [...STATUSES] },
    customer: object({ name: text(1, 60), age: integer(18, 120) }),
    lines: {
      type: 'array',
      minItems: 1,
      maxItems: 8,
      items: object({ sku: text(3, 12), qty: integer(1, 99), cents: integer(0, 1_000_000) }),
    },
    payment: payment(
      PAYMENTS.map(({ kind, field, min, max }) =>
        object({ kind: { const: kind }, [field]: text(min, max) }),
      ),
    ),
  }),
});
