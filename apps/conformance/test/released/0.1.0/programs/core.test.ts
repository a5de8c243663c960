import DefaultExport, {
  type Checks,
  type Compiled,
  type CompileOptions,
  ConversionError,
  compile,
  defineSpec,
  type Format,
  flattenIssues,
  formatPath,
  formats,
  type Infer,
  type InferInput,
  type Issue,
  type IssueCode,
  is,
  type Loss,
  type ParseOptions,
  type Path,
  parse,
  printIssues,
  type SafeParseResult,
  SpecError,
  StructValidator,
  safeParse,
  suggest,
  type TypedSpec,
  ValidationError,
  validate,
} from '@plainspec/core';
import { expect, expectTypeOf, test, vi } from 'vitest';

const Query = defineSpec({ id$: 'integer(1..)', 'sort?': 'string = new|old', note: 'string' });
type Output = { id: number; sort: 'new' | 'old'; note?: string | null };
type Input = { id: number; sort?: 'new' | 'old'; note?: string | null };

function caught<T>(type: new (...args: never[]) => T, action: () => unknown): T {
  try {
    action();
  } catch (error) {
    if (error instanceof type) return error;
    throw error;
  }
  throw new Error('Nothing was thrown');
}

test('a spec infers its input and its output', () => {
  expectTypeOf<Infer<typeof Query>>().toEqualTypeOf<Output>();
  expectTypeOf<InferInput<typeof Query>>().toEqualTypeOf<Input>();
  const Point: TypedSpec<{ x: number }> = JSON.parse('{ "x$": "number" }');
  const x: number = parse({ x: 1 }, Point).x;
  expect(x).toBe(1);
  expectTypeOf<InferInput<TypedSpec<number, string>>>().toEqualTypeOf<string>();
  // @ts-expect-error A typo in a type string does not compile.
  expect(defineSpec({ name$: 'strng' })).toEqual({ name$: 'strng' });
});

test('is narrows, validate gives the input, and parse gives the output', () => {
  const data: unknown = { id: 1 };
  expect(is(data, Query) && data.id).toBe(1);
  expect(is({ id: 0 }, Query)).toBe(false);
  const input: Input = validate(data, Query);
  expect(input).toBe(data);
  const output: Output = parse(data, Query);
  expect(output).toEqual({ id: 1, sort: 'new' });
  const result: SafeParseResult<Output> = safeParse(data, Query);
  expect(result.success && result.data.sort).toBe('new');
  expect(result.error).toBeUndefined();
});

test('validate throws the first issue, and parse all of them', () => {
  const bad = { id: 0, note: 1 };
  const first = caught(ValidationError, () => validate(bad, Query, { message: () => 'No' }));
  expect(first.issues).toMatchObject([{ code: 'too_small', path: ['id'], message: 'No' }]);
  const all = caught(ValidationError, () => parse(bad, Query));
  expect([all.name, all.issues.length, all.truncated]).toEqual(['ValidationError', 2, false]);
  expect(safeParse(bad, Query).error).toBeInstanceOf(ValidationError);
});

test('options coerce, limit issues and replace messages', () => {
  const options: ParseOptions = {
    coerce: true,
    maxIssues: 1,
    message: ({ code, path }) => (code === 'required' ? `Give ${path[0]}` : undefined),
  };
  const Form = defineSpec({ n$: 'number', b$: 'boolean', big$: 'bigint', at$: 'date' });
  expect(parse({ n: '1.5', b: 'true', big: '2', at: '2030-01-01' }, Form, options)).toEqual({
    n: 1.5,
    b: true,
    big: 2n,
    at: new Date('2030-01-01'),
  });
  expect(safeParse('', 'number', options).success).toBe(false);
  expect(safeParse({ other: 1 }, Form, options).error).toMatchObject({
    truncated: true,
    issues: [{ message: 'Give n' }],
  });
  expect(() => parse(1, 'number', { coerse: true } as never)).toThrow(TypeError);
});

test('the messages of a spec come before those of the option', () => {
  const Pair = defineSpec({
    a$: { $: { type: 'string', message: 'Text' } },
    b$: { $: { type: 'number(1..)', message: { too_small: 'More' } } },
  });
  const { error } = safeParse({ a: 1, b: 0 }, Pair, { message: () => 'Other' });
  expect(error?.issues.map(({ message }) => message)).toEqual(['Text', 'More']);
});

