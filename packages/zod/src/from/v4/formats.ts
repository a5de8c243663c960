import { type Format, formats } from '@plainspec/core';
import { defined } from '@plainspec/core/internal';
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
      return def.local || def.precision === -1 ? { pattern } : { pattern, format: 'date-time' };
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

/** `z.url()` trims the text, parses it as a browser would, and gives it back cleaned. */
function demandUrl(def: CheckDef, chain: Chain, message: string | undefined): void {
  const demandsSlashes = !def.normalize && def.protocol?.source === '^https?$';
  const pattern = demandsSlashes ? patternOf(/^\s*[hH][tT][tT][pP][sS]?:\/\//) : undefined;
  demandText(chain, { pattern, annotations: { format: 'uri' } }, message);
  chain.transform({ transform: 'trim' });
  const [protocol, hostname] = [def.protocol, def.hostname].map(
    (part) => part && [part.source, part.flags],
  );
  const args = protocol || hostname ? [defined({ protocol, hostname })] : undefined;
  chain.check({ check: 'whatwg-url', args, message });
  chain.transform(
    def.normalize ? { transform: 'to-href' } : { transform: 'replace', args: ['[\\t\\n\\r]', ''] },
  );
}

/** Adds a string format to the chain. Gives `false` for one that only code can check. */
export function addFormat(def: CheckDef, chain: Chain, message: string | undefined): boolean {
  const format = def.fn ? undefined : def.format;
  if (format === 'url') {
    demandUrl(def, chain, message);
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
