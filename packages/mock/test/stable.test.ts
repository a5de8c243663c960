import { faker } from '@faker-js/faker/locale/en';
import { afterEach, expect, test, vi } from 'vitest';
import { generateInvalid, generateMock, generateMocks, serializeMock } from '../src/index.js';
import { $, mocksOf, Order, Tree } from './support.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test('seeds of every kind repeat, and all differ', () => {
  const seeds = [0, 1, -1, 0.5, 2 ** 32, 2 ** 53, '', '0', 'order', [], [0], [1, 2], [2, 1]];
  const make = () => seeds.map((seed) => generateMock('uuid', { seed }));
  expect(make()).toEqual(make());
  expect(new Set(make()).size).toBe(seeds.length);
  expect(generateMock(Order, 0)).toEqual(generateMock(Order, { seed: 0 }));
});

test('without a seed each call differs', () => {
  expect(generateMock('uuid')).not.toBe(generateMock('uuid'));
});

test('the clock, the time zone, earlier calls and a shared faker change nothing', () => {
  const spec = { ...Order, birthDate$: 'date', company$: 'string', year$: 'integer' };
  const options = {
    seed: 3,
    now: '2030-05-05T12:00:00',
    overrides: { note: ({ faker }) => faker.date.past().toISOString() },
  };
  const first = generateMock(spec, options);
  vi.useFakeTimers({ now: 0 });
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  faker.seed(9);
  generateMock(spec, {
    locale: 'de',
    generators: [({ faker }) => void faker.seed(1) ?? faker.setDefaultRefDate(0)],
  });
  expect(generateMock(structuredClone(spec), options)).toEqual(first);
  expect(first.createdAt).toMatch(/^20(29|30)/);
  expect(first.note).toMatch(/^20(29|30)/);
});

test('adding, removing and reordering fields leaves the others as they were', () => {
  const { status$, ...rest } = Order;
  const changed = Object.fromEntries(
    Object.entries({
      ...rest,
      total$: 'number',
      customer$: { id$: 'integer', ...Order.customer$ },
      lines$: [{ 'name?': 'string', ...Order.lines$[0] }],
    }).reverse(),
  );
  const after = mocksOf(changed);
  for (const [seed, { status, ...before }] of mocksOf(Order).entries())
    expect(after[seed]).toMatchObject(before);
});

test('making a field optional or nullable keeps its value', () => {
  const loose = mocksOf({ 'a?': 'uuid', b$: '(string | number) | null' }, { mode: 'full' });
  expect(loose).toEqual(mocksOf({ a$: 'uuid', b$: 'string | number' }));
});

test('a series can be entered anywhere, and starts with the single mock', () => {
  const series = generateMocks(Order, { seed: 'shop', count: 10 });
  expect(series[0]).toEqual(generateMock(Order, { seed: 'shop' }));
  expect(generateMocks(Order, { seed: 'shop', start: 7, count: 3 })).toEqual(series.slice(7));
  const far = generateMocks('uuid', { seed: 1, start: 2 ** 40, count: 2 });
  expect(new Set([...far, ...generateMocks('uuid', { seed: 1, count: 2 })]).size).toBe(4);
});

test('changing a mock changes neither the spec nor the next mock', () => {
  const spec = $({ const: { tags: ['a'] } });
  generateMock(spec, 1).tags.push('b');
  expect(generateMock(spec, 1)).toEqual({ tags: ['a'] });
});

// Users keep seeded output in snapshots. A change to this file needs a changeset that says so.
test('seeded output is pinned', async () => {
  const User = {
    id$: 'integer',
    name$: 'string',
    company$: 'string',
    website$: 'url',
    born$: 'date',
    visits$: 'bigint',
    code$: 'string(/^(?=.*\\d)[a-z\\d]{6}$/)',
    roles$: $({ type: 'set', values: "'a' | 'b' | 'c'" }),
    extra$: 'object',
  };
  const golden = {
    orders: generateMocks(Order, { seed: 7, count: 2 }),
    modes: (['minimal', 'full', 'boundary'] as const).map((mode) =>
      generateMock(Order, { seed: 7, mode }),
    ),
    users: [
      generateMock(User, { seed: 'text' }),
      generateMock(User, { seed: [1, 2], locale: 'de' }),
    ],
    tree: generateMock(Tree, { seed: 0, depth: 1 }),
    misses: generateInvalid('integer(1..9)', 7),
  };
  await expect(serializeMock(golden, { format: 'js' })).toMatchFileSnapshot('golden.snap');
});
