import type { Node } from '../tree/nodes.js';

export function generateTest(
  _tree: Node,
  _interpret: (value: unknown) => boolean,
): ((value: unknown) => boolean) | undefined {
  return undefined;
}
