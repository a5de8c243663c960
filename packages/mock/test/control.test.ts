import { list, map, record, refine, set, tagged } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { generateMock, generateMocks } from '../src/index.js';
import { $, errorOf, mocksOf, Order, Tree } from './support.js';

describe('overrides', () => {
  test('set values and functions by path, and change nothing else', () => {
    const overrides = {
      'customer.name': 'Ada',
      'lines.*.qty': ({ faker }) => faker.number.int({ min: 70, max: 73 }),
    };
    const plain = mocksOf(Order);
    for (const [seed, order] of mocksOf(Order, { overrides }).entries()) {
      expect(order.customer).toEqual({ ...plain[seed].customer, name: 'Ada' });
      expect(order.lines.map((line) => line.sku)).toEqual(
        plain[seed].lines.map((line) => line.sku),
      );
      for (const { qty } of order.lines) expect([70, 71, 72, 73]).toContain(qty);
    }
  });

  test('make their path exist', () => {
    const spec = {
      'a?': $({ anyOf: [{ 'b?': list({ 'c?': 'integer' }) }, 'null', 'string'] }),
      meta$: record('string'),
      any$: 'any',
    };
    for (const mock of mocksOf(spec, {
      mode: 'minimal',
      overrides: { 'a.b[2].c': 9, 'meta.x\\.y': 'z', 'any.k': 1 },
    })) {
      expect(mock).toEqual({ a: { b: [{}, {}, { c: 9 }] }, meta: { 'x.y': 'z' }, any: { k: 1 } });
    }
  });

  test("choose a union's member, by its tag or by its field", () => {
    for (const overrides of [{ 'payment.kind': 'bank' }, { 'payment.account': 'X1' }]) {
      for (const { payment } of mocksOf(Order, { overrides })) expect(payment.kind).toBe('bank');
    }
  });

  test('steer a conditional', () => {
    const spec = {
      $: { if: { mode$: "'timed'" }, then: { seconds$: 'integer' } },
      mode$: "'timed' | 'manual'",
    };
    for (const mock of mocksOf(spec, { overrides: { mode: 'timed' } }))
      expect(mock).toHaveProperty('seconds');
  });

  test('prefer an index to a star, and reach into a Map', () => {
    const { lines } = generateMock(Order, {
      seed: 1,
      size: 2,
      overrides: { 'lines.*.qty': 1, 'lines.1.qty': 2 },
    });
    expect(lines.map((line) => line.qty)).toEqual([1, 2]);
    expect(generateMock(map('string', 'integer'), { size: 1, overrides: { a: 1 } })).toEqual(
      new Map([['a', 1]]),
    );
  });

  test('leave an optional field out with undefined', () => {
    for (const order of mocksOf(Order, { overrides: { note: undefined } }))
      expect(order).not.toHaveProperty('note');
    expect(errorOf(Order, { overrides: { id: undefined } }).reason).toMatch(/required/);
  });

  test('see the earlier fields and the position in the series', () => {
    const overrides = { b: ({ parent, index }) => parent.a + index };
    expect(generateMocks({ a$: '10', b$: 'integer' }, { count: 2, start: 3, overrides })).toEqual([
      { a: 10, b: 13 },
      { a: 10, b: 14 },
    ]);
  });

  test('are checked, even where the field could be left out or be null', () => {
    expect(errorOf(Order, { overrides: { 'lines.*.qty': 0 } }).message).toMatch(
      /lines\[0\]\.qty.*override.*at least 1, received 0/,
    );
    expect(errorOf({ a: { b: 'string' } }, { overrides: { 'a.b': 5 } }).path).toEqual(['a', 'b']);
    expect(
      errorOf(
        refine({ a$: 'integer' }, 'odd', ({ a }) => a % 2),
        { overrides: { a: 2 } },
      ).reason,
    ).toMatch(/"odd"/);
  });

  test('are never lost', () => {
    expect(
      errorOf(Order, { overrides: { 'payment.kind': 'bank', 'payment.last4': '1234' } }).path,
    ).toEqual(['payment', 'last4']);
    expect(errorOf(Order, { overrides: { customer: {}, 'customer.name': 'Ada' } }).reason).toMatch(
      /would be lost/,
    );
  });

  test.each([
    ['customer.nmae', 'Did you mean "customer.name"?'],
    ['lines.qty', 'Did you mean "lines.*.qty"?'],
    ['customer.zzzzzz', 'The keys there are name, email, phone.'],
    ['id.more', 'a path that the spec lacks'],
  ])('refuse the path %s', (path, help) => {
    expect(errorOf(Order, { overrides: { [path]: 1 } }).message).toContain(help);
  });
});

