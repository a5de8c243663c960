import { priceInCents, productName, productPitch } from '../prose.js';
import { between, exactly } from '../quantities.js';
import { notes, PLACE_NAMES } from '../senses/business.js';
import {
  among,
  code,
  english,
  type NumberSense,
  phrase,
  vocabulary,
  whole,
} from '../senses/sense.js';
import { company, productSlug } from '../texts.js';
import { SIZES } from './freight.js';
import { LOCATED } from './people.js';
import type { Thing } from './thing.js';

const unitPrice: NumberSense = {
  quantity: exactly((scene) => priceInCents(scene) / 100, between(5, 200, 2)),
  suits: (value) => value > 1,
};

const shelf = code('?-1#-0%');

const product: Thing = {
  names: 'line item | order line | invoice line | order item | invoice item | cart item',
  keys: 'sku | unit price | in stock | barcode | gtin | upc | reorder point | reorder level | quantity on hand',
  aliases: 'product | item | line | inventory',
  hints: 'product | price | stock | brand | quantity | qty | rate | amount',
  texts: {
    'description | summary': productPitch,
    item: productName,
    condition: 'new | used | refurbished',
    'aisle | shelf | rack': code('?% | ?1#'),
    bin: shelf,
    'warehouse | warehouse name': phrase(PLACE_NAMES, 'Warehouse | Depot'),
  },
  corrections: { 'name | title': productName, slug: productSlug, 'bin location': shelf },
  numbers: {
    ...SIZES,
    rate: unitPrice,
    'reorder point | reorder level | quantity on hand | on hand': whole(5, 200, [0, Infinity]),
  },
};

const invoice: Thing = {
  names: 'invoice | receipt | credit note | purchase order',
  keys: 'invoice number | invoice no | invoice date | payment term | amount due',
  aliases: 'bill | quote',
  hints: 'due date | issue date | issued at | subtotal | bill to',
  parts: { 'line | item | position': product },
  texts: {
    'bill to | billed to | client | client name | seller | seller name | issuer | buyer': company,
    term: 'Net 15 | Net 30 | Net 60',
    description: english(
      'Consulting services | Monthly subscription | Office supplies | Annual maintenance',
    ),
    status: vocabulary('sent | open', 'pending | completed | archived'),
  },
  corrections: {
    'note | memo': notes(
      'Thank you for your business. | Please quote the invoice number when paying.',
    ),
  },
  numbers: { 'payment term | payment terms days | term': among([15, 30, 60], [0, 120]) },
};

const auction: Thing = {
  names: 'auction',
  keys: 'starting bid | current bid | highest bid | reserve price',
  texts: product.texts,
  corrections: product.corrections,
};

const business: Thing = {
  keys: 'industry | employee count | number of employees | headquarters | founded year | annual revenue',
  aliases: 'company | organization',
  hints: 'website | employees | founded | vat number | tax id',
  corrections: { 'name | legal name': company, ...LOCATED },
  texts: { size: '1-10 | 11-50 | 51-200 | 201-1000' },
  hasEmail: true,
};

export const COMMERCE: readonly Thing[] = [invoice, auction, business, product];
