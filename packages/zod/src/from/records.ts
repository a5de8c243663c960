import type { Node, ObjectNode, Pattern } from '@plainspec/core';
import { ANY, hasExtras, hasOnlyRules } from '@plainspec/core/internal';
import { builtin, pipe } from './build.js';
import { exactly } from './patterns.js';

export const isAnyKey = (keys: Node): boolean =>
  keys.kind === 'any' || (keys.kind === 'string' && hasOnlyRules(keys, []));

/** The one pattern that takes the same keys as the node, if there is one. */
export function keyPatternOf(keys: Node): Pattern | undefined {
  if (keys.kind === 'enum' && keys.values.every((one) => typeof one === 'string')) {
    return exactly(keys.values as string[]);
  }
  if (keys.kind !== 'string' || keys.patterns?.length !== 1) return undefined;
  return hasOnlyRules(keys, ['patterns']) ? keys.patterns[0] : undefined;
}

/** Whether a key may come out of the node as another. Follows no reference that is unfinished. */
export function mayRename(keys: Node | undefined): boolean {
  if (!keys) return true;
  if (keys.kind === 'ref') return mayRename(keys.definition.node);
  if (keys.kind === 'refine') return mayRename(keys.inner);
  if ('members' in keys) return keys.members.some(mayRename);
  return keys.kind === 'transform' || keys.kind === 'pipe' || keys.kind === 'fallback';
}

/** A record. With `renames`, the output's keys are those that `keys` gives. */
export function recordOf(
  base: ObjectNode,
  keys: Node,
  values: Node,
  { renames = mayRename(keys) } = {},
): Node {
  const node: ObjectNode = {
    ...base,
    ...(!isAnyKey(keys) && { propertyNames: keys }),
    ...((values.kind !== 'any' || hasExtras(values)) && { additionalProperties: values }),
  };
  if (!renames) return node;
  return builtin(pipe(builtin(node, 'to-map'), { kind: 'map', keys, values: ANY }), 'to-object');
}
