/**
 * Random Zod schemas, as the text of an expression over `z`, so that a failure can be read and
 * pasted. Each comes with a way to draw values that are valid for it, or nearly. Each function that
 * may be async stands in a call of `step`.
 */

export const TEXTS = [
  ...[
    '',
    'a',
    'ab',
    'abc',
    ' ab ',
    'AB',
    'a\nb',
    '😀',
    '😀😀',
    'é',
    'e\u0301',
    '12',
    '1.5',
    'true',
    'NO',
  ],
  ...[
    'a@b.co',
    'a@b',
    'a@b-.co',
    'a..b@c.de',
    'https://a.io/x',
    ' http://a.io\n',
    'http:a.io',
    'x:y',
  ],
  ...[
    '0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09',
    '0b0e7f3a-5c1d-0e8f-0a2b-6d4c3e2f1a09',
    '1.2.3.4',
    '::1',
  ],
  ...[
    '2024-02-29',
    '2023-02-29',
    '2024-01-01T10:00:00Z',
    '2024-01-01T10:00Z',
    '10:00',
    'P1D',
    'YQ==',
  ],
  ...['2024-01-01T10:00:00+01:00', '1.2.3.4/8', '::1/64', 'id-7'],
];
const NUMBERS = [0, -0, 1, 2, 3, 6, -1, 0.3, 0.1 + 0.2, 1.5, 2 ** 31, 2 ** 53 - 1, 2 ** 53, 1e21];
const DATES = [new Date(0), new Date(1000), new Date(2000), new Date(Number.NaN)];
const BIGINTS = [0n, 1n, 2n, 6n, -1n, 2n ** 63n];
const ODDITIES = [
  undefined,
  null,
  true,
  false,
  Number.NaN,
  Infinity,
  -Infinity,
  [],
  {},
  [1],
  { a: 1 },
];
export const ANYTHING = [
  ...ODDITIES,
  ...ODDITIES,
  'a',
  '12',
  1,
  1n,
  DATES[0],
  new Map(),
  new Set(),
];
const KEYS = ['a', 'b', 'c', 'a', 'b', 'constructor', 'x y'];

/** Mini has no methods, so Zod 4 is written with functions, which both of its flavours have. */
const FOUR = {
  strings: `z.string() z.string() z.email() z.uuid() z.guid() z.url() z.httpUrl() z.url({normalize:true}) z.ipv4()
    z.ipv6() z.cidrv4() z.cidrv6() z.base64() z.base64url() z.emoji() z.hostname() z.hex() z.iso.date() z.iso.time()
    z.iso.datetime() z.iso.datetime({offset:true,local:true}) z.iso.duration() z.coerce.string()`,
  stringChecks: `z.minLength(2) z.maxLength(1) z.maxLength(3,'long') z.length(2) z.regex(/^a/i) z.regex(/^.$/)
    z.regex(/b$/m,'b') z.regex(/b/y) z.includes('b',{position:1}) z.startsWith('a') z.endsWith('b') z.lowercase()
    z.uppercase() z.trim() z.toUpperCase() z.toLowerCase() z.normalize('NFD') `,
  numbers: 'z.number() z.number() z.int() z.int32() z.uint32() z.float32() z.coerce.number()',
  numberChecks: `z.gte(1) z.gt(0) z.lte(3) z.lt(6,'big') z.multipleOf(0.1) z.multipleOf(2) z.negative() z.gte(2,'two')`,
  bigints: 'z.bigint() z.int64() z.uint64() z.coerce.bigint()',
  others: `z.any() z.unknown() z.never() z.null() z.undefined() z.void() z.nan() z.boolean() z.coerce.boolean() z.symbol()
    z.literal('a') z.literal([1,'a',null]) z.literal(1n) z.enum(['a','12']) z.enum({One:1,1:'One',A:'a'}) z.stringbool()
    z.templateLiteral(['id-',z.int()]) z.instanceof(Map) z.json() z.success(z.string())`,
  keys: `z.string() z.string() z.enum(['a','b']) z.string().check(z.regex(/^[ab]/)) z.number() z.literal([1,'a'])
    z.string().check(z.toUpperCase()) z.string().check(z.maxLength(1)) z.int()`,
  check: (schema, check) => `${schema}.check(${check})`,
  bounds: (low, high) => [`z.gte(${low})`, `z.lt(${high})`],
  sizes: (unit) => [`z.min${unit}(1)`, `z.max${unit}(2)`, `z.min${unit}(2)`],
  objects: [
    (shape) => `z.object(${shape})`,
    (shape) => `z.strictObject(${shape})`,
    (shape) => `z.looseObject(${shape})`,
    (shape) =>
      `z.catchall?.(z.object(${shape}),z.number())??z.object(${shape}).catchall(z.number())`,
  ],
  records: ['record', 'record', 'partialRecord', 'looseRecord'],
  unions: ['union', 'union', 'xor'],
  wrappers: [
    ...[
      'optional',
      'optional',
      'nullable',
      'nullish',
      'exactOptional',
      'nonoptional',
      'readonly',
    ].map((name) => (inner) => `z.${name}(${inner})`),
    ...['_default', 'prefault', 'catch'].map(
      (name) => (inner, value) => `z.${name}(${inner},${value})`,
    ),
    (inner) => `z.lazy(()=>${inner})`,
  ],
  coded: [
    (inner) => `${inner}.check(z.refine(step(v=>v!==1&&v!=='a')))`,
    (inner) => `${inner}.check(z.superRefine(step((v,c)=>{if(!v)c.addIssue('falsy')})))`,
    (inner) => `z.pipe(${inner},z.transform(step(v=>v==='a'?undefined:typeof v)))`,
    (inner) => `z.pipe(z.transform(step(v=>v??1)),${inner})`,
    (inner) => `z.codec(${inner},z.string(),{decode:step(v=>typeof v),encode:v=>v})`,
    (inner) => `z.catch(${inner},c=>c.error.issues.length>0)`,
  ],
  pipe: (first, second) => `z.pipe(${first},${second})`,
  tuple: (items, rest) => `z.tuple([${items}]${rest ? `,${rest}` : ''})`,
};

