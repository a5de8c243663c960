/** Where the constructs of a plain module differ from a spec: the message of each kind of warning. */
export const DIFFERENCES = {
  integer: 'z.int() rejects integers beyond 2^53, which numbers do not hold exactly',
  'multiple-of': '.multipleOf() has a tolerance, so it takes numbers that are nearly multiples',
  infinity: "Zod 3's z.number() takes the infinities",
  length: 'this Zod counts a character above U+FFFF differently in the length of a string',
  email: "Zod's email takes a label that ends in a hyphen, and rejects rare signs such as ! and =",
  url: "Zod's url takes what a browser does, such as spaces, and may trim the text",
  uuid: "Zod's uuid demands a known version and variant",
  'date-time': "Zod's datetime rejects leap seconds, and a t or z in lower case",
  duration: "Zod's duration takes fractions of a second, and gaps between units",
  hostname: "Zod's hostname takes a final dot, and does not check international labels",
  ip: "this Zod's test of an IP address differs on rare forms",
  base64: "this Zod's z.base64() may take white space",
  'rough-format': 'Zod lacks this format, so a pattern checks its outline and takes more',
  record: 'z.record() takes only plain objects, and passes over a key named __proto__',
  'record-constructor': "this Zod's z.record() rejects an object with a key named constructor",
  object: 'Zod differs on a key named __proto__, inherited keys and class instances',
  'proto-field': 'Zod does not judge a field named __proto__ as it does others',
  undefined: 'Zod does not tell a missing key or item from undefined here',
  intersection:
    '.and() fails or throws where its sides give different values, as for NaN or a URL that one trims',
  typeless: 'keywords without a type become a union of the JSON types, so other values fail',
  equality: 'items are compared as JSON, so undefined, NaN, maps and sets may count as equal',
  output: 'the verdict is the same, but a part that only judges fills in no default here',
  coercion: 'z.coerce rejects a result that is NaN, infinite or no valid date',
  pipe: "this Zod's pipe may forget an issue, such as an unknown key, before a union or a catch",
  message: 'messages by issue code are left out',
} as const;

export type Difference = keyof typeof DIFFERENCES;
