import type { Format } from '@plainspec/core';

/** Characters that escaping, trimming, case folding, normalising or counting gets wrong. */
export const ODD_CHARACTERS = [
  ...' \t\n\r\0\x1b\x7f"\'`\\/<>&%$#?*.,;:-_+=@{}[]()|~',
  ...'\u0085\u00a0\u00ad\u0301\u200b\u200d\u2028\u202e\u3000\ufeff\ufffd',
  ...'éßİıǅΣςЖא٣中ﬁ\u212a',
  ...'😀𝒜𠮷\u{10ffff}',
];

/** Whole texts that are easily taken for something else. */
export const ODD_TEXTS = [
  ...['', ' ', ' a ', 'a\r\nb', 'a\0b', 'e\u0301', '👨‍👩‍👧', '🇳🇴', 'שלום'],
  ...['null', 'undefined', 'NaN', 'true', 'false', '[object Object]', '{}', '[]'],
  ...['0', '-0', '007', '1e3', '0x10', '1,000.5', '9007199254740993', '2024-02-30'],
  ...['__proto__', 'constructor', "O'Brien", '"a","b"', '<b>&amp;</b>', '../a', 'C:\\a'],
  ...['%', '%s', '%00', '$&', '{{a}}', '.*'],
];

const URIS = [
  ...['http://localhost', 'HTTPS://EXAMPLE.COM', 'https://example.com:0/', 'http://[::1]:8080/'],
  ...[
    'https://user:word@example.com/a/../b//?c=%20&c#',
    'https://xn--bcher-kva.example/%F0%9F%98%80',
  ],
  ...['mailto:a@example.com', 'file:///a', 'urn:a:b', 'data:,a'],
];
const REFERENCES = [...URIS, '', '.', '../..', '//example.com', '?', '#'];
const DATES = ['0001-01-01', '1969-12-31', '1970-01-01', '2000-02-29', '2038-01-19', '9999-12-31'];
const TIMES = ['00:00:00Z', '23:59:59.999999999Z', '00:00:00+14:00', '23:59:59-12:00'];

/** The edges of a format that a walk through its grammar would seldom come by. */
export const FORMAT_EDGES: Readonly<Partial<Record<Format, readonly string[]>>> = {
  email: ['a@b.co', "o'brien+tag@sub.example.com", 'A@EXAMPLE.COM', `${'a'.repeat(64)}@b.test`],
  uuid: ['00000000-0000-0000-0000-000000000000', 'ffffffff-ffff-ffff-ffff-ffffffffffff'],
  hostname: ['localhost', 'xn--bcher-kva.example', `${'a'.repeat(63)}.test`],
  ipv4: ['0.0.0.0', '127.0.0.1', '255.255.255.255'],
  ipv6: ['::', '::1', '::ffff:192.0.2.1'],
  uri: URIS,
  iri: [...URIS, 'https://bücher.example/中'],
  'uri-reference': REFERENCES,
  'iri-reference': REFERENCES,
  date: DATES,
  time: TIMES,
  'date-time': DATES.flatMap((date) => TIMES.map((time) => `${date}T${time}`)),
  duration: ['P0D', 'PT0S', 'P1W', 'PT36H', 'P1Y2M3DT4H5M6S'],
  'json-pointer': ['', '/', '/~01', '/-', '/__proto__'],
};
