import { childrenOf, type Definition, type Node } from '@plainspec/core';
import { ANY, memoize } from '@plainspec/core/internal';
import type { AnyStruct, Mode } from '../runtime/outcome.js';
import { applyRules } from './apply-rules.js';
import type { Coercion } from './coercion.js';
import { arrayNode, keyedNode, tupleNode, unionNode } from './containers.js';
import { objectNode } from './objects.js';
import type { Reader } from './reading.js';
import type { Rules } from './rules.js';
import type { Shape } from './shape.js';

export interface Findings {
  readonly struct: AnyStruct;
  readonly shape: Shape;
  readonly rules: Rules;
  readonly merged: Coercion['merged'];
  /** How the children are run. */
  readonly mode: Mode;
}

function partsOf(shape: Shape): (readonly [string, AnyStruct])[] {
  if ('parts' in shape) return shape.parts.map((part) => ['', part]);
  if (shape.kind !== 'object') return [];
  return [
    ...shape.fields.map(({ key, struct }) => [key, struct] as const),
    ...shape.records.flat().map((part) => ['', part] as const),
  ];
}

function build({ struct, shape, merged, mode }: Findings, reader: Reader): Node | undefined {
  switch (shape.kind) {
    case 'leaf':
    case 'carried':
      return shape.node;
    case 'object':
      return objectNode({ struct, shape, merged, mode }, reader);
    case 'array':
      return arrayNode(shape.parts, mode, reader);
    case 'tuple':
      return tupleNode(shape.parts, mode, reader);
    case 'map':
    case 'set':
      return keyedNode(shape.kind, shape.parts, mode, reader);
    case 'union':
      return unionNode(shape.parts, mode, reader);
  }
}

/** A `lazy` whose function builds new structs never repeats, so its unrolling has to be cut short. */
const MOST_REPEATS = 2;
const MOST_UNROLLED = 200;
const MOST_LAZY = 2000;

/** A container this far in that `lazy` led to is read later, as a definition, to keep the stack low. */
const DEEPEST_LAZY = 20;

/** A container that would spell out to more nodes than this becomes a definition. */
const MOST_NODES = 500;
const MOST_NODES_PER_STRUCT = 20;

/** What two calls of one function that builds a struct would have in common. */
function outlineOf(shape: Shape): string {
  const parts = partsOf(shape).map(([key, { type, schema }]) => [
    key,
    type,
    type === 'literal' && schema,
  ]);
  return JSON.stringify([shape.kind, parts]);
}

/** How many nodes a spec would spell out for this one. */
const weightOf: (node: Node) => number = /* @__PURE__ */ memoize((node: Node) =>
  childrenOf(node).reduce((sum, child) => sum + weightOf(child), 1),
);

export interface Structures {
  /** Gives `undefined` for a struct that has to stay code. */
  nodeOf(findings: Findings): Node | undefined;
  /** Reads the definitions that were put off. */
  finish(): void;
}

/** A container that is being read, or has been. */
interface Slot {
  /**
   * Its `node` is a placeholder until the container is read. Core remembers what it finds out about
   * a node, so nothing may ask it about a reference before `finish`.
   */
  definition?: { name: string; node: Node };
  done?: { readonly node: Node | undefined };
}

/**
 * Builds the nodes of containers and unions. `lazy` never shows its struct, but it shows that
 * struct's children: the same children in the same shape are the same node, or a reference to it.
 */
export function createStructures(reader: Reader): Structures {
  const ids = new Map<AnyStruct, number>();
  const slots = new Map<string, Slot>();
  let openOutlines: readonly string[] = [];
  let definitions = 0;
  const putOff: (() => void)[] = [];
  let unrolled = 0;
  let lazyCount = 0;
  let depth = 0;

  function idOf(struct: AnyStruct): number {
    if (!ids.has(struct)) ids.set(struct, ids.size);
    return Number(ids.get(struct));
  }

  function refer(slot: Slot): Node {
    if (!slot.definition) {
      definitions++;
      slot.definition = { name: definitions === 1 ? 'Struct' : `Struct${definitions}`, node: ANY };
    }
    return { kind: 'ref', definition: slot.definition satisfies Definition };
  }

  function isEndless(outline: string): boolean {
    const repeats = openOutlines.filter((open) => open === outline).length;
    if (++lazyCount > MOST_LAZY) return true;
    return repeats > MOST_REPEATS || (repeats > 0 && ++unrolled > MOST_UNROLLED);
  }

  function fill(slot: Slot, findings: Findings): Node | undefined {
    depth++;
    const built = build(findings, reader);
    depth--;
    const node = built && applyRules(built, findings.rules);
    slot.done = { node };
    // Structs that share their children can spell out to a size exponential in their number.
    if (node && weightOf(node) > MOST_NODES + MOST_NODES_PER_STRUCT * ids.size) refer(slot);
    if (!slot.definition) return node;
    slot.definition.node = node ?? reader.code.whole(findings.struct, findings.mode);
    return refer(slot);
  }

  function nodeOf(findings: Findings): Node | undefined {
    const { struct, shape, rules, merged, mode } = findings;
    if ('node' in shape) return applyRules(shape.node, rules);
    const children = partsOf(shape);
    const signature = JSON.stringify([
      [shape.kind, mode.coerce, rules.bounds, children.map(([key, child]) => [key, idOf(child)])],
      shape.kind === 'object' && [shape.closed, shape.takesArrays],
      Object.keys(merged).length > 0 && idOf(struct),
    ]);
    const known = slots.get(signature);
    if (known) {
      // Reading them again tells the reader what their coercion does.
      if (known.done) for (const [, child] of children) reader.read(child, mode);
      return known.done && !known.definition ? known.done.node : refer(known);
    }

    const isLazy = struct.type === 'lazy';
    const outline = isLazy ? outlineOf(shape) : '';
    if (isLazy && isEndless(outline)) return undefined;
    const slot: Slot = {};
    slots.set(signature, slot);
    if (!isLazy) return fill(slot, findings);
    const outer = openOutlines;
    const read = (): Node | undefined => {
      openOutlines = [...outer, outline];
      const node = fill(slot, findings);
      openOutlines = outer;
      return node;
    };
    if (depth < DEEPEST_LAZY) return read();
    putOff.push(read);
    return refer(slot);
  }

  return {
    nodeOf,
    finish() {
      for (const read of putOff) read();
    },
  };
}
