import type { Definition, Node } from '@plainspec/core';
import type { AnyStruct } from '../runtime/outcome.js';
import type { Coercion } from './coercion.js';
import {
  arrayNode,
  keyedNode,
  objectNode,
  type Reader,
  tupleNode,
  unionNode,
} from './containers.js';
import { applyRules, type Rules } from './rules.js';
import type { Shape } from './shape.js';

export interface Findings {
  readonly struct: AnyStruct;
  readonly shape: Shape;
  readonly rules: Rules;
  readonly merged: Coercion['merged'];
  /** Are the children coerced? */
  readonly coerce: boolean;
}

function childrenOf(shape: Shape): (readonly [string, AnyStruct])[] {
  if ('parts' in shape) return shape.parts.map((part) => ['', part]);
  if (shape.kind !== 'object') return [];
  return [
    ...shape.fields.map(({ key, struct }) => [key, struct] as const),
    ...shape.records.flat().map((part) => ['', part] as const),
  ];
}

function build({ struct, shape, merged, coerce }: Findings, reader: Reader): Node | undefined {
  switch (shape.kind) {
    case 'leaf':
    case 'carried':
      return shape.node;
    case 'object':
      return objectNode(struct, shape, merged, coerce, reader);
    case 'array':
      return arrayNode(shape.parts, coerce, reader);
    case 'tuple':
      return tupleNode(shape.parts, coerce, reader);
    case 'map':
    case 'set':
      return keyedNode(shape.kind, shape.parts, coerce, reader);
    case 'union':
      return unionNode(shape.parts, coerce, reader);
  }
}

/** A `lazy` whose function builds new structs never repeats, so its unrolling has to be cut short. */
const MOST_REPEATS = 2;
const MOST_UNROLLED = 200;

interface Slot {
  definition?: { name: string; node: Node };
  done?: { readonly node: Node | undefined };
}

/**
 * Builds the nodes of containers and unions. `lazy` never shows its struct, but it shows that
 * struct's children: the same children in the same shape are the same node, or a reference to it.
 */
export function createStructures(reader: Reader): (findings: Findings) => Node | undefined {
  const ids = new Map<AnyStruct, number>();
  const slots = new Map<string, Slot>();
  const openOutlines: string[] = [];
  let definitions = 0;
  let unrolled = 0;

  function idOf(struct: AnyStruct): number {
    if (!ids.has(struct)) ids.set(struct, ids.size);
    return Number(ids.get(struct));
  }

  function refer(slot: Slot): Node {
    slot.definition ??= {
      name: `Lazy${++definitions > 1 ? definitions : ''}`,
      node: { kind: 'any' },
    };
    return { kind: 'ref', definition: slot.definition satisfies Definition };
  }

  function isEndless(outline: string): boolean {
    const repeats = openOutlines.filter((open) => open === outline).length;
    return repeats > MOST_REPEATS || (repeats > 0 && ++unrolled > MOST_UNROLLED);
  }

  return (findings) => {
    const { struct, shape, rules, merged, coerce } = findings;
    if ('node' in shape) return applyRules(shape.node, rules);
    const children = childrenOf(shape);
    const signature = JSON.stringify([
      [shape.kind, coerce, rules.bounds, children.map(([key, child]) => [key, idOf(child)])],
      shape.kind === 'object' && [shape.closed, shape.takesArrays],
      Object.keys(merged).length > 0 && idOf(struct),
    ]);
    const known = slots.get(signature);
    if (known) {
      // Reading them again tells the reader what their coercion does.
      if (known.done) for (const [, child] of children) reader.read(child, coerce);
      return known.done && !known.definition ? known.done.node : refer(known);
    }

    const outline = JSON.stringify([shape.kind, children.map(([key, { type }]) => [key, type])]);
    const isLazy = struct.type === 'lazy';
    if (isLazy && isEndless(outline)) return undefined;
    const slot: Slot = {};
    slots.set(signature, slot);
    if (isLazy) openOutlines.push(outline);
    const built = build(findings, reader);
    if (isLazy) openOutlines.pop();
    const node = built && applyRules(built, rules);
    slot.done = { node };
    if (!slot.definition) return node;
    slot.definition.node = node ?? reader.code.whole(struct, coerce);
    return refer(slot);
  };
}
