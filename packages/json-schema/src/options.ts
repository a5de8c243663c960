import { suggest } from '@plainspec/core';
import { isObject } from './keywords.js';

/** The values that an option may have, or the types (as `typeof` names them) that it may be of. */
type Rule = { readonly among: readonly string[] } | { readonly types: readonly string[] };

function hint(word: unknown, candidates: readonly string[]): string {
  const closest = typeof word === 'string' && suggest(word, candidates);
  return closest ? `; did you mean ${closest}?` : '';
}

/** A mistyped option would otherwise change the result without a word. */
export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  if (!isObject(options)) throw new TypeError(`${caller}: the options must be an object`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) && rules[name];
    if (!rule) {
      throw new TypeError(`${caller}: unknown option ${name}${hint(name, Object.keys(rules))}`);
    }
    if (value === undefined) continue;
    if ('among' in rule && !rule.among.includes(value as string)) {
      const expected = `${name} must be one of ${rule.among.join(', ')}`;
      throw new TypeError(`${caller}: ${expected}, not ${String(value)}${hint(value, rule.among)}`);
    }
    if ('types' in rule && (!rule.types.includes(typeof value) || isNullOrList(value))) {
      throw new TypeError(`${caller}: ${name} must be of type ${rule.types.join(' or ')}`);
    }
  }
}

const isNullOrList = (value: unknown): boolean => value === null || Array.isArray(value);
