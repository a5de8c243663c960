import { isIPv4, isIPv6 } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formats } from '../src/formats/index.js';

const label = 'a'.repeat(63);

const cases = {
  email: {
    valid: [
      'ada@example.org',
      "o'brien+{tag}/x=y?^_`|~#$%&*!@a-b.c",
      'root@localhost',
      '"a \\" @ b"@example.org',
      '""@example.org',
      'a@[10.0.0.1]',
      'a@[IPv6:fe80::1]',
      `${'a.'.repeat(200)}a@example.org`,
    ],
    invalid: [
      'example.org',
      'a@b@example.org',
      'a..b@example.org',
      'a.@example.org',
      `${'a.'.repeat(200)}@example.org`,
      'a(b)@example.org',
      'é@example.org',
      '"a"b"@example.org',
      '"a\\"@example.org',
      '\\a"a"@example.org',
      'a@-example.org',
      'a@exam_ple.org',
      'a@example.org.',
      `a@${label}a.org`,
      'a@[fe80::1]',
      'a@[IPv6:10.0.0.1]',
    ],
  },
  uuid: {
    valid: ['0B0E7F3A-5c1d-0e8f-0a2b-6d4c3e2f1a09'],
    invalid: ['0b0e7f3a5c1d4e8f9a2b6d4c3e2f1a09', '{0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09}'],
  },
  hostname: {
    valid: ['a', '3com.COM', 'a--b.c', [label, label, label, label.slice(2)].join('.')],
    invalid: [
      '',
      'a.',
      'a..b',
      'a-.b',
      'a.-b',
      'a_b',
      `${label}a`,
      [label, label, label, label.slice(1)].join('.'),
    ],
  },
  ipv4: {
    valid: ['0.0.0.0', '255.249.199.9'],
    invalid: ['1.2.3', '1.2.3.4.', '1.2.3.256', '1.2.3.04', '1234'],
  },
  ipv6: {
    valid: ['::', '1:2:3:4:5:6:7::', '::2:3:4:5:6:7:8', '::1.2.3.4', '1:2:3:4:5:6:1.2.3.4'],
    invalid: [':', ':::', '1:2:3:4::5:6:7:8', '1:2:3:4:5:6::1.2.3.4', '1.2.3.4::', '::g'],
  },
  uri: {
    valid: ['a:', 'file:///x', 'https://u:p@h:/a//b?c/?d#e/?', 'x://[v1.a:b]:80', 'x:%2F'],
    invalid: [
      '//h',
      'x://h:8a',
      'x://[::1]a',
      'x://[]',
      'x://[v1.]',
      'x://[v1.%41]',
      'x:#a#b',
      'x:é',
      'x:?[]',
    ],
  },
  'uri-reference': {
    valid: ['', '../a', 'a/b:c', '?a:b', '//h:1', 'a:b'],
    invalid: [':a', 'a b', '_:a', '//a:b', '%'],
  },
  iri: {
    valid: ['x://é@ü.example/😀?\ue000#ß'],
    invalid: [
      'é:a',
      '/é',
      'x:\ue000',
      'x:#?\ue000',
      'x:\ud83d',
      'x:\u0085',
      'x:\u{1fffe}',
      'x:%4é',
      'x://h:é',
      'x://[v1.é]',
    ],
  },
  'iri-reference': { valid: ['é', '?\u{f0000}'], invalid: ['é é', '\ufdd0', 'é:a'] },
  'uri-template': {
    valid: ['/users{/id*}{?a.b,c:9999}é', '{a}{b}'],
    invalid: ['{a', '{{a}}', '{+}', '{.a.}', '{a:1*}', '{é}', '{a-b}', '%{a}41', '{%4}', 'a|b'],
  },
  date: {
    valid: ['2000-02-29', '0000-02-29', '2023-12-31'],
    invalid: ['1900-02-29', '2024-02-30', '2023-11-31', '2023-01-01T'],
  },
  time: {
    valid: ['00:00:00Z', '23:59:60.5z', '05:29:60+05:30', '23:59:60.12345Z'],
    invalid: ['12:00Z', '12:00:00', '12:00:00.Z', '12:00:00+0100', '12:00:60Z', ' 12:00:00Z'],
  },
  'date-time': {
    valid: ['2024-02-29t00:00:00.000+23:59', '2016-12-31T18:59:60-05:00'],
    invalid: ['2024-01-01', '2024-01-01 00:00:00Z', '2023-02-29T00:00:00Z', '2024-01-01T00:00:00'],
  },
  duration: {
    valid: ['P1W', 'P1Y2M3DT4H5M6S', 'P1YT1S', 'P1M1D'],
    invalid: ['P', 'P1DT', 'P1Y1D', 'PT1H1S', 'P1W1D', 'PT1.5S'],
  },
  'json-pointer': { valid: ['', '/', '/a~0~1/\n'], invalid: ['a', '/~', '/~2', '\n'] },
  'relative-json-pointer': {
    valid: ['0', '10#', '1/a~1', '0-1', '0+2/a'],
    invalid: ['', '00', '0#/a', '0+', '1a', '0/~'],
  },
  regex: {
    valid: [
      '',
      '^\\p{L}\\p{L}+$',
      '[\\w\\-]\\@\\ ',
      '[\\+-\\-]',
      '\\\\a',
      '\\\\p{2}',
      '(?<a>.)\\k<a>',
    ],
    invalid: ['(', '\\', '\\a', '\\Z', 'a**', '[z-a]', '[\\--\\+]', '\\p{L}\\p{Nope}', '\\1'],
  },
};

