import type { Node } from '@plainspec/core';
import { ANY, NEVER } from '@plainspec/core/internal';
import { type AnyStruct, type Mode, NOT_COERCING } from '../runtime/outcome.js';
import { all, either } from './joins.js';
import { asValue, Effect, type Reader } from './reading.js';
import { trial } from './trials.js';

export function arrayNode(
  parts: readonly AnyStruct[],
  mode: Mode,
  reader: Reader,
): Node | undefined {
  const items = parts.map((part) => reader.read(part, mode));
  // In an intersection, each member gets the items as the one before left them.
  if (items.length > 1 && items.some(({ effect }) => effect !== Effect.none)) return undefined;
  return { kind: 'array', ...(items.length > 0 && { items: all(items.map(asValue)) }) };
}

export function tupleNode(parts: readonly AnyStruct[], mode: Mode, reader: Reader): Node {
  const items = parts.map((part) => reader.read(part, mode));
  const minItems = items.findLastIndex(({ absence }) => absence.kind === 'fails') + 1;
  const node: Node = { kind: 'array', prefixItems: items.map(asValue), items: NEVER, minItems };
  const filled =
    parts.findLastIndex((part) => trial(part, undefined, mode).output !== undefined) + 1;
  if (filled <= minItems) return node;
  const step = { transform: 'pad', args: [filled] } as const;
  return { kind: 'pipe', inner: { kind: 'transform', inner: { kind: 'array' }, step }, next: node };
}

/** Superstruct keeps a Map's key and a Set's item beside the coerced one, which no node does. */
export function keyedNode(
  kind: 'map' | 'set',
  parts: readonly AnyStruct[],
  mode: Mode,
  reader: Reader,
): Node | undefined {
  const readings = parts.map((part) => reader.read(part, mode));
  if (readings[0]?.effect) return undefined;
  // An entry is no property, so a struct that looks for its key in the parent never finds it.
  if (parts.some(reader.readsParent)) return undefined;
  const [first = ANY, second = ANY] = readings.map(asValue);
  return kind === 'set' ? { kind, values: first } : { kind, keys: first, values: second };
}

export function unionNode(parts: readonly AnyStruct[], mode: Mode, reader: Reader): Node {
  const members = parts.map((part) => reader.read(part, mode));
  // When no member passes with coercion, Superstruct tries them all again without.
  const retried = parts.filter((_, at) => members[at]?.effect === Effect.reshapes);
  return either(
    [...members, ...retried.map((part) => reader.read(part, NOT_COERCING))].map(asValue),
  );
}
