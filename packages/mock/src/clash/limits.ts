import type { Node } from '@plainspec/core';
import { type Clash, clashHere } from './proof.js';
import { rule } from './words.js';

/** A bound or a limit on size, with the words for it. */
export interface Limit {
  readonly value: number;
  readonly rule: string;
}

/** Every limit that these nodes state under one of these names. A bigint is rounded to a double. */
function limitsOf(nodes: readonly Node[], names: readonly string[]): Limit[] {
  return nodes.flatMap((node) =>
    names.flatMap((name) => {
      const stated: number | bigint | undefined = Reflect.get(node, name);
      if (stated === undefined) return [];
      const shown = node.kind === 'date' ? new Date(stated as number) : stated;
      return { value: Number(stated), rule: rule(name, shown) };
    }),
  );
}

/** The tightest of the lower limits. Of equal ones, that of the earlier name. */
export const highest = (nodes: readonly Node[], ...names: string[]): Limit | undefined =>
  limitsOf(nodes, names).sort((one, other) => other.value - one.value)[0];

export const lowest = (nodes: readonly Node[], ...names: string[]): Limit | undefined =>
  limitsOf(nodes, names).sort((one, other) => one.value - other.value)[0];

export function crossing(least: Limit | undefined, most: Limit | undefined): Clash | undefined {
  if (!least || !most || least.value <= most.value) return undefined;
  return clashHere(`${least.rule} is above ${most.rule}`);
}
