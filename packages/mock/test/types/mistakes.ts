import { strict } from '@plainspec/core';
import { defineFactory, generateInvalid, generateMock, generateMocks } from '@plainspec/mock';
import { Account, Order, Tree, User } from './specs.js';

// Each comment is a part of the error on its line.

generateMock(User, { overrides: { 'adress.city': 1 } }); // no path adress.city
generateMock(User, { overrides: { id: ({ index }) => index, nme: 'a' } }); // no path nme
generateMock(User, { overrides: { nme: ({ index }) => index } }); // no path nme
generateMock(User, { overrides: { nme: undefined } }); // no path nme
generateMock(User, { overrides: { 'name.length': 1 } }); // no path name.length
generateMock(strict(User), { overrides: { nme: 'a' } }); // no path nme
generateMock(Order, { overrides: { 'lines.qty': 1 } }); // no path lines.qty
generateMock(Order, { overrides: { 'lines[0].qt': 1 } }); // no path lines[0].qt
generateMock(Order, { overrides: { 'point.2': 1 } }); // no path point.2
generateMock(Order, { overrides: { 'labels.a.txt': 'a' } }); // no path labels.a.txt
generateMock(Tree, { overrides: { 'kids.*.next.kids.0.lable': 'a' } }); // no path kids
generateMock(Account, { overrides: { 'parent.parent.pln': 'pro' } }); // no path parent
generateMocks(User, { count: 1, overrides: { nme: 'a' } }); // no path nme
generateInvalid({ a$: 'date' }, { overrides: { b: 1 } }); // no path b
defineFactory(User, { overrides: { nme: 'a' } }); // no path nme
const overrides = { nme: 'a' };
generateMock(User, { overrides }); // no path nme

generateMock(User, { overrides: { 'address.city': 1 } }); // Override<string>
generateMock(User, { overrides: { role: 'root' } }); // "root"
generateMock(User, { overrides: { name: null } }); // 'null'
generateMock(User, { overrides: { id: () => 'a' } }); // 'string'
generateMock(User, { overrides: { name: ({ index }) => index } }); // 'number'
generateMock(User, { overrides: { address: { city: 'Oslo' } } }); // zip
generateMock(User, { overrides: { address: { city: 1, zip: 'a' } } }); // 'number'
generateMock(User, { overrides: { tags: ['a', 1] } }); // 'number'
generateMock(Order, { overrides: { 'lines.*.unit': 'ton' } }); // "ton"
generateMock(Order, { overrides: { 'point.0': 'a' } }); // Override<number>
generateMock(Order, { overrides: { paidAt: '2020' } }); // Date
generateMock(Account, { overrides: { plan: 'gold' } }); // "gold"

generateMock(Order, { sizes: { line: 1 } }); // no path line
generateMock(Order, { sizes: { id: 1 } }); // has a size
generateMock(Order, { sizes: { lines: 'a' } }); // MockSize
generateMock(Order, { relations: { buyerID: 'buyer.id' } }); // no path buyerID
generateMock(Order, { relations: { buyerId: 'buyer.idd' } }); // Did you mean '"buyer.id"'
generateMock(Order, { relations: { buyerId: 'id' } }); // "id"
generateMock(Order, { sead: 1 }); // sead
generateMocks(Order, { seed: 1 }); // count

const users = defineFactory(User, { traits: { admin: { role: 'admin' } } });
const orders = defineFactory(Order);
users.with('admn'); // admn
orders.with('admin'); // admin
users.with({ nme: 'a' }); // nme
users.build({ adress: {} }); // adress
users.build({ address: { cty: 'Oslo' } }); // cty
users.build({ role: 'root' }); // root
users.build({ id: () => 'a' }); // 'string'
users.buildList(2, { name: null }); // null
orders.build({ lines: [{ qty: 'a' }] }); // 'string'
orders.build({ payment: { kind: 'bank', last4: '1' } }); // last4
orders.build({ paidAt: {} }); // {}
orders.build({ buyer: orders }); // Factory
users.build({ address: users }); // Factory
defineFactory(Order, { overrides: { buyer: orders } }); // Factory
defineFactory(User, { traits: { a: { role: 'root' } } }); // root
defineFactory(User, { traits: { a: { role: 'admin', nme: 'a' } } }); // nme
