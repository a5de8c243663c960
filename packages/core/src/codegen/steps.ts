import { builtinCall, isBuiltin } from '../interpret/calls.js';
import { type Messages, messagesIn } from '../interpret/fail.js';
import { changesValue } from '../tree/effects.js';
import type { BuiltinCheck, BuiltinTransform, Node } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { type Cursor, freshName, made } from './unit.js';

type Builtin = BuiltinCheck | BuiltinTransform;

/** What is next done with the value: a node judges it, or a built-in step is called on it. */
export type Stage = { readonly messages: Messages } & ({ node: Node } | { step: Builtin });

/** A node's steps and pipes in the order that they run. Nothing, if anything but a built-in changes the value. */
export function stagesOf(node: Node, outer?: Messages): Stage[] | undefined {
  if (node.kind !== 'refine' && node.kind !== 'transform' && node.kind !== 'pipe')
    return changesValue(node) ? undefined : [{ node, messages: outer }];
  node satisfies Handled<'inner' | 'step' | 'next'>;
  const messages = messagesIn(node, outer);
  const before = stagesOf(node.inner, messages);
  if (!before) return undefined;
  if (node.kind !== 'pipe')
    return isBuiltin(node.step) ? [...before, { step: node.step, messages }] : undefined;
  const after = stagesOf(node.next, messages);
  return after && [...before, ...after];
}

/** Calls a step, whose result replaces the value if it is a transform. Runs `onFault` if it fails. */
export function stepCode(step: Builtin, cursor: Cursor, onFault: string): string {
  const call = `${made(cursor, builtinCall, step)}(${cursor.name})`;
  if ('transform' in step) return `try{${cursor.name}=${call};}catch{${onFault}}`;
  const passes = freshName(cursor);
  return `let ${passes};try{${passes}=${call};}catch{}if(!${passes}){${onFault}}`;
}

/** Code on a copy of the variable, which transforms may replace. */
export function onCopy(cursor: Cursor, write: (copy: Cursor) => string): string {
  const name = freshName(cursor);
  return `let ${name}=${cursor.name};${write({ ...cursor, name })}`;
}
