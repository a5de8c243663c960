import type { Format } from '../formats/index.js';
import type { Node } from '../tree/nodes.js';

export const ANY: Node = { kind: 'any' };
export const NEVER: Node = { kind: 'never' };
export const NULL: Node = { kind: 'null' };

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

const KINDS =
  'string number boolean array null undefined any never bigint date function symbol'.split(' ');

export const typeNames = (): string[] => [
  ...KINDS,
  'integer',
  'object',
  'map',
  'set',
  ...FORMAT_NAMES.keys(),
];

export function nodeNamed(name: string): Node | undefined {
  if (KINDS.includes(name)) return { kind: name } as Node;
  if (name === 'integer') return { kind: 'number', integer: true };
  if (name === 'object') return { kind: 'object', fields: [] };
  if (name === 'map') return { kind: 'map', keys: ANY, values: ANY };
  if (name === 'set') return { kind: 'set', values: ANY };
  const format = FORMAT_NAMES.get(name);
  return format && { kind: 'string', format };
}
