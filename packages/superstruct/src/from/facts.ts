import { changesValue, type Node } from '@plainspec/core';
import type { AnyStruct } from '../runtime/outcome.js';
import { contextUseOf } from './probe.js';
import { NO_RULES, type Rules, readRules } from './rules.js';
import { readShape, type Shape } from './shape.js';
import { ContextUse } from './surroundings.js';

/** What probes show of a struct's validator, entries and refiner. */
export interface Facts {
  /** Missing if only running all of the struct can tell. */
  readonly shape?: Shape;
  readonly rules: Rules;
  /** A `ContextUse`. */
  readonly use: number;
}

/** The kind of value that the struct's refiner and coercer work on. */
export function domainOf(shape: Shape): Node['kind'] {
  if (shape.kind === 'carried' && changesValue(shape.node) && shape.node.kind !== 'array')
    return 'any';
  if ('node' in shape) return shape.node.kind;
  return shape.kind === 'tuple' ? 'array' : shape.kind;
}

const readsOtherData = (struct: AnyStruct): boolean =>
  contextUseOf(struct, 'validator') === ContextUse.otherData ||
  contextUseOf(struct, 'refiner') === ContextUse.otherData;

export function readFacts(struct: AnyStruct): Facts {
  const validatorUse = contextUseOf(struct, 'validator');
  const use = Math.max(validatorUse, contextUseOf(struct, 'refiner'));
  const shape = readShape(struct, validatorUse);
  // If no member read that data, a wrapper did, and it may pass what no member accepts.
  const hidesWrapper =
    shape?.kind === 'union' &&
    validatorUse === ContextUse.otherData &&
    !shape.parts.some(readsOtherData);
  if (!shape || hidesWrapper) return { rules: NO_RULES, use };
  return { shape, rules: readRules(struct, domainOf(shape)), use };
}
