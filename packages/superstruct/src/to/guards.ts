import { changesValue, type Node } from '@plainspec/core';
import { ANY } from '@plainspec/core/internal';
import type { Expression } from '@plainspec/emit';
import { type Mapper, native } from './vocabulary.js';

/** The node's rules and message. What it only carries along would clutter a guard in source. */
export function forGuard<N extends Node>(node: N): N {
  const { annotations: _annotations, default: _default, definitions: _definitions, ...rest } = node;
  return rest as N;
}

/** Leaves the whole node to core. */
export const byCore = (node: Node, mapper: Mapper): Expression =>
  mapper.guard(node, native('unknown'), forGuard(node));

/** Puts core's verdict on the whole node in front of `struct`, and leaves the output to `struct`. */
export function withVerdict(node: Node, struct: Expression, mapper: Mapper): Expression {
  const rules = forGuard(node);
  const verdict: Node = { kind: 'conditional', if: ANY, then: rules };
  return mapper.guard(node, struct, changesValue(node) ? verdict : rules);
}
