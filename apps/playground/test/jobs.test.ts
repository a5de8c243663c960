import { generateMock } from '@plainspec/mock';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../src/examples.js';
import { checkData } from '../src/jobs/check.js';
import { convertSpec } from '../src/jobs/convert.js';
import { mockSpec } from '../src/jobs/mock.js';
import { readSource } from '../src/jobs/source.js';
import { BLANK, MODES, TABS } from '../src/state.js';

const state = (source, rest = {}) => ({ ...BLANK, source, ...rest });
const marked = (text, { problems }) => problems.map(({ from, to }) => text.slice(from, to));

describe('the source', () => {
  test('a typo is marked inside its type string, with a suggestion', () => {
    const source = "{ lines$: [{ qty$: 'null | integr(1..)' }] }";
    const reading = readSource(state(source));
    expect(marked(source, reading)).toEqual(['integr']);
    expect(reading.problems[0].message).toMatch(/did you mean.*integer/);
    expect(convertSpec(state(source))).toBeUndefined();
  });

  test('a malformed JSON Schema is marked at its keyword', () => {
    const source =
      '{ "type": "object", "properties": { "a": { "minLength": -1 } }, "required": ["a"] }';
    expect(marked(source, readSource(state(source)))).toEqual(['-1']);
  });

  test('a reference to another document says to paste it', () => {
    const { problems } = readSource(state('{ "$ref": "other.json" }'));
    expect(problems[0].message).toMatch(/paste it into this schema/);
  });

  test('an ambiguous input waits for a choice, which decides the verdict', () => {
    const of = (kind) => state('{ "type": "string" }', { kind, data: '"a"' });
    expect(readSource(of('auto'))).toMatchObject({ kind: 'ambiguous', usable: false });
    expect(checkData(of('auto')).status).toBe('no-spec');
    expect(checkData(of('spec')).status).toBe('invalid');
    expect(checkData(of('json-schema')).status).toBe('valid');
  });

  test('a choice that no longer fits the text gets a warning', () => {
    const { problems } = readSource(state("{ a$: 'string' }", { kind: 'json-schema' }));
    expect(problems).toMatchObject([{ severity: 'warning' }]);
  });

  test('an OpenAPI document offers its schemas', () => {
    const schemas = { Name: { type: 'string' }, 'a/b': { type: 'number' } };
    const source = JSON.stringify({ openapi: '3.1.0', components: { schemas } });
    expect(readSource(state(source)).schemas).toEqual({ names: ['Name', 'a/b'], chosen: 'Name' });
    expect(convertSpec(state(source)).text).toContain('type Name = string');
    expect(checkData(state(source, { schema: 'a/b', data: '1' })).status).toBe('valid');
    expect(readSource(state('{ openapi: "3.1.0" }')).problems[0].message).toMatch(/nothing under/);
  });
});

describe('the Lenient switch', () => {
  const source = JSON.stringify({
    openapi: '3.0.3',
    components: { schemas: { 'a/b': { type: 'string', enum: ['S'], nullable: true } } },
  });

  test('decides the verdict', () => {
    const of = (lenient) => checkData(state(source, { data: 'null', lenient })).status;
    expect([of(false), of(true)]).toEqual(['invalid', 'valid']);
  });

  test('is the cure in a warning, which is marked at its keyword', () => {
    const reading = readSource(state(source));
    expect(marked(source, reading)).toEqual(['"nullable"']);
    expect(reading).toMatchObject({
      usable: true,
      problems: [
        { severity: 'warning', message: expect.stringMatching(/; the Lenient switch reads it$/) },
      ],
    });
    expect(readSource(state(source, { lenient: true })).problems).toEqual([]);
  });

  test('turns a broken keyword from an error into a warning', () => {
    const of = (lenient) =>
      readSource(state('{ type: "string", minLength: -1 }', { kind: 'json-schema', lenient }));
    expect(of(false)).toMatchObject({ usable: false, problems: [{ severity: 'error' }] });
    expect(of(false).problems[0].message).toMatch(/the Lenient switch passes over it/);
    expect(of(true)).toMatchObject({ usable: true, problems: [{ severity: 'warning' }] });
  });
});

