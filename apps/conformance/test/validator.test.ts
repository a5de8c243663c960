import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ConversionError, compile, formats, refine, ValidationError } from '@plainspec/core';
import * as runtime from '@plainspec/core/runtime';
import { toValidatorSource } from '@plainspec/emit/validator';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inScratchProject } from '../src/scratch-project.js';
import { typeErrors } from '../src/type-errors.js';
import { differenceOf, writtenValidator } from '../src/written-validator.js';

const Order = { id$: 'string(2..)', 'size?': 'integer(1..9) default 3', 'tags?': 'string[]' };
const Tree = { $: { type: '#T', defs: { T: { 'n?': 'integer default 1', 'kids?': '#T[]' } } } };

function expectAsInterpreted(spec, values) {
  const [written, interpreted] = [writtenValidator(spec), compile(spec, { jit: false })];
  for (const value of values) {
    expect(written.is(value)).toBe(interpreted.is(value));
    const [actual, expected] = [written.safeParse(value), interpreted.safeParse(value)];
    expect(differenceOf(actual, expected, value)).toBeUndefined();
  }
}

const importsOf = (spec, options) =>
  toValidatorSource(spec, options)
    .javascript.match(/^import \{([^}]*)/m)[1]
    .match(/\w+/g);

describe('the checks', () => {
  const { Schema, parse, safeParse, validate } = writtenValidator(Order);

  test("throw core's error: validate with the first issue, and parse with all", () => {
    expect(() => validate({ size: 0 })).toThrow(/^id: [^\n]*$/);
    expect(() => parse({ size: 0 })).toThrow(/^id: .*\nsize: /);
    expect(() => parse({})).toThrow(ValidationError);
    expect(safeParse({}).error).toBeInstanceOf(ValidationError);
  });

  test('are a Standard Schema, which takes our options among others', () => {
    const standard = Schema['~standard'];
    expect(standard.validate({ id: 'ab' })).toEqual({ value: { id: 'ab', size: 3 } });
    const libraryOptions = { maxIssues: 1, abortEarly: true };
    expect(standard.validate({ size: 0 }, { libraryOptions }).issues).toHaveLength(1);
  });

  test('can be given to map', () => {
    expect([{ id: 'ab' }, { id: 'cd' }].map(parse)).toHaveLength(2);
  });

  test('refuse an option that they do not have', () => {
    expect(() => parse({ id: 'ab' }, { maxIsues: 1 })).toThrow('did you mean maxIssues?');
    expect(() => parse({ id: 'ab' }, { coerce: true })).toThrow('written with --coerce');
  });

  test('share nothing that a caller can change', () => {
    const { parse } = writtenValidator({ 'list?': 'string[] default []' });
    parse({}).list.push('a');
    expect(parse({})).toEqual({ list: [] });
    expect(() => safeParse({}).error.issues[0].params.types.push('null')).toThrow(TypeError);
  });
});

describe('a module imports', () => {
  test('no interpreter for objects, arrays, unions, references, defaults and built-in steps', () => {
    const Line = { $: { unknownKeys: 'strip' }, sku$: 'email | null', 'qty?': 'integer default 1' };
    const note = { $: { type: 'string', steps: [{ transform: 'trim' }, { pipe: 'string(1..)' }] } };
    const names = importsOf({
      $: { defs: { Line }, unknownKeys: 'reject' },
      lines$: '#Line[]',
      note,
    });
    expect(names).toContain('isEmail');
    expect(names).not.toContain('interpreter');
  });

  test('only the kinds and formats that it leaves to the interpreter', () => {
    const names = importsOf({ at$: 'iso-date', ids$: { $: { type: 'set', values: 'uuid' } } });
    expect(names.filter((name) => /Run|^is[DU]/.test(name))).toEqual([
      ...['isDate', 'isUuid', 'mapOrSetRun', 'stringRunWith'],
    ]);
  });
});

test.each(Object.keys(formats))('the format %s is written', (format) => {
  const texts = [
    '',
    'a@b.co',
    '1.2.3.4',
    '::1',
    'a:b',
    '/a',
    '0/a',
    '2030-01-31',
    'P1D',
    '{',
    'é (',
  ];
  expectAsInterpreted({ $: { type: 'string', format } }, texts);
});

test('secrets stay out of issues, by name and by mark', () => {
  const marked = { $: { type: 'string(9..)', writeOnly: true } };
  for (const [key, spec] of Object.entries({ password: 'string(9..)', word: marked })) {
    const { message } = writtenValidator({ [`${key}$`]: spec }).safeParse({
      [key]: 'hunter2',
    }).error;
    expect(message).toMatch(/received a string$/);
  }
});

