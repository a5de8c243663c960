import { type Format, formats, type Node, type NumberNode } from '@plainspec/core';
import { BASE64 } from '@plainspec/logic';
import type { Keywords } from '../keywords.js';
import { cureBy } from './policy.js';
import type { Reading } from './reading.js';
import { isLenient, warnAt } from './warnings.js';

/** The largest int64 is no double, and JSON reads it as 2^63. */
const INTEGER_RANGES = new Map([
  ['int32', [-(2 ** 31), 2 ** 31 - 1]],
  ['int64', [-(2 ** 63), 2 ** 63]],
]);

/** These only advise a code generator or a form, so nothing is lost where they go unchecked. */
const HINTS = ['password', 'float', 'double'];

const assertsFormats = ({ site: { resource } }: Reading): boolean =>
  resource.catalog.policy.assertsFormats ||
  resource.rules.vocabularies?.has('format-assertion') === true;

/** A schema's `format`. Swagger's `type: file` is OpenAPI's `binary`. */
export const formatOf = ({ format, type }: Keywords): string | undefined =>
  type === 'file' || (Array.isArray(type) && type.includes('file')) ? 'binary' : format;

/** The schema's `format`, if it is one of core's and is to be checked. */
export function checkedFormat(
  reading: Reading,
  types: readonly string[] | undefined,
): Format | undefined {
  const { format } = reading.keywords;
  if (format === undefined || !assertsFormats(reading)) return undefined;
  if (!(types?.includes('string') ?? true)) return undefined;
  if (Object.hasOwn(formats, format)) return format as Format;
  if (format !== 'byte' && format !== 'binary' && !HINTS.includes(format) && types) {
    const message = `the format ${format} is not checked; say what it means with a pattern`;
    warnAt(reading.site, ['format'], 'unknown-format', message);
  }
  return undefined;
}

function within(node: NumberNode, [least = 0, most = 0]: readonly number[]): NumberNode {
  const { minimum = -Infinity, maximum = Infinity } = node;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = node;
  return {
    ...node,
    integer: true,
    ...(exclusiveMinimum < least && { minimum: Math.max(minimum, least) }),
    ...(exclusiveMaximum > most && { maximum: Math.min(maximum, most) }),
  };
}

/** What a node of one type becomes under a format of OpenAPI's, if that speaks of the type. */
function underApiFormat(node: Node, reading: Reading): Node[] | undefined {
  const format = formatOf(reading.keywords) ?? '';
  if (node.kind === 'string' && format === 'binary')
    return [node, { kind: 'instance', of: 'Blob' }];
  if (!assertsFormats(reading)) return undefined;
  const range = INTEGER_RANGES.get(format);
  if (node.kind === 'number' && range) return [within(node, range)];
  if (node.kind !== 'string' || format !== 'byte') return undefined;
  return [{ ...node, patterns: [...(node.patterns ?? []), BASE64] }];
}

/** The nodes that stand for a node of one type, given `int32`, `int64`, `byte` and `binary`. */
export function withApiFormat(node: Node, reading: Reading): Node[] {
  const { site, keywords } = reading;
  const nodes = underApiFormat(node, reading);
  if (!nodes) return [node];
  if (isLenient(site, 'formats')) return nodes;
  const ignored = keywords.format === 'binary' ? 'takes no Blob' : 'is not checked';
  const message = `the format ${keywords.format} ${ignored}; ${cureBy('formats')}`;
  warnAt(site, ['format'], 'formats', message);
  return [node];
}
