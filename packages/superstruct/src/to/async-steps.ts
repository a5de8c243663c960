import {
  type Check,
  ConversionError,
  type Loss,
  type Node,
  type Path,
  type Transform,
} from '@plainspec/core';
import { inPlaceOf, successorsOf } from '@plainspec/core/internal';
import { CANNOT_WAIT } from '../runtime/promises.js';

/** A plain function may return a promise too, which shows only when it runs. */
const isAsyncFunction = (code: unknown): boolean =>
  Object.prototype.toString.call(code) === '[object AsyncFunction]';

function nameIfAsync(step: Check | Transform): string | undefined {
  if ('transform' in step) return isAsyncFunction(step.transform) ? 'a transform' : undefined;
  const isAsync = 'name' in step && isAsyncFunction(step.check);
  return isAsync ? `the check ${JSON.stringify(step.name)}` : undefined;
}

/** The keys from a node's value to the one that its child judges. `*` stands for any key or index. */
function keysTo(child: Node, node: Node): Path {
  if (node.kind === 'pipe' || inPlaceOf(node).includes(child)) return [];
  const field = node.kind === 'object' && node.fields.find((one) => one.node === child);
  if (field) return [field.key];
  const index = node.kind === 'array' ? (node.prefixItems ?? []).indexOf(child) : -1;
  return [index < 0 ? '*' : index];
}

/** Throws a `ConversionError` with each step that is an async function, and the shortest path to it. */
export function refuseAsyncSteps(root: Node): void {
  const parents = new Map<Node, Node | undefined>([[root, undefined]]);
  function pathTo(end: Node): Path {
    let path: Path = [];
    for (let child = end, node = parents.get(end); node; child = node, node = parents.get(node)) {
      path = [...keysTo(child, node), ...path];
    }
    return path;
  }

  const losses: Loss[] = [];
  for (const node of parents.keys()) {
    for (const child of successorsOf(node)) if (!parents.has(child)) parents.set(child, node);
    const name = 'step' in node && nameIfAsync(node.step);
    if (name) losses.push({ path: pathTo(node), reason: `${name} is async; ${CANNOT_WAIT}` });
  }
  if (losses.length > 0) throw new ConversionError(losses);
}
