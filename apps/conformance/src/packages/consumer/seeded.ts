// A user's fixtures. They are made outside Jest and inside it, and must come out the same.
import { defineSpec, map, set } from '@plainspec/core';
import { generateInvalid, generateMocks, serializeMock } from '@plainspec/mock';

export const Order = defineSpec({
  id$: 'uuid',
  placedAt$: 'date',
  customer$: { name$: 'string', email$: 'email', phone$: 'string', city$: 'string' },
  lines$: [{ sku$: 'string(/^[A-Z]{3}-\\d+$/)', name$: 'string', price$: 'number(>0)' }],
  tags$: set('string'),
  stock$: map('string', 'bigint'),
});

export function seededText(): string {
  const series = ['en', 'de', 'pt-BR', 'ja'].map((locale) =>
    generateMocks(Order, { seed: 7, count: 3, locale }),
  );
  return serializeMock([series, generateInvalid(Order, 7).filter(isPrintable)], { format: 'js' });
}

/** A module has no form for an invalid Date. */
const isPrintable = ({ path }: { path: readonly unknown[] }): boolean => path[0] !== 'placedAt';
