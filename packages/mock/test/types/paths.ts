import { compile, defineSpec, type Spec, type TypedSpec } from '@plainspec/core';
import {
  generateInvalid,
  generateMock,
  generateMocks,
  type MockGenerator,
  type MockOptions,
  type MockOverride,
  type MockSeriesOptions,
} from '@plainspec/mock';
import { Account, type Json, Order, Plan, Tree, User } from './specs.js';

// Every form of a path.

generateMock(Order, {
  overrides: {
    status: 'paid',
    paidAt: null,
    'buyer.address.geo.lat': 1,
    'buyer.tags': ['a'],
    'buyer.address': { city: 'Oslo', zip: '1' },
    'lines.*.qty': 1,
    'lines.0.qty': 1,
    'lines[1].qty': 1,
    'lines[*].unit': 'kg',
    'grid[0][1]': 1,
    'payment.kind': 'bank',
    'payment.iban': 'X',
    'payment.*': 'X',
    '*.name': 'Ada',
    'labels.home.text': 'a',
    'labels.*.text': 'a',
    'labels.a[b].text': 'a',
    'labels.a\\.b.text': 'a',
    'point.1': 'a',
    'stock.bolts.left': 1,
    'codes.0': 1,
    'meta.any.0.thing': 1,
    'a\\.b': 1,
    labels: undefined,
  },
  sizes: { lines: [1, 2], 'grid.*': 2, labels: 1, stock: 1, codes: 1, meta: 1 },
  relations: { buyerId: 'buyer.id', 'lines.*.orderId': 'id' },
});
generateMock('string', { overrides: { '': 'a' } });
generateMock([User], { overrides: { '[0].id': 1, '*.name': 'a' }, sizes: { '': 2 } });
generateMock('integer[]', { overrides: { 0: 1 } });
generateMock(compile(User), { overrides: { 'address.city': 'Oslo' } });
generateMock(Tree, { overrides: { 'kids.*.next.kids[2].next.next.kids.0.kids.*.label': 'a' } });
generateMock(User, { overrides: {}, sizes: {}, relations: undefined });
generateMock(Account, {
  overrides: {
    id: 'a',
    plan: 'pro',
    'parent.plan': Plan.Pro,
    'data.a.0.b': [1, { c: null }],
    'scores.7': 1,
    'pages.404': 'a',
    site: new URL('https://example.com'),
    onSave: () => () => {},
    'parent.onSave':
      ({ index }) =>
      () =>
        index,
    data: ({ index }) => index,
  },
});

generateMock(
  { box$: { on$: 'function', all$: 'function[]' }, 'other?': { on$: 'function' } },
  { overrides: { box: { on: () => 'a', all: [() => 1] }, other: () => ({ on: () => true }) } },
);

// Functions keep their context, and may return whatever fits.

generateMock(Order, {
  overrides: {
    status: () => 'paid',
    id: ({ faker }) => faker.string.uuid(),
    'lines.*.qty': ({ index, parent }) => index + parent.qty,
    'buyer.tags': ({ index }) => (index > 1 ? ['a'] : undefined),
    lines: ({ key }) => [{ orderId: String(key), qty: 1, unit: 'kg' }],
    labels: () => {},
    meta: ({ key }) => key,
    paidAt: () => {
      throw new Error('never');
    },
  },
});

// A value whose type is wider than its path's may still be right.

declare const some: {
  path: string;
  index: number;
  flag: boolean;
  unknown: unknown;
  object: object;
  json: Json;
  maybe: string | undefined;
  override: MockOverride;
  generator: MockGenerator;
  part: Partial<{ city: string; zip: string }>;
  bag: Record<string, unknown>;
  byPattern: Record<`lines.${number}.qty`, number>;
  counts: Record<string, number>;
  paths: Record<string, string>;
  options: MockOptions;
  series: MockSeriesOptions;
  spec: Spec;
};
const widened = {
  seed: 1,
  overrides: { status: 'paid', lines: [{ orderId: 'a', qty: 1, unit: 'kg' }], point: [1, 'a'] },
  sizes: { lines: 2 },
  relations: { buyerId: 'buyer.id' },
};
generateMock(Order, widened);
generateMock(Order, { overrides: { point: [1, 'a'], grid: [[1], []] } as const });
generateMock(Order, {
  overrides: {
    id: some.maybe,
    status: some.unknown,
    buyer: some.object,
    lines: some.object,
    buyerId: some.override,
    paidAt: some.generator,
    'buyer.address': some.part,
    payment: some.bag,
    labels: some.json,
    grid: JSON.parse('[]'),
    stock: new Map(),
    codes: new Set([1]),
  },
});
generateMock(Tree, { overrides: { kids: some.json, next: generateMock(Tree) } });

