import { describe, expect, test } from 'vitest';
import { project } from './command.js';
import { repository } from './repository.js';
import { object } from './shop.js';

const diff = (before: object | string, after: object | string, flags = '') =>
  project({ 'a.json': before, 'b.json': after }).plainspec(`diff a.json b.json ${flags}`);

const wide = { qty$: 'integer(1..99)' };
const narrow = { qty$: 'integer(1..50)' };

const changesIn = ({ stdout }: { stdout: string }) => JSON.parse(stdout).changes;

test('a break is shown with its place, its cause and a value', async () => {
  expect(await diff(wide, narrow)).toEqual({
    status: 1,
    stdout:
      'breaking (backward): qty: the maximum fell from 99 to 50\n  example: {"qty":51}\nbackward: breaking (1 breaking)\n',
    stderr: '',
  });
});

test.each([
  [narrow, wide, '', 0],
  [narrow, wide, '--direction forward', 1],
  [narrow, wide, '--direction both', 1],
  [wide, narrow, '--direction forward', 0],
  [wide, wide, '--direction both --fail-on risky', 0],
  [wide, { ...wide, 'note?': 'string' }, '', 0],
  [wide, { ...wide, 'note?': 'string' }, '--fail-on risky', 1],
  [wide, narrow, '--fail-on breaking', 1],
  [wide, { qty$: 'integr' }, '', 2],
  [wide, wide, '--lenient', 2],
])(
  'the exit status follows the direction and the threshold (%#)',
  async (before, after, flags, status) => {
    expect((await diff(before, after, flags)).status).toBe(status);
  },
);

test('what is unknown fails, unless only breaking does', async () => {
  const { plainspec } = project({
    's.ts': `import { z } from 'zod';
      export const A = z.string(), B = z.string().refine((text) => typeof text === 'string');`,
  });
  expect(await plainspec('diff s.ts#A s.ts#B')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('backward: unknown'),
  });
  expect((await plainspec('diff s.ts#A s.ts#B --fail-on breaking')).status).toBe(0);
});

test('sources of any two kinds are compared', async () => {
  const { plainspec } = project({
    'api.json': {
      openapi: '3.1.0',
      components: { schemas: { Line: object({ qty: { type: 'number', maximum: 9 } }) } },
    },
    'z.ts': "import { z } from 'zod'; export const Line = z.object({ qty: z.number().max(5) });",
    's.ts': "import * as s from 'superstruct'; export default s.type({ qty: s.number() });",
  });
  expect((await plainspec('diff api.json#Line z.ts')).status).toBe(1);
  expect((await plainspec('diff z.ts api.json#Line --lenient')).status).toBe(0);
  expect((await plainspec('diff z.ts#Line s.ts')).status).toBe(0);
  expect((await plainspec('diff - z.ts', { input: ['qty$: integer(1..5)'] })).status).toBe(0);
  expect((await plainspec('diff api.json z.ts')).stderr).toContain(
    'is a whole API document, and z.ts is one schema',
  );
  expect((await plainspec('diff - -')).stderr).toContain('only one of the sources');
});

test('definitions that the root does not use are not passed over in silence', async () => {
  const schema = { ...object({ a: { $ref: '#/$defs/Used' } }), $defs: { Used: {}, Spare: {} } };
  expect((await diff(schema, schema)).stderr).toContain(
    'does not use, and so does not compare, Spare;',
  );
});

