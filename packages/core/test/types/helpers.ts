import {
  defineSpec,
  extend,
  type Infer,
  instance,
  intersection,
  list,
  map,
  nullable,
  omit,
  partial,
  pick,
  record,
  refine,
  type Spec,
  set,
  strict,
  type TypedSpec,
  tagged,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import { input, output, type } from './assert.js';

output(union('string', { a$: 'number' }, ['date'])).is<string | { a: number } | Date[]>();
output(intersection({ a$: 'string' }, { b: 'number' })).is<{ a: string; b?: number | null }>();
output(nullable({ a$: 'string' })).is<{ a: string } | null>();
output({ 'a?': nullable('number default 1') }).is<{ a: number | null }>();
output({ 'a?': nullable('number = 1|2') }).is<{ a: 1 | 2 | null }>();
output({ 'a?': union('number = 1|2', 'null') }).is<{ a?: 1 | 2 | null }>();
output({ 'a?': refine('number = 1|2', 'fine', () => true) }).is<{ a: 1 | 2 }>();
output({ $: { defs: { A: 'number = 1|2' } }, 'a?': '#A' }).is<{ a?: 1 | 2 }>();
output(list({ a$: 'string' })).is<{ a: string }[]>();
output({ 'a?': list('string', { default: [] }) }).is<{ a: string[] }>();
output(tuple()).is<[]>();
output(tuple('string', ['number'])).is<[string, number[]]>();
output(tuple('1', '2', '3', '4', '5', '6')).is<[1, 2, 3, 4, 5, 6]>();
output(record('number')).is<Record<string, number>>();
output(record('uuid', 'number')).is<Record<string, number>>();
output(record("'a' | 'b'", 'number')).is<{ a?: number; b?: number }>();
output(map('string', { a$: 'date' })).is<Map<string, { a: Date }>>();
output(set('integer')).is<Set<number>>();

export class Money {
  private constructor(readonly cents: number) {}
}
output(defineSpec({ price$: instance(Money) })).is<{ price: Money }>();
output(instance(URL)).is<URL>();
output(instance('File')).is<File>();

export const Payment = defineSpec(
  tagged('kind', {
    cash: {},
    card: tagged('brand', { visa: { last4$: 'string(4)' }, gift: strict({ code$: 'string' }) }),
  }),
);
output(Payment).is<
  | { kind: 'cash' }
  | { kind: 'card'; brand: 'visa'; last4: string }
  | { kind: 'card'; brand: 'gift'; code: string }
>();
output(strict(Payment)).is<Infer<typeof Payment>>();
declare const payment: Infer<typeof Payment>;
if (payment.kind === 'card' && payment.brand === 'gift') type(payment.code).is<string>();
output(tagged('kind', { a: strict({}), 404: record('string') })).is<
  { kind: 'a' } | { [key: string]: string; kind: '404' }
>();

const Reading = tagged('unit', { m: transform({ n$: 'number' }, ({ n }) => n), none: {} });
output(Reading).is<number | { unit: 'none' }>();
input(Reading).is<{ unit: 'm'; n: number } | { unit: 'none' }>();

export const Event = defineSpec({
  at$: transform('iso-datetime', (text) => new Date(text)),
  'size?': transform('integer default 1', (size) => size.toFixed()),
  blank$: transform('string', (text) => text || undefined),
  span$: refine({ from$: 'number', 'to?': 'number default 9' }, 'ordered', (span, context) => {
    type(span).is<{ from: number; to: number }>();
    context.report({ message: 'no', path: ['to'] });
  }),
});
output(Event).is<{
  at: Date;
  size: string;
  blank: string | undefined;
  span: { from: number; to: number };
}>();
input(Event).is<{
  at: string;
  size?: number;
  blank: string;
  span: { from: number; to?: number };
}>();
output(transform(transform('string', Number), (count) => count > 1)).is<boolean>();
// @ts-expect-error: the check is given a string.
refine('string', 'positive', (value: number) => value > 0);

export const User = defineSpec({ id$: 'uuid', name: 'string', 'age?': 'integer default 1' });
export const Picked = pick(User, ['id', 'age']);
export const Omitted = omit(User, ['id']);
export const Patch = partial(User);
export const Admin = strict(extend(User, { name$: 'string', id: 'number' }));
output(Picked).is<{ id: string; age: number }>();
output(Omitted).is<{ name?: string | null; age: number }>();
output(Patch).is<{ id?: string; name?: string | null; age: number }>();
output(Admin).is<{ id?: number | null; name: string; age: number }>();
output(defineSpec({ a$: pick(Admin, ['name']), b$: omit(User, ['name', 'age']) })).is<{
  a: { name: string };
  b: { id: string };
}>();
output(omit(User, [])).is<Infer<typeof User>>();
// @ts-expect-error: a name has no suffix.
pick(User, ['id$']);
// @ts-expect-error: there is no such field.
omit(User, ['nmae']);

const Long = defineSpec({ type: 'object', properties: { a$: { type: 'string' }, b$: 'number' } });
output(pick(Long, ['a'])).is<{ a: string }>();
output(strict(Long)).is<{ a: string; b: number }>();
const Literal = defineSpec({
  $: { type: 'object', properties: { a: 'string', b: 'number' }, required: ['a', 'b'] },
});
output(omit(Literal, ['a'])).is<{ b: number }>();
output(partial(Literal)).is<{ a?: string; b?: number }>();
output(extend(Literal, { 'a?': 'date' })).is<{ a?: Date; b: number }>();
output(extend({ type: 'string' }, { default: 'string' })).is<{
  type?: string | null;
  default?: string | null;
}>();
output(pick({ $: { defs: { A: { a$: 'string', b$: 'date' } }, type: '#A' } }, ['b'])).is<{
  b: Date;
}>();

declare const imported: TypedSpec<{ a: number; b: Date }, { a?: number; b: string }>;
output(pick(imported, ['a'])).is<{ a: number }>();
input(omit(imported, ['b'])).is<{ a?: number }>();
input(partial(imported)).is<{ a?: number; b?: string }>();
output(extend(imported, { a$: 'string' })).is<{ a: string; b: Date }>();
output(strict(imported)).is<{ a: number; b: Date }>();

declare const loose: Spec;
output(pick(loose, ['anything'])).is<unknown>();
output(extend(User, loose)).is<unknown>();
output(strict(loose)).is<unknown>();
output(list(loose)).is<unknown[]>();

export const page = <const Item extends Spec>(item: Item) => ({ items$: list(item) }) as const;
output(page({ a$: 'string' })).is<{ items: { a: string }[] }>();
