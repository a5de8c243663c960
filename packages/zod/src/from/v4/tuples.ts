import type { ArrayNode, Node } from '@plainspec/core';
import { defined, NEVER } from '@plainspec/core/internal';
import { builtin, opaque, pipe } from '../build.js';
import { rejectsNullish } from '../nullish.js';
import type { Reader } from '../reader.js';
import { sourceRunner } from './code.js';
import type { DefOf, Schema } from './internals.js';

export function tupleNode(schema: Schema, def: DefOf<'tuple'>, reader: Reader): Node {
  const slots = def.items.map(({ _zod }) => _zod);
  const prefixItems = def.items.map((item, index) => reader.part(index, item));
  const items = def.rest ? reader.part('*', def.rest) : NEVER;
  const tuple = (minItems: number): ArrayNode =>
    defined({ kind: 'array', prefixItems, items, minItems: minItems || undefined });

  // From `optional` on, a missing item ends the output. Before it, one is parsed as `undefined`.
  const optional = slots.findLastIndex(({ optout }) => optout !== 'optional') + 1;
  const needed = def.rest
    ? prefixItems.slice(0, optional).findLastIndex(rejectsNullish) + 1
    : slots.findLastIndex(({ optin }) => optin === undefined) + 1;
  if (slots.slice(optional).some(({ optin }) => optin !== 'optional')) {
    return opaque(sourceRunner(schema), tuple(needed));
  }
  if (needed >= optional) return tuple(needed);
  const long: ArrayNode = defined({ kind: 'array', minItems: needed || undefined });
  return pipe(builtin(long, 'pad', optional), tuple(optional));
}
