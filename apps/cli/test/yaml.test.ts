import { describe, expect, test } from 'vitest';
import { project } from './command.js';

const check = (name: string, content: string, spec: object | string = '"any"', flags = '') =>
  project({ 's.json': spec, [name]: content }).plainspec(`check s.json ${name} ${flags}`);

describe('unknown tags', () => {
  test('are an error that names the flag', async () => {
    const { status, stdout } = await check('a.yaml', 'script: !reference [.setup, script]');
    expect(stdout).toMatch(/^a\.yaml:1:9: .*--ignore-tags/);
    expect(status).toBe(2);
  });

  test.each([
    ['a: !Ref Bucket', { a: 'Bucket' }],
    ['a: !Port 80\nb: !Port "80"\nc: !!str 80\nd: !GetAZs', { a: 80, b: '80', c: '80', d: null }],
    ['a: !reference [.setup, !Ref x]', { a: ['.setup', 'x'] }],
    ['a: !If\n- b\n- !Sub |\n  c\n', { a: ['b', 'c\n'] }],
    [
      '--- !Stack\na: &x !Map\n  !key b: 1\n  c: 2\nd: *x',
      { a: { b: 1, c: 2 }, d: { b: 1, c: 2 } },
    ],
    ['a: !!timestamp 2030-01-01', { a: '2030-01-01' }],
  ])('leave their plain value with --ignore-tags: %j', async (text, value) => {
    const result = await check('a.yaml', text, { const: value }, '--ignore-tags');
    expect(result).toEqual({ status: 0, stdout: '', stderr: '1 valid in 1 file\n' });
  });

  test('are ignored in a source and in the files that it refers to', async () => {
    const { plainspec } = project({
      's.yaml': '$ref: !file q.yaml',
      'q.yaml': 'const: !Port 80',
    });
    expect((await plainspec('mock s.yaml --ignore-tags')).stdout).toBe('80\n');
  });

  test('do not include a standard tag on the wrong value', async () => {
    const { stdout } = await check('a.yaml', 'a: !!int x', '"any"', '--ignore-tags');
    expect(stdout).toContain('not of the type that its tag names');
  });
});

describe('what pasting leaves behind', () => {
  test.each([
    ['a.yaml', 'a:\u00a01\nb: 2', '1:3: syntax error: a non-breaking space (U+00A0)'],
    ['a.yaml', 'x: 5\u00a0km\nb:\u202f2\nc: 3', '2:3: syntax error: a non-breaking space (U+202F)'],
    ['a.yaml', 'a:\n\u00a0\u00a0- 1\n\u00a0\u00a0- 2\n', '2:1: syntax error: a non-breaking'],
    ['a.yaml', 'a:\n\u00a0\u00a0b: 1', '2:1: a non-breaking space'],
    ['a.yaml', 'a: 1\n\u00a0\nb: 2', '2:1: syntax error: a non-breaking'],
    ['a.yaml', 'a: "x"\u200b\nb: 2', '1:7: syntax error: a zero-width space (U+200B)'],
    ['a.yaml', '- a\n-\u2003b\n', '2:2: syntax error: a typographic space (U+2003)'],
    ['a.yaml', 'a: 1\n---\na:\u00a01\r\nb: 2', '3:3: syntax error: a non-breaking'],
    ['a.yaml', '```yaml\na: 1\n```\n', '1:1: syntax error: this is a Markdown code fence'],
    ['a.yaml', '# Order\n~~~\na: 1\n~~~', '2:1: syntax error: this is a Markdown code fence'],
    ['a.yaml', 'a: 1\n```\n', '2:1: syntax error: this is a Markdown code fence'],
    ['a.json', '```json\n{}\n```', '1:1: syntax error: this is a Markdown code fence'],
    ['a.json', '{"a":\u00a01}', '1:6: syntax error: a non-breaking space (U+00A0)'],
    ['a.json', '{"a": true\u00a0}', '1:11: syntax error: a non-breaking space'],
  ])('is named as the cause, at its place (%#)', async (name, text, message) => {
    const { status, stdout } = await check(name, text);
    expect(stdout).toContain(`${name}:${message}`);
    expect(status).toBe(2);
  });

  test('is not blamed for another mistake beside it', async () => {
    const { stdout } = await check('a.yaml', 'a: "x,\u00a0y"\nb: c: d\ne: |\n  ```\n');
    expect(stdout).toMatch(/^a\.yaml:2:4: syntax error: Nested mappings/);
  });

  test('gets a warning where it turns a valid value into text', async () => {
    const { status, stderr } = await check('a.yaml', 'tags:\n  -\u00a0tea\n');
    expect(stderr).toContain('warning: a.yaml:2:4: this is read as text, since a non-breaking');
    expect(status).toBe(0);
  });

  test('is read as it stands inside text', async () => {
    const text = 'a: 5\u00a0km\n"\u00a0b": Oui\u00a0!\nc: |\n  ```js\n  \u00a0x\n  ```\n';
    const value = { a: '5\u00a0km', '\u00a0b': 'Oui\u00a0!', c: '```js\n\u00a0x\n```\n' };
    expect((await check('a.yaml', text, { const: value })).stderr).toBe('1 valid in 1 file\n');
  });
});