test.each([true, false])('a spec compiled with jit %s works unbound', (jit) => {
  const options: CompileOptions = { jit, coerce: true, maxIssues: 5, message: () => 'No' };
  const compiled: Compiled<typeof Query> = compile(Query, options);
  const checks: Checks<Output, Input> = compiled;
  const { is, validate, parse, safeParse, '~standard': standard } = checks;
  expect(compiled.spec).toBe(Query);
  expect([is({ id: 1 }), is({ id: '1' }), validate({ id: 1 }).id]).toEqual([true, false, 1]);
  expect(parse({ id: '2' })).toEqual({ id: 2, sort: 'new' });
  expect(() => parse({ id: '2' }, { coerce: false })).toThrow(ValidationError);
  expect(safeParse({ id: '2' }, { coerce: false }).error?.issues[0]?.message).toBe('No');
  expect([standard.version, standard.vendor]).toEqual([1, 'plainspec']);
  expect(standard.validate({ id: '2' })).toEqual({ value: { id: 2, sort: 'new' } });
  expect(standard.validate({ id: 0 }).issues).toMatchObject([{ path: ['id'], message: 'No' }]);
  expectTypeOf<NonNullable<typeof standard.types>['output']>().toEqualTypeOf<Output>();
  expectTypeOf<Compiled<unknown, Output, Input>>().toExtend<Checks<Output, Input>>();
});

test('issues can be read, printed and flattened', () => {
  const error = caught(ValidationError, () =>
    parse({ lines: [{ qty: 0 }] }, { lines$: [{ qty$: 'integer(1..)' }] }, { message: () => 'No' }),
  );
  const issue = error.issues[0] as Issue;
  const code: IssueCode = issue.code;
  const path: Path = issue.path;
  const texts: string[] = [issue.message, issue.expected, issue.received];
  expect([code, formatPath(path)]).toEqual(['too_small', 'lines[0].qty']);
  expect(texts).toEqual(['No', expect.any(String), expect.any(String)]);
  expect(printIssues(error)).toBe('lines[0].qty: No');
  expect(flattenIssues(error)).toEqual({ 'lines[0].qty': ['No'] });
  const own: Issue = { code, path, message: 'No', expected: 'more', received: '0' };
  expect(new ValidationError([own], true)).toMatchObject({ issues: [own], truncated: true });
  expectTypeOf<
    | 'required'
    | 'invalid_type'
    | 'invalid_value'
    | 'too_small'
    | 'too_big'
    | 'not_multiple_of'
    | 'invalid_format'
    | 'invalid_pattern'
    | 'not_unique'
    | 'contains'
    | 'unknown_key'
    | 'invalid_key'
    | 'unknown_tag'
    | 'no_match'
    | 'many_matches'
    | 'forbidden'
    | 'custom'
    | 'too_deep'
  >().toExtend<IssueCode>();
});

test('cyclic data is too deep', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  const { error } = safeParse(loop, { $: { defs: { List: '#List[]' }, type: '#List' } });
  expect(error?.issues[0]?.code).toBe('too_deep');
});

test('a bad spec and a loss have errors of their own', () => {
  const error = caught(SpecError, () => is(1, JSON.parse('{ "a": "null | strng" }')));
  expect([error.name, error.path, error.column]).toEqual(['SpecError', ['a'], 8]);
  expect(error.reason).toContain('strng');
  expect(error.suggestion).toContain('string');
  expect(new SpecError('Bad', ['a'], { column: 2, suggestion: 'b' })).toMatchObject({
    reason: 'Bad',
    path: ['a'],
    column: 2,
    suggestion: 'b',
  });
  const loss: Loss = { path: ['a'], reason: 'Lost' };
  const { name, losses } = new ConversionError([loss]);
  expect([name, losses]).toEqual(['ConversionError', [loss]]);
});

test('formats and suggestions can be used alone', () => {
  const format: Format = 'date-time';
  expect(['2030-01-01T00:00:00Z', 'soon'].map(formats[format])).toEqual([true, false]);
  expect(suggest('nmae', new Set(['name', 'age']))).toBe('name');
  expect(suggest('colour', ['id'])).toBeUndefined();
});

test('the freeze step freezes a copy', () => {
  const input = { a: 1 };
  const output = parse(input, { $: { steps: [{ transform: 'freeze' }] } });
  expect([Object.isFrozen(output), Object.isFrozen(input)]).toEqual([true, false]);
});

// Unlike core's own messages, these are promised word for word.
test('StructValidator keeps the messages and the warnings of js-struct-validator', () => {
  const Order = { id$: 'number', status: 'string = open|paid' };
  expect(DefaultExport).toBe(StructValidator);
  expect(() => StructValidator.validate({ id: 1, status: 'lost' }, Order)).toThrow(
    'Invalid value for status: expected one of [open, paid], got lost',
  );
  expect(() => StructValidator.validate({ status: 'open' }, Order)).toThrow(
    'Missing required field: id',
  );
  expect(StructValidator.validate(null, Order, false)).toBeUndefined();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  StructValidator.validate({ id: 1, extra: 1 }, Order);
  expect(warn.mock.calls).toEqual([['Unexpected field in data: extra']]);
  warn.mockRestore();
});
