import { ConversionError } from '@plainspec/core';
import { expect, test } from 'vitest';
import { serializeMock } from '../src/index.js';

const value = {
  at: new Date(0),
  big: 10n ** 20n,
  map: new Map([[1, new Set(['a'])]]),
  gone: undefined,
  text: '`${\u2028"',
};

test('a module gives the value back, with what JSON lacks', () => {
  const source = serializeMock(value, { format: 'js' });
  expect(new Function(source.replace('export default', 'return'))()).toStrictEqual(value);
  expect(serializeMock([1], { format: 'ts', name: 'ids' })).toBe('export const ids = [1];\n');
});

test('JSON has the usual form of each such value', () => {
  const form = {
    at: '1970-01-01T00:00:00.000Z',
    big: '100000000000000000000',
    map: [[1, ['a']]],
    text: value.text,
  };
  expect(JSON.parse(serializeMock(value))).toStrictEqual(form);
  expect(serializeMock(value, { format: 'jsonl' })).toBe(`${JSON.stringify(form)}\n`);
});

test('what a format cannot hold is reported with its path', () => {
  const cyclic: unknown[] = [];
  cyclic.push(cyclic);
  const write = () => serializeMock({ f() {}, list: [Number.NaN, undefined], re: /x/, cyclic });
  expect(write).toThrow(ConversionError);
  expect(write).toThrow(/f.*function.*list\[0\].*list\[1\].*RegExp.*itself/s);
  expect(() => serializeMock({ f() {} }, { format: 'js' })).toThrow(ConversionError);
});

test('wrong options are refused', () => {
  expect(() => serializeMock(1, { format: 'yaml' as never })).toThrow('json, jsonl, js, ts');
  expect(() => serializeMock(1, { format: 'js', name: 'a b' })).toThrow('identifier');
});
