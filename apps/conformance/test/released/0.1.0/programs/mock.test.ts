import { ConversionError, defineSpec, type InferInput, is, safeParse } from '@plainspec/core';
import {
  generateInvalid,
  generateMock,
  generateMocks,
  type MockContext,
  MockError,
  type MockGenerator,
  type MockLocale,
  type MockMode,
  type MockOptions,
  type MockOverride,
  type MockSeriesOptions,
  type MockSize,
  type NearMiss,
  type Seed,
  type SerializeOptions,
  serializeMock,
} from '@plainspec/mock';
import { expect, test } from 'vitest';

// The exact values that a seed gives are pinned by the mock package's golden tests.
const Order = defineSpec({ id$: 'uuid', 'note?': 'string', lines$: [{ qty$: 'integer(1..9)' }] });

const seeds: Seed[] = [7, 'text', [1, 2]];
test.each(seeds.map((seed) => ({ seed })))('the seed $seed repeats a valid mock', ({ seed }) => {
  const order: InferInput<typeof Order> = generateMock(Order, { seed });
  expect(is(order, Order)).toBe(true);
  expect(generateMock(Order, { seed })).toEqual(order);
  expect(generateMock(Order, 8)).not.toEqual(order);
});

test('a series can start anywhere', () => {
  const options: MockSeriesOptions = { seed: 7, count: 2, start: 1 };
  const [first, ...rest] = generateMocks(Order, { seed: 7, count: 3 });
  expect(first).toEqual(generateMock(Order, 7));
  expect(generateMocks(Order, options)).toEqual(rest);
});

test('modes choose fields and values', () => {
  const mock = (mode: MockMode) => generateMock(Order, { seed: 1, mode, size: 1 });
  expect(is(mock('realistic'), Order)).toBe(true);
  expect(mock('minimal')).not.toHaveProperty('note');
  expect(mock('full')).toHaveProperty('note');
  expect([1, 9]).toContain(mock('boundary').lines[0]?.qty);
});

test('overrides and generators supply values', () => {
  const note: MockOverride = ({ key, path, index, parent, faker }: MockContext) =>
    [key, path.length, index, parent.id.length, faker.number.int({ min: 4, max: 4 })].join();
  const five: MockGenerator = ({ node }) => (node.kind === 'number' ? 5 : undefined);
  const lines: MockSize = [2, 2];
  const options: MockOptions = {
    seed: 1,
    sizes: { lines },
    generators: [five],
    overrides: { note, 'lines[0].qty': 1 },
  };
  expect(generateMock(Order, options)).toMatchObject({
    note: 'note,1,0,36,4',
    lines: [{ qty: 1 }, { qty: 5 }],
  });
});

test('options set sizes, chances, depth and relations', () => {
  expect(generateMock('integer[]', { seed: 1, size: 7 })).toHaveLength(7);
  const Chances = defineSpec({ 'a?': 'string', b$: 'string | null', 'c?': 'integer default -7' });
  const certain = generateMock(Chances, {
    seed: 1,
    probabilities: { optional: 1, null: 1, default: 1 },
  });
  expect(certain).toEqual({ a: expect.any(String), b: null, c: -7 });
  const Chain = { $: { defs: { Link: { id$: 'integer', 'next?': '#Link' } }, type: '#Link' } };
  const length = (depth: number) =>
    JSON.stringify(generateMock(Chain, { seed: 1, mode: 'full', depth })).split('next').length;
  expect(length(3) - length(1)).toBe(2);
  const { id, owner } = generateMock(
    { id$: 'uuid', owner$: 'uuid' },
    { seed: 1, relations: { owner: 'id' } },
  );
  expect(owner).toBe(id);
  const marked = generateMock(
    { a$: { $: { type: 'uuid', 'x-id': 'user' } }, b$: { $: { type: 'uuid', 'x-id-of': 'user' } } },
    1,
  );
  expect(marked.b).toBe(marked.a);
});

test('options set the time and the locale', () => {
  for (const now of ['1990-01-01', new Date('1990-01-01'), Date.UTC(1990, 0)]) {
    expect(generateMock('date', { seed: 1, now }).getUTCFullYear()).toBeLessThan(2000);
  }
  const language = (locale: MockLocale) =>
    generateMock('string', {
      seed: 1,
      locale,
      generators: [({ faker }) => faker.getMetadata().language],
    });
  expect([language('de'), language('pt-BR')]).toEqual(['de', 'pt']);
  const definition = { metadata: { title: 'Esperanto', language: 'eo' } };
  expect([language(definition), language([definition])]).toEqual(['eo', 'eo']);
});

test('a MockError says where and why', () => {
  expect(() => generateMock({ a$: 'never' }, 5)).toThrow(
    expect.objectContaining({ name: 'MockError', path: ['a'], seed: 5 }),
  );
  expect(() => generateMock('integer[](50)', { seed: 1, maxValues: 10 })).toThrow(MockError);
  const { reason, path, seed, cause } = new MockError('Why', ['a'], 5, 'Advice', { cause: 1 });
  expect([reason, path, seed, cause]).toEqual(['Why', ['a'], 5, 1]);
});

test('each near miss has the path and the code of its first issue', () => {
  const misses: NearMiss[] = generateInvalid(Order, { seed: 1 });
  expect(misses.map(({ code }) => code)).toEqual(expect.arrayContaining(['required', 'too_big']));
  for (const { value, path, code } of misses) {
    expect(safeParse(value, Order).error?.issues[0]).toMatchObject({ path, code });
  }
  expect(generateInvalid(Order, 1)).toEqual(misses);
});

test('serializeMock writes JSON and modules', () => {
  const value = { views: 10n, tags: new Set(['a']) };
  expect(JSON.parse(serializeMock(value, { format: 'json' }))).toEqual({
    views: '10',
    tags: ['a'],
  });
  expect(serializeMock(value, { format: 'jsonl' })).toMatch(/^.+\n$/);
  expect(serializeMock(value, { format: 'js' })).toMatch(/^export default .*10n/s);
  const options: SerializeOptions = { format: 'ts', name: 'post' };
  expect(serializeMock(value, options)).toMatch(/^export const post\b/);
  expect(() => serializeMock(() => {})).toThrow(ConversionError);
});
