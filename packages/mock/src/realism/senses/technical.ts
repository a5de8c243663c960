import * as prose from '../prose.js';
import type { TextMaker } from '../scene.js';
import { digits } from '../texts.js';
import * as web from '../web.js';
import { catalog, code, english, type Table, type TextEntry, vocabulary } from './sense.js';

export const failure = catalog([
  'not_found | The requested resource was not found.',
  'invalid_request | A required parameter is missing.',
  'unauthorized | The access token has expired.',
  'forbidden | You do not have permission to do this.',
  'rate_limited | Too many requests. Try again in a minute.',
  'timeout | The upstream service did not answer in time.',
]);

export const containerImage: TextMaker = (scene) =>
  `registry.example.com/${prose.word(scene, 0)}:${web.version(scene, 0)}`;

export const EVENT_NAMES =
  'page_view | sign_up | add_to_cart | checkout_started | purchase | search';
export const LOG_LEVELS = 'debug | info | warn | error';
export const PROGRAMMING_LANGUAGES = 'TypeScript | Python | Go | Rust | Java | Ruby';

/** What the keys of APIs and configuration files hold, for keys that would otherwise get filler. */
export const TECHNICAL_TEXTS: Table<TextEntry> = {
  'error code | error type | failure code | reason code': failure(0),
  'error | error msg | error description | error detail | exception': english(failure(1)),
  'warning | = msg': english(
    'This option is deprecated. | The result was truncated. | The quota is nearly used up.',
  ),
  'stack trace | traceback | backtrace': (scene) =>
    `Error: ${failure(1)(scene, 0)}\n    at handle (src/${prose.word(scene, 0)}.js:${scene.random.int(10, 400)}:7)`,
  'status code | http code | response code': '200 | 201 | 400 | 404 | 500',
  'source code': 'console.log("hello"); | return a + b;',
  html: (scene) => `<p>${prose.sentence(scene, 0)}</p>`,
  'json | = payload': (scene) => JSON.stringify({ name: prose.identifier(scene, 0) }),
  svg: '<svg xmlns="http://www.w3.org/2000/svg"/>',
  xml: (scene) => `<name>${prose.identifier(scene, 0)}</name>`,
  '= css': 'body { margin: 0; } | a { color: inherit; }',
  '= sql | sql query': (scene) => `SELECT * FROM ${prose.word(scene, 0)} LIMIT 10`,
  'query string': (scene) => `q=${prose.word(scene, 0)}&page=${scene.random.int(1, 5)}`,
  'regex | regexp | regular expression': (scene) => `^${prose.word(scene, 0)}-.*$`,
  'base 64': web.base64,

  'cursor | next page | continuation': web.token,
  'etag | md 5': web.hex(32),
  'uid | sid | oid | jti': web.hex(24),
  'sha 512': web.hex(128),
  arn: (scene) => `arn:aws:iam::${digits(12)(scene, 0)}:role/${prose.identifier(scene, 0)}`,
  urn: (scene) => `urn:example:${prose.word(scene, 0)}:${digits(4)(scene, 0)}`,
  'cidr | cidr block | ip range': (scene) => web.ipv4(scene, 0).replace(/\d+$/, '0/24'),
  'netmask | subnet mask': '255.255.255.0 | 255.255.0.0',
  'nameserver | dns': web.hostname,
  'referrer | referer | permalink | landing page | = self': web.pageUrl,
  'poster | thumb | favicon | artwork | headshot': web.imageUrl,
  'firmware | app build': web.version,
  cve: code('CVE-202#-%####'),

  protocol: 'https | http | tcp | udp',
  '= scheme': 'https | http',
  '= verb | http verb': 'GET | POST | PUT | DELETE',
  '= rel': 'self | next | prev | related',
  '= format | output format | export format | response format': vocabulary(
    'json | csv | xml | yaml',
    'custom | native | standard',
  ),
  'image format': 'png | jpeg | webp',
  'date format': 'YYYY-MM-DD | MM/DD/YYYY | DD.MM.YYYY',
  'time format': 'HH:mm | h:mm A',
  'data type': 'string | number | boolean | date',
  '= operator | comparison operator | comparator': 'eq | ne | gt | lt | contains',
  'aggregation | aggregate function': 'sum | avg | min | max | count',
  'separator | delimiter': ', | ; | - | /',
  'algorithm | algo': 'sha256 | sha384 | sha512',
  'cipher | encryption algorithm': 'aes-256-gcm | aes-128-gcm | chacha20-poly1305',
  compression: 'gzip | zstd | none',
  'codec | video codec': 'h264 | h265 | vp9 | av1',
  'audio codec': 'aac | opus | mp3 | flac',
  'architecture | arch': 'x86_64 | arm64',
  'operating system | os name': 'Windows | macOS | Linux | Android | iOS',
  'browser | browser name': 'Chrome | Safari | Firefox | Edge',
  'device type | device category': 'desktop | mobile | tablet',
  'device model': 'iPhone 15 | Pixel 8 | Galaxy S24',
  'cpu limit | cpu request': '250m | 500m | 1 | 2',
  'memory limit | memory request': '256Mi | 512Mi | 1Gi | 2Gi',
  'font weight': 'normal | bold | 500 | 600',
  'line height': '1.2 | 1.4 | 1.5',
  'font size': '12px | 14px | 16px | 1.25rem',
  framework: 'react | django | rails | spring | express',
  'availability zone': 'us-east-1a | us-west-2b | eu-west-1c',
  'instance type | machine type': 't3.micro | t3.large | m5.xlarge | c6g.large',
  'token type': 'Bearer',
  'grant type': 'authorization_code | client_credentials | refresh_token',
  'event type': vocabulary(EVENT_NAMES, 'custom'),
  'cron expression': '0 6 * * * | */15 * * * * | 30 2 * * 1',
};
