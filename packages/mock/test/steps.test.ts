import { refine, SpecError, transform } from '@plainspec/core';
import { describe, expect, test } from 'vitest';
import { generateInvalid, generateMock, generateMocks } from '../src/index.js';

describe.each([
  ['generateMock', (spec: unknown) => generateMock(spec, 1)],
  ['generateMocks', (spec: unknown) => generateMocks(spec, { seed: 1, count: 2 })],
  ['generateInvalid', (spec: unknown) => generateInvalid(spec, 1)],
])('%s', (_, generate) => {
  // A rejection that nobody handled would fail the test run.
  const fail = () => Promise.reject(new Error('down'));

  test.each([
    ['the check "free"', refine('string', 'free', fail)],
    ['a transform', transform('string', fail)],
  ])('says that mocks cannot wait for %s', (step, name) => {
    const run = () => generate({ users$: [{ name$: name }] });
    expect(run).toThrow(SpecError);
    expect(run).toThrow(`at users[0].name: ${step} returned a promise`);
    expect(run).toThrow(/; mocks cannot wait for it, [^;]*$/);
  });
});

test('generateInvalid names the path of an async step that only a near miss reaches', () => {
  const spec = { user$: { 'name?': refine('string', 'free', async () => true) } };
  expect(() => generateInvalid(spec, { seed: 1, mode: 'minimal' })).toThrow(
    /at user\.name: .*mocks cannot wait/,
  );
});
