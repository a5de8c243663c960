import { is, refine, transform } from '@plainspec/core';
import { describe, expect, test, vi } from 'vitest';
import {
  defineFactory,
  generateInvalid,
  generateMock,
  generateMocks,
  MockError,
  type MockOptions,
} from '../src/index.js';
import { $, errorOf, mocksOf } from './support.js';

// A rejection that nobody handled would fail the test run.
const fail = () => Promise.reject(new Error('down'));

const FUNCTIONS: [string, (spec: unknown, options: MockOptions) => unknown][] = [
  ['generateMock', (spec, options) => generateMock(spec, options)],
  ['generateMocks', (spec, options) => generateMocks(spec, { ...options, count: 2 })],
  ['generateInvalid', (spec, options) => generateInvalid(spec, options)],
  ['defineFactory', (spec, options) => defineFactory(spec, options).build()],
];

describe.each(FUNCTIONS)('%s', (_, generate) => {
  const users = (name: unknown) => ({ users$: [{ name$: name }] });

  test.each([
    ['the check "free"', refine('string', 'free', fail), '{ assume: ["free"] }'],
    ['a transform', transform('string', fail), 'Make it sync'],
  ])('says that mocks cannot wait for %s', (step, name, advice) => {
    const run = () => generate(users(name), { seed: 1 });
    expect(run).toThrow(MockError);
    expect(run).toThrow(`Cannot mock users[0].name: ${step} is async`);
    expect(run).toThrow(advice);
  });

  test('gives what the spec without an assumed check gives, and never calls the check', () => {
    const check = vi.fn(fail);
    const spec = users(refine('string(3..)', 'free', check));
    expect(generate(spec, { seed: 1, assume: ['free'] })).toEqual(
      generate(users('string(3..)'), { seed: 1 }),
    );
    expect(check).not.toHaveBeenCalled();
  });

  test('refuses to assume a check that the spec lacks', () => {
    const run = () => generate(users(refine('string', 'unique', fail)), { assume: ['uniqe'] });
    expect(run).toThrow(/assume names "uniqe", a check that the spec lacks.*Did you mean "unique"/);
  });
});

test('generateInvalid names the path of an async step that only a near miss reaches', () => {
  const spec = { user$: { 'name?': refine('string', 'free', async () => true) } };
  expect(() => generateInvalid(spec, { seed: 1, mode: 'minimal' })).toThrow(
    /Cannot mock user\.name: .*mocks cannot wait/,
  );
});

describe('assume', () => {
  test('leaves the other checks in force, on the same value too', () => {
    const even = refine('integer', 'even', (n) => n % 2 === 0);
    for (let seed = 0; seed < 20; seed++) {
      const mock = generateMock(refine(even, 'free', fail), { seed, assume: ['free'] });
      expect(is(mock, even)).toBe(true);
    }
  });

  test('does not carry over to the next call', () => {
    const spec = { lot$: refine('string', 'lot', () => false) };
    expect(generateMock(spec, { assume: ['lot'] }).lot).toBeTypeOf('string');
    expect(errorOf(spec, { assume: [] }).reason).toMatch(/check "lot"/);
  });

  test('reaches into recursive definitions', () => {
    const Node = { name$: refine('string', 'free', fail), kids$: '#Node[]' };
    const spec = $({ defs: { Node }, type: '#Node' });
    expect(generateMock(spec, { seed: 1, assume: ['free'] })).toHaveProperty('kids.0.name');
  });

  test('still checks an override against the other rules', () => {
    const spec = { name$: refine('string(3..)', 'free', fail) };
    const assume = ['free'];
    expect(generateMock(spec, { assume, overrides: { name: 'Ada' } })).toEqual({ name: 'Ada' });
    expect(errorOf(spec, { assume, overrides: { name: 'A' } }).reason).toMatch(/not valid/);
  });

  test('takes a built-in check', () => {
    const spec = $({ type: 'string(3)', steps: [{ check: 'jwt' }] });
    expect(() => mocksOf(spec, {}, 1)).toThrow(MockError);
    expect(generateMock(spec, { assume: ['jwt'] })).toHaveLength(3);
  });

  test.each([
    ['string', 'The spec has no check.'],
    [refine('string', 'free', fail), 'Its checks are "free".'],
  ])('says which checks there are', (spec, advice) => {
    expect(errorOf(spec, { assume: ['something else'] }).message).toContain(advice);
  });

  test('must be a list of names', () => {
    expect(() => generateMock('string', { assume: 'free' as never })).toThrow(TypeError);
  });
});
