import type { Node } from '@plainspec/core';
import { call, type Expression, method } from '@plainspec/emit';
import * as superstruct from 'superstruct';
import { allOf, anyOf, byType, oneOf } from '../runtime/combinators.js';
import { guarded, piped } from '../runtime/guarded.js';

const NAMESPACE: Expression = {
  kind: 'import',
  from: 'superstruct',
  name: 's',
  namespace: true,
  value: superstruct,
};

const HELPERS = { allOf, anyOf, byType, guarded, oneOf, piped };

/** A call of one of Superstruct's exports. */
export const native = (name: keyof typeof superstruct, ...args: Expression[]): Expression =>
  method(NAMESPACE, name, ...args);

/** A call of one of this package's exports. */
export const helper = (name: keyof typeof HELPERS, ...args: Expression[]): Expression =>
  call({ kind: 'import', from: '@plainspec/superstruct', name, value: HELPERS[name] }, ...args);

export const global = (name: string): Expression => ({
  kind: 'import',
  name,
  value: Reflect.get(globalThis, name),
});

export const list = (items: readonly Expression[]): Expression => ({ kind: 'array', items });

/** What the mapping of one kind of node asks of the whole conversion. */
export interface Mapper {
  convert(node: Node): Expression;
  /** Puts core's verdict on `rules` in front of `struct`, on behalf of `owner`. */
  guard(owner: Node, struct: Expression, rules: Node): Expression;
  /** Notes that `struct` is the struct of `node` but for how it treats `undefined`. */
  variant(node: Node, struct: Expression): Expression;
  /** A function that returns a fresh copy of `data`. */
  factory(data: unknown): Expression;
}