const THREE = {
  strings: `z.string() z.string() z.coerce.string() ${`email() uuid() url() ip() ip({version:'v4'}) cidr() base64() base64url()
    emoji() date() time() datetime() datetime({offset:true,local:true}) duration() cuid2()`.replace(
    /\S+/g,
    'z.string().$&',
  )}`,
  stringChecks: `min(2) max(1) max(3,'long') length(2) regex(/^a/i) regex(/^.$/) regex(/b$/m,'b') includes('b',{position:1})
    startsWith('a') endsWith('b') trim() toUpperCase() toLowerCase()`,
  numbers: 'z.number() z.number() z.coerce.number()',
  numberChecks: `int() finite() safe() gte(1) gt(0) lte(3) lt(6,'big') multipleOf(0.1) multipleOf(2) negative() lt(Infinity)`,
  bigints: 'z.bigint() z.coerce.bigint()',
  others: `z.any() z.unknown() z.never() z.null() z.undefined() z.void() z.nan() z.boolean() z.coerce.boolean() z.symbol()
    z.literal('a') z.literal(null) z.literal(1n) z.enum(['a','12']) z.nativeEnum({One:1,1:'One',A:'a'})`,
  keys: `z.string() z.string() z.enum(['a','b']) z.string().regex(/^[ab]/) z.number() z.string().toUpperCase()`,
  check: (schema, check) => `${schema}.${check}`,
  bounds: (low, high) => [`min(${low})`, `max(${high})`],
  sizes: () => ['min(1)', 'max(2)', 'min(2)'],
  objects: ['', '.strict()', '.passthrough()', '.catchall(z.number())'].map(
    (mode) => (shape) => `z.object(${shape})${mode}`,
  ),
  records: ['record'],
  unions: ['union'],
  wrappers: [
    ...['optional', 'optional', 'nullable', 'nullish', 'readonly', 'brand'].map(
      (name) => (inner) => `${inner}.${name}()`,
    ),
    ...['default', 'catch'].map((name) => (inner, value) => `${inner}.${name}(${value})`),
    (inner) => `z.lazy(()=>${inner})`,
  ],
  coded: [
    (inner) => `${inner}.refine(step(v=>v!==1&&v!=='a'))`,
    (inner) => `${inner}.superRefine(step((v,c)=>{if(!v)c.addIssue({code:'custom'})}))`,
    (inner) => `${inner}.transform(step(v=>v==='a'?undefined:typeof v))`,
    (inner) => `z.preprocess(step(v=>v??1),${inner})`,
    (inner) => `${inner}.catch(c=>c.error.issues.length>0)`,
  ],
  pipe: (first, second) => `${first}.pipe(${second})`,
  tuple: (items, rest) => `z.tuple([${items}])${rest ? `.rest(${rest})` : ''}`,
};

/** The schema of a text. `step` is given each function, and may make it async. */
export const sourceOf = (text, zod, step = (code) => code) =>
  new Function('z', 'step', `return ${text}`)(zod, step);

