import { intersection, parse, record, safeParse } from '@plainspec/core';
import * as s from 'superstruct';
import { expect, test } from 'vitest';
import { allOf, fromSuperstruct, toSuperstruct } from '../src/index.js';

const ADMIN = '{"__proto__":{"admin":true}}';
const DISGUISED = '{" __proto__":{"admin":true}}';
const trimKeys = (value) =>
  Object.fromEntries(Object.entries(value).map(([key, item]) => [key.trim(), item]));
const withTrimmedKeys = (struct) => s.coerce(struct, s.object(), trimKeys);

function expectText(output, text) {
  expect(JSON.stringify(output)).toBe(text);
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
}

const Filled = { n: 'number default 1' };

test.each([
  ['an open object', Filled],
  ['a record', record('any')],
  ['an intersection of open objects', intersection(Filled, { m: 'number default 2' })],
  [
    'an intersection with a member that strips',
    intersection({ $: { unknownKeys: 'strip' } }, Filled),
  ],
  [
    'an intersection that fills the key',
    intersection({ '__proto__?': { $: { default: {} } } }, Filled),
  ],
])('a struct does with an own __proto__ what core does, for %s', (_name, spec) => {
  for (const text of [ADMIN, '{}']) {
    const output = s.create(JSON.parse(text), toSuperstruct(spec));
    expectText(output, JSON.stringify(parse(JSON.parse(text), spec)));
  }
});

test('allOf does not bring back an own __proto__ that a member has dropped', () => {
  const emptied = s.coerce(s.object(), s.object(), () => ({}));
  expectText(s.create(JSON.parse(ADMIN), allOf([emptied, s.type({})])), '{}');
});

test('allOf does not let in an own __proto__ that a member has made', () => {
  const output = s.create(JSON.parse(DISGUISED), allOf([s.type({}), withTrimmedKeys(s.type({}))]));
  expectText(output, DISGUISED);
});

test.each([
  ['renames keys', withTrimmedKeys(s.object()), JSON.parse(DISGUISED), '{}'],
  ['is behind dynamic', s.dynamic(() => withTrimmedKeys(s.object())), JSON.parse(DISGUISED), '{}'],
  [
    'parses text',
    s.coerce(s.object(), s.string(), (text) => JSON.parse(text)),
    `{"list":[${ADMIN}]}`,
    '{"list":[{}]}',
  ],
  [
    'assigns keys',
    s.coerce(s.object(), s.object(), (value) => Object.assign({}, trimKeys(value))),
    JSON.parse(DISGUISED),
    '{}',
  ],
  ['leaves the key as it was', withTrimmedKeys(s.object()), JSON.parse(ADMIN), ADMIN],
])('an imported coercer that %s makes no __proto__', (_name, struct, input, text) => {
  const spec = fromSuperstruct(struct);
  expectText(parse(input, spec), text);
  expectText(s.create(input, toSuperstruct(spec)), text);
});

test('the __proto__ that a coercer makes is judged before it is left out', () => {
  const spec = fromSuperstruct(withTrimmedKeys(s.object({})));
  expect(safeParse(JSON.parse(DISGUISED), spec).success).toBe(false);
});
