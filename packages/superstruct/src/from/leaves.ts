import type { Node } from '@plainspec/core';
import { ANY, NEVER, NULL } from '@plainspec/core/internal';
import type { Failure } from 'superstruct';
import type { AnyStruct } from '../runtime/outcome.js';
import { typeName, validates } from './probe.js';

export interface Leaf {
  readonly node: Node;
  /** What the struct's validator must accept if it is what it seems. */
  accepts(value: unknown): boolean;
  /** The failure's wording is Superstruct's own, so `define` did not just borrow the type's name. */
  readonly isCertain?: boolean;
}

const typed = (node: Node, type: string): Leaf => ({
  node,
  accepts: (value) => typeof value === type,
});

export const ANYTHING: Leaf = { node: ANY, accepts: () => true };

/** By type: the structs whose failure has only Superstruct's default message. */
const UNWORDED = new Map<string, Leaf>([
  ['never', { node: NEVER, accepts: () => false }],
  ['boolean', typed({ kind: 'boolean' }, 'boolean')],
  ['bigint', typed({ kind: 'bigint' }, 'bigint')],
  [
    'regexp',
    { node: { kind: 'instance', of: 'RegExp' }, accepts: (value) => value instanceof RegExp },
  ],
]);

/** By what the failure says was expected. */
const WORDED = new Map<string, Leaf>([
  ['a string', typed({ kind: 'string' }, 'string')],
  ['a function', typed({ kind: 'function' }, 'function')],
  ['an integer', { node: { kind: 'number', integer: true }, accepts: Number.isInteger }],
  [
    'a number',
    {
      node: { kind: 'number', allowInfinity: true },
      accepts: (value) => typeof value === 'number' && !Number.isNaN(value),
    },
  ],
  [
    'a valid `Date` object',
    { node: { kind: 'date' }, accepts: (value) => value instanceof Date && !Number.isNaN(+value) },
  ],
]);

/** The words between "Expected" and "but received", in a failure on `ODD_VALUE`. */
export const expectationOf = ({ message }: Failure): string =>
  /^Expected (.*), but received: Symbol\(probe\)$/s.exec(message)?.[1] ?? '';

const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** The values that Superstruct prints as this text. */
function valuesPrintedAs(text: string): unknown[] {
  if (KEYWORDS.has(text)) return [KEYWORDS.get(text)];
  if (/^-?\d+$/.test(text)) return [Number(text), BigInt(text)];
  if (String(Number(text)) === text) return [Number(text)];
  try {
    return text.startsWith('"') ? [JSON.parse(text)] : [];
  } catch {
    return [];
  }
}

function nodeOfValues(values: readonly unknown[]): Node {
  if (values.length === 0) return NEVER;
  if (values.every((value) => value === null)) return NULL;
  if (values.every((value) => value === undefined)) return { kind: 'undefined' };
  return { kind: 'enum', values };
}

/** Reads the values from the message, because `schema` has only some kinds and `lazy` has none. */
function readValues(struct: AnyStruct, printed: string): Leaf | undefined {
  const found = (printed.match(/"(?:[^"\\]|\\.)*"|[^,]+/g) ?? []).map((text) =>
    valuesPrintedAs(text).filter((value) => validates(struct, value)),
  );
  if (found.some((values) => values.length === 0)) return undefined;
  const values = [...new Set(found.flat())];
  return {
    node: nodeOfValues(values),
    accepts: (value) => values.includes(value),
    isCertain: true,
  };
}

/** The message has only the class's name, so only a global class can be found. */
function readInstance(struct: AnyStruct, name: string): Leaf | undefined {
  const Class = Reflect.get(globalThis, name);
  if (typeof Class !== 'function' || !Class.prototype) return undefined;
  if (!validates(struct, Object.create(Class.prototype))) return undefined;
  const node: Node = { kind: 'instance', of: name };
  return { node, accepts: (value) => value instanceof Class, isCertain: true };
}

/** Recognises a struct with no children by its failure on `ODD_VALUE`. */
export function readLeaf(struct: AnyStruct, failure: Failure): Leaf | undefined {
  const expected = expectationOf(failure);
  const worded = WORDED.get(expected);
  const type = typeName(failure.type);
  const isBuiltIn = ['string', 'func', 'integer', 'number', 'date'].includes(type);
  if (worded && isBuiltIn) return { ...worded, isCertain: true };
  const printed = /^(?:the literal|one of) `(.*)`$/s.exec(expected)?.[1];
  if (printed !== undefined && ['literal', 'enums'].includes(type)) {
    return type === 'literal' && printed === '' ? undefined : readValues(struct, printed);
  }
  const className = /^a `(\w+)` instance$/.exec(expected)?.[1];
  if (className && type === 'instance') return readInstance(struct, className);
  return failure.message.startsWith('Expected a value of type') ? UNWORDED.get(type) : undefined;
}