describe('generators', () => {
  const everyEmail = ({ node }) => (node.format === 'email' ? 'a@example.com' : undefined);

  test('answer by node or by key, the first one winning', () => {
    const spec = { a$: 'email', b: 'email', c$: ['email'], d$: { color$: 'string' }, e$: 'email' };
    const generators = [
      everyEmail,
      ({ key }) => (key === 'color' ? 'teal' : undefined),
      ({ key }) => (key === 'a' || key === 'color' ? 'late' : undefined),
    ];
    expect(
      generateMock(spec, { mode: 'full', size: 1, generators, overrides: { e: 'e@example.com' } }),
    ).toEqual({
      a: 'a@example.com',
      b: 'a@example.com',
      c: ['a@example.com'],
      d: { color: 'teal' },
      e: 'e@example.com',
    });
  });

  test('get the path and a faker seeded by it', () => {
    const generators = [
      ({ path, faker }) => (path.length === 2 ? `${path} ${faker.string.alpha(9)}` : undefined),
    ];
    const [one, other] = generateMock({ a$: ['string'] }, { seed: 1, size: 2, generators }).a;
    expect([one, other]).toEqual(
      generateMock({ z$: 'uuid', a$: ['string'] }, { seed: 1, size: 2, generators }).a,
    );
    expect(one).toMatch(/^a,0 /);
    expect(one.slice(4)).not.toBe(other.slice(4));
  });

  test('are checked', () => {
    expect(errorOf({ a: 'email(..5)' }, { mode: 'full', generators: [everyEmail] }).reason).toMatch(
      /generators\[0\]/,
    );
  });
});

describe('sizes and probabilities', () => {
  const spec = {
    a$: 'string[]',
    r$: record('integer'),
    m$: map('uuid', 'null'),
    s$: set('integer'),
    few$: 'null[](..2)',
    many$: 'null[](9..)',
  };
  const sizesOf = ({ a, r, m, s, few, many }) => [
    a.length,
    Object.keys(r).length,
    m.size,
    s.size,
    few.length,
    many.length,
  ];

  test("apply overall and by path, within the spec's bounds", () => {
    expect(sizesOf(generateMock(spec, { size: 6 }))).toEqual([6, 6, 6, 6, 2, 9]);
    expect(sizesOf(generateMock(spec, { size: 0, sizes: { r: 300, s: 4 } }))).toEqual([
      0, 300, 0, 4, 0, 9,
    ]);
    expect(new Set(mocksOf('null[]', { size: [5, 6] }).map((items) => items.length))).toEqual(
      new Set([5, 6]),
    );
    expect(errorOf(Order, { sizes: { customer: 2 } }).reason).toMatch(/no array/);
  });

  test('a long list keeps its optional fields', () => {
    const items = generateMock([{ 'a?': { 'b?': 'null' } }], { seed: 1, size: 5000 });
    expect(items.filter((item) => item.a && 'b' in item.a).length).toBeGreaterThan(2000);
  });

  test.each([
    ['optional', { 'a?': 'integer' }, (mock) => 'a' in mock],
    ['null', { a$: 'integer | null' }, (mock) => mock.a === null],
    ['null', { a$: "'x' | 'y' | null" }, (mock) => mock.a === null],
    [
      'default',
      { a$: "uuid | 'none' default '00000000-0000-0000-0000-000000000000'" },
      (mock) => mock.a.startsWith('00000000'),
    ],
  ])('the probability of %s is kept', (name, spec, holds) => {
    const share = (p: number) =>
      generateMocks(spec, { seed: 1, count: 1000, probabilities: { [name]: p } }).filter(holds)
        .length / 1000;
    expect([share(0), share(1)]).toEqual([0, 1]);
    expect(share(0.4)).toBeCloseTo(0.4, 1);
  });

  test('depth limits recursion', () => {
    const depthOf = (node) => Math.max(0, ...node.kids.map((kid) => 1 + depthOf(kid)));
    for (const depth of [0, 1, 5])
      expect(depthOf(generateMock(Tree, { seed: 1, depth }))).toBe(depth);
  });

  test('maxValues limits a mock', () => {
    expect(generateMock('null[](9)', { maxValues: 10 })).toHaveLength(9);
    expect(errorOf('null[](10)', { maxValues: 10 }).reason).toMatch(/maxValues/);
  });
});

describe('modes', () => {
  const spec = {
    a$: 'integer(3..9)',
    'b?': 'string(2..40) | null',
    c$: 'null[](1..7)',
    d$: 'string[]',
    'e?': { 'f?': 'number(>0, <=1)' },
  };

  test('minimal has only what is required', () => {
    for (const mock of mocksOf(spec, { mode: 'minimal' }))
      expect(mock).toEqual({ a: expect.any(Number), c: [null], d: [] });
  });

  test('full has every optional field', () => {
    for (const { b, d, e } of mocksOf(spec, { mode: 'full' }))
      expect([typeof b, typeof d[0], typeof e.f]).toEqual(['string', 'string', 'number']);
  });

  test('boundary is on each limit', () => {
    const mocks = mocksOf(spec, { mode: 'boundary' });
    const seen = (read) => [...new Set(mocks.map(read))].sort((x, y) => x - y);
    expect(seen(({ a }) => a)).toEqual([3, 9]);
    expect(seen(({ b }) => b.length)).toEqual([2, 40]);
    expect(seen(({ c }) => c.length)).toEqual([1, 7]);
    expect(seen(({ e }) => e.f)).toEqual([Number.MIN_VALUE, 1]);
  });
});

