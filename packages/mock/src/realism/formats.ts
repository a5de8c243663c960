import type { Format, Pattern } from '@plainspec/core';
import { samplePattern } from '@plainspec/logic';
import { annotationsOf, type Plan } from '../plan/plan.js';
import { MatchStyle } from './matches.js';
import { isoDate, isoDateTime, isoDuration, isoTime } from './moments.js';
import { email, password, phone } from './people.js';
import { identifier, word } from './prose.js';
import type { Scene, TextMaker } from './scene.js';
import { cardNumber, iban } from './texts.js';
import * as web from './web.js';

const url: TextMaker = (scene, variant) =>
  (variant < 3 ? scene.topic.link : web.pageUrl)(scene, variant);
const pointer: TextMaker = (scene) => `/${word(scene, 0)}/${scene.random.int(0, 9)}`;
const reference: TextMaker = (scene, variant) =>
  variant % 2 === 0 && scene.topic.isKnown && !/\s/.test(scene.topic.text(scene, 0))
    ? scene.topic.text(scene, 0)
    : url(scene, variant);

const cidrv4: TextMaker = (scene) => web.ipv4(scene, 0).replace(/\d+$/, '0/24');
const cidrv6: TextMaker = (scene) => web.ipv6(scene, 0).replace(/::.*/, '::/48');

const MAKERS: Readonly<Record<Format, TextMaker>> = {
  email,
  uuid: web.uuid,
  hostname: web.hostname,
  ipv4: web.ipv4,
  ipv6: web.ipv6,
  uri: url,
  iri: url,
  'uri-reference': reference,
  'iri-reference': reference,
  'uri-template': (scene) => `https://api.example.com/${word(scene, 0)}/{id}`,
  date: isoDate,
  time: isoTime,
  'date-time': isoDateTime,
  duration: isoDuration,
  'json-pointer': pointer,
  'relative-json-pointer': (scene) => scene.random.int(0, 2) + pointer(scene, 0),
  regex: (scene) => `^${word(scene, 0)}-.*$`,
};

/** Formats that core does not check, but that OpenAPI, Ajv or Zod give a meaning. */
const HINTS = new Map<unknown, TextMaker>(
  Object.entries({
    ...MAKERS,
    url,
    guid: web.uuid,
    'idn-email': email,
    'idn-hostname': web.hostname,
    'iso-time': isoTime,
    'iso-date-time': isoDateTime,
    datetime: isoDateTime,
    'json-pointer-uri-fragment': (scene) => `#${pointer(scene, 0)}`,
    byte: web.base64,
    base64: web.base64,
    base64url: (scene) => web.base64(scene, 0).replace(/=/g, ''),
    password,
    phone,
    e164: (scene) => phone(scene, 1),
    color: web.hexColor,
    'color-hex': web.hexColor,
    semver: web.version,
    jwt: web.jwt(),
    mac: web.mac,
    cidrv4,
    cidrv6,
    int32: ({ random }) => String(random.int(1, 99_999)),
    int64: ({ random }) => String(random.int(1, 99_999_999)),
  } satisfies Record<string, TextMaker>),
);

type Source = readonly [source: string, flags?: string];

/** `usual` if the pattern takes it, and otherwise a match. */
function matching(usual: string, given: Source | undefined, scene: Scene): string {
  if (!given || new RegExp(...given).test(usual)) return usual;
  const pattern = { source: given[0], flags: given[1] ?? '' };
  const match = samplePattern(pattern, new MatchStyle(scene, 'readable'), { min: 1, max: 100 });
  return match.startsWith('.') ? word(scene, 0) + match : match;
}

function makerOfCheck(name: unknown, argument: unknown): TextMaker | undefined {
  if (name === 'luhn') return cardNumber;
  if (name === 'iban') return iban;
  const { alg, protocol, hostname } = (argument ?? {}) as {
    alg?: string;
    protocol?: Source;
    hostname?: Source;
  };
  if (name === 'jwt') return web.jwt(alg);
  if (name !== 'whatwg-url') return undefined;
  return (scene, variant) =>
    url(scene, variant).replace(
      /^https:\/\/([^/]+)/,
      (_, host) => `${matching('https', protocol, scene)}://${matching(host, hostname, scene)}`,
    );
}

/** A maker for what a plan says its string is: by a built-in check, a format or an annotation. */
export function formatMaker(plan: Plan, format: Format | undefined): TextMaker | undefined {
  const makers = [
    ...plan.checks.map((check) =>
      check.kind === 'refine'
        ? makerOfCheck(check.step.check, 'args' in check.step ? check.step.args?.[0] : undefined)
        : undefined,
    ),
    ...[format, ...annotationsOf(plan, 'format'), ...annotationsOf(plan, 'contentEncoding')].map(
      (name) => HINTS.get(name),
    ),
    annotationsOf(plan, 'contentMediaType').includes('application/json')
      ? (scene: Scene) => JSON.stringify({ name: identifier(scene, 0) })
      : undefined,
  ];
  return makers.find((maker) => maker !== undefined);
}

