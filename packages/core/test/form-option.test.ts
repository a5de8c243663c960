import { expect, test, vi } from 'vitest';
import { compile, parse, parseAsync, refine } from '../src/index.js';

const Search = { 'q?': 'string', 'page?': 'integer' } as const;

test.each([true, false])('a form that is valid as it is is still read, with jit %s', (jit) => {
  const { parse, '~standard': standard } = compile(Search, { coerce: 'form', jit });
  expect(parse({ q: '' })).toStrictEqual({});
  expect(standard.validate(new URLSearchParams('page=2'))).toEqual({ value: { page: 2 } });
});

test("a call's option replaces the compiled one", () => {
  const { parse, '~standard': standard } = compile(Search, { coerce: true });
  expect(parse({ q: '' })).toEqual({ q: '' });
  expect(parse({ q: '' }, { coerce: 'form' })).toStrictEqual({});
  expect(standard.validate({ q: '' }, { libraryOptions: { coerce: 'form' } })).toEqual({
    value: {},
  });
});

test('is and validate judge data as it is', () => {
  const { is, validate } = compile(Search, { coerce: 'form' });
  expect(is({ page: '2' })).toBe(false);
  expect(() => validate({ page: '2' })).toThrow('expected an integer');
});

test('an async check runs once, on what was read', async () => {
  const isFree = vi.fn(async (seat: number) => seat !== 1);
  const Booking = { seat$: refine('integer', 'free', isFree), paid$: 'boolean' } as const;
  const booking = await parseAsync(new URLSearchParams('seat=2'), Booking, { coerce: 'form' });
  expect(booking).toEqual({ seat: 2, paid: false });
  expect(isFree.mock.calls.map(([seat]) => seat)).toEqual([2]);
  const result = await compile(Booking, { coerce: 'form' })['~standard'].validate({ seat: '1' });
  expect(result.issues).toMatchObject([{ code: 'custom', path: ['seat'] }]);
});

test('a mistyped option is refused', () => {
  expect(() => parse({}, Search, { coerce: 'from' as 'form' })).toThrow(
    "The option coerce must be a boolean or 'form'",
  );
});
