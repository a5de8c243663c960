import { expect, test } from 'vitest';
import { project } from './command.js';
import { object } from './shop.js';

const email = { type: 'string', format: 'email' };
const files = {
  'api.json': {
    openapi: '3.1.0',
    components: { schemas: { User: object({ home: email, work: email }) } },
  },
};

test('--plain imports only zod, and sums up where that differs', async () => {
  const { status, stdout, stderr } = await project(files).plainspec(
    'convert api.json --all --to zod --plain',
  );
  expect(stdout.match(/^import .*/gm)).toEqual(["import * as z from 'zod';"]);
  expect(stderr.match(/.*email.*/g)).toEqual([
    expect.stringMatching(/^warning: User\.home: .*\(email: 2 places in all\)$/),
  ]);
  expect(status).toBe(0);
});

test('a rule that --plain drops is a loss', async () => {
  const schema = { anyOf: [object({ a: {} }), object({ b: {} })], unevaluatedProperties: false };
  const { plainspec } = project({ 's.json': schema });
  const line = 'convert s.json --to zod --plain';
  expect(await plainspec(line)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('--allow-loss'),
  });
  expect(await plainspec(`${line} --allow-loss`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('left out: '),
  });
});

test('--plain has a .shape for zod 3.24 too, and no warning says otherwise', async () => {
  const { stdout, stderr } = await project(files).plainspec(
    'convert api.json#User --to zod --plain --zod-version 3.24',
  );
  expect(stdout).toContain('.object({');
  expect(stderr).not.toContain('.shape');
});

test('--plain is only for Zod', async () => {
  const { stderr } = await project(files).plainspec('convert api.json#User --to spec --plain');
  expect(stderr).toContain('--plain does not apply to --to spec');
});
