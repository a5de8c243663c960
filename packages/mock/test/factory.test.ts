import {
  compile,
  intersection,
  is,
  list,
  map,
  record,
  refine,
  set,
  strict,
  tagged,
  tuple,
  union,
} from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { defineFactory, generateMock, generateMocks, MockError } from '../src/index.js';
import { $, Order, Tree } from './support.js';

const Address = { street$: 'string', city$: 'string', zip$: 'string', 'floor?': 'integer' };
const User = {
  id$: 'integer',
  email$: 'email',
  name$: 'string',
  role$: 'string = member|admin',
  'address?': Address,
  'phone?': 'string',
};

/** Thirty builds, each confirmed valid. */
// biome-ignore lint/suspicious/noExplicitAny: tests read whatever the spec has.
function builds(spec: unknown, changes: unknown, options = {}): any[] {
  const values = defineFactory(spec, { seed: 1, ...options }).buildList(30, changes as never);
  for (const value of values) expect(is(value, spec)).toBe(true);
  return values;
}

function refusal(spec: unknown, changes: unknown, options = {}): MockError {
  try {
    builds(spec, changes, options);
  } catch (error) {
    if (error instanceof MockError) return error;
    throw error;
  }
  throw new Error('A value was built.');
}

describe('the series', () => {
  test("is that of generateMocks, with the factory's options", () => {
    const options = { seed: 'a', size: 2, overrides: { note: ({ index }) => `#${index}` } };
    const orders = defineFactory(Order, options);
    expect([orders.build(), ...orders.buildList(3), orders.build({})]).toEqual(
      generateMocks(Order, { ...options, count: 5 }),
    );
  });

  test('starts again on reset, also without a seed', () => {
    const users = defineFactory(User);
    const first = users.buildList(3);
    expect(new Set(first.map(({ id }) => id)).size).toBe(3);
    users.reset();
    expect(users.buildList(3)).toEqual(first);
  });

  test('is shared by with, both ways', () => {
    const users = defineFactory(User, { seed: 1, traits: { admin: { role: 'admin' } } });
    const ids = generateMocks(User, { seed: 1, count: 3 }).map(({ id }) => id);
    const admins = users.with('admin');
    expect([users.build().id, admins.build().id, users.build().id]).toEqual(ids);
    admins.reset();
    expect(users.build().id).toBe(ids[0]);
  });

  test('stays where it was when a build fails', () => {
    const users = defineFactory(User, 4);
    expect(() => users.buildList(3, { id: ({ index }) => (index < 2 ? 1 : 0.5) })).toThrow(/id/);
    expect(users.build()).toEqual(generateMock(User, 4));
  });

  test('keeps every value that a change does not touch', () => {
    const plain = generateMocks(Order, { seed: 1, count: 30 });
    const changed = builds(Order, { customer: { phone: '1' }, payment: {} });
    expect(changed).toEqual(
      plain.map((order) => ({ ...order, customer: { ...order.customer, phone: '1' } })),
    );
  });
});

