import {
  compile,
  is,
  parse,
  parseAsync,
  refine,
  SpecError,
  safeParseAsync,
  transform,
  union,
} from '@plainspec/core';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { fromZod, toZod } from '../src/index.js';

// Vitest fails the run on a rejection that nothing handles. Waiting for a tick lets it see one.
const tick = () => new Promise((resolve) => setTimeout(resolve));
const issuesOf = ({ error }) => error?.issues.map(({ path, message }) => [path.join('.'), message]);
const summaryOf = (result) => ({ data: result.data, issues: issuesOf(result) });

/** None is declared `async`. */
const ANSWERS = {
  later: (value) => tick().then(() => value !== 'taken'),
  now: (value) => value !== 'taken',
  down: () => tick().then(() => Promise.reject(new Error('down'))),
};

const then = (answer, next) => (answer instanceof Promise ? answer.then(next) : next(answer));

const reporting = (ask) => (value, context) =>
  then(ask(value), (free) => {
    if (!free) context.addIssue({ code: 'custom', message: 'Taken' });
    return `${value}!`;
  });

const pushing = (ask) => (value, context) =>
  then(ask(value), (free) => {
    if (!free) context.issues.push({ code: 'custom', message: 'Taken', input: value });
    return `${value}!`;
  });

const counting = (context) => `${context.error.issues.length} issues`;

const sourcesOf = (zod) => ({
  refine: (ask) => zod.string().refine(ask, 'Taken'),
  superRefine: (ask) => zod.string().superRefine(reporting(ask)),
  custom: (ask) => zod.custom(ask, 'Taken'),
  transform: (ask) => zod.string().transform(reporting(ask)),
  preprocess: (ask) => zod.preprocess(reporting(ask), zod.string()),
  'a catch that reads its issues': (ask) => zod.string().refine(ask).catch(counting),
});

const named = (prefix, sources) =>
  Object.entries(sources).map(([name, make]) => [`${prefix} ${name}`, make]);

describe.each([
  ...named('Zod 3', {
    ...sourcesOf(z3),
    'an intersection that changes its value': (ask) =>
      z3.string().trim().refine(ask, 'Taken').and(z3.string().trim()),
  }),
  ...named('Zod 4', {
    ...sourcesOf(z),
    check: (ask) => z.string().check((context) => pushing(ask)(context.value, context)),
    codec: (ask) => z.codec(z.string(), z.string(), { decode: pushing(ask), encode: String }),
    'an object with a symbol key': (ask) =>
      z.preprocess(
        (name) => ({ name }),
        z.object({ name: z.string().refine(ask, 'Taken'), [Symbol.for('a')]: z.any().optional() }),
      ),
  }),
  ...named('zod/mini', {
    'a transform that the source runs': (ask) =>
      mini.catch(mini.pipe(mini.string(), mini.transform(pushing(ask))), counting),
  }),
])('fromZod of %s', (_, make) => {
  test.each(['free', 'taken'])("gives the source's result for %s, in one call", async (value) => {
    const ask = vi.fn(ANSWERS.later);
    const result = await safeParseAsync(value, fromZod(make(ask)));
    expect(summaryOf(result)).toEqual(summaryOf(await make(ANSWERS.later).safeParseAsync(value)));
    expect(ask).toHaveBeenCalledTimes(1);
  });

  test('stays sync while its function does', () => {
    const source = make(ANSWERS.now);
    const result = compile(fromZod(source))['~standard'].validate('free');
    expect(result).toEqual({ value: source.parse('free') });
  });

  test('passes a rejection on, and is a SpecError in a sync check', async () => {
    const spec = fromZod(make(ANSWERS.down));
    expect(() => is('free', spec)).toThrow(SpecError);
    expect(() => parse('free', spec)).toThrow(SpecError);
    await expect(parseAsync('free', spec)).rejects.toThrow('down');
    await tick();
  });
});

test('a Zod 3 source does not repeat the calls before its first promise', async () => {
  const [before, ask] = [vi.fn(ANSWERS.now), vi.fn(ANSWERS.later)];
  const name = z3.string().refine(before, 'Early').refine(ask, 'Late');
  const list = z3.array(name).catch(({ error }) => error.issues.map(({ message }) => message));
  const output = await parseAsync(['taken', 'a', 'a'], fromZod(list));
  expect(output.sort()).toEqual(['Early', 'Late']);
  expect([before.mock.calls.length, ask.mock.calls.length]).toEqual([3, 3]);
});

test("Zod 4's promise is awaited and judged", async () => {
  const spec = fromZod(z.object({ size: z.promise(z.number('No number')) }));
  expect(await parseAsync({ size: Promise.resolve(1) }, spec)).toEqual({ size: 1 });
  const result = await safeParseAsync({ size: Promise.resolve('a') }, spec);
  expect(issuesOf(result)).toEqual([['size', 'No number']]);
});

const free = (ask) => refine('string', 'free', ask, { message: 'Taken' });
const marked = (ask) => transform('string', (value) => then(ask(value), (ok) => `${value} ${ok}`));
const holding = (part) => ({ a$: part });
const inObject = (a) => ({ a });

