import { expect, test } from 'vitest';
import { parseSpec, printSpec, tagged } from '../src/index.js';

const reprint = (spec) => printSpec(parseSpec(spec));

test.each([
  [
    {
      id$: 'uuid',
      status: 'string = open|paid',
      'channel?': "'web' | 'shop'",
      size: 'integer(1..100) default 20',
      tags$: 'string[]',
    },
  ],
  [
    {
      lines$: [{ sku$: 'string(/^[A-Z]{3}\\/\\d+$/i)', price$: 'number(>0)' }],
      'a$?': '(bigint(1..) | null)[](..3)',
    },
  ],
  [{ a: 'string' }],
  [{ $: { type: 'object' }, a: 'string' }],
  [{ $: { type: '#Node', defs: { Node: { kids$: '#Node[]' }, 'not used': 'null' } } }],
  [{ $: { unknownKeys: 'reject', description: 'A customer', 'x-order': 1 }, name$: 'string' }],
  [{ $: { type: 'date', minimum: { $date: '2030-01-01T00:00:00.000Z' } } }],
  [
    {
      $: {
        enum: [
          { $number: 'NaN' },
          { $literal: { $date: 'soon' } },
          { $map: [[{ $bigint: '1' }, { $undefined: true }]] },
        ],
      },
    },
  ],
  [
    tagged('kind', {
      card: tagged('brand', { visa: { cvv$: 'string(3)' }, amex: 'object' }),
      bank: { 'iban?': 'string' },
    }),
  ],
])('gives back %j', (spec) => {
  expect(reprint(spec)).toEqual(spec);
});

test.each([
  [{ type: 'array', items: { type: 'String' } }, ['string']],
  [{ $: { type: 'string', format: 'date-time', maxLength: 30 } }, 'iso-datetime(..30)'],
  [
    { $: { type: 'object', properties: { a: 'number', b: 'null' }, required: ['a'] } },
    { a$: 'number', 'b?': 'null' },
  ],
  [{ $: { type: 'string', enum: ['a', 'b', 1] } }, 'string = a|b'],
])('shortens %j', (spec, short) => {
  expect(reprint(spec)).toEqual(short);
});

test('moves definitions to the root, and renames those that clash', () => {
  const named = (T) => ({ $: { defs: { T }, type: '#T' } });
  expect(reprint({ a$: named('string'), b$: named('number') })).toEqual({
    $: { defs: { T: 'string', T2: 'number' } },
    a$: '#T',
    b$: '#T2',
  });
});