describe('the data', () => {
  test("an issue shows neither a secret nor a URL's credentials", () => {
    const data = "{ password: 'hunter2', db: 'pg://app:hunter2@db/a b' }";
    const { problems } = checkData(state("{ password$: 'string(12..)', db$: 'url' }", { data }));
    expect(problems.map(({ message }) => message.split('received ')[1])).toEqual([
      'a string',
      '"pg://***@db/a b"',
    ]);
  });

  test('a wrong value, an unknown key and the owner of a missing key are marked', () => {
    const source = "{ $: { unknownKeys: 'reject' }, a$: 'number[]', b$: { c$: 'string' } }";
    const data = '{ "a": [1, "two"], "b": { "d": 1 }, "extra": 3 }';
    expect(marked(data, checkData(state(source, { data }))).sort()).toEqual([
      '"b": {',
      '"extra"',
      '"two"',
    ]);
  });

  test('a verdict says when it stopped collecting', () => {
    const data = JSON.stringify(Array(150).fill(1));
    expect(checkData(state("'string[]'", { data })).truncated).toBe(true);
  });

  test('text is a date only when coerced', () => {
    const of = (coerce) => checkData(state("'date'", { data: '"2026-01-01T00:00:00Z"', coerce }));
    expect([of(false).status, of(true).status]).toEqual(['invalid', 'valid']);
  });

  test('blank data is not an error, and broken data is', () => {
    expect(checkData(state("'any'", { data: ' \n' })).status).toBe('no-data');
    expect(checkData(state("'any'", { data: '{' })).status).toBe('unreadable');
  });
});

describe('the output', () => {
  test('losses come with the schema, by path', () => {
    const { text, notice } = convertSpec(state("{ tags$: 'set' }", { tab: 'json-schema' }));
    expect(JSON.parse(text).required).toEqual(['tags']);
    expect(notice.lines).toEqual([expect.stringMatching(/^tags: /)]);
  });

  test('plain Zod imports only zod, and tells of each difference once', () => {
    const of = (plain) => convertSpec(state("{ a$: 'email', b$: 'email' }", { tab: 'zod', plain }));
    expect(of(false)).toEqual({ text: expect.stringContaining('@plainspec') });
    expect(of(true).text).not.toContain('@plainspec');
    expect(of(true).notice.lines).toEqual([expect.stringMatching(/^a: .*email.*\(2 places\)$/)]);
  });

  test('a rule that plain Zod drops is a loss, by path', () => {
    const source =
      "{ a$: { $: { anyOf: [{ b$: 'string' }, { c$: 'string' }], unevaluatedProperties: 'never' } } }";
    const { text, notice } = convertSpec(state(source, { tab: 'zod', plain: true }));
    expect(text).toContain("from 'zod'");
    expect(notice).toEqual({
      title: expect.stringMatching(/^Lost/),
      lines: [expect.stringMatching(/^a: /)],
    });
  });

  test('the target chooses the draft', () => {
    const { text } = convertSpec(state("'string'", { tab: 'json-schema', target: 'draft-07' }));
    expect(JSON.parse(text).$schema).toContain('draft-07');
  });

  test.each([
    ['7', 7],
    ['07', '07'],
    ['', ''],
  ])("the seed %j gives the library's mock for %j", (seed, given) => {
    expect(JSON.parse(mockSpec(state("'uuid'", { seed })).text)).toBe(
      generateMock('uuid', { seed: given }),
    );
  });

  test('a mock that JSON would change is written as a module', () => {
    expect(mockSpec(state("{ at$: 'date' }"))).toEqual({
      text: expect.stringContaining('new Date('),
      isData: false,
    });
  });

  test('an impossible mock says where', () => {
    expect(mockSpec(state("{ a$: 'never' }")).text).toBeUndefined();
    expect(mockSpec(state("{ a$: 'never' }")).notice.lines[0]).toMatch(/\ba\b/);
  });
});

describe.each(EXAMPLES)('the example $title', ({ state: example }) => {
  test('converts to every form, and its data gets a verdict', () => {
    expect(readSource(example)).toMatchObject({ usable: true, problems: [] });
    expect(checkData(example).status).toMatch(/^(in)?valid$/);
    for (const tab of TABS.filter((each) => each !== 'mock' && each !== 'compare')) {
      expect(convertSpec({ ...example, tab }).text).toMatch(/\S/);
    }
  });

  test('has a mock in every mode, which is valid if offered as data', () => {
    for (const mode of MODES) {
      const { text, isData } = mockSpec({ ...example, mode });
      expect(checkData({ ...example, data: text }).status).toBe(isData ? 'valid' : 'unreadable');
    }
  });

  test('prints a spec that can be pasted back', () => {
    const source = convertSpec({ ...example, tab: 'spec' }).text;
    const paths = (each) => checkData(each).problems.map(({ path }) => path);
    expect(readSource({ ...example, source })).toMatchObject({ kind: 'spec', usable: true });
    expect(paths({ ...example, source })).toEqual(paths(example));
  });
});
