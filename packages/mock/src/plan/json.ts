import type { Node } from '@plainspec/core';
import {
  everyPart,
  inPlaceOf,
  isPlainObject,
  reaching,
  successorsOf,
  Type,
} from '@plainspec/core/internal';
import { perPlan } from './memo.js';
import { DEFINED } from './nodes.js';
import type { Plan } from './plan.js';
import { buildableAs } from './types.js';

export const JSON_TYPES =
  Type.string | Type.number | Type.boolean | Type.object | Type.array | Type.null;

function isJsonPart(part: unknown): boolean {
  if (typeof part === 'number') return Number.isFinite(part);
  if (typeof part !== 'object') return typeof part === 'string' || typeof part === 'boolean';
  return part === null || Array.isArray(part) || isPlainObject(part);
}

/** Whether a value comes back from `JSON.stringify` and `JSON.parse` as it was. */
export const isJson = (value: unknown): boolean => everyPart(value, isJsonPart);

function goesBeyondJson(node: Node): boolean {
  if (node.default && !isJson(node.default.value)) return true;
  if (node.kind === 'enum') return !node.values.every(isJson);
  if (node.kind === 'number') return node.allowInfinity === true;
  // Code may ask for any type.
  if (node.kind === 'refine') return typeof node.step.check === 'function';
  if (['instance', 'fallback', 'transform'].includes(node.kind)) return true;
  return node.kind !== 'never' && !(buildableAs(node) & JSON_TYPES);
}

/** `DEFINED` is the builder's own addition, and no word of the spec. */
const leadingBeyondJson = (next: (node: Node) => readonly Node[]) =>
  reaching(goesBeyondJson, (node: Node) => (node === DEFINED ? [] : next(node)));

const goesBeyondInPlace = leadingBeyondJson(inPlaceOf);
const goesBeyondAnywhere = leadingBeyondJson(successorsOf);

/** Whether these nodes, at any depth, name no type or value that only JavaScript has. */
export const speakOnlyOfJson = (nodes: readonly Node[]): boolean => !nodes.some(goesBeyondAnywhere);

/** Whether some rule for the plan's own value, as opposed to its parts, names such a type. */
export const namesTypeBeyondJson = ({ nodes }: Plan): boolean => nodes.some(goesBeyondInPlace);

/**
 * The types that a plan's value may be built as. To rule out every type of JSON is no way of asking
 * for a bigint or a Date, so those are built only where a rule for this value names such a type.
 */
export const typesToBuild = perPlan((plan: Plan): number =>
  plan.types & JSON_TYPES || namesTypeBeyondJson(plan) ? plan.types : 0,
);
