import { compile } from '@plainspec/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as v3 } from 'zod/v3';
import { z as z3 } from 'zod3';
import { fromZod } from '../src/index.js';

const token = (header) => `${btoa(JSON.stringify(header))}.e30.c2ln`;
const TOKENS = [
  { alg: 'HS256', typ: 'JWT' },
  { alg: 'HS256' },
  { alg: 'none', typ: 'x' },
  { typ: 'JWT' },
  { alg: '>>>???', typ: 'JWT' },
]
  .map(token)
  .flatMap((text) => [text, text.replace(/=/g, '').replace(/\+/g, '-').replace(/\//g, '_')]);
const IPS = [
  '1.2.3.4',
  '255.0.10.199',
  '::',
  '::1',
  '1::',
  '1:2:3:4:5:6:7:8',
  '1:2:3:4:5:6:7::',
  '::2:3:4:5:6:7:8',
  'a:b::c:d',
  '::ffff:1.2.3.4',
  '::ffff:0:1.2.3.04',
  '1:2:3:4::1.2.3.4',
  '1:2:3:4:5:6:1.2.3.4',
  'fe80::1%eth0',
];
const BLOCKS = IPS.flatMap((address) => [`${address}/8`, `${address}/128`]);
const TIMES = ['10:00', '23:59:59', '10:00:00.1', '10:00:00.123', '10:00:00.123:00.123'];
const DATES = ['2024-02-29', '1900-02-28', '2000-02-29', '0000-02-29', '2023-04-30', '2023-12-31'];
const STAMPS = TIMES.flatMap((time) =>
  ['', 'Z', '+01:00', '-0130'].map((zone) => `2024-02-29T${time}${zone}`),
);
const DURATIONS = ['P1Y2M3W4D', 'PT1H2M3.5S', 'P1.5Y', '-P-1DT+1,5M', 'P1W', 'PT1S'];
const EMAILS = ['a@b.co', "a.b+c'd@e-f.gh.ij", 'A_1@B.CO'];
const URLS = ['https://a.io/b?c', ' HTTP://a.io\t/\n', '\u00a0ftp://b.c', 'mailto:a', 'http:a.io'];
const UUIDS = ['0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09', '00000000-0000-0000-0000-000000000000'];
const BASES = ['', 'YQ==', 'YWI=', 'YWJj', 'YWJjZA', 'a-_b', 'a+/b'];
const WORDS = [
  'cjld2cjxh0000qzrmn831i7rn',
  '01ARZ3NDEKTSV4RRFFQ69G5FAV',
  'V1StGXR8_Z5jdHi6B-myT',
  '9m4e2mr0ui3e8a215n4g',
  '0ujsszwN8NRY24YaXiTIE2VWDTS',
  '😀',
  '👍🏽',
  ' Ça_va, B--2 ',
  'e\u0301',
];

const FOUR = {
  ipv4: [z.ipv4(), IPS],
  ipv6: [z.ipv6(), IPS],
  cidrv4: [z.cidrv4(), BLOCKS],
  // Zod also takes any number as a prefix, such as 1.5, which the spec does not follow.
  cidrv6: [z.cidrv6().regex(/\/\d*$/), BLOCKS],
  mac: [z.mac(), ['00:1a:2b:3c:4d:5e']],
  jwt: [z.jwt(), TOKENS],
  'jwt with alg': [z.jwt({ alg: 'HS256' }), TOKENS],
  credit_card: [z.creditCard(), ['4242424242424242', '5555 5555 5555 4444', '378282246310005']],
  iban: [z.iban(), ['DE89370400440532013000', 'GB82WEST12345698765432']],
  e164: [z.e164(), ['+4930123456']],
  date: [z.iso.date(), DATES],
  time: [z.iso.time(), TIMES],
  datetime: [z.iso.datetime({ offset: true }), STAMPS],
  'local datetime': [z.iso.datetime({ local: true }), STAMPS],
  'datetime to the minute': [z.iso.datetime({ precision: -1 }), STAMPS],
  duration: [z.iso.duration(), DURATIONS],
  email: [z.email(), EMAILS],
  'email by another pattern': [z.email({ pattern: z.regexes.unicodeEmail }), EMAILS],
  url: [z.url(), URLS],
  httpUrl: [z.httpUrl(), URLS],
  'url by parts': [z.url({ protocol: /^ftp$/, hostname: /^b/, normalize: true }), URLS],
  hostname: [z.hostname(), ['a.b-c.de', 'a.']],
  guid: [z.guid(), UUIDS],
  uuid: [z.uuid(), UUIDS],
  base64: [z.base64(), BASES],
  base64url: [z.base64url(), BASES],
  hash: [z.hash('md5'), ['0'.repeat(32)]],
  ...Object.fromEntries(
    ['cuid', 'cuid2', 'ulid', 'nanoid', 'xid', 'ksuid', 'emoji'].map((name) => [
      name,
      [z[name](), WORDS],
    ]),
  ),
  ...Object.fromEntries(
    ['lowercase', 'uppercase', 'slugify', 'normalize', 'trim'].map((name) => [
      name,
      [z.string()[name](), [...WORDS, 'AB']],
    ]),
  ),
  includes: [z.string().includes('.', { position: 2 }), ['ab.', '\n\n.', '😀.']],
  starts_with: [z.string().startsWith('a.'), ['a.b']],
  ends_with: [z.string().endsWith('$'), ['a\n$']],
  regex: [z.string().regex(/^.[^a]$/g), ['😀', 'bb']],
};

const three = (zod) => ({
  ip: [zod.string().ip(), IPS],
  ipv4: [zod.string().ip({ version: 'v4' }), IPS],
  cidr: [zod.string().cidr(), BLOCKS],
  jwt: [zod.string().jwt(), TOKENS],
  'jwt with alg': [zod.string().jwt({ alg: 'HS256' }), TOKENS],
  date: [zod.string().date(), DATES],
  time: [zod.string().time(), TIMES],
  'precise time': [zod.string().time({ precision: 3 }), TIMES],
  datetime: [zod.string().datetime({ precision: 0 }), STAMPS],
  'local datetime': [zod.string().datetime({ local: true, offset: true }), STAMPS],
  duration: [zod.string().duration(), DURATIONS],
  email: [zod.string().email(), EMAILS],
  url: [zod.string().url(), URLS],
  uuid: [zod.string().uuid(), UUIDS],
  base64: [zod.string().base64(), BASES],
  base64url: [zod.string().base64url(), BASES],
  ...Object.fromEntries(
    ['cuid', 'cuid2', 'ulid', 'nanoid', 'emoji'].map((name) => [
      name,
      [zod.string()[name](), WORDS],
    ]),
  ),
});

const CHARACTERS = ['', '', ...'0123569afgzAFTZPS:.,-+_/=@% \n', 'ſ', 'K', '😀'];
const EDITS = fc.sample(
  fc.array(fc.tuple(fc.nat(60), fc.nat(1), fc.constantFrom(...CHARACTERS)), {
    minLength: 1,
    maxLength: 2,
  }),
  {
    seed: 7,
    numRuns: Number(process.env.EDITS ?? 150),
  },
);

const edited = (text, edits) =>
  edits.reduce((result, [place, removed, added]) => {
    const at = place % (result.length + 1);
    return result.slice(0, at) + added + result.slice(at + removed);
  }, text);

describe.each([
  ['Zod 4', FOUR],
  ['Zod 3.24', three(z3)],
  ['zod/v3', three(v3)],
])('%s', (_, table) => {
  test.each(Object.entries(table))(
    '%s means the same as pure data, near its edges too',
    (_, [source, seeds]) => {
      const { safeParse } = compile(JSON.parse(JSON.stringify(fromZod(source))));
      const texts = seeds.flatMap((seed) => [seed, ...EDITS.map((edits) => edited(seed, edits))]);
      expect(texts.filter((text) => safeParse(text).data !== source.safeParse(text).data)).toEqual(
        [],
      );
      expect(seeds.some((seed) => source.safeParse(seed).success)).toBe(true);
    },
  );
});

test("every string format in Zod's own list is tried", () => {
  const listed = Object.keys(z).filter((name) => /^Zod[A-Z]/.test(name));
  const traits = new Set(Object.values(FOUR).flatMap(([source]) => [...source._zod.traits]));
  const formats = listed.filter((name) => {
    try {
      return new z[name]({ type: 'string', check: 'string_format' })._zod.traits.has(
        '$ZodStringFormat',
      );
    } catch {
      return false;
    }
  });
  expect(formats.length).toBeGreaterThan(20);
  expect(formats.filter((name) => !traits.has(name))).toEqual([]);
});