describe('deep data gets the verdict of core', () => {
  const nested = (levels, leaf, wrap) => Array.from({ length: levels }).reduce(wrap, leaf);
  const verdicts = (spec, values) =>
    [writtenValidator(spec), compile(spec, { jit: false })].map(({ is, safeParse }) =>
      values.map((value) => [is(value), safeParse(value).error?.issues.at(-1).code]),
    );

  test('up to the limit, past it, and in a cycle', () => {
    const cycle = { kids: [] };
    cycle.kids.push(cycle);
    const trees = [499, 501].map((levels) => nested(levels, {}, (kid) => ({ kids: [kid] })));
    const expected = [
      [true, undefined],
      [false, 'too_deep'],
      [false, 'too_deep'],
    ];
    expect(verdicts(Tree, [...trees, cycle])).toEqual([expected, expected]);
  });

  test('where each level takes so many calls that the stack ends', () => {
    const links = Array.from({ length: 60 }, (_, n) => [`D${n}`, `#D${n + 1} | ${n}`]);
    const spec = { $: { type: '#D0', defs: { ...Object.fromEntries(links), D60: '#D0[]' } } };
    const values = [1, 'x'].map((leaf) => nested(900, leaf, (item) => [item]));
    const [written, interpreted] = verdicts(spec, values);
    expect([written, written.map(([verdict]) => verdict)]).toEqual([interpreted, [true, false]]);
  });

  test('under uniqueItems, with no recursion in the spec', () => {
    const deep = () => nested(1100, [], (item) => [item]);
    const spec = { $: { type: 'array', uniqueItems: true } };
    const expected = [[false, 'too_deep']];
    expect(verdicts(spec, [[deep(), deep()]])).toEqual([expected, expected]);
  });
});

test('a spec with more nodes than get code of their own has the same results', () => {
  const fields = Array.from({ length: 300 }, (_, n) => [
    `f${n}?`,
    { 'n?': `integer default ${n}` },
  ]);
  expectAsInterpreted(Object.fromEntries(fields), [{ f299: {} }, { f0: 1, f299: { n: 'x' } }]);
});

test('text from a schema stays text', () => {
  const pieces = [
    ...'"\'`\\\n\r\u2028\u202e\ud800{};(=',
    '${',
    '*/',
    '//',
    '");globalThis.injected=1;("',
  ];
  const nasty = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
    .map((all) => all.join(''));
  const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const property = fc.property(nasty, nasty, (key, text) => {
    const spec = {
      $: { unknownKeys: 'strip', description: text },
      [`${key}?`]: { $: { const: text, default: text, message: text } },
      tagged$: { $: { tag: key, cases: { [text]: {}, other: {} } } },
      keyed$: { $: { patternProperties: { [escaped(key)]: { $: { pattern: escaped(text) } } } } },
    };
    const parts = (value) => ({ tagged: { [key]: value }, keyed: { [key]: value } });
    expectAsInterpreted(spec, [parts(text), { ...parts('!'), [key]: '!' }]);
    expect(toValidatorSource(spec).typescript).not.toMatch(/[\r\u2028\u202e\ud800]/u);
  });
  fc.assert(property, { seed: 17, numRuns: 100 });
  expect(globalThis.injected).toBeUndefined();
});

test("no name of a schema takes one of the module's own", () => {
  const defs = { Number: 'integer', Object: { n$: '#Number' }, NumberInput: '#Object[]' };
  const all = writtenValidator({ $: { defs } }, { definitionsOnly: true });
  expect([all.isNumber2(1), all.isNumberInput([{ n: 1.5 }])]).toEqual([true, false]);
  for (const name of ['is', 'data', 'data1', 'value', 'validator', 'runOf', 'test1', 'memo'])
    expect(writtenValidator(Tree, { name }).parse({ kids: [{}] }).kids).toEqual([{ n: 1 }]);
});

test('a function in the spec is refused', () => {
  const spec = refine('number', 'even', (n) => n % 2 === 0);
  expect(() => toValidatorSource(spec)).toThrow(ConversionError);
});

test.each(['typescript', 'declarations'])('the types in its %s are those of core', (form) =>
  inScratchProject((write) => {
    const ending = form === 'typescript' ? 'ts' : 'd.ts';
    const modules = { order: [Order, {}], tree: [Tree, { coerce: true, name: 'Tree' }] };
    for (const [name, [spec, options]] of Object.entries(modules))
      write(`${name}.${ending}`, toValidatorSource(spec, options)[form]);
    const use = write(
      'use.ts',
      `import type { Infer, InferInput } from '@plainspec/core';
      import { is, parse, Schema, type SchemaInput, safeParse, validate } from './order.js';
      import { Tree, type TreeInput } from './tree.js';
      type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
      type Order = ${JSON.stringify(Order)};
      type Standard = NonNullable<(typeof Schema)['~standard']['types']>;
      export const same: true[] = [] as (
        | Same<ReturnType<typeof parse>, Infer<Order>>
        | Same<ReturnType<typeof validate>, InferInput<Order>>
        | Same<Standard['output'], Schema>
        | Same<Standard['input'], SchemaInput>
      )[];
      export const id = (data: unknown): string | undefined => (is(data) ? data.id : undefined);
      export const size: number | undefined = safeParse({}).data?.size;
      export const input: TreeInput = { kids: [{}] };
      export const filled: number | undefined = Tree.parse(input, { coerce: true }).kids?.[0]?.n;
      // @ts-expect-error The output has its default.
      export const output: Tree = { n: 1, kids: [{}] };
      // @ts-expect-error It was written without coercion.
      parse({}, { coerce: true });`,
    );
    expect(typeErrors([use])(use)).toEqual([]);
  }),
);

test('each export of the runtime is pinned by a released module that imports it', () => {
  const released = fileURLToPath(new URL('released', import.meta.url));
  const imported = readdirSync(released, { recursive: true })
    .filter((file) => /written.*\.ts$/.test(file))
    .map((file) => readFileSync(join(released, file), 'utf8'))
    .flatMap((text) =>
      /\{([^}]*)\} from '@plainspec\/core\/runtime'/.exec(text)?.[1].match(/\w+/g),
    );
  expect(Object.keys(runtime).filter((name) => !imported.includes(name))).toEqual([]);
});
