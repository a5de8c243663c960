import type { TextRule } from '../constraints.js';
import { BASE64, GROUP, IPV4, ipv6Forms, patternOf } from '../patterns.js';
import type { CheckDef } from './internals.js';

// Zod 3 keeps its patterns private, so these restate what it accepts.

const whole = (source: string, flags = ''): TextRule => ({
  pattern: patternOf(new RegExp(`^${source.includes('|') ? `(?:${source})` : source}$`, flags)),
});

const LEAP_YEAR = '\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00';
const MONTH_DAY =
  '(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31';
const DATE = `(?:(?:${LEAP_YEAR})-02-29|\\d{4}-(?:${MONTH_DAY}))`;

/** `takes` asks the installed version, since releases of Zod 3 differ over seconds. */
function timeSource({ precision }: CheckDef, takes: (time: string) => boolean): string {
  const digits = precision ? `.${'0'.repeat(precision)}` : '';
  const fraction = precision ? `\\.\\d{${precision}}` : precision === 0 ? '' : '(?:\\.\\d+)?';
  const count = takes('00:00') ? '?' : takes(`00:00:00${digits}:00${digits}`) ? '+' : '';
  return `(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d${fraction})${count}`;
}

function durationSource(): string {
  const part = (unit: string) => `(?:[-+]?\\d+(?:${unit}|[.,]\\d+${unit}$))?`;
  const time = `T(?=[\\d+-])${part('H')}${part('M')}(?:[-+]?\\d+(?:[.,]\\d+)?S)?`;
  return `[-+]?P(?!$)${[...'YMWD'].map(part).join('')}(?:${time})?`;
}

/** Zod 3 takes a dotted tail in only three forms, with leading zeros, and also a link-local zone. */
function ipv6Source(): string {
  const octet = '(?:25[0-5]|(?:2[0-4]|1?\\d)?\\d)';
  const dotted = `(?:::(?:ffff(?::0{1,4})?:)?|(?:${GROUP}:){1,4}:)(?:${octet}\\.){3}${octet}`;
  const zoned = 'fe80:(?::[0-9a-fA-F]{0,4}){0,4}%[0-9a-zA-Z]+';
  return `${ipv6Forms(`${GROUP}:${GROUP}`)}|${dotted}|${zoned}`;
}

function byVersion({ version }: CheckDef, v4: string, v6: string): TextRule {
  return whole(version ? { v4, v6 }[version] : `${v4}|${v6}`);
}

export function textRuleOf(
  check: CheckDef,
  takes: (text: string) => boolean,
): TextRule | undefined {
  switch (check.kind) {
    case 'email': {
      const local = "(?:[\\w'+-]+\\.)*[\\w'+-]*[\\w+-]";
      const rule = whole(`${local}@(?:[A-Za-z0-9][A-Za-z0-9-]*\\.)+[A-Za-z]{2,}`);
      return { ...rule, annotations: { format: 'email' } };
    }
    case 'uuid':
      return { format: 'uuid' };
    case 'date':
      return { format: 'date' };
    case 'emoji':
      return whole('[\\p{Extended_Pictographic}\\p{Emoji_Component}]+', 'u');
    case 'nanoid':
      return whole('[\\w-]{21}');
    case 'cuid':
      return whole('[cC][^\\s-]{8,}');
    case 'cuid2':
      return whole('[0-9a-z]+');
    case 'ulid':
      return whole('[0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{26}');
    case 'time':
      return whole(timeSource(check, takes));
    case 'datetime': {
      const time = timeSource(check, (text) => takes(`2000-01-01T${text}Z`));
      const zone = `(?:Z${check.offset ? '|[+-]\\d\\d:?\\d\\d' : ''})${check.local ? '?' : ''}`;
      const rule = whole(`${DATE}T${time}${zone}`);
      return check.local ? rule : { ...rule, annotations: { format: 'date-time' } };
    }
    case 'duration':
      return whole(durationSource());
    case 'ip':
      return check.version === 'v4' ? { format: 'ipv4' } : byVersion(check, IPV4, ipv6Source());
    case 'cidr':
      return byVersion(
        check,
        `${IPV4}/(?:3[0-2]|[12]?\\d)`,
        `(?:${ipv6Source()})/(?:12[0-8]|1[01]\\d|[1-9]?\\d)`,
      );
    case 'base64':
      return { pattern: BASE64, annotations: { contentEncoding: 'base64' } };
    case 'base64url':
      return whole('(?:[\\w-]{4})*(?:[\\w-]{2}(?:==)?|[\\w-]{3}=?)?');
    case 'jwt':
      return whole('[\\w-]+\\.[\\w-]+\\.[\\w-]*');
    case 'url':
      return { annotations: { format: 'uri' } };
    default:
      return undefined;
  }
}
