import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readLink, writeLink } from '../src/jobs/link.js';
import { BLANK } from '../src/state.js';

const linkTo = (value) => `#v1=${deflateSync(JSON.stringify(value)).toString('base64url')}`;
const damaged = { refusal: expect.stringMatching(/damaged/) };
const tooLarge = { refusal: expect.stringMatching(/more than/) };

const state = {
  source: "{ 'é😀\ud800': '<b>' }\n",
  kind: 'spec',
  schema: 'Order',
  lenient: true,
  plain: true,
  data: '[1]',
  coerce: true,
  tab: 'mock',
  target: 'draft-07',
  seed: 'x',
  mode: 'full',
  after: '{ "type": "string" }',
  afterKind: 'json-schema',
  afterSchema: 'Line',
};

test('a link restores every part of the state, and needs no escaping', async () => {
  const link = await writeLink(state);
  expect(link).toMatch(/^#v1=[\w-]+$/);
  expect(await readLink(link)).toEqual({ state });
});

test('a link that the first release wrote still opens', async () => {
  const link =
    '#v1=eJwtjTEOwjAQBP8yTRpHSlL6N4fvAhYJRva5QvwdGaWbLWbnQyu9JiMy9Z51IvDMLyUi3QuBlh52ChECKj5oJZCK_bVdjmYBlxuR9rbEGPVuTkSr7D5vy7bM6za-zPTyz6IjWk2O3Dwnvj95UinG';
  expect(await readLink(link)).toEqual({
    state: { ...BLANK, source: "'uuid'", data: '1', tab: 'spec' },
  });
});

test('missing parts get their defaults, and unknown ones are dropped', async () => {
  expect(await readLink(linkTo({ source: 'a\r\nb', after: 'c\rd', later: 1 }))).toEqual({
    state: { ...BLANK, source: 'a\nb', after: 'c\nd' },
  });
});

test('a link that is cut short or has a wrong letter is damaged', async () => {
  const link = await writeLink(state);
  for (let at = 1; at < link.length - 8; at += 7) {
    const wrong = link.slice(0, at) + (link[at] === 'A' ? 'z' : 'A') + link.slice(at + 1);
    expect(await readLink(link.slice(0, at))).toEqual(damaged);
    expect(await readLink(wrong)).toEqual(damaged);
  }
});

test.each([
  [null],
  [[]],
  [{ source: 1 }],
  [{ source: '', tab: 'other' }],
  [{ source: '', data: null }],
])('a link to %j is damaged', async (value) =>
  expect(await readLink(linkTo(value))).toEqual(damaged),
);

test('a link that is huge, or unpacks to something huge, is refused', async () => {
  expect(await readLink(`#v1=${'A'.repeat(100_000)}`)).toEqual(tooLarge);
  expect(await readLink(linkTo({ source: 'a'.repeat(20_000_000) }))).toEqual(tooLarge);
});

test('no link is written that could not be read', async () => {
  const noise = createHash('shake256', { outputLength: 60_000 }).digest('base64');
  expect(await writeLink({ ...BLANK, data: noise })).toBeUndefined();
  expect(await writeLink({ ...BLANK, data: 'a'.repeat(1_000_000) })).toBeUndefined();
});
