import { describe, expect, test } from 'vitest';
import { typeErrors } from '../../src/type-errors.js';
import { recipes, writeModule } from './page.js';

/** For each recipe, in order, text that ends in an expression, and the type that it must have. */
const inferred = {
  'Hono 4': [
    ["valid('query')", '{ page: number; tag: string[]; }'],
    ["valid('json').title", 'string'],
    ["valid('form').stay", 'boolean'],
  ],
  'Fastify 5': [
    ['body.title', 'string'],
    ['query.draft', 'boolean'],
  ],
  'tRPC 11': [
    ['input.name', 'string'],
    ['input.times', 'number'],
  ],
  'react-hook-form 7': [
    ['=> password', 'string'],
    [
      'save(user',
      '{ username: string; password: string; confirm: string; age?: number | undefined; }',
    ],
  ],
  'An env file': [['env.PORT', 'number']],
  'A PATCH route': [
    ['...changes.home', '{ city?: string | undefined; country?: string | undefined; }'],
  ],
  'A tool for the AI SDK 6': [
    ['`${city', 'string'],
    [': ${days', 'number'],
  ],
  'A tool for an MCP server (SDK 2)': [
    ['`${city', 'string'],
    [': ${days', 'number'],
  ],
};

// A recipe would also compile if its values were `any`. Reading a property that a value lacks makes
// the compiler name the value's type.
const misused = (title, code) =>
  inferred[title].reduce((text, [end]) => text.replace(end, () => `${end}?.missing`), code);

const withNodeTypes = (code) => `/// <reference types="node" />\n${code}`;
const files = [...recipes].map(([title, code]) => ({
  title,
  written: writeModule(title, withNodeTypes(code)),
  changed: writeModule(`${title} misused`, withNodeTypes(misused(title, code))),
}));
const errorsOf = typeErrors(files.flatMap(({ written, changed }) => [written, changed]));

test('finds every recipe on the page', () => {
  expect([...recipes.keys()]).toEqual(Object.keys(inferred));
});

describe.each(files)('$title', ({ title, written, changed }) => {
  test("compiles against the library's types", () => {
    expect(errorsOf(written)).toEqual([]);
  });

  test("gets the spec's types", () => {
    const types = errorsOf(changed).map(
      (error) => /does not exist on type '(.*)'/.exec(error)?.[1],
    );
    expect(types).toEqual(inferred[title].map(([, type]) => type));
  });
});