const SPECIMENS: readonly (readonly [TextMaker, ...string[]])[] = [
  [web.uuid, '0b0e7f3a-5c1d-4e8f-9a2b-6d4c3e2f1a09', '0b0e7f3a-5c1d-7e8f-9a2b-6d4c3e2f1a09'],
  [email, 'ada.king@example.com'],
  [web.version, '1.12.3'],
  [isoDate, '2025-03-14'],
  [
    isoDateTime,
    '2025-03-14T09:26:53Z',
    '2025-03-14T09:26:53.000Z',
    '2025-03-14T09:26:53.000000Z',
    '2025-03-14T09:26:53',
    '2025-03-14T09:26Z',
  ],
  [isoTime, '09:26:53', '09:26:53Z', '09:26'],
  [url, 'https://example.com/docs/intro'],
  [web.ipv4, '192.0.2.17'],
  [web.ipv6, '2001:db8:1f::2a'],

  [cidrv4, '192.0.2.0/24'],
  [cidrv6, '2001:db8:1f::/48'],
  [phone, '+15035550142'],
  [isoDuration, 'PT15M'],
];

/** The maker of a well-known kind of text that the rules take, if they do not take just anything. */
export function recognise(fits: (text: string) => boolean): TextMaker | undefined {
  if (['harbor', 'HARBOR', 'Harbor', '1234', 'abc123', 'a walk along the harbor'].some(fits))
    return undefined;
  if (fits('Kharbord#472')) return password;
  if (fits('harbor.example.com')) return web.hostname;
  return SPECIMENS.find(([, ...texts]) => texts.some(fits))?.[0];
}

const RESERVED_HOST = String.raw`(([a-z]{1,40}\.)*example\.(com|org|net)|[a-z]{1,5}\.test)`;
const ANY_HOST = String.raw`[a-zA-Z\d]{1,40}([-.][a-zA-Z\d]{1,40})*`;
const PATH = String.raw`(/[\w.~-]*)*(\?[\w=&]*)?(#[\w/]*)?`;
const DATE = String.raw`[12]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-](0\d|1[0-2]):[03]0)`;
const URIS = [
  `https?://${RESERVED_HOST}${PATH}`,
  String.raw`[a-z][a-z\d+]*:(//${ANY_HOST}(:\d{2,4})?${PATH}|[\w.:@-]+${PATH})`,
];
const REFERENCES = [...URIS, String.raw`[\w.~-]*${PATH}`];

const OUTLINES: Readonly<Record<Format, readonly string[]>> = {
  email: [
    String.raw`[a-z\d]{1,30}([._+-][a-z\d]{1,30})?@${RESERVED_HOST}`,
    String.raw`\w{1,20}([.+-]\w{1,20}){0,2}@[a-zA-Z\d]{1,40}([-.][a-zA-Z\d]{1,40})*\.[a-zA-Z]+`,
  ],
  uuid: [
    String.raw`[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}`,
    String.raw`[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}`,
  ],
  hostname: [RESERVED_HOST, ANY_HOST],
  ipv4: [String.raw`((1\d\d|2[0-4]\d|25[0-5]|[1-9]?\d)\.){3}(1\d\d|2[0-4]\d|25[0-5]|[1-9]?\d)`],
  ipv6: [String.raw`([\da-f]{1,4}:){7}[\da-f]{1,4}|(([\da-f]{1,4}:){1,5}|:):([\da-f]{1,4})?`],
  uri: URIS,
  iri: URIS,
  'uri-reference': REFERENCES,
  'iri-reference': REFERENCES,
  'uri-template': [String.raw`([\w/:.-]|\{[a-z]+\})*`],
  date: [DATE],
  time: [TIME],
  'date-time': [`${DATE}T${TIME}`],
  duration: [String.raw`P(\d+[YMWD]|(\d+D)?T(\d+H(\d+M)?|\d+M(\d+S)?|\d+S))`],
  'json-pointer': [String.raw`(/[\w.-]*)*`],
  'relative-json-pointer': [String.raw`\d(#|(/[\w.-]*)*)`],
  regex: [String.raw`\^?[\w./-]*\$?`],
};

const outlines = new Map<Format, Pattern[]>();

/** Patterns for the ordinary texts of a format, the safest first, to search along with a spec's own. */
export function outlinesOf(format: Format): Pattern[] {
  const patterns =
    outlines.get(format) ??
    OUTLINES[format].map((source) => ({ source: `^(?:${source})$`, flags: '' }));
  outlines.set(format, patterns);
  return patterns;
}
