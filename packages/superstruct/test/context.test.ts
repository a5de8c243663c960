import { parse, safeParse } from '@plainspec/core';
import * as s from 'superstruct';
import { describe, expect, test } from 'vitest';
import { fromSuperstruct, toSuperstruct } from '../src/index.js';

const parentOf = ({ branch }) => branch[branch.length - 2] ?? {};
const keyOf = ({ path }) => path[path.length - 1];
const has = (context) => keyOf(context) in parentOf(context);

const unless = (passes, inner) =>
  new s.Struct({
    ...inner,
    type: 'custom',
    validator: (value, context) => passes(value, context) || inner.validator(value, context),
    refiner: (value, context) => passes(value, context) || inner.refiner(value, context),
  });
const omittable = (inner) => unless((_, context) => !has(context), inner);
const given = (inner) => unless((value, context) => value === undefined && has(context), inner);
const ifFlagged = (inner) => unless((_, context) => !parentOf(context).flag, inner);
const isText = (value) => typeof value === 'string';

const fields = {
  'a wrapper of any name': omittable(s.string()),
  define: s.define('text', (value, context) => !has(context) || isText(value)),
  'a define that asks only about undefined': s.define('text', (value, context) =>
    value === undefined ? !has(context) : isText(value),
  ),
  'a define that copies the lists': s.define(
    'text',
    (value, { path, branch }) =>
      !([...path].pop() in ([...branch].reverse()[1] ?? {})) || isText(value),
  ),
  'a define that lists the keys': s.define(
    'text',
    (value, context) => !Object.keys(parentOf(context)).includes(keyOf(context)) || isText(value),
  ),
  'absent fails and undefined passes': given(s.string()),
  'required by a sibling': ifFlagged(s.string()),
  'a union required by a sibling': ifFlagged(s.union([s.string(), s.boolean()])),
  'a default inside a union': omittable(s.union([s.defaulted(s.string(), 'x'), s.number()])),
  'a default that is judged only when given': omittable(s.defaulted(s.string(), 5)),
};

const wrappers = {
  alone: (field) => field,
  refine: (field) => s.refine(field, 'short', (value) => value !== 'long'),
  nullable: s.nullable,
  union: (field) => s.union([s.number(), field]),
  intersection: (field) => s.intersection([field, omittable(s.size(s.string(), 1, 3))]),
  lazy: (field) => s.lazy(() => field),
  coerce: (field) => s.coerce(field, s.number(), String),
  defaulted: (field) => s.defaulted(field, 'x'),
  dynamic: (field) => s.dynamic(() => field),
};

const parents = [{}, { flag: true }].flatMap((rest) => [
  rest,
  ...[undefined, null, 'x', 'long', 1, []].map((a) => ({ ...rest, a })),
]);

function expectSameAsSource(struct, values) {
  const spec = fromSuperstruct(struct);
  const back = toSuperstruct(spec);
  for (const value of values) {
    const [error, output] = struct.validate(structuredClone(value), { coerce: true });
    const { success, data } = safeParse(value, spec);
    expect([value, success, data]).toEqual([value, !error, output]);
    expect([value, back.is(value)]).toEqual([value, !error]);
  }
}

describe.each(Object.entries(fields))('a field that reads its parent: %s', (_name, field) => {
  test.each(Object.entries(wrappers))('keeps its verdict and output, %s', (_wrapper, wrap) => {
    expectSameAsSource(s.type({ a: wrap(field) }), parents);
  });

  test('keeps its verdict outside an object', () => {
    const items = [undefined, 'x', 1];
    expectSameAsSource(field, items);
    expectSameAsSource(s.tuple([field]), [[], ...items.map((item) => [item])]);
    expectSameAsSource(
      s.map(s.string(), field),
      items.map((item) => new Map([['k', item]])),
    );
    expectSameAsSource(s.record(s.string(), field), parents);
  });

  test('keeps its verdict under a name that every object inherits', () => {
    expectSameAsSource(s.type({ valueOf: field }), [{}, { valueOf: 'x' }, { valueOf: 1 }]);
  });
});

test('a struct that only asks whether its key exists is data, whatever its name', () => {
  const struct = s.type({
    a: omittable(s.string()),
    b: omittable(s.union([s.number(), s.boolean()])),
    c: given(s.string()),
  });
  const saved = JSON.parse(JSON.stringify(fromSuperstruct(struct)));
  const values = [{ c: undefined }, { a: 'x', b: 1, c: '' }, {}, { a: 1, c: '' }, { b: '', c: '' }];
  const verdicts = values.map((value) => safeParse(value, saved).success);
  expect(verdicts).toEqual([true, true, false, false, false]);
});

test('a sibling is read as it was given, before its default', () => {
  const struct = s.type({ flag: s.defaulted(s.boolean(), true), a: ifFlagged(s.string()) });
  expect(parse({}, fromSuperstruct(struct))).toEqual({ flag: true });
  expectSameAsSource(struct, parents);
});

test('a union gives the output of the member that the siblings allow', () => {
  const filled = s.type({ a: s.defaulted(s.string(), 'x') });
  expectSameAsSource(s.union([s.type({ a: ifFlagged(s.string()) }), filled]), parents);
});

test('a struct that asks for its key is judged in its place, with that key', () => {
  const a = s.define(
    'text',
    (value, context) => !has(context) || isText(value) || `bad ${keyOf(context)}`,
  );
  const { error } = safeParse([{ a: 1 }], fromSuperstruct(s.array(s.type({ a }))));
  expect(error.issues).toMatchObject([{ message: 'bad a', path: [0, 'a'] }]);
  const filled = s.type({ b: s.defaulted(s.string(), 'x') });
  expectSameAsSource(s.union([s.type({ a }), filled]), parents);
});

test('a coercer that reads a sibling gives the output of the source', () => {
  const size = s.coerce(s.number(), s.string(), (text, context) =>
    Number.parseInt(text, parentOf(context).radix),
  );
  expect(parse({ radix: 2, size: '11' }, fromSuperstruct(s.type({ size })))).toEqual({
    radix: 2,
    size: 3,
  });
});

test('a struct that reads its path only to word a failure stays required', () => {
  const a = s.define('text', (value, { path }) => isText(value) || `bad ${path.at(-1)}`);
  expect(Object.keys(fromSuperstruct(s.type({ a })))).toContain('a$');
});
