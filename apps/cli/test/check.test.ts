import { Writable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { capture, project } from './command.js';

const spec = { name$: 'string', 'qty?': 'integer(1..)' };
const check = (name: string, content: string | Buffer, flags = '') =>
  project({ 'spec.json': spec, [name]: content }).plainspec(`check spec.json ${name} ${flags}`);
const places = (text: string) => text.split('\n').flatMap((line) => line.split(': ')[0] || []);

describe('verdicts', () => {
  test('valid data exits 0 and prints only a summary', async () => {
    expect(await check('a.json', '{"name":"tea"}')).toEqual({
      status: 0,
      stdout: '',
      stderr: '1 valid in 1 file\n',
    });
  });

  test('an issue has the file, line, column, path and message', async () => {
    expect(await check('a.json', '{\n  "name": "tea",\n  "qty": 0\n}')).toMatchObject({
      status: 1,
      stdout: 'a.json:3:10: qty: expected an integer of at least 1, received 0\n',
    });
  });

  test.each([
    ['a.json', '{"lines": [\n  {"extra": 1}\n]}', ['a.json:2:3', 'a.json:2:4']],
    ['a.yaml', 'lines:\n  - { extra: 1 }', ['a.yaml:2:5', 'a.yaml:2:7']],
  ])(
    'in %s a missing key points at its object, and an unknown key at itself',
    async (name, text, expected) => {
      const strict = { lines$: [{ $: { unknownKeys: 'reject' }, sku$: 'string' }] };
      const { stdout } = await project({ 's.json': strict, [name]: text }).plainspec(
        `check s.json ${name}`,
      );
      expect(places(stdout)).toEqual(expected);
    },
  );

  test('the JSON report holds issues, unreadable data and counts', async () => {
    const { stdout, status } = await check(
      'a.jsonl',
      '{"name":"a"}\n{"name":1}\n{\n',
      '--format json',
    );
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toEqual({
      valid: false,
      counts: { files: 1, valid: 1, invalid: 1, unreadable: 1 },
      issues: [
        {
          file: 'a.jsonl',
          line: 2,
          column: 9,
          path: ['name'],
          code: 'invalid_type',
          message: expect.any(String),
          params: { types: ['string'] },
        },
        {
          file: 'a.jsonl',
          line: 3,
          column: 2,
          path: [],
          code: 'unreadable',
          message: expect.any(String),
        },
      ],
    });
    const clean = await check('a.json', '{"name":"a"}', '--format json');
    expect(JSON.parse(clean.stdout)).toMatchObject({ valid: true, issues: [] });
  });

  test('says when it stopped collecting issues', async () => {
    const { plainspec } = project({ 's.json': '"string[]"', 'a.json': Array(150).fill(1) });
    expect((await plainspec('check s.json a.json')).stdout).toContain('only the first 100 issues');
  });

  test('--coerce reads a date from a string', async () => {
    const { plainspec } = project({
      's.json': { at$: 'date' },
      'a.json': { at: '2030-01-01T00:00:00Z' },
    });
    expect((await plainspec('check s.json a.json')).status).toBe(1);
    expect((await plainspec('check s.json a.json --coerce')).status).toBe(0);
  });
});

describe('files as people save them', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const savings = Object.entries<(text: string) => string | Buffer>({
    'a byte-order mark': (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
    'unmarked UTF-16': utf16,
  });
  const samples = [
    ['a.JSON', '// tea\n{\n\n"name": "Ċa\u0a05 🍵",\n"qty": "é"\n}\n', ':5:8'],
    ['a.JsonL', '{"name":"Ċa\u0a05 🍵"}\n \n// more\n{"qty":"é","name":""}\n', ':4:8'],
    ['a.YML', 'name: Ċa\u0a05 🍵\n---\n\nname: b\nqty: é\n---\n', ':5:6'],
  ] as const;

  describe.each(samples)('%s', (name, text, place) => {
    const issue = `${place}: qty: expected an integer of at least 1, received "é"\n`;

    test.each(savings)(
      'with %s, from a file and byte by byte from standard input',
      async (_, save) => {
        expect(await check(name, save(text))).toMatchObject({ status: 1, stdout: name + issue });
        const input = [...Buffer.from(save(text))].map((byte) => Buffer.of(byte));
        const piped = await project({ 's.json': spec }).plainspec('check s.json -', { input });
        expect(piped).toMatchObject({ status: 1, stdout: `<stdin>${issue}` });
      },
    );
  });
});

describe('what cannot be read', () => {
  const latin1 = (text: string) => Buffer.from(text, 'latin1');
  const bomb = Array.from(
    { length: 12 },
    (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`,
  );

  test.each([
    ['a.json', latin1('{\n"name": "café"}'), 'a.json:2:13: the text is not valid UTF-8'],
    ['a.json', Buffer.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), 'a.json: the file is UTF-32'],
    [
      'a.json',
      '{"name":"a",\n "n\\u0061me":"b"}',
      'a.json:2:2: duplicate key "name", first at 1:2',
    ],
    ['a.json', '{"name":"a",}', 'a.json:1:12: syntax error: a trailing comma'],
    ['a.json', '{"name" "a"}', 'a.json:1:9: syntax error: expected a colon'],
    ['a.json', '{"name":\u00a0"a"}', 'U+00A0'],
    ['a.json', '{"name":"a"}\n{"name":"b"}', 'pass --input jsonl'],
    ['a.json', '{"name":"a","qty":1e999}', 'a.json:1:19: this is too large a number'],
    ['a.jsonl', '[\n  {}\n]', 'a.jsonl:1:1: each line must be a whole value'],
    ['a.json', ' \n', 'a.json: is empty'],
    ['a.json', '['.repeat(1e5) + ']'.repeat(1e5), 'a.json:1:1501: nested more than 1500 deep'],
    ['a.yaml', '['.repeat(2e4) + ']'.repeat(2e4), 'nested'],
    ['a.yaml', '1: a\n"1": b', 'a.yaml:2:1: duplicate key "1", first at 1:1'],
    ['a.yaml', 'name: a\n  qty: 1', 'a.yaml:1:7: syntax error'],
    ['a.yaml', 'name: !Ref a', 'a.yaml:1:7: syntax error: Unresolved tag'],
    ['a.yaml', 'name: *a', 'a.yaml:1:7: this alias has no anchor'],
    ['a.yaml', 'a: &a [*a]', 'a.yaml:1:8: this alias is inside its own anchor'],
    [
      'a.yaml',
      ['a0: &a0 x', ...bomb].join('\n'),
      'the aliases stand for more than 1,000,000 values',
    ],
    ['a.yaml', '# nothing\n', 'a.yaml: is empty'],
    ['a.yaml', `#${' '.repeat(10_000_000)}`, 'larger than the limit of 10 MB'],
  ])('exits 2 with the cause and the place (%#)', async (name, content, message) => {
    const { status, stdout } = await check(name, content);
    expect(stdout).toContain(message);
    expect(status).toBe(2);
  });

  test('one bad line does not hide the others', async () => {
    const lines = latin1(
      '{"name"\n{"name":"é"}\r\n{"name":1}\n{"name":"a","name":"b"}\n{"name":"a"}',
    );
    const { stdout, stderr } = await check('a.jsonl', lines);
    expect(places(stdout)).toEqual(['a.jsonl:1:8', 'a.jsonl:2:10', 'a.jsonl:3:9', 'a.jsonl:4:13']);
    expect(stderr).toBe('1 valid, 1 invalid, 3 unreadable in 1 file\n');
  });

  test('a line past the limit is skipped, not held', async () => {
    const input = ['{"name":1}\n"', ...Array(51).fill(Buffer.alloc(1e6, 'x')), '"\n{"name":2}\n'];
    const { stdout } = await project({ 's.json': spec }).plainspec('check s.json --input jsonl', {
      input,
    });
    expect(places(stdout)).toEqual(['<stdin>:1:9', '<stdin>:2:1', '<stdin>:3:9']);
    expect(stdout).toContain('longer than the limit of 50 MB');
  });

  test('one bad YAML document does not hide the others', async () => {
    const { stderr } = await check('a.yaml', 'name: a: b\n---\nname: 1\n---\nname: a\n');
    expect(stderr).toBe('1 valid, 1 invalid, 1 unreadable in 1 file\n');
  });

  test('one bad file does not hide the others', async () => {
    const { plainspec } = project({ 's.json': spec, 'd/a.json': '{', 'b.json': { name: 1 } });
    const { status, stdout } = await plainspec('check s.json none.json d d/a.json b.json *.yaml');
    expect(places(stdout)).toEqual(['*.yaml', 'none.json', 'd', 'd/a.json:1:2', 'b.json:2:11']);
    expect(status).toBe(2);
  });

  test('a rounded integer is a warning', async () => {
    const { status, stderr } = await check('a.json', '{"name":"a","qty":9007199254740993}');
    expect(stderr).toContain('a.json:1:19: this integer is rounded');
    expect(status).toBe(0);
  });
});

describe('formats', () => {
  test('.jsonc may have trailing commas', async () => {
    expect((await check('a.jsonc', '{"name":"a", /* b */}')).status).toBe(0);
  });

  test.each([
    ['a.json', '{"__proto__": 1}'],
    ['b.json', '/**/{"__proto__": 1}'],
    ['a.yaml', '__proto__: 1'],
  ])('__proto__ is an ordinary key in %s', async (name, text) => {
    const { plainspec } = project({ 's.json': { __proto__$: 'number' }, [name]: text });
    expect((await plainspec(`check s.json ${name}`)).status).toBe(0);
  });

  test('YAML merges keys, and an issue points into the anchor', async () => {
    const uses = Array(200).fill('  - *base').join('\n');
    const { stdout } = await check(
      'a.yaml',
      `base: &base\n  qty: 0\n  name: 1\nname: a\n<<: *base\nall:\n${uses}`,
    );
    expect(places(stdout)).toEqual(['a.yaml:2:8']);
  });

  test('YAML keeps a date and "no" as strings', async () => {
    expect((await check('a.yaml', 'name: no\n---\nname: 2030-01-01')).status).toBe(0);
  });

  test('a glob takes any case of extension, exclusions, and each file once', async () => {
    const files = {
      'd/a.json': {},
      'd/e/B.JSON': {},
      'd/c.yaml': '{}',
      'd/old/x.json': {},
      '[id].json': {},
    };
    const { stdout } = await project({ 's.json': { name$: 'string' }, ...files }).plainspec(
      'check s.json d/**/*.{json,yaml} !d/old/** d/a.json [id].json',
    );
    expect([...new Set(places(stdout))]).toEqual([
      'd/a.json:1:1',
      'd/c.yaml:1:1',
      'd/e/B.JSON:1:1',
      '[id].json:1:1',
    ]);
  });
});

describe('streams', () => {
  test('stops reading, quietly, when the reader of the report goes away', async () => {
    function* input() {
      for (;;) yield '{"name":1}\n'.repeat(100);
    }
    const stdout = new Writable({
      write: (_, __, done) => done(Object.assign(new Error(), { code: 'EPIPE' })),
    });
    const result = await project({ 's.json': spec }).plainspec('check s.json', {
      input: input(),
      stdout,
    });
    expect(result).toMatchObject({ status: 1, stderr: '' });
  });

  test('shows progress on a terminal only, and erases it', async () => {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
    const { plainspec } = project({ 's.json': spec, 'a.jsonl': '{"name":"a"}\n' });
    const stderr = Object.assign(capture(), { isTTY: true });
    await plainspec('check s.json a.jsonl', { stderr, env: { NO_COLOR: '1' } });
    const piped = await plainspec('check s.json a.jsonl');
    clock.mockRestore();
    expect(stderr.text).toContain('\r1 valid so far, reading a.jsonl');
    expect(stderr.text.endsWith('\r\x1b[K1 valid in 1 file\n')).toBe(true);
    expect(piped.stderr).toBe('1 valid in 1 file\n');
  });
});

describe('usage', () => {
  test.each(['', 'check', 'convert', 'mock'])('%s --help has examples', async (command) => {
    const { status, stdout } = await project({}).plainspec(`${command} --help`);
    expect(stdout).toMatch(/Examples:\n {2}plainspec /);
    expect(status).toBe(0);
  });

  test.each([
    ['', 'Usage:'],
    ['chek', 'Did you mean check?'],
    ['check s.json --format xml', 'text, json'],
    ['check - -', 'cannot both come from standard input'],
    ['convert s.json', "'--to <target>' not specified"],
    ['convert s.json --to zod --check', '--check needs --out'],
    ['convert s.json --to zod --name class', 'try Class'],
    ['mock s.json --count 1.5', 'whole number'],
  ])('"%s" exits 2 and says why', async (line, message) => {
    const { status, stderr } = await project({ 's.json': spec }).plainspec(line);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});