describe('the report', () => {
  test('in JSON has the verdicts and the changes of the directions asked for', async () => {
    expect(JSON.parse((await diff(wide, narrow, '--format json --direction both')).stdout)).toEqual(
      {
        verdict: 'breaking',
        failed: true,
        backward: 'breaking',
        forward: 'compatible',
        changes: [
          {
            direction: 'backward',
            verdict: 'breaking',
            path: ['qty'],
            message: expect.any(String),
            example: { qty: 51 },
          },
        ],
      },
    );
  });

  test('never passes off as JSON a value that is none', async () => {
    const [change] = changesIn(
      await diff({ n$: 'bigint(1..2)' }, { n$: 'bigint(1..1)' }, '--format json'),
    );
    expect([change.example, change.exampleText]).toEqual([undefined, '{ n: 2n }']);
  });

  test('shows of a long example only the way to the change', async () => {
    const rest = { text$: 'string(300..)' };
    const { stdout } = await diff({ ...rest, line$: wide }, { ...rest, line$: narrow });
    expect(stdout).toContain('example: {"line":{"qty":51},…}\n');
    expect((await diff(rest, { ...rest, id$: 'any' })).stdout).toContain(
      'example: {… no "id" …}\n',
    );
  });

  const key = '<b>@team `a` [x](y)\n::error::\u001b[2J\u009b\u202e';
  const odd = [object({ [key]: { enum: [key, 1] } }), object({ [key]: { enum: [1] } })] as const;

  test.each(['text', 'markdown', 'json'])(
    'as %s has nothing that a terminal acts on',
    async (format) => {
      const { stdout } = await diff(...odd, `--format ${format}`);
      expect(stdout).toContain('@team');
      expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
      expect(stdout).not.toMatch(/^\s*::/m);
    },
  );

  test("in Markdown has a schema's text only in code spans", async () => {
    const { stdout } = await diff(...odd, '--format markdown');
    const prose = stdout.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
    expect(prose).toContain('- **breaking** (backward)');
    expect(prose).not.toMatch(/[<>@[\]`\\]/);
  });
});

describe('whole files', () => {
  const module = (zip: number, last: string) => `import { z } from 'zod';
    export const Address = z.object({ zip: z.string().max(${zip}) });
    export const Order = z.object({ to: Address, code: z.string().refine((code) => code !== 'x') });
    export const Customer = z.object({ home: Address, work: Address.optional() });
    export const ${last} = z.string(), limit = ${zip};`;

  test('of modules are compared by export, and a shared one is reported once', async () => {
    const { plainspec, write } = repository({ 's.ts': module(10, 'Old') });
    expect((await plainspec('diff main:s.ts s.ts --direction both')).stdout).toBe(
      'both directions: compatible\n',
    );
    write('next.ts', module(5, 'New'));
    const changes = changesIn(
      await plainspec('diff main:s.ts next.ts --format json --direction both'),
    );
    expect(
      changes.map(({ verdict, touches }) => [verdict, ...touches.map(({ name }) => name)]),
    ).toEqual([
      ['breaking', 'Address', 'Customer', 'Order'],
      ['breaking', 'Old'],
      ['compatible', 'New'],
    ]);
  });

  test.each([
    (schemas: object) => ({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      $defs: schemas,
    }),
    (schemas: object) => ({ openapi: '3.1.0', components: { schemas } }),
  ])('that only hold schemas are compared by name (%#)', async (holding) => {
    const { status, stdout } = await diff(
      holding({ Id: { type: 'string' } }),
      holding({ Id: { type: 'integer' } }),
    );
    expect([status, stdout]).toEqual([1, expect.stringContaining('breaking (backward): Id: ')]);
  });
});

test('flags settle what is unknown for a residual check, or for want of steps', async () => {
  const struct = (most) =>
    `import * as s from 'superstruct'; export default s.size(s.string(), 0, ${most});`;
  const { plainspec } = project({ 'a.ts': struct(5), 'b.ts': struct(9) });
  expect((await plainspec('diff a.ts b.ts')).stdout).toContain('--ignore-residuals');
  expect((await plainspec('diff a.ts b.ts --ignore-residuals')).status).toBe(0);
  expect((await diff(narrow, wide, '--max-steps 1')).stdout).toContain('backward: unknown');
});

test.each([
  ['zod', 'z.string().superRefine((s, c) => { if (BAD) c.addIssue("no"); })'],
  ['zod/v3', 'z.string().refine((s) => !(BAD))'],
  ['zod/v3', 'z.custom((s) => !(BAD))'],
])('code in a closure of %s is unchanged only if its text is: %s', async (zod, schema) => {
  const module = (bad) =>
    `import { z } from '${zod}'; export default z.object({ a: ${schema.replace('BAD', bad)} });`;
  const [same, other] = ['s?.length === 7771', 's?.length === 7771 * 3'].map(module);
  const { plainspec } = project({ 'a.ts': same, 'b.ts': same, 'c.ts': other });
  expect((await plainspec('diff a.ts b.ts --direction both')).status).toBe(0);
  expect((await plainspec('diff a.ts c.ts')).stdout).toMatch(/backward: (unknown|breaking)/);
});
