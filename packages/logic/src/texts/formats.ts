/**
 * Core's formats as regular patterns, written from their grammars. Proofs rest on them, so a test
 * holds each against core's own check.
 */
import type { Format, StringNode } from '@plainspec/core';

/** Rules with regular patterns only, between which a format or a pattern lies. */
export interface Outline {
  /** Takes every string that it takes. */
  readonly wider: StringNode;
  /** Takes none that it refuses. */
  readonly narrower: StringNode;
  /** Texts that a reader would know for what they are. Not all of them need be valid. */
  readonly usual?: StringNode;
}

const { raw } = String;

const whole = (source: string, flags: string, maxLength?: number): StringNode => ({
  kind: 'string',
  patterns: [{ source: `^(?:${source})$`, flags }],
  maxLength,
});

interface Grammar {
  readonly source: string;
  /** Where `source` takes too much. */
  readonly narrower?: { readonly source?: string; readonly maxLength?: number };
  readonly maxLength?: number;
  readonly usual: string;
  readonly flags?: string;
}

function grammars(): Record<Format, Grammar> {
  const hex = raw`[\da-f]`;
  const escaped = `%${hex}{2}`;

  const octet = raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
  const ipv4 = raw`${octet}(?:\.${octet}){3}`;
  const group = `${hex}{1,4}`;
  const groups = (count: number): string =>
    count < 2 ? group.repeat(count) : `(?:${group}:){${count - 2}}(?:${group}:${group}|${ipv4})`;
  const upTo = (count: number): string =>
    count === 0 ? '' : `(?:${group}(?::${group}){0,${count - 1}})?`;
  const shortened = Array.from({ length: 8 }, (_, after) => `${upTo(7 - after)}::${groups(after)}`);
  const ipv6 = `(?:${groups(8)}|${shortened.join('|')})`;
  const label = raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`;
  const hostname = raw`${label}(?:\.${label})*`;
  const atom = raw`[\w!#-'*+/=?^\x60{-~-]+`;
  const mailbox = raw`(?:${atom}(?:\.${atom})*|"(?:[ !#-[\]-~]|\\[ -~])*")`;

  const beyondAscii = raw`\x80-\uffff`;
  const commonBeyondAscii = raw`\xa0-\ud7ff`;
  const scheme = raw`[a-z][a-z\d+.-]*:`;
  const schemeOrNone = `(?:${scheme}|(?![^/?#]*:))`;
  const afterScheme = (extra = ''): string => {
    const run = (marks: string): string => raw`(?:[\w!$&-.;=~${marks}${extra}]|${escaped})*`;
    const host = raw`(?:\[(?:${ipv6}|v${hex}+\.[\w!$&-.:;=~]+)\]|${run('')})`;
    const authority = raw`//(?:${run(':')}@)?${host}(?::\d*)?`;
    const rest = run(':@/?');
    return `(?:${authority}(?:[/?]${rest})?|(?!//)${rest})(?:#${rest})?`;
  };
  const link = raw`https://example\.com(?:/[a-z]+)*`;
  const uri = (start: string): Grammar => ({ source: start + afterScheme(), usual: link });
  const iri = (start: string): Grammar => ({
    source: start + afterScheme(beyondAscii),
    narrower: { source: start + afterScheme(commonBeyondAscii) },
    usual: raw`https://example\.com(?:/[a-zé]+)*`,
  });
  const name = raw`(?:\w|${escaped})+`;
  const variable = raw`${name}(?:\.${name})*(?::[1-9]\d{0,3}|\*)?`;
  const template = (extra: string): string =>
    raw`(?:[\w!#$&-;=?@[\]~${extra}]|${escaped}|\{[+#./;?&=,!@|]?${variable}(?:,${variable})*\})*`;

  const byFour = '(?:[02468][048]|[13579][26])';
  const leapYear = raw`(?:\d\d(?!00)${byFour}|${byFour}00)`;
  const day = raw`(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31`;
  const date = raw`(?:\d{4}-(?:${day})|${leapYear}-02-29)`;
  const clock = raw`(?:[01]\d|2[0-3]):[0-5]\d`;
  const time = (second: string): string => raw`${clock}:(?:${second})(?:\.\d+)?(?:z|[+-]${clock})`;
  // Whether a leap second is valid depends on the sum of the time and its offset.
  const timeAfter = (start: string, usual: string): Grammar => ({
    source: start + time(raw`[0-5]\d|60`),
    narrower: { source: start + time(raw`[0-5]\d`) },
    usual: raw`${usual}12:00:\d\d(?:\.\d+)?(?:Z|\+0[1-9]:00)`,
  });
  const hours = raw`T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S)`;
  const years = raw`(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)`;

  const pointer = '(?:/(?:[^~]|~[01])*)?';
  const count = raw`(?:0|[1-9]\d*)`;
  return {
    email: {
      source: raw`${mailbox}@(?:${hostname}|\[${ipv4}\]|\[ipv6:${ipv6}\])`,
      narrower: { maxLength: 255 },
      usual: raw`[a-z]+@example\.com`,
    },
    uuid: {
      source: `${hex}{8}(?:-${hex}{4}){3}-${hex}{12}`,
      usual: `0{8}-0000-4000-8000-0{8}${hex}{4}`,
    },
    hostname: { source: hostname, maxLength: 253, usual: raw`(?:[a-z]+\.)*example\.com` },
    ipv4: { source: ipv4, usual: raw`192\.0\.2\.[1-9]\d*` },
    ipv6: { source: ipv6, usual: `2001:db8::${group}` },
    uri: uri(scheme),
    'uri-reference': { ...uri(schemeOrNone), usual: '(?:/[a-z]+)+' },
    iri: iri(scheme),
    'iri-reference': { ...iri(schemeOrNone), usual: '(?:/[a-zé]+)+' },
    'uri-template': {
      source: template(beyondAscii),
      narrower: { source: template(commonBeyondAscii) },
      usual: raw`/\{[a-z]+\}`,
    },
    date: { source: date, usual: raw`2020-\d\d-\d\d` },
    time: timeAfter('', ''),
    'date-time': timeAfter(`${date}t`, '2020-01-01T'),
    duration: {
      source: raw`P(?:\d+W|${years}(?:${hours})?|${hours})`,
      usual: raw`P[1-9]\d*D`,
      flags: '',
    },
    'json-pointer': { source: pointer, usual: '(?:/[a-z]+)+' },
    'relative-json-pointer': {
      source: `${count}(?:[+-]${count})?(?:#|${pointer})`,
      usual: '0(?:/[a-z]+)+',
    },
    regex: {
      source: raw`(?![*+?)])[\s\S]*`,
      narrower: { source: raw`(?:[$^|]|[\w !"#%&',./:;<=>@~-](?:[*+?]\??)?)*`, maxLength: 1000 },
      usual: '[a-z]+',
    },
  };
}

const outlines = new Map<Format, Outline>();

export function outlineOfFormat(format: Format): Outline {
  const known = outlines.get(format);
  if (known) return known;
  const { source, narrower, maxLength, usual, flags = 'i' } = grammars()[format];
  const wider = whole(source, flags, maxLength);
  const sure = narrower?.source === undefined ? wider : whole(narrower.source, flags);
  const outline = {
    wider,
    narrower: narrower ? { ...sure, maxLength: narrower.maxLength } : wider,
    usual: whole(usual, ''),
  };
  outlines.set(format, outline);
  return outline;
}

/** The formats that take every string of another. The outlines alone cannot show all of these. */
const INCLUDED_IN: Partial<Record<Format, readonly Format[]>> = {
  uri: ['uri-reference', 'iri', 'iri-reference'],
  'uri-reference': ['iri-reference'],
  iri: ['iri-reference'],
};

export const formatImplies = (format: Format, other: Format): boolean =>
  format === other || (INCLUDED_IN[format]?.includes(other) ?? false);
