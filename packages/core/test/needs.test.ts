import { describe, expect, test, vi } from 'vitest';
import {
  intersection,
  is,
  list,
  nullable,
  parseSpec,
  printSpec,
  refine,
  safeParse,
  safeParseAsync,
  strict,
  transform,
} from '../src/index.js';

const needing = (base, needs, check, path = ['confirm']) => ({
  $: { base, steps: [{ name: 'same', check, needs, path, message: 'No match' }] },
});
const same = ({ password, confirm }) => password === confirm;
const NEEDS = ['password', 'confirm'];
const Fields = { email$: 'email', password$: 'string(3..)', confirm$: 'string' };
const Signup = needing(Fields, NEEDS, same);
const bad = { email: 'x', password: 'abc', confirm: 'abd' };
const pathsOf = ({ error }) => error?.issues.map(({ path }) => path.join('.'));

test("a check with needs reports beside the other fields' issues", () => {
  expect(pathsOf(safeParse(bad, Signup))).toEqual(['email', 'confirm']);
  expect(pathsOf(safeParse({ ...bad, confirm: 'abc' }, Signup))).toEqual(['email']);
  expect(pathsOf(safeParse({ ...bad, email: 'a@b.c' }, Signup))).toEqual(['confirm']);
  expect(pathsOf(safeParse([bad, bad], list(Signup)))).toEqual([
    '0.email',
    '0.confirm',
    '1.email',
    '1.confirm',
  ]);
});

test.each([{ ...bad, password: 'a' }, { ...bad, confirm: undefined }, null, 'text'])(
  'it does not run on %j',
  (value) => {
    const check = vi.fn();
    expect(safeParse(value, needing(Fields, NEEDS, check)).success).toBe(false);
    expect(check).not.toHaveBeenCalled();
  },
);

test('it gets the outputs of the valid fields alone, each made once', () => {
  const [check, trim] = [vi.fn(() => true), vi.fn((text) => text.trim())];
  const fields = {
    a$: 'email',
    b$: { c$: transform('string', trim) },
    d: 'number default 1',
    'e?': 'string',
  };
  safeParse({ a: 'x', b: { c: ' y ' } }, needing(fields, ['b', 'd', 'e'], check));
  expect(check.mock.calls.map(([value]) => value)).toStrictEqual([{ b: { c: 'y' }, d: 1 }]);
  expect(trim).toHaveBeenCalledOnce();
});

test('a verdict does not run it for an object that has failed', () => {
  const check = vi.fn();
  expect(is(bad, needing(Fields, NEEDS, check))).toBe(false);
  expect(check).not.toHaveBeenCalled();
});

describe('it finds the fields', () => {
  const { email$, ...passwords } = Fields;
  test.each([
    ['under null', nullable(Fields)],
    ['in an intersection', strict(intersection({ email$ }, passwords))],
    ['behind a reference', { $: { type: '#F', defs: { F: Fields } } }],
    ['under another check', refine(Fields, 'other', () => true)],
    ['under another check with needs', needing(Fields, ['password'], () => true)],
    ['after a pipe', { $: { steps: [{ pipe: Fields }] } }],
  ])('%s', (_, base) => {
    expect(pathsOf(safeParse(bad, needing(base, NEEDS, same)))).toEqual(['email', 'confirm']);
  });

  test('but not before a transform, nor where another rule has faulted one', () => {
    const renamed = transform(Fields, () => ({}));
    expect(pathsOf(safeParse(bad, needing(renamed, NEEDS, same)))).toEqual(['email']);
    const faulted = needing(Fields, ['password'], () => false, ['password']);
    expect(pathsOf(safeParse(bad, needing(faulted, NEEDS, same)))).toEqual(['email', 'password']);
  });
});

test('it may be async, and so may the fields', async () => {
  const check = vi.fn(async (value) => same(value));
  const fields = { ...Fields, email$: refine('string', 'free', async () => false) };
  expect(pathsOf(await safeParseAsync(bad, needing(fields, NEEDS, check)))).toEqual([
    'email',
    'confirm',
  ]);
  expect(check).toHaveBeenCalledOnce();
});

test('a name that is no field is refused, and the others are printed again', () => {
  expect(() => parseSpec(needing(Fields, ['pasword'], same))).toThrow(
    /no field; did you mean password/,
  );
  expect(printSpec(parseSpec(Signup)).$.steps[0].needs).toEqual(NEEDS);
});
