import { memoize } from '@plainspec/core/internal';
import { entryFor } from '../senses/phrases.js';
import type { Table } from '../senses/sense.js';
import { splitWords } from '../words.js';
import type { Keys } from './tie.js';

/** The part that a field plays in a bill: a line, an order, an invoice or a booking. */
export type Role =
  | 'lines'
  | 'quantity'
  | 'price'
  | 'amount'
  | 'subtotal'
  | 'discount'
  | 'discountRate'
  | 'tax'
  | 'taxRate'
  | 'charge'
  | 'total'
  | 'paid'
  | 'due'
  | 'paging';

const ROLES: Table<Role> = {
  [`line | item | line item | product | position | charges | services | order line | order item | invoice line | invoice item |
  cart item | quote line | quote item | expenses | parts`]: 'lines',
  'qty | quantity | units | hours | hours worked | nights | number of nights | days | rental days | shares | seats':
    'quantity',
  [`price | unit price | unit cost | unit amount | price each | price per unit | item price | rate | hourly rate | daily rate |
  nightly rate | room rate | price per night | rate per night | price per day | price per share | price per seat | cents`]:
    'price',
  'amount | cost': 'amount',
  'subtotal | subtotal amount | amount subtotal | subtotal price | net | net amount | net total | total net | items total | fare | base fare | base amount':
    'subtotal',
  'discount | discount amount | discount total | total discount | amount discount': 'discount',
  'discount rate | discount percent | discount percentage | discount pct': 'discountRate',
  'tax | tax amount | tax total | total tax | amount tax | sales tax | vat | vat amount | gst':
    'tax',
  'tax rate | tax percent | tax percentage | tax pct | vat rate | vat percent | vat percentage':
    'taxRate',
  [`shipping | shipping cost | shipping fee | shipping amount | shipping price | shipping total | total shipping | amount shipping |
  delivery fee | service fee | service charge | cleaning fee | handling | handling fee | fee | fee amount | tip | tip amount | gratuity | surcharge`]:
    'charge',
  [`total | total amount | amount total | total price | total cost | total fare | total value | grand total | line total | line amount |
  item total | order total | invoice total | extended price | gross | gross amount | gross total | total gross | gross pay`]:
    'total',
  'amount paid | paid amount | total paid': 'paid',
  'amount due | due amount | balance due | total due | amount remaining': 'due',
  'page | page size | per page | limit | offset | cursor | next cursor | has more | total pages':
    'paging',
};

const CENTS: ReadonlySet<unknown> = new Set(['cents', 'pence', 'minor']);
const CURRENCIES: ReadonlySet<unknown> = new Set(['usd', 'eur', 'gbp', 'money']);

export interface Term {
  readonly key: string;
  readonly role: Role;
  /** Its key says that it counts cents. */
  readonly isCents: boolean;
  /** Its key says that it counts hundredths. */
  readonly isPercent: boolean;
}

export type Terms = ReadonlyMap<Role, readonly Term[]>;

function read(key: string, words: readonly string[]): Term | undefined {
  const isCents = words.some((word) => CENTS.has(word));
  const bare = words.filter((word) => !CENTS.has(word) && !CURRENCIES.has(word) && word !== 'in');
  const role = entryFor(ROLES, bare.length > 0 ? bare : words);
  const isRate = role === 'taxRate' || role === 'discountRate';
  return role && { key, role, isCents, isPercent: isRate && words.at(-1) !== 'rate' };
}

/** The keys that play a part in a bill. */
export function termsAmong(keys: Keys): Terms {
  const found = [...keys].flatMap(([key, words]) => read(key, words) ?? []);
  // Beside a price, a `cost` is what the seller paid for one.
  const isPriced = found.some(({ key }) => /price/i.test(key));
  const terms = new Map<Role, Term[]>();
  for (const term of found) {
    if (isPriced && term.role === 'amount' && /cost/i.test(term.key)) continue;
    terms.set(term.role, [...(terms.get(term.role) ?? []), term]);
  }
  return terms;
}

export const countsCents = memoize((terms: Terms): boolean =>
  [...terms.values()].flat().some(({ isCents }) => isCents),
);

const MOST_REMEMBERED = 5000;
const termsByKeys = new Map<string, Terms>();

/** A line is read from its value, since the user may have supplied it. */
export function termsOfLine(line: object): Terms {
  const keys = Object.keys(line);
  const name = keys.join('\0');
  let terms = termsByKeys.get(name);
  if (!terms) {
    if (termsByKeys.size >= MOST_REMEMBERED) termsByKeys.clear();
    terms = termsAmong(new Map(keys.map((key) => [key, splitWords(key)])));
    termsByKeys.set(name, terms);
  }
  return terms;
}
