import {
  defineSpec,
  type ExtendSpec,
  extend,
  type Infer,
  instance,
  intersection,
  is,
  list,
  map,
  type NullableSpec,
  nullable,
  type OmitSpec,
  omit,
  type PartialSpec,
  type PickSpec,
  parse,
  partial,
  pick,
  record,
  refine,
  type Spec,
  type StepContext,
  type StrictSpec,
  safeParse,
  set,
  strict,
  tagged,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import { expect, expectTypeOf, test } from 'vitest';

/** The compiler checks `good` against the inferred type, and the validator checks both values. */
function expectVerdicts<const S>(spec: S, good: NoInfer<Infer<S>>, bad: unknown): void {
  expect(parse(good, spec)).toEqual(good);
  expect(is(bad, spec)).toBe(false);
}

const User = defineSpec({ id$: 'integer', name$: 'string' });

test('helpers make collections', () => {
  class Point {
    x = 1;
  }
  expectVerdicts(list('string'), [], [1]);
  expectVerdicts(list('string', { maxItems: 1 }), ['a'], ['a', 'b']);
  expectVerdicts(tuple('string', 'number'), ['a', 1], ['a', 1, 2]);
  expectVerdicts(record('number'), { a: 1 }, { a: '1' });
  expectVerdicts(record("'a' | 'b'", 'number'), { a: 1 }, { c: 1 });
  expectVerdicts(map('string', 'number'), new Map([['a', 1]]), new Map([[1, 1]]));
  expectVerdicts(set('number'), new Set([1]), new Set(['1']));
  expectVerdicts(instance(Point), new Point(), { x: 1 });
  expectVerdicts(instance('RegExp'), /a/, 'a');
  const Pair = tuple(instance(Point), map('string', set('date')), list('bigint'));
  expectTypeOf<Infer<typeof Pair>>().toEqualTypeOf<[Point, Map<string, Set<Date>>, bigint[]]>();
});

test('helpers combine specs', () => {
  expectVerdicts(union('string', User), { id: 1, name: 'a' }, 1);
  expectVerdicts(intersection({ a$: 'number' }, { b$: 'string' }), { a: 1, b: '' }, { a: 1 });
  const Payment = tagged('kind', { card: { last4$: 'string(4)' }, bank: { iban$: 'string' } });
  const payment = parse({ kind: 'card', last4: '4242' }, Payment);
  expect(payment.kind === 'card' && payment.last4).toBe('4242');
  const MaybeUser: NullableSpec<typeof User> = nullable(User);
  expectVerdicts(MaybeUser, null, undefined);
  const page = <const Item extends Spec>(item: Item) => ({ items$: list(item) }) as const;
  expect(parse({ items: [{ id: 7 }] }, page({ id$: 'integer' })).items[0]?.id).toBe(7);
});

test('helpers reshape objects', () => {
  const Closed: StrictSpec<typeof User> = strict(User);
  const Id: PickSpec<typeof User, 'id'> = pick(User, ['id']);
  const Name: OmitSpec<typeof User, 'id'> = omit(User, ['id']);
  const Patch: PartialSpec<typeof User> = partial(User);
  const Age = defineSpec({ age$: 'integer' });
  const Aged: ExtendSpec<typeof User, typeof Age> = extend(User, Age);
  expectVerdicts(Closed, { id: 1, name: 'a' }, { id: 1, name: 'a', age: 2 });
  expectVerdicts(Id, { id: 1 }, { name: 'a' });
  expectVerdicts(Name, { name: 'a' }, { id: 1 });
  expectVerdicts(Patch, {}, { id: 'a' });
  expectVerdicts(Aged, { id: 1, name: 'a', age: 2 }, { id: 1, name: 'a' });
  expectTypeOf<Infer<typeof Patch>>().toEqualTypeOf<{ id?: number; name?: string }>();
});

test('checks and transforms get the value and a context', () => {
  const Named = refine(User, 'named', ({ name }) => name.length > 0, {
    message: 'Name it',
    path: ['name'],
  });
  expectVerdicts(
    refine('number', 'even', (value) => value % 2 === 0),
    2,
    3,
  );
  expect(safeParse({ id: 1, name: '' }, Named).error?.issues).toMatchObject([
    { code: 'custom', path: ['name'], message: 'Name it' },
  ]);
  const Length = transform('string', (text, context: StepContext) => {
    if (!text) context.report({ message: 'Empty', path: [0] });
    return text.length;
  });
  expectTypeOf<Infer<typeof Length>>().toEqualTypeOf<number>();
  expect(parse('abc', Length)).toBe(3);
  expect(safeParse('', Length).error?.issues).toMatchObject([
    { code: 'custom', path: [0], message: 'Empty' },
  ]);
});

test('a spec may hold functions as steps and as fallbacks', () => {
  const steps = [
    { check: (value: number) => value > 0, name: 'positive' },
    { transform: (value: number) => value * 2 },
  ];
  const Doubled = { $: { type: 'number', steps, catch: () => -1 } };
  expect([parse(2, Doubled), parse(0, Doubled)]).toEqual([4, -1]);
});
