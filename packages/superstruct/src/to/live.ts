import { compileTree, type Node } from '@plainspec/core';
import { copyValue, isObject, isPrimitive, isStackOverflow } from '@plainspec/core/internal';
import { call, type Expression, value } from '@plainspec/emit';
import { type Context, define, type Result, Struct } from 'superstruct';
import { listenerOf, type Origin, setOrigin } from '../origin.js';
import { consult } from '../runtime/consult.js';
import { giveUpOnDepth, withNewPath } from '../runtime/depth.js';
import type { AnyStruct } from '../runtime/outcome.js';
import { twoPhases } from '../runtime/phases.js';
import type { Backend } from './program.js';
import { limitDepth } from './recursion.js';

/** Is this an object whose prototype a spread would change? One that has no prototype counts. */
const isInstance = (input: unknown): boolean =>
  isObject(input) && Object.getPrototypeOf(input) !== Object.prototype;

/** Superstruct coerces an object by spreading it, which loses a Date, a Map or a class's getters. */
function keepInstances(struct: AnyStruct, node: Node): AnyStruct {
  const core = twoPhases((input) => consult(compileTree(node), input, struct.type));
  const taken = new WeakSet<Context>();
  const isForCore = (input: unknown, context: Context): boolean =>
    taken.has(context) || isInstance(input);
  return new Struct({
    ...struct,
    coercer(input, context) {
      // Masking asks for a copy.
      if (context.mask || !isInstance(input)) return struct.coercer(input, context);
      taken.add(context);
      return core.coercer(input, context);
    },
    validator: (input, context) =>
      (isForCore(input, context) ? core : struct).validator(input, context),
    // Superstruct walks into an array even as it rejects it, and writes into it.
    entries: (input, context) =>
      Array.isArray(input) || isForCore(input, context) ? [] : struct.entries(input, context),
  });
}

function isPrintable(input: unknown): boolean {
  if (isPrimitive(input)) return true;
  try {
    String(input);
    return true;
  } catch {
    return false;
  }
}

/** Superstruct throws while wording a failure for a very deep array, or an object with no usable `toString`. */
function validateAnything(struct: AnyStruct, input: unknown, context: Context): Result {
  try {
    return [...struct.validator(input, context)];
  } catch (error) {
    const overflowed = isStackOverflow(error);
    // Deep in a recursion, the stack may have ended through no fault of this value.
    if (overflowed) giveUpOnDepth();
    if (!(overflowed || error instanceof TypeError) || isPrintable(input)) throw error;
    return `Expected a value of type \`${struct.type}\`, but received an object`;
  }
}

const NOTHING = define('never', () => 'Expected a value of type `never`, but received an object');

type Entry = ReturnType<AnyStruct['entries']> extends Iterable<infer Item> ? Item : never;

/** The entry, or a stand-in that fails as it would if Superstruct could not word that failure. */
function printable(entry: Entry): Entry {
  const [key, item, child] = entry;
  // A Map's key or a Set's item goes into the path, which an error joins. Core judges the collections
  // that may hold any object but a Date there, so here such a key is wrong.
  const isOddKey =
    typeof key === 'object' && !((key as object) instanceof Date) && !isPrintable(key);
  if (isOddKey) return ['[object]', item, NOTHING];
  // `object` and `tuple` reject what is extra with a `never` of their own.
  return child.type === 'never' && !isPrintable(item) ? [key, item, NOTHING] : entry;
}

function adopt(made: AnyStruct, origin: Origin): AnyStruct {
  const { node, isVariant } = origin;
  const base = node.kind === 'object' && !isVariant ? keepInstances(made, node) : made;
  const struct: AnyStruct = new Struct({
    type: base.type,
    schema: base.schema,
    // The coercer of a `union` validates each member as if it were the root.
    coercer: (input, context) =>
      listenerOf(context) ? input : withNewPath(context, () => base.coercer(input, context)),
    *entries(input, context) {
      if (listenerOf(context)) return;
      for (const entry of base.entries(input, context)) yield printable(entry);
    },
    refiner: (input, context) => (listenerOf(context) ? true : base.refiner(input, context)),
    validator(input, context) {
      const listener = listenerOf(context);
      listener?.(node);
      return listener ? true : validateAnything(base, input, context);
    },
  });
  setOrigin(struct, origin);
  return struct;
}

const adopted = (struct: Expression, origin: Origin): Expression =>
  call(value(adopt), struct, value(origin));

/** Live structs carry their node, and cope with values that Superstruct's own mishandle. */
export const live: Backend = {
  finish: (node, struct) => adopted(struct, { node, isVariant: false }),
  variant: (node, struct) => adopted(struct, { node, isVariant: true }),
  recursive: (node, lazy) => call(value(limitDepth), lazy, value(node)),
  factory: (data) => value(() => copyValue(data)),
};
