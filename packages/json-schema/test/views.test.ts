import { expect, test } from 'vitest';
import { object, read, ref, string } from './api.js';

const Account = object({
  id: { ...string, readOnly: true },
  pin: { ...string, writeOnly: true },
  name: string,
});

test('a request has no readOnly field, and a response no writeOnly one', () => {
  const keysIn = (view) => Object.keys(read({ It: Account }, { view }).spec);
  expect(keysIn('request')).toEqual(['pin$', 'name$']);
  expect(keysIn('response')).toEqual(['id$', 'name$']);
  expect(keysIn(undefined)).toEqual(['id$', 'pin$', 'name$']);
});

test('a closed object rejects the field that is left out', () => {
  const { verdicts } = read(
    { It: { ...Account, additionalProperties: false } },
    { view: 'request' },
  );
  const sent = { pin: '1', name: 'a' };
  expect(verdicts(sent, { ...sent, id: '1' })).toEqual([true, false]);
});

test.each([
  ['in the target of a reference', object({ id: ref('Id') })],
  ['beside a reference', object({ id: { ...ref('Text'), readOnly: true } })],
  ['in a base', { allOf: [ref('Marked'), { required: ['id'] }] }],
  ['in an extension', { allOf: [ref('Unmarked'), { properties: { id: { readOnly: true } } }] }],
  ['around a union', { properties: { id: ref('Id') }, anyOf: [ref('Unmarked'), string] }],
])('a mark counts %s', (_, It) => {
  const schemas = {
    It,
    Id: { ...string, readOnly: true },
    Text: string,
    Marked: object({ id: ref('Id') }, []),
    Unmarked: object({ id: string }),
  };
  expect(read(schemas, { view: 'request' }).verdicts({})).toEqual([true]);
  expect(read(schemas, { view: 'response' }).verdicts({})).toEqual([false]);
});

test('a base keeps its field where nothing marks it', () => {
  const Base = object({ id: string });
  const marked = { allOf: [ref('Base'), { properties: { id: { readOnly: true } } }] };
  const { verdicts } = read(
    { It: object({ marked, plain: ref('Base') }), Base },
    { view: 'request' },
  );
  expect(verdicts({ marked: {}, plain: { id: '' } }, { marked: {}, plain: {} })).toEqual([
    true,
    false,
  ]);
});

test('members of a oneOf that only a hidden field told apart still pass', () => {
  const member = (key) => object({ [key]: { ...string, readOnly: true } });
  const It = { oneOf: [member('a'), member('b')] };
  expect(read({ It }, { view: 'request' }).verdicts({})).toEqual([true]);
});
