import type { Field, Node, ObjectNode } from '@plainspec/core';
import { defined, NEVER } from '@plainspec/core/internal';
import { DEFINED, opaque, pipe, UNDEFINED, union } from '../build.js';
import { withoutUndefined } from '../fields.js';
import { rejectsNullish } from '../nullish.js';
import { exactly } from '../patterns.js';
import type { Reader } from '../reader.js';
import { sourceRunner } from './code.js';
import type { DefOf, Schema } from './internals.js';
import { objectKeywordsOf } from './own-checks.js';

type Guard = NonNullable<ObjectNode['patternProperties']>[number];

function readField(key: string, schema: Schema, reader: Reader, guards: Guard[]): Field {
  const node = reader.part(key, schema);
  const { optin, optout } = schema._zod;
  if (optin === undefined) return { key, presence: 'present', node };
  const omittable = optin === 'optional' && optout === 'optional';
  if (!omittable || withoutUndefined(node)) return { key, presence: 'checked', node };
  // A missing key passes, but one that is there as `undefined` is judged, as a pattern judges it.
  const guard = rejectsNullish(node) ? DEFINED : union([DEFINED, pipe(UNDEFINED, node)]);
  guards.push({ pattern: exactly([key]), node: guard });
  return { key, presence: 'optional', node };
}

function unknownKeysOf(catchall: Schema | undefined, reader: Reader): Partial<ObjectNode> {
  if (!catchall) return { strip: true };
  if (catchall._zod.def.type === 'never') return { additionalProperties: NEVER, inherited: true };
  const rest = reader.part('*', catchall);
  if (rest.kind === 'any') return { ignoreProto: true };
  return { additionalProperties: rest, inherited: true, ignoreProto: true };
}

export function objectNode(schema: Schema, def: DefOf<'object'>, reader: Reader): Node {
  const own = objectKeywordsOf(schema, reader);
  const guards: Guard[] = [];
  // Zod passes over a field of this name.
  const skipsProto = !own && Object.hasOwn(def.shape, '__proto__');
  const fields = Object.keys(def.shape)
    .filter((key) => !skipsProto || key !== '__proto__')
    .map((key) => readField(key, def.shape[key] as Schema, reader, guards));
  const patterns = [...guards, ...(own?.patternProperties ?? [])];
  const node: ObjectNode = defined({
    kind: 'object',
    fields,
    ...unknownKeysOf(def.catchall as Schema | undefined, reader),
    ...(fields.some(({ key }) => key in Object.prototype) && { inherited: true }),
    ...(skipsProto && { ignoreProto: true }),
    ...(own && { inherited: undefined, ignoreProto: undefined, ...own }),
    patternProperties: patterns.length > 0 ? patterns : undefined,
  });
  const hasSymbols = Object.getOwnPropertySymbols(def.shape).length > 0;
  return hasSymbols ? opaque(sourceRunner(schema), node) : node;
}