describe('changes', () => {
  test('merge deeply, and bring an optional or nullable parent with them', () => {
    for (const { address } of builds(User, { address: { city: 'Oslo' } }, { mode: 'minimal' }))
      expect(address).toEqual({
        street: expect.any(String),
        city: 'Oslo',
        zip: expect.any(String),
      });
    for (const { a } of builds({ a: union(Address, 'string') }, { a: {} }))
      expect(a).toHaveProperty('zip');
  });

  test('leave a key out with undefined, and keep null', () => {
    for (const order of builds(Order, { note: undefined, paidAt: null })) {
      expect(order).not.toHaveProperty('note');
      expect(order.paidAt).toBe(null);
    }
  });

  test.each([{ kind: 'bank' }, { account: 'X1' }, { kind: () => 'bank' }])(
    'pick the member that has %j',
    (payment) => {
      for (const order of builds(Order, { payment })) expect(order.payment.kind).toBe('bank');
    },
  );

  test('pick a member by a key further in, and beside shared fields', () => {
    const spec = intersection(
      { id$: 'uuid' },
      tagged('type', { a: { data$: { x$: 'integer' } }, b: { data$: { y$: 'integer' } } }),
    );
    const id = '00000000-0000-4000-8000-000000000000';
    for (const event of builds(spec, { id, data: { y: 1 } }))
      expect(event).toEqual({ id, type: 'b', data: { y: 1 } });
  });

  test('steer a conditional, by its condition or by a key of its branch', () => {
    const spec = {
      $: { if: { mode$: "'timed'" }, then: { seconds$: 'integer' } },
      mode$: "'timed' | 'manual'",
    };
    for (const job of builds(spec, { mode: 'timed' })) expect(job).toHaveProperty('seconds');
    for (const job of builds(spec, { seconds: 5 })) expect(job.seconds).toBe(5);
  });

  test("set an array's length, and merge into each item", () => {
    for (const { lines } of builds(Order, { lines: [{ qty: 7 }, {}] }, { sizes: { lines: 5 } }))
      expect(lines).toMatchObject([{ qty: 7, sku: expect.any(String) }, {}]);
    for (const { tags } of builds({ tags$: 'string[]' }, { tags: [] })) expect(tags).toEqual([]);
    for (const { lines } of builds(Order, { lines: Array(6) })) expect(lines).toHaveLength(6);
    expect(builds('string[]', ['a', 'a'])[0]).toEqual(['a', 'a']);
    expect(builds(tuple('integer', Address), [1, { city: 'Oslo' }])[0][1].city).toBe('Oslo');
  });

  test('give a record just their keys, whatever those hold', () => {
    const labels = JSON.parse('{ "a.b": 1, "*": 2, "c[0]": 3, "": 4, "\\\\": 5, "__proto__": 6 }');
    for (const value of builds({ labels: record('integer') }, { labels }))
      expect(Object.entries(value.labels)).toEqual(Object.entries(labels));
    expect(builds(record(Address), { home: { city: 'Oslo' } })[0]).toEqual({
      home: expect.objectContaining({ city: 'Oslo', zip: expect.any(String) }),
    });
    expect(
      builds({ 'a.b$': 'integer', '*$': 'integer', c$: '0' }, { 'a.b': 1, '*': 2 })[0],
    ).toEqual({ 'a.b': 1, '*': 2, c: 0 });
  });

  test('are all that a value of any type holds', () => {
    const meta = { a: [1, { b: null }, []], c: {}, 0: 'x' };
    for (const value of builds({ meta: 'any' }, { meta })) expect(value).toEqual({ meta });
  });

  test('take a Date, a Map, a Set, an instance and a listed object whole', () => {
    const spec = {
      at$: 'date',
      map$: map('string', Address),
      set$: set('integer'),
      url$: $({ instanceOf: URL }),
      size$: $({ enum: [{ w: 1 }, { w: 2 }] }),
    };
    const changes = {
      at: new Date(5),
      map: new Map(),
      set: new Set([1]),
      url: new URL('https://example.com'),
      size: { w: 2 },
    };
    for (const value of builds(spec, changes)) expect(value).toEqual(changes);
  });

  test('are neither shared nor edited', () => {
    const spec = { at$: 'date', tags$: 'string[]', sets$: [set('integer')], box$: Address };
    const kept = new Date(5);
    const changes = Object.freeze({
      at: () => kept,
      tags: Object.freeze(['a']),
      sets: [new Set([1])],
      box: Object.freeze({ city: 'Oslo' }),
    });
    const [one, other] = builds(spec, changes);
    expect(one.at).not.toBe(kept);
    one.tags.push('b');
    one.sets[0].add(2);
    expect([other.tags, other.sets, changes.sets]).toEqual([['a'], [new Set([1])], [new Set([1])]]);
  });

  test('may be computed, from the index and the earlier fields', () => {
    const users = builds(User, {
      id: ({ index }) => index + 1,
      address: ({ parent }) => ({ floor: parent.id * 2 }),
    });
    expect(users[2]).toMatchObject({ id: 3, address: { floor: 6, zip: expect.any(String) } });
    expect(builds(User, ({ index }) => ({ id: index }))[5].id).toBe(5);
  });

  test('give a function itself where the spec asks for one', () => {
    const on = () => 1;
    expect(builds({ 'on?': 'function | null' }, { on })[0].on).toBe(on);
    expect(builds({ on$: 'function' }, {}, { overrides: { on: () => on } })[0].on).toBe(on);
  });

  test('are what related fields agree with, whichever comes first', () => {
    const spec = {
      minAge$: 'integer(0..)',
      maxAge$: 'integer',
      createdAt$: 'date',
      updatedAt$: 'date',
    };
    const updatedAt = new Date('2001-01-01');
    for (const value of builds(spec, { maxAge: 3, updatedAt })) {
      expect(value.minAge).toBeLessThanOrEqual(3);
      expect(value.createdAt <= updatedAt).toBe(true);
    }
    const Line = { qty$: 'integer', unitPrice$: 'number', amount$: 'number' };
    expect(builds(Line, { qty: 2, unitPrice: 10 })[0].amount).toBe(20);
  });

  test('meet a check on their object', () => {
    const spec = refine(
      { a$: 'integer(1..9)', b$: 'integer(1..9)' },
      'same',
      ({ a, b }) => a === b,
    );
    for (const value of builds(spec, { b: 4 })) expect(value).toEqual({ a: 4, b: 4 });
  });

  test('go deeper into a recursive spec than depth would', () => {
    const nest = (levels) => (levels === 0 ? {} : { kids: [nest(levels - 1)] });
    const depthOf = (node) => Math.max(0, ...node.kids.map((kid) => 1 + depthOf(kid)));
    for (const tree of builds(Tree, nest(25))) expect(depthOf(tree)).toBe(25);
  });

  test('work on a compiled spec and on a scalar', () => {
    expect(builds(compile(User), { address: { city: 'Oslo' } })[0].address.city).toBe('Oslo');
    expect(builds('integer', 0)[3]).toBe(0);
  });

  test('are not covered by a generator or an example', () => {
    const whole = { street: 'a', city: 'b', zip: 'c' };
    const generators = [({ key }) => (key === 'address' ? whole : undefined)];
    const spec = { address$: { $: { examples: [whole] }, ...Address } };
    expect(builds(spec, { address: { city: 'Oslo' } }, { generators })[0].address.city).toBe(
      'Oslo',
    );
  });
});

