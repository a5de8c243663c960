import * as core from '@plainspec/core';
import { toTypeScript } from '@plainspec/emit';
import { fromJsonSchema } from '@plainspec/json-schema';
import * as ourZod from '@plainspec/zod';
import { beforeAll, expect, test } from 'vitest';
import * as zod from 'zod';
import { loadModule } from '../src/load-module.js';
import { inScratchProject } from '../src/scratch-project.js';
import { typeErrors } from '../src/type-errors.js';

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const properties = { title: { type: 'string' }, note: { type: 'string' } };
const needsTitle = { required: ['title'] };
const $defs = {
  Base: { type: 'object', properties },
  Typeless: { properties },
  Closed: { type: 'object', properties, additionalProperties: false },
  Nullable: { type: ['object', 'null'], properties },
  Derived: { allOf: [ref('Base'), { properties: { size: { type: 'number' } } }] },
  NeedsTitle: needsTitle,
  Either: { anyOf: [ref('Base'), { type: 'object', properties, required: ['note'] }] },
  Holder: { type: 'object', properties: { post: ref('Base') }, required: ['post'] },
  Chain: { type: 'object', properties: { ...properties, next: ref('Chain') } },
};

/** Each schema, and the expression that leads from its `value` to the object with the title. */
const cases = {
  'a reference': [{ allOf: [ref('Base'), needsTitle] }],
  'a typed member': [{ allOf: [ref('Base'), { type: 'object', ...needsTitle }] }],
  'the other order': [{ allOf: [needsTitle, ref('Base')] }],
  'a sibling of allOf': [{ allOf: [ref('Base')], ...needsTitle }],
  'a sibling of $ref': [{ ...ref('Base'), ...needsTitle }],
  'two references': [{ allOf: [ref('Base'), ref('NeedsTitle')] }],
  'a base without a type': [{ type: 'object', allOf: [ref('Typeless'), needsTitle] }],
  'a closed base': [{ allOf: [ref('Closed'), needsTitle] }],
  'a nullable base': [{ allOf: [ref('Nullable'), needsTitle] }, 'value!'],
  'the base of a base': [{ allOf: [ref('Derived'), needsTitle] }],
  'a union of bases': [{ allOf: [ref('Either'), needsTitle] }],
  'a recursive base': [{ allOf: [ref('Chain'), needsTitle] }],
  'a nested object': [
    { allOf: [ref('Holder'), { properties: { post: needsTitle } }] },
    'value.post',
  ],
};

const printers = {
  types: toTypeScript,
  zod: ourZod.toZodSource,
  'plain zod': (spec) => ourZod.toZodSource(spec, { plain: true }),
};
const rows = Object.entries(cases).flatMap(([name, [schema, holder = 'value']]) =>
  Object.entries(printers).map(([target, print]) => {
    const spec = fromJsonSchema({ ...schema, $defs });
    return { name, target, holder, spec, source: print(spec) };
  }),
);

let errors: string[][];
beforeAll(async () => {
  errors = await inScratchProject((write) => {
    const files = rows.map(({ source, holder }, at) =>
      write(
        `${at}.ts`,
        `${source}
        export const title = (value: Schema): string => ${holder}.title;
        // @ts-expect-error
        export const note = (value: Schema): string => ${holder}.note;`,
      ),
    );
    return files.map(typeErrors(files));
  });
}, 120_000);

test.each(rows)('a key that is required beside $name is present in $target', (row) => {
  expect(errors[rows.indexOf(row)]).toEqual([]);
});

test('the written schemas still give the verdicts of their specs', () => {
  const posts = [{}, { title: 'a' }, { title: 1 }, { note: 'a' }, { title: 'a', other: 1 }, null];
  const values = [...posts, ...posts.map((post) => ({ post }))];
  const modules = { zod, '@plainspec/zod': ourZod, '@plainspec/core': core };
  for (const { spec, source } of rows.filter(({ target }) => target !== 'types')) {
    const { Schema } = loadModule(source, modules);
    expect(values.filter((one) => Schema.safeParse(one).success !== core.is(one, spec))).toEqual(
      [],
    );
  }
});