/** `below(n)` gives a random whole number under `n`. */
export function randomSource(version, below, withCode) {
  const dialect = version === 3 ? THREE : FOUR;
  const pick = (choices) => choices[below(choices.length)];
  const word = (words) => pick(words.split(/\s+/));
  const times = (most, make) => Array.from({ length: below(most + 1) }, make);
  const checked = (schema, most, check) => times(most, check).reduce(dialect.check, schema);
  const made = (text, draw) => ({ text, draw: () => (below(8) ? draw() : pick(ANYTHING)) });
  const leaf = (text, values) => made(text, () => pick(values));

  function object(depth, tag) {
    const fields = new Map(times(3, () => [pick(KEYS), schema(depth - 1)]));
    if (tag) fields.set('kind', tag);
    const shape = `{${[...fields].map(([key, field]) => `'${key}':${field.text}`)}}`;
    return made(`(${pick(dialect.objects)(shape)})`, () => {
      const entries = [...fields].filter(() => below(6)).map(([key, one]) => [key, one.draw()]);
      if (!below(3)) entries.push([pick([...KEYS, 'extra', '__proto__']), pick([1, 'a'])]);
      return Object.fromEntries(entries);
    });
  }

  const either = (text, parts) => made(text, () => pick(parts).draw());

  const leaves = [
    () =>
      leaf(
        checked(word(dialect.strings), 1, () => word(dialect.stringChecks)),
        TEXTS,
      ),
    () =>
      leaf(
        checked('z.string()', 3, () => word(dialect.stringChecks)),
        TEXTS.slice(0, 12),
      ),
    () =>
      leaf(
        checked(word(dialect.numbers), 3, () => word(dialect.numberChecks)),
        NUMBERS,
      ),
    () =>
      leaf(
        checked(word(dialect.bigints), 1, () => pick(dialect.bounds('1n', '6n'))),
        BIGINTS,
      ),
    () =>
      leaf(
        checked(word('z.date() z.coerce.date()'), 2, () =>
          pick(dialect.bounds('new Date(1000)', 'new Date(2000)')),
        ),
        DATES,
      ),
    () => leaf(word(dialect.others), [...ANYTHING, 'a', 'a', '12', 1, 'id-7', 'true', 'NO']),
  ];

  const wrapped = (depth) => {
    const inner = schema(depth - 1);
    const wrap = pick(withCode && !below(2) ? dialect.coded : dialect.wrappers);
    return made(wrap(inner.text, word(`'ab' 1 2 null {} []`)), inner.draw);
  };

  const branches = [
    object,
    object,
    wrapped,
    wrapped,
    wrapped,
    (depth) => {
      const item = schema(depth - 1);
      const text = checked(`z.array(${item.text})`, 1, () => pick(dialect.sizes('Length')));
      return made(text, () => times(3, item.draw));
    },
    (depth) => {
      const items = times(3, () => schema(depth - 1));
      const rest = below(2) ? undefined : schema(0);
      const text = dialect.tuple(
        items.map((one) => one.text),
        rest?.text,
      );
      return made(text, () =>
        [...items, rest ?? schema(0)]
          .slice(0, items.length + 1 - below(3))
          .map((one) => one.draw()),
      );
    },
    (depth) => {
      const value = schema(depth - 1);
      const keys = () => times(3, () => pick(['a', 'b', 'a', 'b', '1', 'cd', '__proto__']));
      const text = `z.${pick(dialect.records)}(${word(dialect.keys)},${value.text})`;
      return made(text, () => Object.fromEntries(keys().map((key) => [key, value.draw()])));
    },
    (depth) => {
      const [key, value] = [schema(0), schema(depth - 1)];
      const entries = () => times(2, () => [key.draw(), value.draw()]);
      return made(`z.map(${key.text},${value.text})`, () => new Map(entries()));
    },
    (depth) => {
      const item = schema(depth - 1);
      const text = checked(`z.set(${item.text})`, 1, () => pick(dialect.sizes('Size')));
      return made(text, () => new Set(times(3, item.draw)));
    },
    (depth) => {
      const members = [schema(depth - 1), schema(depth - 1), ...times(1, () => schema(0))];
      return either(`z.${pick(dialect.unions)}([${members.map((one) => one.text)}])`, members);
    },
    (depth) => {
      const odd =
        version === 3
          ? `z.literal('b').optional() z.literal('b').catch('b')`
          : `z.optional(z.literal('b')) z.catch(z.literal('b'),'b')`;
      const tags = [`z.literal('a')`, word(`z.enum(['b','c']) ${odd}`)];
      const members = tags.map((tag, at) => object(depth, leaf(tag, ['ab'[at], 'ab'[at], 'z'])));
      return either(`z.discriminatedUnion('kind',[${members.map((one) => one.text)}])`, members);
    },
    (depth) => {
      const sides = [0, 1].map(() => (below(3) ? object(depth) : schema(depth - 1)));
      function both() {
        const values = sides.map((side) => side.draw());
        return values.every((one) => one?.constructor === Object)
          ? { ...values[0], ...values[1] }
          : values[0];
      }
      return made(`z.intersection(${sides.map((one) => one.text)})`, both);
    },
    (depth) => {
      const first = schema(depth - 1);
      // Zod forgets unknown keys when it pipes into a union: a fault that the spec does not copy.
      const again = below(2) && !first.text.includes('z.union');
      return made(dialect.pipe(first.text, again ? first.text : schema(0).text), first.draw);
    },
    (depth) => {
      const label = schema(depth - 1);
      const draw = (level = 0) => ({
        label: label.draw(),
        kids: times(level > 1 ? 0 : 2, () => draw(level + 1)),
      });
      const kids = version === 3 ? 'kids:z.array(z.lazy(()=>T))' : 'get kids(){return z.array(T)}';
      return made(`(()=>{const T=z.object({label:${label.text},${kids}});return T})()`, draw);
    },
  ];

  function schema(depth) {
    return depth <= 0 || !below(5) ? pick(leaves)() : pick(branches)(depth);
  }
  return schema(3);
}