describe('under a check of the whole object', () => {
  test('the fields around a given moment stay realistic', () => {
    const fields = { email$: 'email', startsAt$: 'iso-datetime', endsAt$: 'iso-datetime' };
    const spec = refine(fields, 'ordered', ({ startsAt, endsAt }) => startsAt < endsAt);
    for (const { email, startsAt } of builds(spec, { endsAt: '2001-06-01T00:00:00Z' })) {
      expect(email).toMatch(/@example\./);
      expect(startsAt).toMatch(/^2001-/);
    }
  });

  test.each([
    ['password', 'confirmPassword'],
    ['password', 'confirm'],
    ['new_password', 'password_confirmation'],
    ['Nickname', 'NicknameAgain'],
  ])('%s and %s follow whichever is given', (original, copy) => {
    const fields = { password$: 'string', [`${original}$`]: 'string', [`${copy}$`]: 'string' };
    const spec = refine(fields, 'same', (form) => form[original] === form[copy]);
    for (const key of [original, copy])
      expect(builds(spec, { [key]: 'hunter2' })[0]).toMatchObject({
        [original]: 'hunter2',
        [copy]: 'hunter2',
      });
    expect(generateMock(spec, { seed: 1, overrides: { [original]: 'hunter2' } })[copy]).toBe(
      'hunter2',
    );
  });

  test('a confirmation may differ where no check compares it', () => {
    const fields = { password$: 'string', confirmPassword$: 'string' };
    for (const spec of [fields, refine(fields, 'any', () => true)])
      expect(builds(spec, { confirmPassword: 'other' })[0].password).not.toBe('other');
  });
});

