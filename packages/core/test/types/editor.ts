import {
  type Compiled,
  compile,
  defineSpec,
  extend,
  type Infer,
  is,
  list,
  nullable,
  omit,
  parse,
  partial,
  pick,
  type Spec,
  strict,
  type TypedSpec,
  tagged,
  transform,
  tuple,
  union,
} from '@plainspec/core';
import { input, output, type } from './assert.js';
import loaded from './loaded.json';

// `compile` looks for typos, and still takes every spec that the compiler cannot judge.

export const open = <S>(spec: S) => compile(spec);
export const bounded = <const S extends Spec>(spec: S): Compiled<S> => compile(spec);
export const text = <S extends string>(spec: S) => compile(spec);
export const fields = <S extends Record<string, Spec>>(spec: S) => compile(spec);
export const nested = <const S extends Spec>(item: S) =>
  compile({ items$: list(item), one: item, pair$: tuple(item, item), any$: union(item, 'null') });
export const inline = <const S extends Spec>(item: S) =>
  compile({ a$: [item], b$: 'date', c: [{ d: 'uuid', e: item }] });
export const parsed = <const S extends Spec>(item: S) => parse(0, { a$: [item], b$: 'date' }).b;
export const spread = <const S extends object>(more: S) => compile({ ...more, id$: 'uuid' });
export const indexed = <All, Name extends keyof All>(all: All, name: Name) => compile(all[name]);
export const defined = <const S extends Spec>(item: S) => defineSpec({ items$: [item] });
export const spreadOut = <const All extends readonly Spec[]>(...all: All) => union(...all);
type(bounded({ a$: 'date' }).parse(0)).is<{ a: Date }>();
type(nested('date').parse(0).items).is<Date[]>();

type Json = string | number | boolean | null | { [key: string]: Json };
interface Form {
  id$: string;
  child?: Form;
}
declare const some: {
  spec: Spec;
  unknown: unknown;
  json: Json;
  form: Form;
  defs: object;
  specs: Spec[];
  size: number;
  flag: boolean;
};
compile(some.spec);
compile(some.unknown);
compile(some.json);
compile(some.form);
compile(JSON.parse('{}'));
compile(loaded);
compile({ a: some.spec, b: some.unknown, e: some.form });
compile({ c: some.json });
compile({ d: JSON.parse('{}') });
compile({ $: { defs: some.defs, type: '#Any' } });
compile({ $: { anyOf: some.specs } });
compile({ type: 'object', properties: some.unknown, default: { size: 1 } });
compile(`string(${some.size}..)`);
compile(some.flag ? 'string' : { a: 'number' });
compile<Spec>({ a$: 'string' });
compile<unknown>({ a$: 'string' });
compile(union(...some.specs));
some.specs.map((spec) => compile(spec));
Promise.resolve(some.unknown).then(compile);
export const asCallback: (spec: Spec) => Compiled<Spec> = compile;
export const mapped = (<A, B>(items: A[], make: (item: A) => B) => items.map((item) => make(item)))(
  some.specs,
  compile,
);
is(0, some.json);
is(0, some.form);
parse(0, some.unknown);
parse(0, { a: some.json, b: JSON.parse('{}') });

// A compiled spec stands for its spec.

const User = compile({ id$: 'integer', 'role?': 'string = member|admin' });
type Out = { id: number; role: 'member' | 'admin' };
output(User).is<Out>();
input(User).is<{ id: number; role?: 'member' | 'admin' | undefined }>();
output(defineSpec({ owner$: User, all$: [User] })).is<{ owner: Out; all: Out[] }>();
output(compile(compile(User))).is<Out>();
output(nullable(User)).is<Out | null>();
output(strict(User)).is<Out>();
output(pick(User, ['id'])).is<{ id: number }>();
output(omit(User, ['id'])).is<{ role: 'member' | 'admin' }>();
output(partial(User)).is<{ id?: number | undefined; role: 'member' | 'admin' }>();
output(extend(User, compile({ id$: 'uuid' }))).is<{ id: string; role: 'member' | 'admin' }>();
output(tagged('kind', { user: User })).is<{ kind: 'user'; id: number; role: 'member' | 'admin' }>();
output({ $: { tag: 'kind', mapping: { a: 0 }, oneOf: [{ kind$: 'string' }] } }).is<{
  kind: string;
}>();
output(tagged('kind', { user: compile(transform({}, () => 1)) })).is<number>();
output({ 'size?': compile('number default 1') }).is<{ size: number }>();
output({ spec: 'date' }).is<{
  spec?: Date | null | undefined;
}>();
const widened = { user$: User };
output(widened).is<{ user: Out }>();
declare const stated: Compiled<Spec, { a: 1 }>;
type<Infer<typeof stated>>().is<{ a: 1 }>();
declare const imported: TypedSpec<{ a: 1 }>;
output(compile(imported)).is<{ a: 1 }>();