describe('related ids', () => {
  const blogOf = (id, idOf) => ({
    posts$: [
      {
        comments$: [{ postId$: idOf('post'), authorId$: idOf('user') }],
        id$: id('post'),
        likedBy$: [idOf('user')],
      },
    ],
    users$: [{ id$: id('user') }],
  });
  const byAnnotation = blogOf(
    (name) => $({ type: 'uuid', 'x-id': name }),
    (name) => $({ type: 'uuid', 'x-id-of': name }),
  );
  const relations = {
    'posts.*.comments.*.postId': 'posts.*.id',
    'posts.*.comments.*.authorId': 'users.*.id',
    'posts.*.likedBy.*': 'users.*.id',
  };

  test.each([
    ['annotations', byAnnotation, {}],
    [
      'options',
      blogOf(
        () => 'integer',
        () => 'integer',
      ),
      { relations },
    ],
  ])('agree when marked by %s', (_, spec, options) => {
    for (const { posts, users } of mocksOf(spec, options)) {
      const ids = users.map((user) => user.id);
      for (const { id, comments, likedBy } of posts) {
        for (const { postId, authorId } of comments)
          expect([postId, ids.includes(authorId)]).toEqual([id, true]);
        expect(ids).toEqual(expect.arrayContaining(likedBy));
        expect(new Set(likedBy).size).toBe(likedBy.length);
      }
    }
  });

  test('follow an overridden id, and satisfy a check of the relation', () => {
    const spec = refine(
      { id$: 'uuid', child$: { parentId$: 'uuid' } },
      'linked',
      ({ id, child }) => id === child.parentId,
    );
    const id = '00000000-0000-4000-8000-000000000000';
    expect(
      generateMock(spec, { relations: { 'child.parentId': 'id' }, overrides: { id } }).child
        .parentId,
    ).toBe(id);
  });

  test('a record refers to another before itself', () => {
    for (const staff of mocksOf([{ id$: 'integer', bossId$: 'integer' }], {
      size: 3,
      relations: { '*.bossId': '*.id' },
    })) {
      for (const { id, bossId } of staff)
        expect(staff.some((other) => other.id === bossId) && bossId !== id).toBe(true);
    }
  });

  test('a reference that no id fits is an error', () => {
    expect(errorOf({ id$: 'uuid', ref$: 'integer' }, { relations: { ref: 'id' } }).path).toEqual([
      'ref',
    ]);
  });

  test.each(['integer', 'integer(1..200)', 'string(/^[a-z]\\d$/)', 'bigint'])(
    'ids of %s in a list are distinct',
    (id$) => {
      const items = generateMock([tagged('kind', { a: { id$ }, b: { id$ } })], {
        seed: 1,
        size: 200,
      });
      expect(new Set(items.map((item) => item.id)).size).toBe(200);
    },
  );

  test('ids in a series are distinct, however it is split', () => {
    const items = [0, 2000].flatMap((start) =>
      generateMocks({ id$: 'integer' }, { seed: 1, start, count: 2000 }),
    );
    expect(new Set(items.map((item) => item.id)).size).toBe(4000);
  });
});

test.each([
  [{ sead: 1 }, 'did you mean seed?'],
  [{ seed: Number.NaN }, 'seed must be'],
  [Number.NaN, 'seed must be'],
  ['7', 'must be an object'],
  [{ mode: 'maximal' }, 'realistic, minimal, full, boundary'],
  [{ now: 'yesterday' }, 'now must be'],
  [{ size: [3, 1] }, 'size must be'],
  [{ probabilities: { optional: 2 } }, 'from 0 to 1'],
  [{ probabilities: { nul: 1 } }, 'probabilities.nul; did you mean null?'],
  [{ generators: () => 1 }, 'an array of functions'],
  [{ count: 3 }, 'Unknown option count'],
])('the options %j are refused', (options, message) => {
  expect(() => generateMock('string', options as never)).toThrow(message);
});

test('a series needs a count', () => {
  expect(() => generateMocks('string', {} as never)).toThrow('needs a count');
  expect(() => generateMocks('string', { count: -1 })).toThrow('count must be');
  expect(generateMocks('string', { count: 0 })).toEqual([]);
});

test.each([
  [{ password$: 'string(12..)' }, { password: 'short' }, 'received "short"'],
  [{ $: { type: 'integer(10..)', writeOnly: true } }, 7, 'received 7'],
  [{ tokens$: { $: { uniqueItems: true } } }, { tokens: ['a', 'a'] }, 'received "a" again'],
  ['url', 'pg://app:pw@db/a b', 'received "pg://app:pw@db/a b"'],
])('an error shows a mock value that core would take for a secret: %j', (user, value, words) => {
  expect(() => generateMock({ user$: user }, { seed: 1, overrides: { user: value } })).toThrow(
    words,
  );
});
