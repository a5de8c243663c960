import type { InferInput, Spec } from '@plainspec/core';
import { type Changes, defineFactory, type Factory, type MockOptions } from '@plainspec/mock';
import { type } from '../../../core/test/types/assert.js';
import { Account, Order, Plan, Tree, User } from './specs.js';

type Person = InferInput<typeof User>;

export const users = defineFactory(User, {
  seed: 1,
  overrides: { 'address.zip': '0150', id: ({ index }) => index },
  traits: {
    admin: { role: 'admin' },
    numbered: { name: ({ index }) => `User ${index}` },
    computed: ({ index }) => ({ id: index, role: 'member' }),
  },
});
type(users).is<Factory<Person, 'admin' | 'numbered' | 'computed'>>();
type(users.with('admin', { address: { geo: { lat: 1 } } }).build()).is<Person>();
type(users.buildList(2, { address: undefined, role: () => 'admin' })).is<Person[]>();
type(defineFactory(User, 7)).is<Factory<Person>>();
export const plain: Factory<Person> = users;
export const forwarding = (changes?: Changes<Person>) => users.build(changes);
export const partly = (changes: Partial<Person>) => users.build(changes);

export const orders = defineFactory(Order, {
  overrides: { buyer: users.with('admin') },
  relations: { buyerId: 'buyer.id' },
  traits: { byAdmin: { buyer: users.with('admin') } },
});
orders.build({
  paidAt: new Date(),
  buyer: users.build(),
  lines: [{ qty: ({ key }) => Number(key) }, {}],
  payment: { kind: 'bank' },
  labels: { home: {}, work: undefined },
  point: [1, () => 'a'],
  stock: new Map(),
  meta: { a: [({ index }) => index] },
});
orders.build({ buyer: users, payment: { last4: '4242' }, paidAt: null });

const teams = defineFactory({ members$: [User] }, { overrides: { members: users } });
teams.build({ members: users });
teams.build({ members: [users.with('admin'), { name: 'Ada' }] });
defineFactory({ members$: [User] }, { overrides: { members: [users, users] } });

defineFactory(Tree).build({ kids: [{ next: { kids: [{ label: 'a' }] } }] });
defineFactory(Account).build({
  parent: { plan: Plan.Pro },
  data: { a: [1, { b: null }] },
  site: new URL('https://example.com'),
  onSave: () => {},
});

declare const loose: Factory<{ at: unknown; rows: unknown[]; owner: { id: number; n: number } }>;
export const fromUnknown = (at: unknown) => loose.build({ at, rows: [at], owner: { id: 1 } });
loose.build({ at: ({ index }) => index });

declare const untyped: Spec;
defineFactory(untyped, { traits: { a: { b: ({ index }) => index } } })
  .with('a')
  .build({ any: { thing: [users] } });

export const anySpec = <const S extends Spec>(spec: S, options?: MockOptions) =>
  defineFactory(spec, { ...options, seed: 1 });
export const anyFactory = <T>(factory: Factory<T>, changes: Changes<T>) => factory.build(changes);
type(anyFactory(users, { role: 'admin' })).is<Person>();