describe('a given name', () => {
  test.each([
    [User, { name: 'Ada Lovelace' }],
    [User, { name: () => 'Ada Lovelace' }],
    [User, { name: 'Dr. Ada King Lovelace' }],
    [User, { name: 'Lovelace, Ada' }],
    [{ $: { title: 'Astronaut' }, name$: 'string', email$: 'email' }, { name: 'Ada Lovelace' }],
    [
      { email$: 'email', first_name$: 'string', last_name$: 'string' },
      { last_name: 'Lovelace', first_name: () => 'Ada' },
    ],
  ])('shapes the email: %#', (spec, changes) => {
    const emails = builds(spec, changes).map(({ email }) => email);
    for (const email of emails) expect(email).toMatch(/^ada\.lovelace\d+@example\./);
    expect(new Set(emails).size).toBe(30);
  });

  test("shapes the same person's other names, and nobody else's", () => {
    const spec = { fullName$: 'string', firstName$: 'string', billingEmail$: 'email', boss$: User };
    const plain = generateMocks(spec, { seed: 1, count: 30 });
    for (const [at, value] of builds(spec, { firstName: 'Ada' }).entries()) {
      const fullName = plain[at].fullName.replace(plain[at].firstName, 'Ada');
      expect(value).toEqual({ ...plain[at], firstName: 'Ada', fullName });
    }
  });

  test('may be computed from its parts', () => {
    const spec = { firstName$: 'string', lastName$: 'string', name$: 'string' };
    const name = ({ parent }) => `${parent.lastName} ${parent.firstName}`;
    for (const parent of builds(spec, { name })) expect(parent.name).toBe(name({ parent }));
  });
});

describe('traits', () => {
  const traits = {
    oslo: { address: { city: 'Oslo', zip: '0150' } },
    upstairs: { address: { floor: 2, zip: '0151' } },
    homeless: { address: undefined },
  };
  const users = defineFactory(User, {
    seed: 1,
    traits,
    overrides: { 'address.street': 'Storgata' },
  });

  test('lie over the overrides, and later traits and then changes win, deeply', () => {
    expect(users.with('oslo', 'upstairs').build({ address: { floor: 3 } }).address).toEqual({
      street: 'Storgata',
      city: 'Oslo',
      zip: '0151',
      floor: 3,
    });
    expect(users.with('upstairs').with('oslo').build().address.zip).toBe('0150');
    expect(users.with('oslo', 'homeless').build()).not.toHaveProperty('address');
    expect(users.with('homeless', 'oslo').build().address.city).toBe('Oslo');
    expect(users.with('oslo', { role: 'admin' }).build().role).toBe('admin');
  });

  test('merge arrays by index, at the last length', () => {
    const orders = defineFactory(Order, {
      seed: 1,
      overrides: { 'lines.*.price': 5, 'lines.3.qty': 9 },
      traits: { bulk: { lines: [{ qty: 50 }, { qty: 60 }, { qty: 70 }] } },
    });
    expect(orders.with('bulk').build({ lines: [{ price: 1 }, {}] }).lines).toMatchObject([
      { qty: 50, price: 1 },
      { qty: 60, price: 5 },
    ]);
  });

  test('lose what belongs to a member that a later change rules out, and keep the rest', () => {
    const Payment = tagged('kind', {
      card: { cents$: 'integer', last4$: 'string(4)', brand$: 'string' },
      bank: { cents$: 'integer', iban$: 'string' },
    });
    const payments = defineFactory(Payment, {
      seed: 1,
      overrides: { brand: 'visa' },
      traits: { card: { kind: 'card', last4: '4242', cents: 5 } },
    }).with('card');
    expect(payments.build()).toEqual({ kind: 'card', cents: 5, last4: '4242', brand: 'visa' });
    for (const changes of [{ kind: 'bank' }, { iban: 'X' }])
      expect(payments.build(changes)).toEqual({ kind: 'bank', cents: 5, iban: expect.any(String) });
  });

  test('merge into a whole override, and add nothing to it', () => {
    const address = { street: 'a', city: 'b', zip: 'c' };
    for (const given of [address, () => address]) {
      for (const user of builds(
        User,
        { address: { city: 'Oslo' } },
        { overrides: { address: given } },
      ))
        expect(user.address).toEqual({ ...address, city: 'Oslo' });
    }
  });
});

