import { type Format, formats } from '@plainspec/core';
import { defined } from '@plainspec/core/internal';
import type { Behaviour } from '../../versions.js';
import { builtin, pipe, union } from '../build.js';
import type { Chain } from '../chain.js';
import { demandText, type TextRule } from '../constraints.js';
import {
  BASE64,
  BASE64_URL,
  endingWith,
  GROUP,
  IPV4,
  including,
  ipv6Forms,
  patternOf,
  startingWith,
} from '../patterns.js';
import { type CheckDef, sourceOf } from './internals.js';

const CIDR_V6 = `^(?:${ipv6Forms(`(?:${GROUP}:${GROUP}|${IPV4})`)})/(?:12[0-8]|1[01]\\d|[1-9]?\\d)$`;

/** Whether a `datetime` takes a time without seconds, without a zone, or with an impossible one. */
function takesMoreThanStandard({ local, precision, pattern }: CheckDef): boolean {
  const seconds = precision ? `:00.${'0'.repeat(Math.max(precision, 0))}` : ':00';
  const times = ['Z', `${seconds}+99:99`, `${seconds}+0100`];
  return !!local || times.some((time) => pattern?.test(`2000-01-01T00:00${time}`));
}

function textRuleOf(def: CheckDef): TextRule | undefined {
  const pattern = def.pattern && patternOf(def.pattern);
  if (def.fn) {
    const { format } = def as { format: Format };
    if (Object.hasOwn(formats, format) && def.fn === formats[format]) return { format };
    if (!pattern || !sourceOf(def.fn).includes('.test(')) return undefined;
    return format === 'hostname' ? { pattern, annotations: { format } } : { pattern };
  }
  switch (def.format) {
    case 'guid':
      return { format: 'uuid' };
    case 'ipv4':
    case 'ipv6':
    case 'date':
      return { format: def.format };
    case 'uuid':
      return { pattern, format: 'uuid' };
    case 'email':
      return { pattern, annotations: { format: 'email' } };
    case 'datetime':
      return takesMoreThanStandard(def) ? { pattern } : { pattern, format: 'date-time' };
    case 'cidrv6':
      return { pattern: patternOf(new RegExp(CIDR_V6)) };
    case 'base64':
      return { pattern: BASE64, annotations: { contentEncoding: 'base64' } };
    case 'base64url':
      return { pattern: BASE64_URL };
    case 'includes':
      return { pattern: including(def.includes, def.position) };
    case 'starts_with':
      return { pattern: startingWith(def.prefix) };
    case 'ends_with':
      return { pattern: endingWith(def.suffix) };
    default:
      return pattern && { pattern };
  }
}

const HREF_WITHOUT_ADDED_SLASH = union([
  builtin({ kind: 'string', patterns: [endingWith('/')] }, 'to-href'),
  builtin(builtin({ kind: 'string' }, 'to-href'), 'replace', '/$', ''),
]);

/** `z.url()` trims the text, parses it as a browser would, and gives it back cleaned. */
function demandUrl(
  def: CheckDef,
  chain: Chain,
  behaviour: Behaviour,
  message: string | undefined,
): void {
  const demandsSlashes =
    behaviour.demandsUrlSlashes && !def.normalize && def.protocol?.source === '^https?$';
  const pattern = demandsSlashes ? patternOf(/^\s*[hH][tT][tT][pP][sS]?:\/\//) : undefined;
  demandText(chain, { pattern, annotations: { format: 'uri' } }, message);
  if (behaviour.trimsUrls) chain.transform({ transform: 'trim' });
  const [protocol, hostname] = [def.protocol, def.hostname].map(
    (part) => part && [part.source, part.flags],
  );
  const args = protocol || hostname ? [defined({ protocol, hostname })] : undefined;
  chain.check({ check: 'whatwg-url', args, message });
  if (!behaviour.trimsUrls) chain.advance((node) => pipe(node, HREF_WITHOUT_ADDED_SLASH));
  else if (def.normalize) chain.transform({ transform: 'to-href' });
  else if (behaviour.cleansUrls)
    chain.transform({ transform: 'replace', args: ['[\\t\\n\\r]', ''] });
}

/** Adds a string format to the chain. Gives `false` for one that only code can check. */
export function addFormat(
  def: CheckDef,
  chain: Chain,
  behaviour: Behaviour,
  message: string | undefined,
): boolean {
  const format = def.fn ? undefined : def.format;
  if (format === 'url') {
    demandUrl(def, chain, behaviour, message);
  } else if (format === 'jwt') {
    chain.check({ check: 'jwt', args: def.alg ? [{ alg: def.alg }] : undefined, message });
  } else {
    const rule = textRuleOf(def);
    if (!rule) return false;
    demandText(chain, rule, message);
    if (format === 'credit_card') chain.check({ check: 'luhn', message });
    if (format === 'iban') chain.check({ check: 'iban', message });
  }
  return true;
}
