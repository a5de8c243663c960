import { given, nodesOf, type ScalarNode, successorsOf } from './children.js';
import { defaultOf } from './defaults.js';
import type { Node } from './nodes.js';
import { reaching } from './reach.js';

/** Whether the node itself, apart from the nodes in it, can change a value, `dropProto` aside. */
function changesItself(node: Node): boolean {
  switch (node.kind) {
    case 'transform':
    case 'fallback':
      return true;
    case 'object':
      return !!(
        node.strip ||
        node.ignoreProto ||
        node.fields.some((field) => field.presence === 'optional' && defaultOf(field.node))
      );
    default:
      node satisfies
        | ScalarNode
        | { kind: 'array' | 'map' | 'set' | 'union' | 'intersection' | 'perType' | 'not' }
        | { kind: 'conditional' | 'unevaluated' | 'ref' | 'refine' | 'pipe' };
      return false;
  }
}

/** The nodes whose outputs go into this node's. */
function outputSourcesOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'unevaluated':
      return [node.inner];
    case 'array':
      return [...(node.prefixItems ?? []), ...given(node.items)];
    case 'object':
      return [
        ...nodesOf(node.fields),
        ...nodesOf(node.patternProperties),
        ...given(node.additionalProperties),
      ];
    case 'map':
    case 'set':
    case 'union':
    case 'intersection':
    case 'perType':
    case 'ref':
    case 'refine':
    case 'transform':
    case 'pipe':
    case 'fallback':
      return successorsOf(node);
    default:
      node satisfies ScalarNode | { kind: 'not' | 'conditional' };
      return [];
  }
}

/** Whether `parse` can give anything but its input: by a default, stripping or a transform. */
export const changesValue: (node: Node) => boolean = /* @__PURE__ */ reaching(
  (node: Node) => changesItself(node) || (node.kind === 'object' && !!node.dropProto),
  outputSourcesOf,
);

/** The same for an export to JSON Schema, which takes a key that `dropProto` drops for one that stays. */
export const changesBesidesDropProto: (node: Node) => boolean = /* @__PURE__ */ reaching(
  changesItself,
  outputSourcesOf,
);

/** Whether a verdict can call a step, which must then not run more often than it has to. */
export const runsSteps: (node: Node) => boolean = /* @__PURE__ */ reaching(
  (node: Node) => 'step' in node,
  successorsOf,
);

function hasCodeStep(node: Node): boolean {
  if (node.kind === 'refine') return typeof node.step.check === 'function';
  return node.kind === 'transform' && typeof node.step.transform === 'function';
}

/** Whether a verdict can call a step of the user's own, which may read its path or be async. */
export const runsCode: (node: Node) => boolean = /* @__PURE__ */ reaching(
  hasCodeStep,
  successorsOf,
);