describe.each(Object.keys(formats))('%s', (name) => {
  const test = formats[name];
  const { valid, invalid } = cases[name];

  it('accepts what its grammar allows', () => {
    expect(valid.filter((text) => !test(text))).toEqual([]);
  });

  it('rejects the rest', () => {
    expect(invalid.filter((text) => test(text))).toEqual([]);
  });

  // A quadratic check would not finish, and a repeated group would overflow.
  it('gives a verdict on megabytes of nearly valid text', () => {
    const texts = ['a.', '1', 'a:', '%41', '/a'].map((unit) => unit.repeat(2e6 / unit.length));
    for (const text of texts) {
      expect(test(`${valid[0]}${text}\\`)).toBe(name.endsWith('pointer') && text[0] === '/');
    }
  });
});

it('accepts 10 MB of valid text', () => {
  const many = (unit) => unit.repeat(1e7 / unit.length);
  expect(formats.email(`${many('a.')}a@example.org`)).toBe(true);
  expect(formats.uri(`x://h${many('/%41')}`)).toBe(true);
  expect(formats.iri(`x:${many('😀')}`)).toBe(true);
  expect(formats['json-pointer'](many('/~0'))).toBe(true);
  expect(formats.time(`23:59:60.${many('9')}Z`)).toBe(true);
  expect(formats.duration(`P${many('9')}D`)).toBe(true);
});

it('knows the days of a whole 400-year cycle as Date does', () => {
  const wrong = [];
  const pad = (number) => String(number).padStart(2, '0');
  for (let year = 2000; year < 2400; year++) {
    for (let month = 1; month <= 12; month++) {
      for (const day of [0, 1, 9, 19, 28, 29, 30, 31, 32]) {
        const text = `${year}-${pad(month)}-${pad(day)}`;
        const exists = new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
        if (formats.date(text) !== exists) wrong.push(text);
      }
    }
  }
  expect(wrong).toEqual([]);
});

it.each([
  ['ipv4', isIPv4, '.', ['0', '7', '00', '99', '199', '255', '256', '']],
  ['ipv6', isIPv6, ':', ['0', 'a1', 'FFFF', '1', '2', '12345', '', '', '1.2.3.4']],
])('reads %s addresses as Node does', (name, reference, separator, parts) => {
  const texts = fc
    .sample(fc.array(fc.constantFrom(...parts), { maxLength: 10 }), { seed: 1, numRuns: 20_000 })
    .map((chosen) => chosen.join(separator));
  expect(texts.filter((text) => reference(text)).length).toBeGreaterThan(100);
  expect(texts.filter((text) => formats[name](text) !== reference(text))).toEqual([]);
});