describe('a factory within another', () => {
  const Team = { id$: 'uuid', lead$: User, 'members?': [User] };
  const series = generateMocks(User, { seed: 2, count: 40 });
  const usersOf = () => defineFactory(User, { seed: 2, traits: { admin: { role: 'admin' } } });

  test('supplies the next items of its own series, from options, traits and changes', () => {
    const users = usersOf();
    const teams = defineFactory(Team, {
      seed: 1,
      size: 2,
      overrides: { lead: users },
      traits: { staffed: { members: users } },
    });
    expect(users.build()).toEqual(series[0]);
    expect(teams.with('staffed').build()).toMatchObject({
      lead: series[1],
      members: series.slice(2, 4),
    });
    expect(teams.build({ members: [users, () => users] }).members).toEqual(series.slice(5, 7));
    expect(users.build()).toEqual(series[7]);
  });

  test.each([
    (users) => ({ members: users }),
    (users) => ({ 'members.*': users }),
    (users) => ({ 'members.*': () => users }),
    (users) => ({ members: [users, users] }),
  ])('supplies items, into which the changes merge: %s', (overridesOf) => {
    const options = () => ({ sizes: { members: 2 }, overrides: overridesOf(usersOf()) });
    expect(builds(Team, undefined, options())[0].members).toEqual(series.slice(0, 2));
    expect(builds(Team, { members: [{}, { phone: '1' }] }, options())[0].members).toEqual([
      series[0],
      { ...series[1], phone: '1' },
    ]);
  });

  test("builds to fit the outer changes, whose functions get the outer's index", () => {
    const users = usersOf();
    users.buildList(5);
    const changes = { lead: { name: 'Ada Lovelace', phone: ({ index }) => String(index) } };
    const [team] = builds(Team, changes, { overrides: { lead: users.with('admin') } });
    expect(team.lead).toMatchObject({ id: series[5].id, role: 'admin', phone: '0' });
    expect(team.lead.email).toMatch(/^ada\./);
  });

  test('is reset with the outer one, which it does not reset', () => {
    const [users, others] = [usersOf(), usersOf()];
    const teams = defineFactory(Team, { seed: 1, overrides: { lead: users } });
    users.build();
    teams.reset();
    const first = teams.build({ members: [others] });
    expect(first.lead).toEqual(series[0]);
    teams.reset();
    expect(teams.build({ members: [others] })).toEqual(first);
    users.reset();
    expect(teams.build().id).not.toBe(first.id);
  });

  test('is not used up by candidates that a check turns down', () => {
    const spec = refine({ lead$: User, n$: 'integer(1..2)' }, 'two', ({ n }) => n === 2);
    expect(builds(spec, { lead: usersOf() }).map(({ lead }) => lead)).toEqual(series.slice(0, 30));
  });

  test('takes part in relations, both as the id and as the reference', () => {
    const Line = { orderId$: 'uuid' };
    const spec = { id$: 'uuid', buyerId$: 'integer', buyer$: User, lines$: [Line] };
    const other = '00000000-0000-4000-8000-000000000000';
    const options = {
      overrides: { buyer: usersOf(), lines: defineFactory(Line, 1) },
      relations: { buyerId: 'buyer.id', 'lines.*.orderId': 'id' },
    };
    for (const order of builds(spec, { lines: [{}, { orderId: other }] }, options)) {
      expect(order.buyerId).toBe(order.buyer.id);
      expect(order.lines).toEqual([{ orderId: order.id }, { orderId: other }]);
    }
    const buyer = usersOf().build();
    expect(builds(spec, { buyer }, options)[0].buyerId).toBe(buyer.id);
  });

  test('gives values that stay as they are when given as a change', () => {
    const lead = usersOf().build({ phone: undefined, address: undefined });
    for (const team of builds(Team, { lead }, { overrides: { 'lead.phone': '1' } })) {
      expect(team.lead).toEqual(lead);
      expect(team.lead).not.toBe(lead);
    }
  });

  test('may be the factory itself', () => {
    const trees = defineFactory(Tree, { seed: 1, depth: 0 });
    expect(trees.build({ kids: [trees.with({ label: 'leaf' })] }).kids).toEqual([
      { label: 'leaf', kids: [] },
    ]);
    const endless = defineFactory(Tree, { seed: 1, overrides: { kids: () => [endless] } });
    expect(() => endless.build()).toThrow('supply each other without end');
  });

  test('is checked, and its errors have the whole path', () => {
    expect(refusal(Team, { lead: defineFactory(Address, 1) }).path).toEqual(['lead']);
    const overrides = { members: usersOf() };
    expect(refusal(Team, { members: [{ id: 'x' }] }, { overrides }).path).toEqual([
      'members',
      0,
      'id',
    ]);
  });
});

