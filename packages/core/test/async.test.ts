import { describe, expect, test, vi } from 'vitest';
import {
  compile,
  intersection,
  is,
  list,
  map,
  parse,
  parseAsync,
  record,
  refine,
  SpecError,
  safeParse,
  safeParseAsync,
  tagged,
  transform,
  union,
  ValidationError,
} from '../src/index.js';

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const failAfter = (ms, text) => after(ms).then(() => Promise.reject(new Error(text)));
const pathsOf = ({ error }) => error.issues.map(({ path }) => path.join('.'));

const Free = refine('string', 'free', async (name) => name !== 'ada', { message: 'Taken' });

test('the async functions wait for a check and for a transform', async () => {
  const spec = { name$: Free, id$: transform('integer', async (id) => ({ id })) };
  const checks = compile(spec, { coerce: true });
  const output = { name: 'bob', id: { id: 7 } };
  expect(await parseAsync({ name: 'bob', id: 7 }, spec)).toEqual(output);
  expect(await checks.parseAsync({ name: 'bob', id: '7' })).toEqual(output);
  expect((await checks.safeParseAsync({ name: 'ada', id: 7 })).error.message).toBe('name: Taken');
  await expect(parseAsync({ name: 'ada', id: 7 }, spec)).rejects.toThrow(ValidationError);
});

test('they take a sync spec too, and reject for a bad spec or option', async () => {
  expect(await safeParseAsync(1, 'number')).toEqual({ success: true, data: 1 });
  await expect(parseAsync(1, 'nmber')).rejects.toThrow(SpecError);
  await expect(compile('number').safeParseAsync(1, { corece: true })).rejects.toThrow(TypeError);
});

test('the sync functions throw an error that names them', () => {
  for (const run of [is, parse, safeParse])
    expect(() => run({ a: 'x' }, { a$: Free })).toThrow(/at a: .*parseAsync or safeParseAsync/);
});

test('a Standard Schema gives a promise only when a step does', async () => {
  const { validate } = compile({ 'name?': Free, n$: refine('number', 'sync', () => true) })[
    '~standard'
  ];
  expect(validate({ n: 1 })).toEqual({ value: { n: 1 } });
  expect(validate({ n: 1, name: 5 }).issues).toHaveLength(1);
  await expect(validate({ n: 1, name: 'bob' })).resolves.toEqual({ value: { n: 1, name: 'bob' } });
});

test('a step may report after it has waited, and may return any thenable', async () => {
  const late = transform('any', async (_, { report, path }) => {
    await after(1);
    report({ message: `late at ${path}`, path: ['x'] });
  });
  const thenable = refine('any', 'no', () => ({ then: (resolve) => resolve(false) }));
  const result = await safeParseAsync({ a: {}, b: 1 }, { a$: late, b$: thenable });
  expect(pathsOf(result)).toEqual(['a.x', 'b']);
  expect(result.error.issues[0].message).toBe('late at a');
});

describe('independent steps run together, each once', () => {
  const numbers = Array.from({ length: 2000 }, (_, n) => n);
  const byKey = Object.fromEntries(numbers.map((n) => [`k${n}`, n]));

  test.each([
    ['items', (slow) => list(slow), numbers],
    ['equal items', (slow) => list(slow), numbers.map(() => 1)],
    ['items of a union', (slow) => list(union('string', slow, 'any')), numbers],
    ['coerced items', (slow) => list(union(slow, 'null')), numbers.map(String)],
    ['values', (slow) => record(slow), byKey],
    ['keys', (_, slowKey) => record(slowKey, 'any'), byKey],
    ['entries', (slow) => map('any', slow), new Map(numbers.map((n) => [n % 2 ? {} : n + 1, n]))],
    ['matches', (slow) => ({ $: { contains: slow } }), numbers],
    ['members', (_, __, make) => intersection(...numbers.map(() => make('any'))), 1],
  ])('%s', async (name, specOf, value) => {
    let open: (passes: boolean) => void;
    const gate = new Promise((resolve) => (open = resolve));
    const check = vi.fn(() => gate);
    const make = (type) => refine(type, 'slow', check);
    const spec = specOf(make('number'), make('string'), make);
    const result = safeParseAsync(value, spec, { coerce: name === 'coerced items' });
    expect(check, 'all have started before any has ended').toHaveBeenCalledTimes(2000);
    open(true);
    expect((await result).success).toBe(true);
    expect(check).toHaveBeenCalledTimes(2000);
  });
});

test('sync steps and made defaults are called once too, and a step may change its copy', async () => {
  const [sync, make] = [vi.fn(() => true), vi.fn(() => ({ id: 1 }))];
  const filled = { a$: refine('number', 'sync', sync), 'b?': 'number default 2' };
  const marked = transform(filled, async (value) => Object.assign(value, { seen: true }));
  const spec = {
    $: { presence: { made: 'checked' } },
    x$: refine(marked, 'again', async () => true),
    'made?': { $: { prefault: make, steps: [{ check: async () => true, name: 'late' }] } },
  };
  const output = await parseAsync({ x: { a: 1 } }, spec);
  expect(output).toEqual({ x: { a: 1, b: 2, seen: true }, made: { id: 1 } });
  expect([sync.mock.calls.length, make.mock.calls.length]).toEqual([1, 1]);
});

