import type { Field, Node, ObjectNode } from '@plainspec/core';
import { childrenOf } from '@plainspec/core';
import { defined, NEVER, reachable, wrapping } from '@plainspec/core/internal';
import { type Behaviour, behaviourOf } from '../../versions.js';
import { DEFINED, intersection, pipe, transformed, UNDEFINED, union } from '../build.js';
import { isSurelyData, withoutUndefined } from '../fields.js';
import { rejectsNullish } from '../nullish.js';
import { opaque } from '../outlines.js';
import { exactly } from '../patterns.js';
import { withoutProtoField } from '../proto.js';
import { nameFrom, type Reader } from '../reader.js';
import { sourceRunner } from './code.js';
import type { DefOf, Schema } from './internals.js';
import { type Payload, runSource } from './internals.js';
import { carriedRule, objectKeywordsOf } from './own-checks.js';

type Guard = NonNullable<ObjectNode['patternProperties']>[number];

/** Whether the node gives an output for `undefined`, whatever else it does. */
function surelyTakesUndefined(node: Node): boolean {
  if (node.kind === 'union') return !node.exclusive && node.members.some(surelyTakesUndefined);
  if (node.kind === 'fallback') return node.mode !== 'prefault';
  return node.kind === 'any' || node.kind === 'undefined';
}

/**
 * What an object does with a missing key.
 * - `fails`: it is an issue.
 * - `parsed`: the field's schema gets `undefined`.
 * - `forgiven`: the same, but an issue only leaves the key out.
 * - `skipped`: the field's schema is not asked.
 */
type MissingKey = 'fails' | 'parsed' | 'forgiven' | 'skipped';

function missingKeyOf({ _zod: { optin, optout } }: Schema, behaviour: Behaviour): MissingKey {
  if (optin === undefined && behaviour.demandsKeys) return 'fails';
  if (optout !== 'optional') return 'parsed';
  if (behaviour.tellsDefaultsFromOptionals && optin === 'optional') return 'skipped';
  const forgives = behaviour.judgesUndefinedFields ? behaviour.forgivesMissingKeys : !!optin;
  return forgives ? 'forgiven' : 'parsed';
}

/** Whether the node's output may be a copy of an object that lacks some of its keys. */
const mayStrip = (node: Node): boolean =>
  [...reachable([node], childrenOf)].some(
    (part) =>
      part.kind === 'ref' ||
      part.kind === 'object' ||
      (part.kind === 'transform' && typeof part.step.transform === 'function'),
  );

/**
 * A missing key passes, but one that is there as `undefined` is judged, as a pattern judges it. A
 * pattern's output is merged with the field's, so it must not bring back what that has stripped.
 */
function guardOf(
  key: string,
  node: Node,
  { strips, takesUndefined }: { strips: boolean; takesUndefined: boolean },
): Guard {
  const sameOutput: Node = { kind: 'fallback', mode: 'catch', inner: node, value: null };
  const present = strips ? intersection([DEFINED, sameOutput]) : DEFINED;
  return {
    pattern: exactly([key]),
    node: takesUndefined ? union([present, pipe(UNDEFINED, node)]) : present,
  };
}

function fieldOf(
  key: string,
  given: Node,
  missing: MissingKey,
  behaviour: Behaviour,
): [Field, Guard?] {
  if (missing === 'fails') return [{ key, presence: 'present', node: given }];
  const neverFails = missing === 'skipped' ? withoutUndefined(given) : surelyTakesUndefined(given);
  if (missing === 'parsed' || neverFails) return [{ key, presence: 'checked', node: given }];
  const strips = mayStrip(given);
  const takesUndefined = !rejectsNullish(given);
  // The guard repeats the node, which as a definition is written out once however deep they nest.
  const node: Node =
    strips && given.kind !== 'ref'
      ? { kind: 'ref', definition: { name: nameFrom([key]), node: given } }
      : given;
  const field: Field =
    missing === 'skipped' || !takesUndefined
      ? { key, presence: 'optional', node }
      : { key, presence: 'checked', node: union([node, UNDEFINED]) };
  return behaviour.judgesUndefinedFields
    ? [field, guardOf(key, node, { strips, takesUndefined })]
    : [field];
}

function unknownKeysOf(
  catchall: Schema | undefined,
  reader: Reader,
  behaviour: Behaviour,
): Partial<ObjectNode> {
  if (!catchall) return { strip: true };
  const { listsInheritedKeys, skipsUnknownProto, rejectsUnknownProto } = behaviour;
  const inherited = listsInheritedKeys || undefined;
  if (catchall._zod.def.type === 'never') {
    const ignoreProto = (skipsUnknownProto && !rejectsUnknownProto) || undefined;
    return { additionalProperties: NEVER, inherited, ignoreProto };
  }
  const rest = reader.part('*', catchall);
  if (rest.kind === 'any') return { ignoreProto: true };
  const proto = skipsUnknownProto ? { ignoreProto: true } : { dropProto: true };
  return { additionalProperties: rest, inherited, ...proto };
}

/** Whether Zod adds the missing key as `undefined`, as far as that shows without the user's code. */
function isAddedAsUndefined(schema: Schema, node: Node): boolean {
  const { optin, optout } = schema._zod;
  if (optin !== 'defaulted' || optout === 'optional' || !isSurelyData(node)) return false;
  const { value, issues } = runSource(schema, undefined) as Payload;
  return value === undefined && issues.length === 0;
}

/** Core leaves such keys out, so a step adds them. */
function withUndefinedKeys(node: Node, keys: readonly string[]): Node {
  if (keys.length === 0) return node;
  const blanks = Object.fromEntries(keys.map((key) => [key, undefined]));
  const fill = (output: object): object => ({ ...blanks, ...output });
  return transformed(node, {
    transform: wrapping(fill, 'blanks', keys, () => JSON.stringify(keys)),
  });
}

export function objectNode(schema: Schema, def: DefOf<'object'>, reader: Reader): Node {
  const behaviour = behaviourOf(schema);
  const own = objectKeywordsOf(schema, reader);
  const presences = new Map(Object.entries(carriedRule(schema, 'presence') ?? {}));
  const skipsProto = !own && behaviour.skipsProtoField && Object.hasOwn(def.shape, '__proto__');
  const fields: Field[] = [];
  const patterns: Guard[] = [];
  const blanks: string[] = [];
  for (const [key, part] of Object.entries(def.shape) as [string, Schema][]) {
    if (skipsProto && key === '__proto__') continue;
    const node = reader.part(key, part);
    const missing = presences.get(key) === 'present' ? 'fails' : missingKeyOf(part, behaviour);
    const [field, guard] = fieldOf(key, node, missing, behaviour);
    fields.push(field);
    if (guard) patterns.push(guard);
    if (behaviour.addsUndefinedDefaults && !presences.has(key) && isAddedAsUndefined(part, node))
      blanks.push(key);
  }
  patterns.push(...(own?.patternProperties ?? []));
  const node: ObjectNode = defined({
    kind: 'object',
    fields,
    ...unknownKeysOf(def.catchall as Schema | undefined, reader, behaviour),
    ...(fields.some(({ key }) => key in Object.prototype) && { inherited: true }),
    ...(skipsProto && { ignoreProto: true }),
    ...(own && { inherited: undefined, ignoreProto: undefined, dropProto: undefined, ...own }),
    patternProperties: patterns.length > 0 ? patterns : undefined,
  });
  if (Object.getOwnPropertySymbols(def.shape).length > 0) return opaque(sourceRunner(schema), node);
  return withUndefinedKeys(own ? node : withoutProtoField(node), blanks);
}
