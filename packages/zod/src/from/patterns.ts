import type { Pattern } from '@plainspec/core';

/** Source in which the `u` flag could change what matches: it reads code points, not halves. */
const UNIT_SENSITIVE = /[^ -~]|\[\^|\(\?<?!|\\[SWDBpPuk]|\./;

function meansTheSameWithU(source: string, flags: string): boolean {
  const unescaped = source
    .replace(/\\[\\.[]/g, '')
    .replace(/\[(?!\^)[^\]\\]*\]/g, (set) => set.replaceAll('.', ''));
  if (/[iuv]/.test(flags) || UNIT_SENSITIVE.test(unescaped)) return false;
  try {
    return !!new RegExp(source, `${flags}u`);
  } catch {
    return false;
  }
}

/** A `RegExp` as Zod uses it, from the start of the text. With `u` where that is free, it prints short. */
export function patternOf(regExp: RegExp): Pattern {
  const start = regExp.multiline ? '(?<![\\s\\S])' : '^';
  const source = regExp.sticky ? `${start}(?:${regExp.source})` : regExp.source;
  const flags = regExp.flags.replace(/[dgy]/g, '');
  return { source, flags: meansTheSameWithU(source, flags) ? `${flags}u` : flags };
}

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const from = (source: string): Pattern => patternOf(new RegExp(source));

export const startingWith = (text: string): Pattern => from(`^${escaped(text)}`);

export const endingWith = (text: string): Pattern => from(`${escaped(text)}$`);

export function including(text: string, position = 0): Pattern {
  const skips = position >= 1 && text !== '';
  return from(`${skips ? `^[\\s\\S]{${Math.floor(position)},}` : ''}${escaped(text)}`);
}

export function exactly(texts: readonly string[]): Pattern {
  const choices = texts.map(escaped).join('|');
  return from(texts.length === 1 ? `^${choices}$` : `^(?:${choices || '[]'})$`);
}

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
export const IPV4 = `(?:${OCTET}\\.){3}${OCTET}`;
export const GROUP = '[0-9a-fA-F]{1,4}';

/** The forms of an IPv6 address whose last two groups are `tail`, as RFC 3986 lists them. */
export function ipv6Forms(tail: string): string {
  const before = (most: number) => (most < 1 ? '' : `(?:(?:${GROUP}:){0,${most - 1}}${GROUP})?`);
  const shortened = [0, 1, 2, 3, 4, 5].map(
    (most) => `${before(most)}::(?:${GROUP}:){${5 - most}}${tail}`,
  );
  return [`(?:${GROUP}:){6}${tail}`, ...shortened, `${before(6)}::${GROUP}`, `${before(7)}::`].join(
    '|',
  );
}

/** Spelled out, since with `{4}` the engine keeps a place to go back to for each, and runs out on a large file. */
const quads = (digit: string): string => `(?:${digit.repeat(4)})*`;

const DIGIT_64 = '[A-Za-z0-9+/]';
export const BASE64 = from(`^${quads(DIGIT_64)}(?:${DIGIT_64}{2}==|${DIGIT_64}{3}=)?$`);
export const BASE64_URL = from(`^${quads('[\\w-]')}(?:[\\w-]{2,3})?$`);
