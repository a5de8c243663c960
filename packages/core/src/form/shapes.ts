import { accepts, runOf } from '../interpret/run.js';
import { memoize } from '../memoize.js';
import { soleMember } from '../tree/children.js';
import { runsSteps } from '../tree/effects.js';
import type { Node, UnionNode } from '../tree/nodes.js';
import { type Tag, tagOf } from '../tree/tags.js';
import type { Bag } from '../values/objects.js';
import type { Entry } from './entries.js';
import { expectedTypes, ofKind, readersOf } from './expected.js';
import { readShaped } from './parts.js';
import type { Reading } from './reading.js';

/** How many levels a trial reads. Without a limit, recursive unions would take exponential time. */
const TRIAL_LEVELS = 3;

/** An object with the tag as its only field. */
const tagShape = /* @__PURE__ */ memoize(
  ({ key, members }: Tag): Node => ({
    kind: 'object',
    fields: [{ key, presence: 'required', node: { kind: 'enum', values: [...members.keys()] } }],
  }),
);

/**
 * The *shapes* of a part: the nodes that all judge it, once references are followed, steps are
 * left out, and each union and condition is decided for these entries.
 */
export function shapesOf(
  nodes: readonly Node[],
  entries: readonly Entry[],
  reading: Reading,
): Node[] {
  function trial(shapes: readonly Node[]): { value: unknown; cost: number } {
    const horizon = reading.horizon ?? reading.depth + TRIAL_LEVELS;
    const tried = { ...reading, horizon, cost: 0 };
    return { value: readShaped(shapes, entries, tried), cost: tried.cost };
  }

  function choose(union: UnionNode): Node[] {
    const sole = soleMember(union);
    const tag = tagOf(union);
    // Another node of the same part may rule some members out.
    let members: readonly Node[] = (sole ? [sole] : union.members).filter((one) =>
      expectedTypes([one, ...nodes]),
    );
    if (tag) {
      const shape = tagShape(tag);
      members = tag.members.get((trial([shape]).value as Bag | undefined)?.[tag.key]) ?? [shape];
    }
    const options = members.map(decided);
    const costs = options.map((shapes) => (options.length > 1 ? trial(shapes).cost : 0));
    return options[costs.indexOf(Math.min(...costs))] ?? [];
  }

  const decided: (node: Node) => Node[] = memoize((node: Node) => {
    if (node.kind === 'union') return choose(node);
    const readers = readersOf(node);
    const shapes = [...new Set(readers.flatMap(decided))];
    return readers.length === 0 || node.kind === 'unevaluated' ? [...shapes, node] : shapes;
  });

  // Conditions come last, since the other shapes tell the types of what they ask about.
  const shapes = new Set(nodes.flatMap(decided));
  const add = (node: Node | undefined): void => {
    for (const shape of node ? decided(node) : []) shapes.add(shape);
  };
  for (const shape of shapes) {
    if (shape.kind === 'conditional') {
      const { value, cost } = trial([...shapes, ...decided(shape.if)]);
      const holds = runsSteps(shape.if)
        ? cost <= trial([...shapes]).cost
        : accepts(runOf(shape.if), value);
      add(holds ? shape.then : shape.else);
    }
    for (const { key, node } of ofKind([shape], 'object')[0]?.dependentSchemas ?? [])
      if ((trial([...shapes]).value as Bag | undefined)?.[key] !== undefined) add(node);
  }
  return [...shapes];
}