describe.each([
  ['a check', (ask) => holding(free(ask)), inObject],
  ['a transform', (ask) => holding(marked(ask)), inObject],
  ['a check before another', (ask) => refine(free(ask), 'short', ANSWERS.later), String],
  ["a union's first member", (ask) => union(marked(ask), 'string'), String],
  ['not', (ask) => ({ $: { not: free(ask) } }), String],
  ['if', (ask) => ({ $: { if: free(ask), else: 'number' } }), String],
  ['allOf', (ask) => ({ $: { allOf: [holding(marked(ask)), holding('string')] } }), inObject],
  ['contains', (ask) => ({ $: { type: 'array', contains: free(ask) } }), (item) => [item]],
  [
    'propertyNames',
    (ask) => ({ $: { type: 'object', propertyNames: free(ask) } }),
    (key) => ({ [key]: 1 }),
  ],
  [
    'patternProperties',
    (ask) => ({ $: { type: 'object', patternProperties: { '^a': marked(ask) } } }),
    inObject,
  ],
  [
    'unevaluatedProperties',
    (ask) => ({ $: { type: 'object', unevaluatedProperties: free(ask) } }),
    inObject,
  ],
  [
    'an if that decides what is evaluated',
    (ask) => ({ $: { type: 'object', if: holding(free(ask)), unevaluatedProperties: 'never' } }),
    inObject,
  ],
  [
    'a union that decides what is evaluated',
    (ask) => ({
      $: { anyOf: [holding(marked(ask)), { b$: 'string' }], unevaluatedProperties: 'never' },
    }),
    inObject,
  ],
])('toZod with an async step as or under %s', (_, make, valueWith) => {
  test.each(['free', 'taken'])("gives core's result for %s, in one call", async (text) => {
    const ask = vi.fn(ANSWERS.later);
    const { success, data } = await toZod(make(ask)).safeParseAsync(valueWith(text));
    const expected = await safeParseAsync(valueWith(text), make(ANSWERS.later));
    expect({ success, data }).toEqual({ success: expected.success, data: expected.data });
    expect(ask).toHaveBeenCalledTimes(1);
  });

  test('passes a rejection on, and is a SpecError in a sync parse', async () => {
    const schema = toZod(make(ANSWERS.down));
    expect(() => schema.safeParse(valueWith('free'))).toThrow(SpecError);
    await expect(schema.safeParseAsync(valueWith('free'))).rejects.toThrow('down');
    await tick();
  });

  test('comes back with the step, also from a schema that is built on it', async () => {
    const spec = make(ANSWERS.later);
    for (const schema of [toZod(spec), toZod(spec).optional()]) {
      for (const value of ['free', 'taken'].map(valueWith)) {
        const { success, data } = await safeParseAsync(value, spec);
        const result = await safeParseAsync(value, fromZod(schema));
        expect([result.success, result.data]).toEqual([success, data]);
      }
    }
  });
});

describe('toZod', () => {
  test('keeps the order of a Set whose items end out of order', async () => {
    const slowFirst = transform('number', (n) => (n === 1 ? tick().then(() => n) : n));
    const schema = toZod({ $: { type: 'set', values: slowFirst } });
    expect([...(await schema.parseAsync(new Set([1, 2])))]).toEqual([1, 2]);
  });

  test("keeps the places of a tuple's further items", async () => {
    const schema = toZod({
      $: { type: 'array', prefixItems: ['number'], items: marked(ANSWERS.later) },
    });
    expect(await schema.parseAsync([1, 'a', 'b'])).toEqual([1, 'a true', 'b true']);
  });

  describe('of a recursive spec', () => {
    const Person = { name$: free(ANSWERS.later), 'kids?': ['#Person'] };
    const withPerson = (keywords, person = Person) =>
      toZod({ $: { defs: { Person: person }, ...keywords } });

    test('judges an object for each member that meets it', async () => {
      const schema = withPerson({ oneOf: [{ a$: '#Person' }, { a$: '#Person', 'b?': 'number' }] });
      expect((await schema.safeParseAsync({ a: { name: 'taken' } })).success).toBe(false);
    });

    test('transforms an object that stands in two places', async () => {
      const names = transform(Person, ({ name, kids = [] }) => [name, ...kids].join());
      const kid = { name: 'b' };
      const schema = withPerson({ type: '#Person' }, names);
      expect(await schema.parseAsync({ name: 'a', kids: [kid, kid] })).toBe('a,b,b');
    });

    test('still ends on a cycle', async () => {
      const person = { name: 'a', kids: [] };
      person.kids.push(person, person);
      const output = await withPerson({ type: '#Person' }).parseAsync(person);
      expect(output.kids[0]).toBe(output);
    });
  });

  test('fills a default that an async check refuses, as core does', async () => {
    const steps = [{ transform: 'trim' }, { check: ANSWERS.later, name: 'free' }];
    const schema = toZod({
      'a?': { $: { type: 'string', steps, default: 'taken' } },
      b$: 'number',
    });
    expect(await schema.parseAsync({ b: 1 })).toEqual({ a: 'taken', b: 1 });
  });

  test('leaves no rejection unhandled when a later step throws at once', async () => {
    const broken = refine('string', 'broken', () => JSON.parse('{'));
    const schema = toZod({ a$: free(ANSWERS.down), b$: broken });
    await expect(schema.parseAsync({ a: 'a', b: 'b' })).rejects.toThrow(SyntaxError);
    await tick();
  });
});
