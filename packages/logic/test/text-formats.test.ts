import type { Format, StringNode } from '@plainspec/core';
import { issuesWithoutCode } from '@plainspec/core/internal';
import { expect, test } from 'vitest';
import { formatImplies, outlineOfFormat } from '../src/texts/formats.js';
import { fixedChance } from '../src/texts/guesses.js';

const ROUNDS = Number(process.env.ROUNDS ?? 4000);
const LONG_HOST = Array(4).fill('a'.repeat(62)).join('.');
const LINKS = ['http://u:p@a.b:80/c%2Fd?e=/?#f', 'a://[::1]/', 'a://[v1.x]', 'urn:a:b'];
const REFERENCES = [...LINKS, '//a/b', '../a:b', '?a#b', ''];
const BEYOND_ASCII = ['http://é.é/😀?\ue000#é'];

const VALID: Record<Format, readonly string[]> = {
  email: ['a.b+c@d-e.f', '"a@\\" b"@c', 'a@[1.2.3.4]', 'a@[IPv6:1::2]', `a@${LONG_HOST}.a`],
  uuid: ['0b0e7f3a-5c1d-4e8f-9a2b-6D4C3E2F1A09'],
  hostname: ['a', 'a-b.c0.D', `${LONG_HOST}.a`],
  ipv4: ['0.10.199.255', '249.25.1.100'],
  ipv6: ['::', '1:2:3:4:5:6:7:8', '1:2:3::5:6:7:ffff', '1:2:3:4:5::1.2.3.4', '1:2:3:4:5:6:1.2.3.4'],
  uri: LINKS,
  'uri-reference': REFERENCES,
  iri: [...LINKS, ...BEYOND_ASCII],
  'iri-reference': [...REFERENCES, ...BEYOND_ASCII],
  'uri-template': ['/a%20{b}é{+c.d:10,e*}', '{%41}😀', ''],
  date: ['2000-02-29', '2024-02-29', '1900-02-28', '2021-12-31', '2021-04-30'],
  time: ['23:59:60Z', '01:29:60+01:30', '19:00:09.5-23:59'],
  'date-time': ['2016-12-31T23:59:60z', '2000-02-29t10:00:00.25+02:00'],
  duration: ['P1Y2M3DT4H5M6S', 'P2W', 'PT1M', 'P1M2D', 'P1YT1H'],
  'json-pointer': ['', '/a~0/~1\n'],
  'relative-json-pointer': ['0', '10#', '1+2/a~1', '0-1#'],
  regex: ['^a+?|b*$', '(a)[b-c]{1,2}\\d', '', 'a?'],
};
const FORMATS = Object.keys(VALID) as Format[];
const CHARACTERS = [
  ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  ...'é\u0085\u00a0\u017f\u212a\u2028\ud7ff\ud800\ue000\ufdd0😀',
];

const takes = (node: StringNode, text: string): boolean =>
  issuesWithoutCode(node, text).length === 0;

/** Valid texts with a few characters changed, which lie close to the format's edge on both sides. */
function nearTexts(format: Format): string[] {
  const { next, pick } = fixedChance();
  const own = [...VALID[format].join('')];
  const edit = (text: string): string => {
    const at = Math.floor(next() * (text.length + 1));
    const added = pick(['', pick(own), pick(own), pick(CHARACTERS), pick([...'0123456789'])]);
    return text.slice(0, at) + added + text.slice(at + pick([0, 1, 1, 2]));
  };
  return Array.from({ length: ROUNDS }, () => {
    let text = pick(VALID[format]);
    for (let edits = pick([0, 1, 1, 2, 3]); edits > 0; edits--) text = edit(text);
    return text;
  });
}

test.each(FORMATS)("core's %s lies between its outlines, and within what it implies", (format) => {
  const node: StringNode = { kind: 'string', format };
  const { wider, narrower } = outlineOfFormat(format);
  const implied = FORMATS.filter((other) => formatImplies(format, other));
  const around = [wider, ...implied.map((other) => ({ ...node, format: other }))];
  const isMisjudged = (text: string): boolean =>
    takes(node, text) ? !around.every((each) => takes(each, text)) : takes(narrower, text);
  expect(VALID[format].filter((text) => !takes(node, text))).toEqual([]);
  expect(nearTexts(format).filter(isMisjudged)).toEqual([]);
});
