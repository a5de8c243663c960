import { expect, test } from 'vitest';
import { ISSUE_CODES } from '../src/errors/issue.js';
import {
  compile,
  instance,
  map,
  nullable,
  record,
  refine,
  safeParse,
  strict,
  tagged,
  transform,
  tuple,
} from '../src/index.js';

const $ = (keywords) => ({ $: keywords });
const least = (type, minimum, inclusive = true) => ({ type, minimum, inclusive });
const most = (type, maximum, inclusive = true) => ({ type, maximum, inclusive });
const cycle = [];
cycle.push(cycle);
const EPOCH = '1970-01-01T00:00:00.000Z';

const CASES = [
  ['required', { a$: 'integer | null' }, {}, { types: ['integer', 'null'] }],
  ['required', $({ required: ['a'] }), {}, { types: [] }],
  ['required', $({ dependentRequired: { a: ['b'] } }), { a: 1 }, { types: [], requiredBy: 'a' }],
  ['invalid_type', 'object', 1, { types: ['object'] }],
  ['invalid_type', 'date | number', 'x', { types: ['number', 'date'] }],
  ['invalid_type', nullable(instance('Blob')), 1, { types: ['object'], instanceOf: 'Blob' }],
  ['invalid_value', "'a' | 1n", 'b', { values: ['a', { $bigint: '1' }] }],
  ['too_small', 'integer(1..)', 0, least('number', 1)],
  ['too_small', 'bigint(>5)', 5n, least('bigint', '5', false)],
  ['too_small', 'string(2..9)', 'a', least('string', 2)],
  ['too_small', 'object', {}, least('object', 1)],
  ['too_small', $({ base: map('any', 'any'), minSize: 1 }), new Map(), least('map', 1)],
  ['too_big', 'number(<1)', 1, most('number', 1, false)],
  ['too_big', $({ type: 'date', maximum: EPOCH }), new Date(1), most('date', EPOCH)],
  ['too_big', tuple('any'), [1, 2], most('array', 1)],
  ['not_multiple_of', $({ multipleOf: 0.5 }), 0.2, { multipleOf: 0.5 }],
  ['invalid_format', 'url', 'x', { format: 'uri' }],
  ['invalid_pattern', 'string(/^a/i)', 'x', { pattern: '^a', flags: 'iu' }],
  ['not_unique', $({ uniqueItems: true }), [1, 1], {}],
  ['contains', $({ contains: 'string', maxContains: 2 }), [], { minimum: 1, maximum: 2 }],
  ['unknown_key', strict({ 'name?': 'any' }), { nmae: 1 }, { key: 'nmae', suggestion: 'name' }],
  ['invalid_key', record('uuid', 'any'), { a: 1 }, { key: 'a' }],
  ['unknown_tag', tagged('k', { a: {}, b: {} }), { k: 'c' }, { key: 'k', values: ['a', 'b'] }],
  ['no_match', 'email | uuid', 'x', { types: ['string'] }],
  ['many_matches', $({ oneOf: ['any', 'number'] }), 1, { matches: 2 }],
  ['forbidden', $({ not: $({ required: ['a'] }) }), { a: 1 }, { keys: ['a'] }],
  ['forbidden', 'never', 1, {}],
  ['custom', refine('any', 'even', () => false), 1, { name: 'even' }],
  ['custom', transform('any', (_, { report }) => report({ message: 'No' })), 1, {}],
  ['too_deep', $({ type: '#T', defs: { T: '#T[]' } }), cycle, { maximum: 1000 }],
];

test.each(CASES)('%s has the facts of its rule, as JSON (%#)', (code, spec, value, params) => {
  for (const jit of [true, false]) {
    const { issues } = compile(spec, { jit }).safeParse(value).error;
    expect(issues).toHaveLength(1);
    expect([issues[0].code, issues[0].params]).toStrictEqual([code, params]);
    expect(JSON.parse(JSON.stringify(issues))).toEqual(issues);
  }
});

test('those are all the codes', () => {
  expect(new Set(CASES.map(([code]) => code))).toEqual(new Set(ISSUE_CODES));
});

test("a caller cannot change a later issue's params", () => {
  const { params } = safeParse('c', "'a' | 'b'").error.issues[0];
  expect(() => params.values.push('c')).toThrow(TypeError);
});
