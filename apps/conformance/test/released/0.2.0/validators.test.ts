import { ValidationError } from '@plainspec/core';
import { expect, test } from 'vitest';
import * as written from './written/all.js';
import { Form, is, parse, safeParse, validate } from './written/form.js';

const all = { ...written };
const order = { id: 'abcdefghi' };
const filled = { ...order, qty: 1, tags: [] };
const uuid = '123e4567-e89b-12d3-a456-426614174000';
const nested = (levels, leaf, wrap) => Array.from({ length: levels }).reduce(wrap, leaf);
const chain = (leaf) => nested(60, leaf, (next) => ({ next }));

test.each(
  [
    ['Order', { ...order, price: 0.3, note: 1 }, { ...filled, price: 0.3 }],
    ['Closed', { name: '', ids: [[1], [2]] }],
    ['Dictionary', { a: order }, { a: filled }],
    ['Payment', { kind: 'card', last4: '😀😀😀😀' }],
    ['Listed', { a: 1 }],
    ['Link', new URL('https://example.com')],
    ['Card', '4242424242424242'],
    ['Wide', { f7: 7 }],
    ['Tree', { kids: [{}] }, { kids: [{ n: 1 }], n: 1 }],
    ['Forks', chain(null)],
    ['Rare', { map: new Map([[uuid, true]]), odd: 1, logic: { a: 1, b: 1 } }],
    ['Rare', { names: new Set([' a ']) }, { names: new Set(['a']) }],
    ['Rare', { name: ' a ', size: 'x' }, { name: 'a', size: 0 }],
  ].map(([name, value, output = value]) => [name, value, output]),
)('%s keeps its output', (name, value, output) => {
  expect([all[`is${name}`](value), all[name].parse(value)]).toEqual([true, output]);
});

test.each([
  [
    'Order',
    { id: '😀😀😀😀😀', qty: 0, price: 0.001 },
    ['too_small id', 'too_small qty', 'not_multiple_of price'],
  ],
  ['Order', { id: 'abcdefghijklm' }, ['too_big id']],
  ['Closed', { ids: [1, 1], nane: '' }, ['required name', 'not_unique ids.1', 'unknown_key nane']],
  ['Dictionary', new Map(), ['invalid_type ']],
  ['Payment', { kind: 'barter' }, ['unknown_tag kind']],
  ['Listed', [2], ['invalid_value ']],
  ['Link', {}, ['invalid_type ']],
  ['Card', '4242424242424241', ['custom ']],
  ['Wide', Object.create({ f7: '' }), ['invalid_type f7']],
  ['Wide', Object.defineProperty({}, 'f7', { value: '' }), ['invalid_type f7']],
  ['Tree', { kids: [{ n: '' }] }, ['invalid_type kids.0.n']],
  [
    'Rare',
    { map: new Map([['a', true]]), name: ' ', odd: 2 },
    ['invalid_format map.a', 'too_small name', 'forbidden odd'],
  ],
  ['Rare', { logic: { a: 1 } }, ['required logic.b']],
  ['Rare', { logic: { d: 1 } }, ['unknown_key logic.d']],
])('%s keeps its issues', (name, value, places) => {
  const { issues } = all[name].safeParse(value).error;
  expect(all[`is${name}`](value)).toBe(false);
  expect(issues.map(({ code, path }) => `${code} ${path.join('.')}`)).toEqual(places);
});

test.each([
  ['email', 'a@b.co'],
  ['uuid', '123e4567-e89b-12d3-a456-426614174000'],
  ['hostname', 'a.b'],
  ['ipv4', '1.2.3.4'],
  ['ipv6', '::1'],
  ['uri', 'a:b'],
  ['uri-reference', '/a'],
  ['iri', 'a:é'],
  ['iri-reference', '/é'],
  ['uri-template', '/{a}'],
  ['date', '2030-01-31'],
  ['time', '12:00:00Z'],
  ['date-time', '2030-01-31T12:00:00Z'],
  ['duration', 'P1D'],
  ['json-pointer', '/a'],
  ['relative-json-pointer', '0/a'],
  ['regex', 'a+'],
])('the format %s keeps its test', (format, text) => {
  const failed = (value) =>
    all.Formatted.safeParse(value).error.issues.map(({ params }) => params.format);
  expect(failed(text)).not.toContain(format);
  expect(failed('{ (')).toContain(format);
});

test('deep and overlapping data ends in a verdict', () => {
  const deep = nested(600, {}, (kid) => ({ kids: [kid] }));
  expect([all.isTree(deep), all.isForks(chain(1))]).toEqual([false, false]);
  expect(all.Tree.safeParse(deep).error.issues.at(-1).code).toBe('too_deep');
});

test('messages are kept, and secrets hidden', () => {
  expect(all.Closed.safeParse({}).error.issues[0].message).toBe('A name, please');
  expect(all.Login.safeParse({ word: 'hunter2' }).error.message).not.toContain('hunter2');
});

test('a module for one schema keeps its exports and options', () => {
  const data = { qty: 1 };
  expect([is(data), validate(data) === data]).toEqual([true, true]);
  expect(() => validate({})).toThrow(ValidationError);
  expect(parse(new URLSearchParams('qty=2&gift=on'), { coerce: 'form' })).toEqual({
    qty: 2,
    gift: true,
  });
  expect(parse({ qty: '2' }, { coerce: true })).toEqual({ qty: 2, gift: false });
  expect(safeParse({ gift: 1 }, { maxIssues: 1 }).error.truncated).toBe(true);
  expect(Form['~standard'].validate(data)).toEqual({ value: { qty: 1, gift: false } });
});
