import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';
import {
  compile,
  flattenIssues,
  parse,
  printIssues,
  refine,
  safeParse,
  strict,
  tagged,
  tuple,
  union,
  ValidationError,
  validate,
} from '../src/index.js';

const Order = { lines$: [{ qty$: 'integer(1..)' }] };
const Payment = tagged('kind', {
  card: tagged('brand', { visa: { cvv$: 'string(3)' }, amex: { cvv$: 'string(4)' } }),
  bank: { account$: 'string' },
});

describe.each([true, false])('with jit %s, the message', (jit) => {
  test.each([
    [
      'has the path, the rule and the value',
      Order,
      { lines: [{ qty: 1 }, { qty: 1 }, { qty: 0 }] },
      'lines[2].qty: expected an integer of at least 1, received 0',
    ],
    ['quotes an odd key', { 'a.b$': 'uuid' }, {}, '["a.b"]: expected a UUID, received undefined'],
    [
      'comes from the branch that the tags name',
      Payment,
      { kind: 'card', brand: 'amex', cvv: '123' },
      'cvv: expected a string of exactly 4 characters, received a string',
    ],
    [
      'lists the known tags',
      Payment,
      { kind: 'card', brand: 'visas' },
      'brand: expected "visa" or "amex", received "visas"',
    ],
    [
      'comes from the closest branch',
      union(strict({ albumId$: 'string' }), strict({ trackId$: 'string' })),
      { trackId: 1 },
      'trackId: expected a string, received 1',
    ],
    [
      'lists the types of a union',
      'string | number[] | null',
      1,
      'expected a string, an array or null, received 1',
    ],
    [
      'suggests a known key',
      strict({ 'email?': 'email' }),
      { emial: '' },
      'emial: expected no unknown keys, received the key "emial" (did you mean email?)',
    ],
    [
      'gives a long tuple one issue',
      tuple('number'),
      [1, 2, 3],
      'expected an array of exactly 1 item, received an array of 3 items',
    ],
    [
      'cuts a long value short',
      'number',
      'x'.repeat(1e6),
      `expected a number, received "${'x'.repeat(40)}…"`,
    ],
    [
      "is a node's own",
      { a: { $: { type: 'string(2..)', message: 'Too short' } } },
      { a: '' },
      'a: Too short',
    ],
    [
      "is a node's own, by code",
      { a$: { $: { type: 'email', message: { required: 'Fill it in' } } } },
      {},
      'a: Fill it in',
    ],
    [
      "is not an object's own for its fields",
      { $: { message: 'No' }, a$: 'null' },
      { a: 1 },
      'a: expected null, received 1',
    ],
    [
      "is a check's own, at its path",
      refine({ a$: 'string', b$: 'string' }, 'same', ({ a, b }) => a === b, {
        message: 'Must match',
        path: ['b'],
      }),
      { a: '', b: 'x' },
      'b: Must match',
    ],
    [
      'names a check that has none',
      refine('number', 'even', (n) => n % 2 === 0),
      1,
      'expected a value that passes the check "even", received 1',
    ],
  ])('%s', (_, spec, value, message) => {
    expect(compile(spec, { jit }).safeParse(value).error.message).toBe(message);
  });

  test('can be replaced for all nodes that have none of their own', () => {
    const spec = { a$: 'string', b$: { $: { type: 'string', message: 'Own' } }, c$: 'string' };
    const message = ({ code, expected }) =>
      code === 'required' ? `Il faut ${expected}` : undefined;
    expect(
      compile(spec, { jit, message })
        .safeParse({ c: 1 })
        .error.issues.map((issue) => issue.message),
    ).toEqual(['Il faut a string', 'Own', 'expected a string, received 1']);
  });
});

test('validate throws at the first issue, and parse with all', () => {
  const data = { lines: [{ qty: 0 }, {}] };
  const first = {
    code: 'too_small',
    path: ['lines', 0, 'qty'],
    expected: 'an integer of at least 1',
    received: '0',
    message: 'expected an integer of at least 1, received 0',
    params: { type: 'number', minimum: 1, inclusive: true },
  };
  expect(() => validate(data, Order)).toThrow(
    expect.objectContaining({ issues: [first], truncated: false }),
  );
  expect(() => parse(data, Order)).toThrow(
    expect.objectContaining({ issues: [first, expect.objectContaining({ code: 'required' })] }),
  );
});

test("safeParse's error is a ValidationError that can be flattened, printed and reworded", () => {
  const { error } = safeParse({ a: 'x' }, { a$: 'string(2.., /\\d/)' });
  expect(error).toBeInstanceOf(ValidationError);
  expect(error).toBeInstanceOf(Error);
  expect(flattenIssues(error)).toEqual({ a: error.issues.map(({ message }) => message) });
  expect(String(error)).toBe(`ValidationError: ${printIssues(error)}`);
  error.message = 'Bad request';
  expect(error.stack).toBe('ValidationError: Bad request');
});

test('Hono takes a compiled spec as a Standard Schema', async () => {
  const app = new Hono().post(
    '/',
    sValidator('json', compile({ name$: 'string', role: 'string = member|admin' })),
    (c) => c.json(c.req.valid('json')),
  );
  const post = (body) =>
    app.request('/', {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    });
  expect(await (await post({ name: 'Ada' })).json()).toEqual({ name: 'Ada', role: 'member' });
  const refused = await post({ name: 1 });
  expect(refused.status).toBe(400);
  expect((await refused.json()).error).toMatchObject([
    { path: ['name'], message: 'expected a string, received 1' },
  ]);
});