describe('errors', () => {
  const cyclic = { label: 'a', kids: [] };
  cyclic.kids.push(cyclic);

  test.each([
    [
      User,
      { adress: {} },
      'adress: the key "adress" from the changes is one that the spec lacks; did you mean "address"?',
    ],
    [User, { address: { zzzzzz: 1 } }, 'the keys there are street, city, zip, floor'],
    [User, { 'address.city': 'Oslo' }, 'changes are nested objects'],
    [strict(User), { nope: undefined }, 'the key "nope"'],
    [User, { address: { floor: 'x' } }, 'address.floor: the value from the changes is not valid'],
    [User, { name: {} }, 'name: the value from the changes is not valid'],
    [User, { address: [] }, 'address: the value from the changes is not valid'],
    [User, { id: undefined }, 'it is required'],
    [Order, { lines: [{}, { qty: 0 }] }, 'lines[1].qty: the value from the changes'],
    [Order, { payment: { kind: 'cash' } }, 'payment.kind: the value from the changes'],
    [Order, { payment: { last4: 'x' } }, 'payment.last4: the value from the changes'],
    [Order, { payment: { kind: 'bank', last4: '1234' } }, 'has the key "last4" together with'],
    [{ 'a?': list('null', { minItems: 1 }) }, { a: [] }, 'a length of 0, and the spec needs more'],
    [{ 'a?': 'null[](..1)' }, { a: [null, null] }, 'a length of 2, and the spec takes fewer'],
    [{ 'a?': refine({ n$: 'integer' }, 'odd', ({ n }) => n % 2) }, { a: { n: 2 } }, '"odd"'],
    [{ 'a?': $({ type: 'integer[]', uniqueItems: true }) }, { a: [1, 1] }, 'unique'],
    [record('uuid', 'integer'), { nope: 1 }, 'nope'],
    [Tree, cyclic, 'levels deep'],
  ])('name what is wrong with a change: %#', (spec, changes, words) => {
    expect(refusal(spec, changes).message).toContain(words);
  });

  test('list every tag for one that no member has', () => {
    const payments = defineFactory(tagged('kind', { card: {}, bank: {} }));
    expect(() => payments.build({ kind: 'cash' })).toThrow(/"card".*"bank".*"cash"/);
  });

  test('quote the message of a check that the changes fail', () => {
    const steps = [{ name: 'refine', check: ({ n }) => n > 0, message: 'Too few' }];
    expect(() => defineFactory({ n$: 'integer', $: { steps } }).build({ n: 0 })).toThrow(
      'the check "refine", whose message is "Too few"',
    );
  });

  test('say that an async function is not awaited', () => {
    expect(() => defineFactory(User).build({ id: async () => 1 })).toThrow('is a promise');
  });

  test('name the trait that is at fault', () => {
    const users = defineFactory(User, { traits: { odd: { role: 'root' } } });
    expect(() => users.with('odd').build()).toThrow('the value from the trait "odd"');
  });

  test.each([
    [() => defineFactory(User, { traits: { admin: {} } }).with('admn'), 'did you mean "admin"?'],
    [() => defineFactory(User).with('toString'), 'the factory has none'],
    [() => defineFactory(User).with(undefined), 'names of traits'],
    [() => defineFactory(User).buildList(-1), 'needs a count'],
    [() => defineFactory(User, { traits: [] }), 'traits must be'],
    [() => defineFactory(User, { sead: 1 }), 'did you mean seed?'],
    [() => defineFactory(User, { trait: {} }), 'did you mean traits?'],
    [() => defineFactory(User, null), 'must be an object'],
  ])('refuse a wrong call: %s', (act, words) => {
    expect(act).toThrow(TypeError);
    expect(act).toThrow(words);
  });

  test('say that generateMock takes no factory', () => {
    const overrides = { address: defineFactory(Address) };
    expect(() => generateMock(User, { overrides })).toThrow('only defineFactory takes');
  });

  test('send a partial override to the dotted path and to factories', () => {
    expect(() => generateMock(User, { overrides: { address: { city: 'Oslo' } } })).toThrow(
      /"address\.city", or merge with defineFactory/,
    );
  });
});