// Paths that the compiler cannot read.

generateMock(Order, { overrides: { [some.path]: 1, status: 'paid' } });
generateMock(Order, { overrides: { [`lines.${some.index}.qty`]: ({ index }) => index } });
generateMock(Order, { overrides: some.bag, sizes: some.counts, relations: some.paths });
generateMock(Order, { overrides: { ...some.bag, status: 'paid' } });
generateMock(Order, { overrides: some.byPattern, relations: { buyerId: some.path } });
generateMock(Order, { overrides: Object.fromEntries([['id', 'a']]) });
generateMock(Order, { overrides: JSON.parse('{}') });
generateMock(Order, { overrides: some.flag ? { id: 'a' } : { buyerId: 1 } });
generateMock(Order, { overrides: { ...(some.flag && { id: 'a' }) } });
generateMock(Order, some.flag ? widened : { overrides: { id: 'a' } });
generateMock(Order, some.flag ? 7 : some.options);
generateMock(Order, { ...some.options, seed: 1 });
generateMocks(Order, some.series);
generateMocks(Order, { ...some.options, count: 1 });
generateInvalid(Order, some.options);
generateMock<typeof Order>(Order, { overrides: { 'grid.0.0': ({ index }) => index } });
generateMock<typeof Order>(Order, { overrides: { status: some.path }, sizes: some.counts });

// Specs whose type does not show every path.

const loose = {
  id$: 'uuid',
  lines$: [{ qty$: 'integer' }],
  box$: { type: 'object', properties: { a: 'date' } },
};
generateMock(loose, { overrides: { id: 'a', 'lines.*.qty': 1, 'box.a': new Date() } });
generateMock(some.spec, { overrides: { 'a.b': 1 }, sizes: { c: 1 }, relations: { d: 'e' } });
generateMock(some.unknown, { overrides: { 'a.b': ({ index }) => index } });
generateMock(JSON.parse('{}'), { overrides: { 'a.b': 1 } });
generateMock({ a$: some.spec, b$: 'object' }, { overrides: { 'a.b': 1, 'b.c': 1 } });
const Job = defineSpec({
  $: { if: { mode$: "'timed'" }, then: { seconds$: 'integer' } },
  mode$: 'string',
});
generateMock({ jobs$: [compile(Job)] }, { overrides: { 'jobs.*.seconds': 1 } });
generateMock({ $: { additionalProperties: true }, a$: 'date' }, { overrides: { b: 1 } });

// Wrappers.

export const anySpec = <const S>(spec: S, options?: MockOptions) => generateMock(spec, options);
export const withId = <const S extends Spec>(spec: S) =>
  generateMock(spec, {
    overrides: { id: 1, at: ({ index }) => index },
    sizes: { list: 1 },
    relations: { a: 'id' },
  });
export const paged = <const S extends Spec>(item: S) =>
  generateMocks({ items$: [item] }, { count: 1, overrides: { 'items.*.id': 1 } });
export const typed = <T>(spec: TypedSpec<{ data: T }>, data: T) =>
  generateMock(spec, { overrides: { data, 'data.id': 1 } });
export const partly = <T extends object>(spec: TypedSpec<T>, overrides: Partial<T>) =>
  generateMock(spec, { overrides });
export const anyOptions = <O extends MockOptions>(options: O) => generateMock(User, options);
export const spread = <O extends MockOptions>(options: O) =>
  generateMocks(User, { ...options, count: 1 });
export const anyOverrides = <O extends Record<string, unknown>>(overrides: O) =>
  generateMock(User, { overrides });
export const anyKeys = <K extends string>(overrides: Record<K, number>) =>
  generateMock(User, { overrides, sizes: overrides });
export const anyValue = <V>(id: V) => generateMock(User, { overrides: { id } });
export const forwarded = (options: Parameters<typeof generateMock>[1]) =>
  generateMock(User, options);
export const narrowed = generateMock<typeof User>;
export const asCallback: (spec: Spec, options: MockOptions) => unknown = generateMock;
export const mapped = [User, Order].map(generateMock);
export const passed: Parameters<typeof generateMock>[1] = { overrides: { a: ({ key }) => key } };

// The types of Zod 3's `z.coerce` and Superstruct's `coerce` are those of their outputs.
declare const Query: TypedSpec<{ since: Date; page: number; all: boolean }>;
generateMock(Query, { overrides: { since: '2030-01-01', page: '2', all: 'true' } });
generateMock(compile(Query), { overrides: { since: 0 } });
// @ts-expect-error
generateMock(Query, { overrides: { page: 'last' } });
