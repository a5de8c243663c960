import { defineSpec, list, map, record, set, type TypedSpec, tagged, tuple } from '@plainspec/core';

export const User = defineSpec({
  id$: 'integer',
  name$: 'string',
  role$: 'string = member|admin',
  'address?': { city$: 'string', zip$: 'string', 'geo?': { lat$: 'number', lon$: 'number' } },
  'tags?': 'string[]',
});

export const Order = defineSpec({
  id$: 'uuid',
  status$: "'open' | 'paid'",
  paidAt$: 'date | null',
  buyerId$: 'integer',
  buyer$: User,
  lines$: list({ orderId$: 'uuid', qty$: 'integer', unit$: "'kg' | 'box'" }),
  payment$: tagged('kind', { card: { last4$: 'string' }, bank: { iban$: 'string' } }),
  'labels?': record({ text$: 'string' }),
  'point?': tuple('number', 'string'),
  'grid?': 'integer[][]',
  'stock?': map('string', { left$: 'integer' }),
  'codes?': set('integer'),
  'meta?': 'any',
  'a.b?': 'integer',
});

export const Tree = defineSpec({
  $: { defs: { Node: { label$: 'string', kids$: '#Node[]', 'next?': '#Node' } }, type: '#Node' },
});

export enum Plan {
  Free = 'free',
  Pro = 'pro',
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

interface Account {
  id: string & { brand: 'id' };
  plan: Plan;
  data: Json;
  scores: Record<number, number>;
  pages: { 404: string };
  site: URL;
  onSave: () => void;
  parent?: Account;
}

/** Typed as an imported schema is. */
export declare const Account: TypedSpec<Account>;
