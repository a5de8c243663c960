import type { Node, Transform } from '@plainspec/core';
import { ANY, delegatesOf, reachable } from '@plainspec/core/internal';
import { behaviourOf } from '../../versions.js';
import { builtin, DEFINED, pipe, transformed, UNDEFINED, union } from '../build.js';
import { isSurelyData, withoutUndefined } from '../fields.js';
import { orNullish, rejectsNullish } from '../nullish.js';
import { caughtBySource, opaque } from '../outlines.js';
import { finished, type Reader } from '../reader.js';
import { readsItsArgument, standIn } from '../stand-ins.js';
import { codeTransform, sourceRunner } from './code.js';
import { type DefOf, type Payload, runSource, type Schema } from './internals.js';
import { stringBoolNode } from './string-bool.js';

/**
 * Early releases give `undefined` to any optional schema inside, and differ over what becomes of its
 * answer. So the source is asked: at once, or for each value if that would run the user's code.
 */
function earlyOptionalNode(schema: Schema, def: DefOf<'optional'>, inner: Node): Node {
  if (withoutUndefined(inner) || def.innerType._zod.def.type === 'default') return inner;
  if (!isSurelyData(inner)) {
    return union([transformed(UNDEFINED, { transform: sourceRunner(schema) }), inner]);
  }
  const { value, issues } = runSource(schema, undefined) as Payload;
  return value === undefined && issues.length === 0 ? orNullish(inner, UNDEFINED) : inner;
}

export function optionalNode(schema: Schema, def: DefOf<'optional'>, reader: Reader): Node {
  const inner = reader.read(def.innerType);
  if (schema._zod.traits.has('$ZodExactOptional')) return inner;
  const { optin } = def.innerType._zod;
  if (optin === undefined) return orNullish(inner, UNDEFINED);
  if (!behaviourOf(schema).tellsDefaultsFromOptionals) return earlyOptionalNode(schema, def, inner);
  if (optin !== 'defaulted') return orNullish(inner, UNDEFINED);
  // The default inside gets its turn first.
  const alwaysFills = inner.kind === 'fallback' && inner.mode === 'fallback';
  return alwaysFills ? inner : { kind: 'union', members: [inner, UNDEFINED] };
}

function makesUndefined(node: Node): boolean {
  if (node.kind === 'transform') return typeof node.step.transform === 'function';
  if (node.kind !== 'fallback' || node.mode !== 'catch') return false;
  return node.value === undefined || typeof node.value === 'function';
}

/** The nodes from which an `undefined` would come out of this one. */
function undefinedSourcesOf(node: Node): readonly Node[] {
  if (node.kind === 'transform' && node.step.transform !== 'freeze') return [];
  if (node.kind !== 'pipe') return finished(delegatesOf(node));
  return rejectsNullish(node.next) ? [node.next] : [node.next, node.inner];
}

/** Whether the node may give `undefined` for an input that is not. */
const mayGiveUndefined = (node: Node): boolean =>
  [...reachable([node], undefinedSourcesOf)].some(makesUndefined);

export function defaultNode(def: DefOf<'default'>, reader: Reader): Node {
  const inner = reader.read(def.innerType);
  const make = () => def.defaultValue;
  // Zod also fills in for an `undefined` that comes out of the schema.
  const filled = mayGiveUndefined(inner) ? pipe(inner, standIn('fallback', ANY, make)) : inner;
  return standIn('fallback', filled, make);
}

export function catchNode(schema: Schema, def: DefOf<'catch'>, reader: Reader): Node {
  const inner = reader.read(def.innerType);
  const { catchValue } = def;
  if (!readsItsArgument(catchValue))
    return standIn(
      'catch',
      inner,
      () => catchValue({ error: { issues: [] } } as never),
      catchValue,
    );
  return caughtBySource(sourceRunner(schema), inner);
}

export function nonOptionalNode(def: DefOf<'nonoptional'>, reader: Reader): Node {
  const inner = reader.read(def.innerType);
  const present = inner.kind === 'union' ? withoutUndefined(inner) : inner;
  const plain = (node: Node): boolean =>
    node.kind === 'union'
      ? node.members.every(plain)
      : node.kind === 'null' || rejectsNullish(node);
  return present && plain(present) && !mayGiveUndefined(present) ? present : pipe(inner, DEFINED);
}

export function successNode(schema: Schema, def: DefOf<'success'>, reader: Reader): Node {
  const inner = reader.read(def.innerType);
  // Whether a failure inside comes out as `false` or as a failure depends on Zod's innards.
  const direct = !['union', 'ref', 'pipe', 'transform', 'refine', 'fallback'].includes(inner.kind);
  return direct ? builtin(inner, 'constant', true) : opaque(sourceRunner(schema));
}

export function transformNode(schema: Schema, def: DefOf<'transform'>): Node {
  const { step } = def.transform as { step?: Transform };
  return transformed(ANY, step ?? codeTransform(def.transform, schema));
}

export function pipeNode(schema: Schema, def: DefOf<'pipe'>, reader: Reader): Node {
  const stringBool = stringBoolNode(def, reader);
  if (stringBool) return stringBool;
  const first = reader.read(def.in);
  const decoded = def.transform ? transformed(first, codeTransform(def.transform, schema)) : first;
  return pipe(decoded, reader.read(def.out));
}
