import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import StructValidator, { parse, SpecError, ValidationError } from '../src/index.js';

const { validate } = StructValidator;

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

test.each([
  [{ a$: { b$: 'string' } }, { a: { c: 1 } }, 'Missing required field: a.b'],
  [{ a$: 'string' }, { a: null }, 'Missing required field: a'],
  [{ a$: 'string' }, {}, 'Object cannot be empty: '],
  [[['number']], [[1], []], 'Array cannot be empty: .1'],
  [{ a: ['string'] }, { a: [[]] }, 'Invalid type for a.0: expected string, got object'],
  [{ a: 'string = x|y' }, { a: 1 }, 'Invalid type for a: expected string, got number'],
  [{ a: 'string = x|y' }, { a: 'z' }, 'Invalid value for a: expected one of [x, y], got z'],
])("has the original's words for %j and %j", (spec, data, message) => {
  expect(() => validate(data, spec)).toThrow(expect.objectContaining({ message }));
  expect(() => validate(data, spec)).toThrow(ValidationError);
});

test.each([
  [{ a$: 'array' }, { a: {} }, 'Invalid type for a: expected array, got object'],
  [{ a$: 'object' }, { a: {} }, 'Object cannot be empty: a'],
  [{ a: { b: 'string' } }, { a: [1] }, 'Invalid type for a: expected object, got array'],
  [{ a: 'number' }, { a: NaN }, 'Invalid type for a: expected number, got NaN'],
  [{ constructor$: 'string' }, { a: 1 }, 'Missing required field: constructor'],
  [
    { type: 'array', items: { type: 'number' } },
    [''],
    'Invalid type for .0: expected number, got string',
  ],
  [
    { 'a?': 'integer(1..)' },
    { a: 0 },
    'Invalid value for a: expected an integer of at least 1, received 0',
  ],
  [{ 'a?': 'string' }, { a: null }, 'Invalid value for a: expected a string, received null'],
])('corrects the original for %j and %j', (spec, data, message) => {
  expect(() => validate(data, spec)).toThrow(expect.objectContaining({ message }));
});

test('refuses an unknown type and an undefined spec', () => {
  expect(() => validate('', 'strng')).toThrow(SpecError);
  expect(() => validate('', undefined)).toThrow(SpecError);
});

test('takes keys that look like a JSON Schema as fields', () => {
  expect(() =>
    validate({ format: 'a@example.com' }, { type: 'string', format: 'email' }),
  ).not.toThrow();
});

test('takes missing and empty data when it is not required', () => {
  for (const data of [null, undefined, {}])
    expect(() => validate(data, { a: 'string' }, false)).not.toThrow();
  expect(() => validate({}, { a$: 'string' }, false)).toThrow('Missing required field: a');
});

test('warns of unknown keys before it checks the fields, as nothing else does', () => {
  const [data, spec] = [{ a: [{ b: 1, y: 1 }], x: 1 }, { a: [{ b: 'number' }] }];
  parse(data, spec);
  validate(data, spec);
  expect(console.warn.mock.calls).toEqual([
    ['Unexpected field in data: x'],
    ['Unexpected field in data: a.0.y'],
  ]);
});
