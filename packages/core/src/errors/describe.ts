import type { Bounds, Node, Pattern } from '../tree/nodes.js';
import { quote } from './issue.js';

const SHOWN_CHOICES = 12;
const SHOWN_LENGTH = 80;

const cut = (text: string): string =>
  text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH - 1)}…` : text;

export const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** A value as short text. It never looks inside a container, so its cost is bounded. */
export function describeValue(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return quote(value);
    case 'bigint':
      return cut(`${value}n`);
    case 'function':
    case 'symbol':
      return `a ${typeof value}`;
    case 'object':
      if (value === null) return 'null';
      if (Array.isArray(value)) return `an array of ${count(value.length, 'item')}`;
      if (value instanceof Date) return value.toJSON() ?? 'an invalid Date';
      if (value instanceof Map) return `a Map of ${count(value.size, 'item')}`;
      if (value instanceof Set) return `a Set of ${count(value.size, 'item')}`;
      return 'an object';
    default:
      return `${value}`;
  }
}

/** Like `describeValue`, but it tells nothing of what a primitive or a date holds. */
export function describeType(value: unknown): string {
  if (value === '') return 'an empty string';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : 'a Date';
  return typeof value === 'object' || value === undefined
    ? describeValue(value)
    : `a ${typeof value}`;
}

/** `a`, `a or b`, `a, b or c`. */
function either(choices: readonly string[]): string {
  const shown = [...new Set(choices)];
  if (shown.length > SHOWN_CHOICES) {
    shown.splice(SHOWN_CHOICES - 1, Infinity, `${shown.length - SHOWN_CHOICES + 1} more`);
  }
  const last = shown.pop() ?? 'nothing';
  return shown.length > 0 ? `${shown.join(', ')} or ${last}` : last;
}

function describeChoices(values: readonly unknown[]): string {
  const show = (value: unknown): string =>
    value && typeof value === 'object' && !('size' in value)
      ? cut(JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part)))
      : describeValue(value);
  return (values.length > 2 ? 'one of ' : '') + either(values.map(show));
}

export const describePattern = ({ source, flags }: Pattern): string =>
  `a string matching /${cut(source)}/${flags.replace('u', '')}`;

/** ` of 1 to 5 items`, or nothing if neither end is given. */
export function describeSize(
  min: number | undefined,
  max: number | undefined,
  unit: string,
): string {
  if (max === undefined) return min ? ` of at least ${count(min, unit)}` : '';
  if (min === max) return ` of exactly ${count(max, unit)}`;
  return ` of ${min ? `${min} to` : 'at most'} ${count(max, unit)}`;
}

function describeBounds<T>(bounds: Bounds<T>, show: (bound: T) => string): string {
  const part = (words: string, bound?: T): string[] =>
    bound === undefined ? [] : [`${words} ${show(bound)}`];
  const text = [
    ...part('at least', bounds.minimum),
    ...part('more than', bounds.exclusiveMinimum),
    ...part('at most', bounds.maximum),
    ...part('less than', bounds.exclusiveMaximum),
  ].join(' and ');
  return text && ` of ${text}`;
}

const FORMAT_NOUNS: Record<string, string> = {
  email: 'an email address',
  uuid: 'a UUID',
  uri: 'a URL',
  ipv4: 'an IPv4 address',
  ipv6: 'an IPv6 address',
  date: 'a date like 2030-01-31',
  time: 'a time like 12:00:00Z',
  'date-time': 'a date and time like 2030-01-31T12:00:00Z',
  duration: 'a duration like P1DT12H',
};

export const describeFormat = (format: string): string =>
  FORMAT_NOUNS[format] ?? `a valid ${format}`;

/** What a node takes, as a noun phrase. It looks only a few levels in, so its cost is bounded. */
export function describeNode(node: Node, levels = 6): string {
  const inner = (child: Node | undefined): string =>
    child && levels > 0 ? describeNode(child, levels - 1) : 'a value';
  switch (node.kind) {
    case 'null':
    case 'undefined':
      return node.kind;
    case 'never':
      return 'no value';
    case 'boolean':
    case 'symbol':
    case 'function':
      return `a ${node.kind}`;
    case 'enum':
      return describeChoices(node.values);
    case 'string':
      if (node.format) return describeFormat(node.format);
      if (node.patterns?.[0]) return describePattern(node.patterns[0]);
      return `a string${describeSize(node.minLength, node.maxLength, 'character')}`;
    case 'number':
      return (node.integer ? 'an integer' : 'a number') + describeBounds(node, String);
    case 'bigint':
      return `a bigint${describeBounds(node, String)}`;
    case 'date':
      return `a Date${describeBounds(node, (time) => new Date(time).toJSON())}`;
    case 'array':
      return `an array${describeSize(node.minItems, node.maxItems, 'item')}`;
    case 'object':
      return node.only ? 'a plain object' : 'an object';
    case 'map':
    case 'set':
      return (
        (node.kind === 'map' ? 'a Map' : 'a Set') + describeSize(node.minSize, node.maxSize, 'item')
      );
    case 'instance':
      return `an instance of ${typeof node.of === 'string' ? node.of : node.of.name}`;
    case 'union':
      // Halved, so that unions of unions cannot multiply the work.
      return levels > 0
        ? either(node.members.map((member) => describeNode(member, levels >> 1)))
        : 'a value';
    case 'intersection':
      return inner(node.members[0]);
    case 'ref':
      return inner(node.definition.node);
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
    case 'fallback':
      return inner(node.inner);
    case 'any':
    case 'perType':
    case 'not':
    case 'conditional':
      return 'a value';
  }
}
