import {
  compile,
  defineSpec,
  extend,
  type Infer,
  list,
  nullable,
  patch,
  pick,
  record,
  refine,
  type Spec,
  strict,
  strip,
  type TypedSpec,
  tagged,
  transform,
} from '@plainspec/core';
import { input, output, type } from './assert.js';

type Maybe<T> = { [Key in keyof T]?: T[Key] | undefined };

const User = defineSpec({
  role$: 'string = admin|member',
  size: 'number default 1',
  born$: 'date',
  home$: nullable({ city$: 'string' }),
  lines$: [{ sku$: 'string', 'qty?': 'number default 1' }],
  rooms$: record({ beds$: 'number' }),
  pay$: tagged('kind', { card: { last4$: 'string' }, cash: {} }),
  point$: transform('string', (text) => ({ x: text.length })),
});
type Patch = Infer<ReturnType<typeof patch<typeof User>>>;
declare const body: Required<Patch>;
export const empty: Patch = {};
type(body.role).is<'admin' | 'member'>();
type(body.size).is<number | null>();
type(body.born).is<Date>();
type(body.home).is<{ city?: string | undefined } | null>();
type(body.lines).is<{ sku: string; qty: number }[]>();
type(body.rooms).is<{ [key: string]: { beds?: number | undefined } }>();
type(body.pay).is<{ kind: 'card'; last4: string } | { kind: 'cash' }>();
type(body.point).is<{ x: number }>();
input(patch(pick(User, ['point']))).is<Maybe<{ point: string }>>();
output(patch(compile({ a$: 'date' }))).is<Maybe<{ a: Date }>>();
output(patch(nullable({ a$: 'date' }))).is<Maybe<{ a: Date }> | null>();
output(extend(patch({ a$: 'date' }), { id$: 'uuid' })).is<{ a?: Date | undefined; id: string }>();
output(patch({} as Spec)).is<unknown>();

const Tree = patch({
  $: { defs: { Node: { id$: 'number', next$: '#Node | null' } }, type: '#Node' },
});
export const chain: Infer<typeof Tree> = { next: { next: { id: 1, next: null } } };

interface Address {
  city: string;
  since: Date;
}
declare const Imported: TypedSpec<{ home: Address }>;
output(patch(Imported)).is<Maybe<{ home: Maybe<Address> }>>();

const Nested = defineSpec({ a$: { b$: 'date' } });
output(strip(Nested)).is<{ a: { b: Date } }>();
output(strip(Nested, { deep: true })).is<{ a: { b: Date } }>();
output(strict(list(Nested), { deep: true })).is<{ a: { b: Date } }[]>();
output(strip(patch({ a$: 'date' }), { deep: true })).is<Maybe<{ a: Date }>>();
type([Nested].map(strict)).is<ReturnType<typeof strict<typeof Nested>>[]>();
type([Nested].map(strip)).is<(typeof Nested)[]>();
export const generic = <const S extends Spec>(spec: S) => [
  patch(spec),
  strip(spec, { deep: true }),
];

const SignUp = defineSpec({ name$: 'string', password$: 'string', confirm$: 'string' });
refine(
  SignUp,
  'same',
  (form) => type(form).is<{ password: string; confirm: string; name?: string }>(),
  { needs: ['password', 'confirm'] },
);
refine(SignUp, 'whole', (form) => type(form).is<Infer<typeof SignUp>>(), { path: ['name'] });
// @ts-expect-error: no field has this name.
refine(SignUp, 'same', () => true, { needs: ['pasword'] });
// @ts-expect-error: the check may run without a name.
refine(SignUp, 'same', (form) => form.name.length > 0, { needs: ['password'] });
export const checkAny = <const S extends Spec>(spec: S, check: (value: Infer<S>) => boolean) =>
  refine(spec, 'given', check);

const Length = transform('string', async (text) => text.length);
output(Length).is<number>();
output(transform(Length, (length) => [length])).is<number[]>();
