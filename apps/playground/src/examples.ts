import { BLANK, type State } from './state.js';

const order = `// id$ is required. 'note?' may be left out.
{
  $: { title: 'Order' },
  id$: 'uuid',
  status: 'string = open|paid|void',
  customer$: { name$: 'string(1..80)', email$: 'email' },
  lines$: [{
    sku$: 'string(/^[A-Z]{3}-[0-9]{3}$/)',
    qty$: 'integer(1..99)',
    price$: 'number(>0)',
  }],
  'note?': 'string(..200)',
}
`;

const orderData = `{
  "id": "0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09",
  "customer": { "name": "Ada", "email": "ada.example.com" },
  "lines": [
    { "sku": "TEA-104", "qty": 2, "price": 4.5 },
    { "sku": "MUG-220", "qty": 0, "price": 12 }
  ]
}
`;

const payments = `// The tag picks the case, and errors come from that case alone.
{
  $: { title: 'Payments' },
  payments$: [{
    $: {
      tag: 'kind',
      cases: {
        card: { last4$: 'string(/^[0-9]{4}$/)', expires$: 'iso-date' },
        bank: { account$: 'string(15..34)' },
      },
    },
  }],
}
`;

const paymentsData = `{
  "payments": [
    { "kind": "card", "last4": "4242", "expires": "2031-02-30" },
    { "kind": "bank" },
    { "kind": "cash" }
  ]
}
`;

const tree = `// #Category names a definition, which may refer to itself.
{
  $: {
    title: 'Catalog',
    defs: {
      Category: { name$: 'string(1..)', children$: '#Category[]' },
    },
  },
  root$: '#Category',
}
`;

const treeData = `{
  "root": {
    "name": "Drinks",
    "children": [
      { "name": "Tea", "children": [{ "name": "Green", "children": [] }] },
      { "name": "Coffee", "children": [] }
    ]
  }
}
`;

const settings = `// Defaults, and a typo in a key is an error.
{
  $: { title: 'Settings', unknownKeys: 'reject' },
  host$: 'hostname',
  port: 'integer(1..65535) default 8080',
  logLevel: "'debug' | 'info' | 'warn' default 'info'",
  'origins?': {
    $: { type: 'url[]', uniqueItems: true, description: 'Sites that may call the API.' },
  },
}
`;

const settingsData = `{
  host: 'api.example.com',
  prot: 443,
  origins: ['https://example.com', 'https://example.com'],
}
`;

const product = `{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "title": "Product",
  "type": "object",
  "required": ["name", "price"],
  "properties": {
    "name": { "type": "string", "minLength": 1 },
    "price": { "type": "number", "exclusiveMinimum": 0 },
    "homepage": { "type": "string", "format": "uri" },
    "tags": { "type": "array", "items": { "type": "string" } }
  }
}
`;

const productData = `{ "name": "Teapot", "price": "24.00", "tags": ["kitchen", 7] }
`;

const api = `// Turn Lenient off to see what the standard ignores here.
{
  "openapi": "3.0.3",
  "components": { "schemas": { "Pet": {
    "properties": {
      "id": { "type": "integer", "format": "int32" },
      "name": { "type": "string", "pattern": "\\\\A\\\\p{Alnum}+\\\\z" },
      "size": { "type": "string", "enum": ["S", "L"], "nullable": true }
    },
    "required": ["id", "name"]
  } } }
}
`;

const apiData = `{ "id": 4000000000, "name": "Rex", "size": null }
`;

const line = `// The Compare tab has the next version, as a JSON Schema.
{
  sku$: 'string(3..12)',
  qty$: 'integer(1..99)',
  unit$: "'piece' | 'box'",
}
`;

const nextLine = `{
  "type": "object",
  "required": ["sku", "qty", "unit"],
  "properties": {
    "sku": { "type": "string", "minLength": 3, "maxLength": 12 },
    "qty": { "type": "integer", "minimum": 1, "maximum": 50 },
    "unit": { "enum": ["piece", "box", "pallet"] },
    "note": { "type": "string" }
  }
}
`;

const lineData = `{ "sku": "TEA-104", "qty": 75, "unit": "box" }
`;

const upload = `// JSON has no Date and no Set. The JSON Schema tab says what is lost.
{
  $: { title: 'Upload' },
  fileName$: 'string(1..)',
  createdAt$: 'date',
  'labels?': { $: { type: 'set', values: 'string' } },
}
`;

const uploadData = `// With Coerce on, this text counts as a date.
{ "fileName": "report.pdf", "createdAt": "2026-03-01T09:30:00Z" }
`;

const example = (title: string, state: Partial<State>) => ({
  title,
  state: { ...BLANK, ...state },
});

/** The first is what the page opens with. */
export const EXAMPLES = [
  example('An order', { source: order, data: orderData, tab: 'zod' }),
  example('A tagged union', { source: payments, data: paymentsData }),
  example('Recursion', { source: tree, data: treeData, tab: 'mock' }),
  example('Strict settings', { source: settings, data: settingsData, tab: 'superstruct' }),
  example('From JSON Schema', { source: product, data: productData, tab: 'spec' }),
  example('From OpenAPI', { source: api, data: apiData, tab: 'zod', lenient: true, plain: true }),
  example('A breaking change', { source: line, after: nextLine, data: lineData, tab: 'compare' }),
  example('Beyond JSON', { source: upload, data: uploadData, tab: 'json-schema', coerce: true }),
] as const;