test('a getter that gives a new object each time does not keep a check from ending', async () => {
  const data = {
    get list() {
      return [Math.random()];
    },
  };
  const check = vi.fn(async () => true);
  const output = await parseAsync(data, { list$: refine('array', 'any', check) });
  expect(check.mock.calls.map(([value]) => value)).toEqual([output.list]);
});

test('one step tells apart the values that meet it at one path', async () => {
  const upper = transform('string', async (text) => `${text}!`);
  const twice = { $: { base: upper, steps: [{ pipe: upper }] } };
  expect(await parseAsync('a', twice)).toBe('a!!');
  expect(await parseAsync(new Map([['k', 'v']]), map(upper, upper))).toEqual(
    new Map([['k!', 'v!']]),
  );
  expect(pathsOf(await safeParseAsync({ bob: 'ada' }, record(Free, Free)))).toEqual(['bob']);
});

test("a pending result picks no union's member, no branch and no fallback", async () => {
  const wrong = vi.fn(() => true);
  const slowYes = refine('any', 'yes', () => after(2, true));
  const never = refine('any', 'never', wrong);
  const specs = [
    union(slowYes, never),
    { $: { if: slowYes, else: never } },
    { $: { base: slowYes, catch: wrong } },
    { $: { allOf: [intersection(slowYes, { a$: 'any' })], unevaluatedProperties: never } },
  ];
  for (const spec of specs) expect(await parseAsync({ a: 1 }, spec)).toEqual({ a: 1 });
  expect(wrong).not.toHaveBeenCalled();
});

test('issues keep the order of the spec, whichever step ends first', async () => {
  const no = (ms) => refine('any', 'no', () => after(ms, false));
  const spec = { a$: no(9), b$: 'string', c$: no(1), d$: no(5) };
  const data = { a: 1, b: 1, c: 1, d: 1 };
  expect(pathsOf(await safeParseAsync(data, spec))).toEqual(['a', 'b', 'c', 'd']);
  expect(pathsOf(await safeParseAsync(data, spec, { maxIssues: 1 }))).toEqual(['a']);
});

// vitest fails the run if any of these leaves a rejection unhandled.
describe('a rejection', () => {
  const rejecting = (ms, text) => refine('any', text, () => failAfter(ms, text));

  test('propagates, the first in the order of the spec', async () => {
    const spec = { a$: rejecting(5, 'a'), b$: rejecting(1, 'b'), c$: rejecting(9, 'c') };
    await expect(safeParseAsync({ a: 1, b: 1, c: 1 }, spec)).rejects.toThrow('a');
    await after(15);
  });

  test('does not wait for later steps', async () => {
    const spec = { a$: rejecting(1, 'a'), b$: refine('any', 'hangs', () => new Promise(() => {})) };
    await expect(parseAsync({ a: 1, b: 1 }, spec)).rejects.toThrow('a');
  });

  test('is not absorbed by a union, unless a sync check would never have come to it', async () => {
    await expect(parseAsync(1, union(rejecting(1, 'a'), 'any'))).rejects.toThrow('a');
    const member = { a$: refine('any', 'no', () => after(5, false)), b$: rejecting(1, 'b') };
    expect(await parseAsync({ a: 1, b: 1 }, union(member, 'object'))).toEqual({ a: 1, b: 1 });
  });
});

test('a default is filled through an async step', async () => {
  const spec = { 'n?': { $: { base: transform('number', async (n) => n + 1), default: 1 } } };
  expect(await parseAsync({}, spec)).toEqual({ n: 2 });
});

test('deep data works, with forks at every level, and a cycle is too deep', async () => {
  const check = vi.fn(async () => true);
  const Link = intersection(
    { v$: refine('any', 'any', check), 'next?': '#Link' },
    { 'next?': '#Link' },
  );
  const spec = { $: { type: '#Link', defs: { Link } } };
  let data = { v: 1 };
  for (let depth = 1; depth < 990; depth++) data = { v: 1, next: data };
  expect((await safeParseAsync(data, spec)).success).toBe(true);
  expect(check.mock.calls.length).toBeLessThan(1100);
  const cycle = { v: 1 };
  cycle.next = cycle;
  expect((await safeParseAsync(cycle, spec)).error.issues.at(-1).code).toBe('too_deep');
});

describe('a step that edits its argument gives what it gives in a sync check', () => {
  const Login = { kind$: "'login'", confirm$: 'string', tags$: 'string[](1..)' };
  const edit = (value) => {
    for (const key of ['kind', 'confirm']) delete value[key];
    value.tags.shift();
    return Object.assign(value, { hash: 'x' });
  };
  const login = () => ({ kind: 'login', confirm: 'a', tags: ['t'] });

  test.each([
    ['a transform', (step) => transform(Login, step)],
    ['a check', (step) => refine(Login, 'edits', step)],
    ['a check with needs', (step) => refine(Login, 'edits', step, { needs: ['tags'] })],
    [
      'a later member of a union',
      (step) => union({ hash$: 'string' }, refine(Login, 'edits', step)),
    ],
    ['a case', (step) => tagged('kind', { login: transform(Login, step), other: {} })],
    ['a member of an intersection', (step) => intersection(Login, transform('object', step))],
  ])('%s', async (_, specOf) => {
    const expected = parse(login(), specOf(edit));
    expect(
      await parseAsync(
        login(),
        specOf(async (value) => edit(value)),
      ),
    ).toEqual(expected);
    const beside = await parseAsync({ a: login(), b: 'bob' }, { a$: specOf(edit), b$: Free });
    expect(beside.a).toEqual(expected);
  });
});
