import { type Format, formats } from '../formats/index.js';
import { ANY } from '../tree/constants.js';
import type { Node } from '../tree/nodes.js';

/** The formats that have a type name, by that name. */
export const FORMAT_NAMES: ReadonlyMap<string, Format> = /* @__PURE__ */ new Map([
  ['email', 'email'],
  ['uuid', 'uuid'],
  ['url', 'uri'],
  ['hostname', 'hostname'],
  ['ipv4', 'ipv4'],
  ['ipv6', 'ipv6'],
  ['iso-date', 'date'],
  ['iso-time', 'time'],
  ['iso-datetime', 'date-time'],
  ['iso-duration', 'duration'],
]);

/** The format that the keyword `format` means, by its JSON Schema name or by its type name. */
export const formatNamed = (name = ''): Format | undefined =>
  Object.hasOwn(formats, name) ? (name as Format) : FORMAT_NAMES.get(name);

const KINDS: readonly string[] = [
  'string',
  'number',
  'boolean',
  'array',
  'null',
  'undefined',
  'any',
  'never',
  'bigint',
  'date',
  'function',
  'symbol',
  'object',
  'map',
  'set',
] satisfies Node['kind'][];

/** Whether a kind of node has a type name of the same spelling. */
export const isNamedKind = (kind: string): boolean => KINDS.includes(kind);

export const typeNames = (): string[] => [...KINDS, 'integer', ...FORMAT_NAMES.keys()];

export function nodeNamed(kind: string): Node | undefined {
  if (kind === 'integer') return { kind: 'number', integer: true };
  if (kind === 'object') return { kind, fields: [] };
  if (kind === 'map') return { kind, keys: ANY, values: ANY };
  if (kind === 'set') return { kind, values: ANY };
  const format = FORMAT_NAMES.get(kind);
  return isNamedKind(kind) ? ({ kind } as Node) : format && { kind: 'string', format };
}
