import type { Transform } from '@plainspec/core';
import { wrapping } from '@plainspec/core/internal';
import { sourceOf } from './internals.js';

const SLUGIFY: readonly Transform[] = [
  { transform: 'lowercase' },
  { transform: 'replace', args: ['[^\\w\\s-]', ''] },
  { transform: 'replace', args: ['[\\s_-]+', '-'] },
  { transform: 'replace', args: ['^-|-$', ''] },
];

const METHODS = { trim: 'trim', toLowerCase: 'lowercase', toUpperCase: 'uppercase' } as const;

/**
 * The steps of an `overwrite`. Zod does not name its own, so they are told from the user's by their
 * one-line source, in a way that survives minifying.
 */
export function overwriteSteps(change: (value: unknown) => unknown): readonly Transform[] {
  const source = sourceOf(change);
  const [, , method = '', argument] = /^\(?([\w$]+)\)?=>\1\.(\w+)\(([\w$]*)\)$/.exec(source) ?? [];
  if (!argument && Object.hasOwn(METHODS, method)) {
    return [{ transform: METHODS[method as keyof typeof METHODS] }];
  }
  if (method === 'normalize') {
    const form = change({ normalize: (given: unknown) => given });
    return [{ transform: 'normalize', ...(form !== undefined && { args: [form] }) }];
  }
  const slugifies = /^\(?([\w$]+)\)?=>util\.slugify\(\1\)$/.test(source);
  if (slugifies && change(' Ça_va, B--2 ') === 'a-va-b-2') return SLUGIFY;
  return [{ transform: wrapping((value: unknown) => change(value), 'overwrite', change) }];
}
