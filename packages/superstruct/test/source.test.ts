import { ConversionError, refine } from '@plainspec/core';
import * as s from 'superstruct';
import { expect, test } from 'vitest';
import { fromSuperstruct, toSuperstructSource } from '../src/index.js';

test('a spec that Superstruct can state imports nothing else', () => {
  const source = toSuperstructSource(
    { $: { description: 'A user' }, name$: 'string(1..)', 'age?': 'integer(0..) default 18' },
    { name: 'User' },
  );
  expect(source).not.toContain('@plainspec');
  expect(source).toContain('/** A user */\nexport const User = s.type({');
  expect(source).toContain('name: s.nonempty(s.string()),');
  expect(source).toContain('age: s.defaulted(s.optional(s.min(s.integer(), 0)), 18),');
});

test('a guard holds only the rule that Superstruct lacks', () => {
  const source = toSuperstructSource({ $: { type: 'integer[]', uniqueItems: true } });
  expect(source).toMatch(/guarded\(\s*s\.array\(s\.integer\(\)\),/);
  expect(source.match(/integer/g)).toHaveLength(1);
});

test('a recursive definition is named and annotated', () => {
  const source = toSuperstructSource({
    $: { defs: { Tree: { kids$: '#Tree[]' } }, type: '#Tree' },
  });
  expect(source).toContain('export const Tree = ');
  expect(source).toContain('s.lazy((): Struct<Tree> => Tree');
});

test('code in a spec is a ConversionError with its path', () => {
  const write = () => toSuperstructSource({ age$: refine('number', 'even', (n) => n % 2 === 0) });
  expect(write).toThrow(ConversionError);
  expect(write).toThrow(/age/);
});

test('residual checks are left out', () => {
  const spec = fromSuperstruct(s.object({ a: s.optional(s.string()) }));
  expect(toSuperstructSource(spec)).toMatch(/s\.object\({\s*a: s\.optional\(s\.string\(\)\)/);
});

test.each([[null], [{ nmae: 'A' }], [{ name: 5 }]])('the options %j are a TypeError', (options) => {
  expect(() => toSuperstructSource('string', options)).toThrow(TypeError);
});
