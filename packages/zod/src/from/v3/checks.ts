import type { Node } from '@plainspec/core';
import { defined } from '@plainspec/core/internal';
import type { Chain } from '../chain.js';
import {
  boundCount,
  boundUnits,
  boundValue,
  demandInteger,
  demandMultiple,
  demandText,
} from '../constraints.js';
import { endingWith, including, patternOf, startingWith } from '../patterns.js';
import type { Reader } from '../reader.js';
import { textRuleOf } from './formats.js';
import { type CheckDef, type Schema, withOnly } from './internals.js';

const TRANSFORMS = { trim: 'trim', toLowerCase: 'lowercase', toUpperCase: 'uppercase' } as const;

function addJwt(check: CheckDef, takes: (text: string) => boolean, chain: Chain): void {
  const { alg, message } = check;
  const header = btoa(JSON.stringify({ alg: alg ?? 'none' })).replace(/=/g, '');
  // Up to 3.24 any `typ` does but one is needed; later it may be missing but must be `JWT`.
  const typ = takes(`${header}.a.`) ? undefined : 'required';
  chain.check({ check: 'jwt', args: [defined({ alg, typ, base64url: true })], message });
}

function addStringCheck(check: CheckDef, schema: Schema, chain: Chain): boolean {
  const { kind, value, message } = check;
  switch (kind) {
    case 'min':
    case 'max':
    case 'length':
      for (const side of kind === 'length' ? (['min', 'max'] as const) : [kind]) {
        boundUnits(chain, side, value, message);
      }
      return true;
    case 'trim':
    case 'toLowerCase':
    case 'toUpperCase':
      chain.transform({ transform: TRANSFORMS[kind] });
      return true;
    case 'regex':
    case 'includes':
    case 'startsWith':
    case 'endsWith': {
      const make = { includes: including, startsWith: startingWith, endsWith: endingWith };
      const pattern = kind === 'regex' ? patternOf(check.regex) : make[kind](value, check.position);
      demandText(chain, { pattern }, message);
      return true;
    }
    default: {
      const takes = (text: string) => withOnly(schema, check).safeParse(text).success;
      const rule = textRuleOf(check, takes);
      if (rule) demandText(chain, rule, message);
      if (kind === 'url') chain.check({ check: 'whatwg-url', message });
      if (kind === 'jwt') addJwt(check, takes, chain);
      return !!rule;
    }
  }
}

function limitsOf(checks: readonly CheckDef[]): { lowest: number; highest: number } {
  const values = (kind: string) =>
    checks.filter((one) => one.kind === kind).map((one) => one.value);
  return { lowest: Math.max(...values('min')), highest: Math.min(...values('max')) };
}

const FINITE_CHECKS = ['int', 'finite', 'multipleOf'];

/** Zod 3 takes the infinities, unless a check keeps them out. */
export function numberNode(checks: readonly CheckDef[]): Node {
  const { lowest, highest } = limitsOf(checks);
  const finite = checks.some(({ kind }) => FINITE_CHECKS.includes(kind));
  const bounded = lowest > -Infinity && highest < Infinity;
  return finite || bounded ? { kind: 'number' } : { kind: 'number', allowInfinity: true };
}

function addNumericCheck(check: CheckDef, checks: readonly CheckDef[], chain: Chain): boolean {
  const { kind, value, inclusive = true, message } = check;
  if (kind === 'min' || kind === 'max') {
    // An open bound at an infinity keeps just that one out.
    const edge = !inclusive && value === (kind === 'min' ? -Infinity : Infinity);
    const limit = edge ? Math.sign(value) * Number.MAX_VALUE : value;
    boundValue(chain, { side: kind, limit, inclusive: inclusive || edge, message });
  } else if (kind === 'int') {
    demandInteger(chain, message);
  } else if (kind === 'multipleOf') {
    const integer = chain.kind === 'number' && checks.some((one) => one.kind === 'int');
    const { lowest, highest } = limitsOf(integer ? checks : []);
    const integersUpTo = Math.max(-lowest, highest);
    demandMultiple(chain, { step: value, message, arithmetic: 'fixed-multiple', integersUpTo });
  }
  return kind === 'min' || kind === 'max' || FINITE_CHECKS.includes(kind);
}

export function addChecks(schema: Schema, chain: Chain, reader: Reader): void {
  const { checks = [], minLength, maxLength, exactLength, minSize, maxSize } = schema._def;
  for (const check of checks) {
    const known =
      chain.kind === 'string'
        ? addStringCheck(check, schema, chain)
        : addNumericCheck(check, checks, chain);
    if (!known) reader.fail(`Zod 3's check "${check.kind}" is unknown`);
  }
  for (const [side, limits] of [
    ['min', [minLength, exactLength, minSize]],
    ['max', [maxLength, exactLength, maxSize]],
  ] as const) {
    for (const limit of limits) if (limit) boundCount(chain, side, limit.value, limit.message);
  }
}
