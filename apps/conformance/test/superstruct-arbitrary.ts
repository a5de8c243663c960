import fc from 'fast-check';
import type * as superstruct from 'superstruct';

/** A struct, the text that builds it, and values that are often valid for it. */
export interface Sample {
  struct: superstruct.Struct<unknown, unknown>;
  text: string;
  values: fc.Arbitrary<unknown>;
}

const texts = ['', 'a', 'ab', 'AB', ' a ', ' abc ', '12', 'a\nb', '😀', '😀😀', 'secret', 'one'];
const numbers = [0, -0, 1, 2, 3, -1, 1.5, 7, 2 ** 53, Infinity, -Infinity, NaN];
const dates = [new Date(0), new Date(1000), new Date(1001)];
const others = [undefined, null, true, 1n, [], [1], {}, { a: 1 }, { z: 'a' }];
const anything = fc.constantFrom<unknown>(...texts, ...numbers, ...others);
const mostly = (values) =>
  fc.oneof({ arbitrary: values, weight: 9 }, { arbitrary: anything, weight: 1 });
const few = (values) => fc.array(values, { maxLength: 3 });

const LEAVES = [
  ...[
    's.string()',
    's.size(s.string(), 1, 2)',
    's.nonempty(s.string())',
    's.empty(s.string())',
    's.pattern(s.string(), /^[a-c]+$/i)',
    's.pattern(s.size(s.string(), 2, Infinity), /^.+$/s)',
    's.pattern(s.string(), /^.$/u)',
    's.trimmed(s.string())',
    's.trimmed(s.size(s.string(), 3, 4))',
    's.size(s.trimmed(s.string()), 1)',
    "s.trimmed(s.enums(['a', 'abc']))",
    "s.enums(['a', '12'])",
    "s.literal('a')",
    "s.refine(s.string(), 'open', (text) => text !== 'secret')",
    's.intersection([s.nonempty(s.string()), s.pattern(s.string(), /a/)])',
  ].map((text) => [text, texts] as const),
  ...[
    's.number()',
    's.integer()',
    's.min(s.number(), 1)',
    's.max(s.min(s.integer(), 0, { exclusive: true }), 3, { exclusive: true })',
    's.size(s.number(), -1, 1.5)',
    's.enums([1, 2])',
    's.literal(0)',
    "s.refine(s.number(), 'even', (n) => n % 2 === 0)",
  ].map((text) => [text, numbers] as const),
  ...[
    's.coerce(s.number(), s.string(), Number)',
    "s.coerce(s.integer(), s.literal('one'), () => 1)",
    "s.define('truthy', (value) => Boolean(value))",
    's.any()',
    's.unknown()',
  ].map((text) => [text, [...texts, ...numbers]] as const),
  ...['s.date()', 's.max(s.date(), new Date(1000))', 's.instance(Date)'].map(
    (text) => [text, dates] as const,
  ),
  ...[
    's.boolean()',
    's.bigint()',
    's.literal(null)',
    's.literal(undefined)',
    's.never()',
    's.object()',
    's.array()',
  ].map((text) => [text, others] as const),
  ['s.func()', [Math.abs]],
  ['s.regexp()', [/a/]],
] as const;

type Draft = Omit<Sample, 'struct'>;

const draft = (text: string, values: fc.Arbitrary<unknown>): Draft => ({
  text,
  values: mostly(values),
});
const textsOf = (parts: Draft[]) => `[${parts.map(({ text }) => text).join(', ')}]`;
const leaf = fc
  .constantFrom(...LEAVES)
  .map(([text, pool]) => draft(text, fc.constantFrom<unknown>(...pool)));

const WRAPPERS = [
  's.optional($)',
  's.nullable($)',
  's.lazy(() => $)',
  's.dynamic(() => $)',
  's.deprecated($, () => {})',
  "s.defaulted($, 'a')",
  's.defaulted($, 2)',
  's.defaulted($, () => [])',
  's.defaulted($, { a: 1 })',
  's.defaulted($, { a: 1 }, { strict: true })',
  "s.refine($, 'not seven', (value) => value !== 7)",
];

/** Makes structs that read their context, each spelled as a different user might. */
const IN_CONTEXT = `
  const parentOf = (c) => c.branch[c.branch.length - 2];
  const has = (c) => Object.hasOwn(parentOf(c) ?? {}, c.path[c.path.length - 1]);
  const hasByCopy = (c) => [...c.path].pop() in ([...c.branch].reverse()[1] ?? {});
  const unless = (test, inner, type = inner.type) => new s.Struct({
    ...inner,
    type,
    validator: (v, c) => test(v, c) || inner.validator(v, c),
    refiner: (v, c) => test(v, c) || inner.refiner(v, c),
  });
  const omittable = (inner) => unless((v, c) => !has(c), inner);
  const maybe = (inner) => unless((v, c) => !hasByCopy(c), inner, 'maybe');
  const definedOmittable = (inner) => s.define('omittable', (v, c) => !has(c) || s.is(v, inner));
  const given = (inner) => unless((v, c) => v === undefined && has(c), inner, 'given');
  const ifA = (inner) => unless((v, c) => !parentOf(c)?.a, inner);
  const orAsB = (inner) => s.dynamic((v, c) => (parentOf(c)?.b === undefined ? inner : s.any()));
`;

