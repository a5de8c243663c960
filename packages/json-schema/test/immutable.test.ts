import { childrenOf, type Node, parse } from '@plainspec/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fromJsonSchema } from '../src/index.js';
import { runs, schemas } from './random.js';

const seen = vi.hoisted(() => ({ nodes: 0 }));

/** Freezes what core is given, so that any later change of it throws. */
function freeze(root: Node, { definitions }: { definitions: boolean }): Node {
  const nodes = new Set([root]);
  for (const node of nodes) {
    seen.nodes++;
    for (const part of [node, ...Object.values(node)]) {
      if (part === node || Array.isArray(part) || part === node.annotations) Object.freeze(part);
    }
    for (const child of childrenOf(node)) nodes.add(child);
    if (definitions && node.kind === 'ref') nodes.add(Object.freeze(node.definition).node);
  }
  return root;
}

vi.mock('@plainspec/core', async (original) => {
  const core = await original<typeof import('@plainspec/core')>();
  const compileTree = (node: Node) => core.compileTree(freeze(node, { definitions: true }));
  return { ...core, compileTree };
});

// `typeFinder` is made for definitions that are still unread, and never looks into one.
vi.mock('@plainspec/core/internal', async (original) => {
  const core = await original<typeof import('@plainspec/core/internal')>();
  const typeFinder: typeof core.typeFinder = (ofDefinition) => {
    const find = core.typeFinder(ofDefinition);
    return (node) => find(freeze(node, { definitions: false }));
  };
  return { ...core, typeFinder };
});

test('defaults are judged through a cycle without changing the nodes that judge them', () => {
  const spec = fromJsonSchema({
    type: 'object',
    properties: {
      size: { type: 'integer', default: 1 },
      name: { type: 'string', default: 0 },
      children: { type: 'array', items: { $ref: '#' }, default: [{ size: 'big' }] },
      others: { type: 'array', items: { $ref: '#' }, default: [] },
    },
  });
  expect(parse({ others: [{}] }, spec)).toEqual({ size: 1, others: [{ size: 1, others: [] }] });
  expect(seen.nodes).toBeGreaterThan(0);
});

test('no import changes a node or a definition that core has seen', () => {
  const property = fc.property(schemas({ unevaluated: true }), (schema) => {
    expect(() => JSON.stringify(fromJsonSchema({ default: {}, ...schema }))).not.toThrow();
  });
  fc.assert(property, runs(200));
});
