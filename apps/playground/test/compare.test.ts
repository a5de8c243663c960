import { expect, test } from 'vitest';
import { checkData } from '../src/jobs/check.js';
import { compareSchemas } from '../src/jobs/compare.js';
import { readAfter } from '../src/jobs/source.js';
import { BLANK } from '../src/state.js';

const state = (source, after, rest = {}) => ({ ...BLANK, source, after, ...rest });
const api = (schemas) => JSON.stringify({ openapi: '3.0.3', components: { schemas } });

function verdicts(...given) {
  const { backward, forward } = compareSchemas(state(...given));
  return [backward.verdict, forward.verdict];
}

test('a change has its path, its message, and an example that only one side takes', () => {
  const [before, after] = [99, 50].map((most) => `{ lines$: [{ qty$: 'integer(1..${most})' }] }`);
  const { backward, forward } = compareSchemas(state(before, after));
  expect(forward).toEqual({ verdict: 'compatible', findings: [] });
  expect(backward).toMatchObject({
    verdict: 'breaking',
    findings: [
      { verdict: 'breaking', path: 'lines[0].qty', message: expect.stringMatching(/99.*50/) },
    ],
  });
  const statusIn = (source) =>
    checkData({ ...BLANK, source, data: backward.findings[0].example }).status;
  expect([before, after].map(statusIn)).toEqual(['valid', 'invalid']);
});

test.each([
  ["'string | null'", 'null'],
  ["'string | undefined'", 'undefined'],
  ["'string | date'", 'new Date('],
])('the example that %s loses is written as %s', (before, text) => {
  expect(compareSchemas(state(before, "'string'")).backward.findings[0].example).toContain(text);
});

test('the two may be of different kinds, each with its own "Read as"', () => {
  const after = '{ "type": "string" }';
  expect(compareSchemas(state("'string'", after))).toBeUndefined();
  expect(readAfter(state("'string'", after)).kind).toBe('ambiguous');
  expect(verdicts("'string'", after, { afterKind: 'json-schema' })).toEqual([
    'compatible',
    'compatible',
  ]);
  expect(verdicts("'string'", after, { afterKind: 'spec' })).toEqual(['breaking', 'breaking']);
});

test.each([
  ["'string'", ''],
  ["'string'", "'strng'"],
  ['{', "'string'"],
])('%j and %j are not compared', (before, after) => {
  expect(compareSchemas(state(before, after))).toBeUndefined();
});

test('the worst changes come first', () => {
  const { backward } = compareSchemas(
    state("{ z$: 'number' }", "{ 'a?': 'string', z$: 'integer' }"),
  );
  expect(backward.findings.map(({ verdict }) => verdict)).toEqual(['breaking', 'risky']);
});

test('Lenient holds for both', () => {
  const nullable = api({ Size: { type: 'string', enum: ['S'], nullable: true } });
  expect(verdicts('"\'S\'"', nullable)).toEqual(['compatible', 'compatible']);
  expect(verdicts('"\'S\'"', nullable, { lenient: true })).toEqual(['compatible', 'breaking']);
  expect(verdicts(nullable, '"\'S\'"', { lenient: true })).toEqual(['breaking', 'compatible']);
});

test('of two documents, schemas of one name are compared until another is chosen', () => {
  const [A, B] = [{ type: 'string' }, { type: 'number' }];
  const [before, after] = [api({ A, B }), api({ B, A })];
  expect(verdicts(before, after)).toEqual(['compatible', 'compatible']);
  expect(verdicts(before, after, { schema: 'B' })).toEqual(['compatible', 'compatible']);
  expect(verdicts(before, after, { afterSchema: 'B' })).toEqual(['breaking', 'breaking']);
});

test('a name that the second document lacks gets a warning', () => {
  const { problems } = readAfter(state(api({ A: {} }), api({ B: {} })));
  expect(problems).toMatchObject([
    { severity: 'warning', message: 'This document has no schema named A, so B is compared.' },
  ]);
});
