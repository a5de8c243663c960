import { DOMAINS, username } from './people.js';
import { identifier, word } from './prose.js';
import type { TextMaker } from './scene.js';

const HEX = '0123456789abcdef';
const BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export const hex =
  (length: number): TextMaker =>
  ({ random }) =>
    random.text(HEX, length);

export const token: TextMaker = ({ random }) =>
  random.text('ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnpqrstuvwxyz0123456789', 24);

const UUID_CODES = Array.from('00000000-0000-0000-0000-000000000000', (digit) =>
  digit.charCodeAt(0),
);
const UUID_PLACES = UUID_CODES.flatMap((code, index) => (code === 45 ? [] : [index]));

/** Version 4, and then the other versions that a pattern may insist on. */
export const uuid: TextMaker = ({ random }, variant) => {
  const codes = UUID_CODES;
  let bits = 0;
  for (let digit = 0; digit < 32; digit++) {
    bits = digit % 8 === 0 ? random.next() * 2 ** 32 : bits >>> 4;
    codes[UUID_PLACES[digit] as number] = HEX.charCodeAt(digit === 16 ? 8 + (bits & 3) : bits & 15);
  }
  codes[14] = '476153'.charCodeAt(variant % 6);
  return String.fromCharCode(...codes);
};

export const hostname: TextMaker = (scene, variant) =>
  variant > 1 ? scene.random.pick(DOMAINS) : `${word(scene, 0)}.${scene.random.pick(DOMAINS)}`;

export const pageUrl: TextMaker = (scene, variant) =>
  variant > 2
    ? `https://${hostname(scene, 6 - variant)}`
    : `https://${scene.random.pick(DOMAINS)}/${word(scene, 0)}/${identifier(scene, variant)}`;

export const siteUrl: TextMaker = (scene, variant) => `https://${hostname(scene, variant)}`;

export const imageUrl: TextMaker = (scene, variant) =>
  `https://${variant > 0 ? '' : 'cdn.'}example.com/images/${hex(variant > 0 ? 4 : 10)(scene, 0)}.jpg`;

export const avatarUrl: TextMaker = (scene, variant) =>
  variant > 0
    ? imageUrl(scene, variant)
    : `https://cdn.example.com/avatars/${username(scene, 0)}.png`;

export const repositoryUrl: TextMaker = (scene, variant) =>
  `https://git.example.com/${word(scene, 0)}/${identifier(scene, variant)}.git`;

/** The blocks that RFC 5737 and RFC 3849 keep for documentation. */
export const ipv4: TextMaker = ({ random, spot }) =>
  spot.attempt > 8
    ? `10.${random.int(0, 255)}.${random.int(0, 255)}.${random.int(1, 254)}`
    : `${random.pick(['192.0.2', '198.51.100', '203.0.113'])}.${random.int(1, 254)}`;

export const ipv6: TextMaker = ({ random }, variant) => {
  const group = (): string => random.int(1, 0xffff).toString(16);
  return variant % 2 === 0
    ? `2001:db8:${group()}::${group()}`
    : `2001:db8:${Array.from({ length: 6 }, group).join(':')}`;
};

export const mac: TextMaker = ({ random }) =>
  ['02', ...Array.from({ length: 5 }, () => random.pick(BYTES))].join(':');

export const version: TextMaker = ({ random }, variant) =>
  [random.int(1, 5), random.int(0, 12), random.int(0, 9)].slice(0, 3 - (variant % 3)).join('.');

const FOLDERS = ['src', 'lib', 'config', 'docs', 'test', 'build', 'assets', 'scripts'];

export const fileName: TextMaker = (scene) =>
  `${word(scene, 0)}.${scene.random.pick(['json', 'yaml', 'txt', 'md', 'csv'])}`;
export const folderPath: TextMaker = (scene) => `${scene.random.pick(FOLDERS)}/${word(scene, 0)}`;
export const filePath: TextMaker = (scene) => `${scene.random.pick(FOLDERS)}/${fileName(scene, 0)}`;
export const glob: TextMaker = ({ random }) =>
  `${random.pick(FOLDERS)}/**/*${random.pick(['', '.js', '.ts', '.json', '.md'])}`;
export const hexColor: TextMaker = (scene) => `#${hex(6)(scene, 0)}`;
export const base64: TextMaker = (scene) => btoa(identifier(scene, 0));

const base64url = (text: string): string =>
  btoa(text).replace(/=/g, '').replace(/\+/g, '-').replace(/\//g, '_');

export const jwt =
  (alg = 'HS256'): TextMaker =>
  (scene) => {
    const claims = {
      sub: String(scene.random.int(1000, 99_999)),
      iat: Math.floor(scene.now / 1000),
    };
    const parts = [JSON.stringify({ alg, typ: 'JWT' }), JSON.stringify(claims), token(scene, 0)];
    return parts.map(base64url).join('.');
  };
