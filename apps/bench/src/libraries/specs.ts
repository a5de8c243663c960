import { type Spec, tagged } from '@plainspec/core';
import type { Workload } from '../library.js';
import { PAYMENTS, STATUSES } from '../workloads.js';

const cases: Record<string, Record<string, string>> = Object.fromEntries(
  PAYMENTS.map(({ kind, field, min, max }) => [kind, { [`${field}$`]: `string(${min}..${max})` }]),
);

export const specs: Record<Workload, Spec> = {
  flat: {
    id$: 'number',
    balance$: 'number',
    limit$: 'number',
    name$: 'string',
    bio$: 'string',
    active$: 'boolean',
    team$: 'string',
    address$: { city$: 'string', floor$: 'number', verified$: 'boolean' },
  },
  order: {
    id$: 'string(8..36)',
    status$: `string = ${STATUSES.join('|')}`,
    customer$: { name$: 'string(1..60)', age$: 'integer(18..120)' },
    lines$: {
      $: {
        type: 'array',
        minItems: 1,
        maxItems: 8,
        items: { sku$: 'string(3..12)', qty$: 'integer(1..99)', cents$: 'integer(0..1000000)' },
      },
    },
    payment$: tagged('kind', cases),
  },
};
