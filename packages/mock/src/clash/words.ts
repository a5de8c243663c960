import { formatPath, type Node } from '@plainspec/core';
import { type Clash, clashHere } from './proof.js';

const LONGEST_VALUE = 60;
const MOST_CASES = 3;

function spell(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'object') {
    return JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));
  }
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

/** A rule under JSON Schema's name for it: `` `minimum: 5` ``. */
export function rule(name: string, value: unknown): string {
  const isWord = ['type', 'format', 'pattern'].includes(name);
  const text = isWord ? String(value) : spell(value);
  const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  return `\`${name}: ${shown}\``;
}

export const keyName = (key: string): string => `\`${key}\``;

/** The rule by which a node states its type, or its values. */
export function typeRule(node: Node): string {
  if (node.kind === 'enum') {
    return node.values.length === 1 ? rule('const', node.values[0]) : rule('enum', node.values);
  }
  return rule('type', node.kind === 'number' && node.integer ? 'integer' : node.kind);
}

export function listOf(items: readonly string[]): string {
  const all = [...new Set(items)];
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} and ${all.at(-1)}` : all.join('');
}

function told({ path, reason }: Clash): string {
  const isPlaced =
    path.length === 0 || (path.length === 1 && reason.startsWith(keyName(`${path}`)));
  return isPlaced ? reason : `at ${formatPath(path)}, ${reason}`;
}

/** Why a `never` takes nothing, where an import has noted what it was made from. */
export function originOf({ annotations }: Node): string | undefined {
  const origin = annotations?.['x-clash'];
  return typeof origin === 'string' ? origin : undefined;
}

/** One clash for alternatives that all have one: their own, if it is the same in each. */
export function inEveryCase(clashes: readonly Clash[], summary: string): Clash {
  const cases = [...new Set(clashes.map(told))];
  if (cases.length === 1) return clashes[0] as Clash;
  const more = cases.length > MOST_CASES ? [`and ${cases.length - MOST_CASES} more`] : [];
  return clashHere(`${summary} (${[...cases.slice(0, MOST_CASES), ...more].join('; ')})`);
}