const CONTEXT_WRAPPERS = [
  'omittable($)',
  'maybe($)',
  'definedOmittable($)',
  'given($)',
  'ifA($)',
  'orAsB($)',
  "s.refine($, 'unlike a', (v, c) => c.path.at(-1) === 'a' || v !== parentOf(c)?.a)",
];

/** Does the struct that this text builds look at the data around a value? */
export const readsContext = (text: string): boolean =>
  ['mittable(', 'maybe(', 'given(', 'ifA(', 'orAsB(', 'parentOf('].some((call) =>
    text.includes(call),
  );

function objects(part: fc.Arbitrary<Draft>): fc.Arbitrary<Draft> {
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), part, { maxKeys: 3 });
  const forms = ['s.object($)', 's.type($)', 's.partial(s.object($))', "s.omit(s.type($), ['c'])"];
  return fc.tuple(fc.constantFrom(...forms), fields).map(([form, shape]) => {
    const entries = Object.entries(shape);
    const text = `{ ${entries.map(([key, field]) => `${key}: ${field.text}`).join(', ')} }`;
    const model = Object.fromEntries(entries.map(([key, field]) => [key, field.values]));
    const whole = fc.record(model, { noNullPrototype: true });
    const loose = fc.record({ ...model, z: anything }, { requiredKeys: [], noNullPrototype: true });
    return draft(
      form.replace('$', () => text),
      fc.oneof(whole, whole, loose),
    );
  });
}

const { any: drafts } = fc.letrec<{ any: Draft }>((tie) => {
  const part = tie('any');
  const parts = fc.array(part, { minLength: 1, maxLength: 3 });
  const pair = fc.tuple(objects(part), objects(part));
  const merged = (a: Draft, b: Draft) =>
    fc.tuple(a.values, b.values).map(([x, y]) => Object.assign({}, x, y));
  const wrappedIn = (forms: string[], inners = part) =>
    fc.tuple(fc.constantFrom(...forms), inners).map(([form, inner]) =>
      draft(
        form.replace('$', () => inner.text),
        fc.oneof(inner.values, inner.values, fc.constantFrom(undefined, null)),
      ),
    );
  const inContext = wrappedIn(CONTEXT_WRAPPERS);
  return {
    any: fc.oneof(
      { maxDepth: 3, depthSize: 'max' },
      leaf,
      leaf,
      { arbitrary: wrappedIn(WRAPPERS), weight: 4 },
      inContext,
      { arbitrary: objects(fc.oneof(part, inContext, wrappedIn(WRAPPERS, inContext))), weight: 2 },
      { arbitrary: objects(part), weight: 3 },
      part.map((item) => draft(`s.array(${item.text})`, few(item.values))),
      part.map((item) => draft(`s.size(s.array(${item.text}), 1, 2)`, few(item.values))),
      parts.map((items) => {
        const whole = fc.tuple(...items.map(({ values }) => values));
        return draft(
          `s.tuple(${textsOf(items)})`,
          fc.oneof(
            whole,
            whole.map((list) => list.slice(0, -1)),
          ),
        );
      }),
      part.map((item) =>
        draft(
          `s.record(s.size(s.string(), 0, 2), ${item.text})`,
          fc.dictionary(fc.constantFrom(...texts), item.values, {
            maxKeys: 2,
            noNullPrototype: true,
          }),
        ),
      ),
      part.map((item) =>
        draft(
          `s.map(s.string(), ${item.text})`,
          few(fc.tuple(fc.constantFrom('a', 'b'), item.values)).map((list) => new Map(list)),
        ),
      ),
      fc.constant(
        draft(
          's.nonempty(s.set(s.integer()))',
          few(fc.constantFrom(...numbers)).map((list) => new Set(list)),
        ),
      ),
      {
        weight: 2,
        arbitrary: parts.map((members) =>
          draft(`s.union(${textsOf(members)})`, fc.oneof(...members.map(({ values }) => values))),
        ),
      },
      pair.map(([a, b]) => draft(`s.intersection(${textsOf([a, b])})`, merged(a, b))),
      pair.map(([a, b]) => draft(`s.assign(${a.text}, ${b.text})`, merged(a, b))),
      part.map((item) => {
        const values = fc.oneof(
          item.values,
          fc.record(
            { next: fc.record({ next: item.values }, { noNullPrototype: true }) },
            { noNullPrototype: true },
          ),
        );
        return draft(
          `((item, self = s.union([item, s.object({ next: s.lazy(() => self) })])) => self)(${item.text})`,
          values,
        );
      }),
    ),
  };
});

/** Random structs, built from text by the library's own constructors so that a failure can be pasted. */
export const structs = (library: unknown): fc.Arbitrary<Sample> =>
  drafts.map((made) => ({
    ...made,
    struct: new Function('s', `${IN_CONTEXT} return ${made.text}`)(library),
    [fc.toStringMethod]: () => made.text,
  }));
