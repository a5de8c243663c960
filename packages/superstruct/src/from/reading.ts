import type { Field, Node } from '@plainspec/core';
import type { AnyStruct, Mode } from '../runtime/outcome.js';
import type { Absence } from './absence.js';
import type { Code } from './code.js';

/** A struct, read. How it treats `undefined` is spelled one way in a field and another elsewhere. */
export interface Reading {
  readonly absence: Absence;
  /** For a place that deals with `undefined` before the node is asked. */
  readonly node: Node;
  /** The same, but it also takes `undefined`. */
  readonly nodeOrUndefined: Node;
}

/** What coercion can do to a value: nothing, fill what is missing, or enough to change a verdict. */
export const Effect = { none: 0, fills: 1, reshapes: 2 } as const;

/** What the reading of one container asks of the whole import. */
export interface Reader {
  readonly code: Code;
  read(struct: AnyStruct, mode: Mode): Reading & { readonly effect: number };
  /** Does the struct's verdict depend on the value that holds its own? */
  readsParent(struct: AnyStruct): boolean;
}

export function asValue({ absence, node, nodeOrUndefined }: Reading): Node {
  if ('value' in absence) {
    return { kind: 'fallback', mode: 'fallback', inner: node, value: absence.value };
  }
  return absence.kind === 'fails' || absence.kind === 'asks the node' ? node : nodeOrUndefined;
}

export function asNamedField(key: string, reading: Reading): Field {
  const { absence, node } = reading;
  switch (absence.kind) {
    case 'fails':
      return { key, presence: 'required', node };
    case 'passes':
    case 'only missing passes':
      return { key, presence: 'optional', node };
    case 'only undefined passes':
      return { key, presence: 'present', node: reading.nodeOrUndefined };
    case 'default':
      return {
        key,
        presence: 'optional',
        node: { ...node, default: { value: absence.value } },
      };
    case 'fallback':
    case 'asks the node':
      return { key, presence: 'checked', node: asValue(reading) };
  }
}
