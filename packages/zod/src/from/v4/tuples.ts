import type { ArrayNode, Node } from '@plainspec/core';
import { defined, NEVER } from '@plainspec/core/internal';
import { itemsOf } from '../../runtime/older-zod.js';
import { type Behaviour, behaviourOf } from '../../versions.js';
import { builtin, pipe } from '../build.js';
import { withoutUndefined } from '../fields.js';
import { rejectsNullish } from '../nullish.js';
import { opaque } from '../outlines.js';
import type { Reader } from '../reader.js';
import { sourceRunner } from './code.js';
import type { DefOf, Schema } from './internals.js';
import { carriedRule } from './own-checks.js';

/** Which lengths a tuple takes, and how it reads a short one. */
interface Lengths {
  /** The least length. */
  readonly needed: number;
  /** From here on, a missing item ends the output. Before, one is parsed as `undefined`. */
  readonly optional: number;
  /** A missing item may do something else again. */
  readonly irregular?: boolean;
}

/** The index after the last item that passes the test. */
const after = <Item>(
  items: readonly Item[],
  test: (item: Item, index: number) => boolean,
): number => items.findLastIndex(test) + 1;

/** Early releases ask only whether an item's input is optional, and allow one item too few. */
function earlyLengths(def: DefOf<'tuple'>, nodes: readonly Node[], behaviour: Behaviour): Lengths {
  const required = after(def.items, ({ _zod }) => _zod.optin !== 'optional');
  if (required === 0 && !behaviour.allowsEmptyTuples) {
    const needed = def.rest ? after(nodes, rejectsNullish) : nodes.length;
    return { needed, optional: nodes.length };
  }
  const needed = Math.max(
    after(nodes.slice(0, required), rejectsNullish),
    def.rest ? 0 : required - 1,
  );
  return { needed, optional: required };
}

function lengthsOf(def: DefOf<'tuple'>, nodes: readonly Node[], behaviour: Behaviour): Lengths {
  if (!behaviour.parsesMissingItems) return earlyLengths(def, nodes, behaviour);
  const slots = def.items.map(({ _zod }) => _zod);
  const optional = after(slots, ({ optout }) => optout !== 'optional');
  const required = def.rest ? 0 : after(slots, ({ optin }) => optin === undefined);
  if (behaviour.tellsDefaultsFromOptionals) {
    const needed = def.rest ? after(nodes.slice(0, optional), rejectsNullish) : required;
    return {
      needed,
      optional,
      irregular: slots.slice(optional).some(({ optin }) => optin !== 'optional'),
    };
  }
  // Here every missing item is parsed, and an optional one that fails may end the output early.
  const mayFail = (node: Node, index: number) =>
    slots[index]?.optout !== 'optional' && rejectsNullish(node);
  const needed = Math.max(required, def.rest ? after(nodes, mayFail) : 0);
  const irregular = nodes.some((node, index) => {
    if (index < required || slots[index]?.optout !== 'optional' || withoutUndefined(node))
      return false;
    return index < optional || !rejectsNullish(node);
  });
  return { needed, optional, irregular };
}

export function tupleNode(schema: Schema, def: DefOf<'tuple'>, reader: Reader): Node {
  const optionalFrom = carriedRule(schema, 'optionalFrom');
  const schemas = optionalFrom === undefined ? def.items : itemsOf(def, optionalFrom);
  const prefixItems = schemas.map((item, index) => reader.part(index, item));
  const items = def.rest ? reader.part('*', def.rest) : NEVER;
  const tuple = (minItems: number): ArrayNode =>
    defined({ kind: 'array', prefixItems, items, minItems: minItems || undefined });
  if (optionalFrom !== undefined) return tuple(optionalFrom);

  const { needed, optional, irregular } = lengthsOf(def, prefixItems, behaviourOf(schema));
  if (irregular) return opaque(sourceRunner(schema), tuple(needed));
  if (needed >= optional) return tuple(needed);
  const long: ArrayNode = defined({ kind: 'array', minItems: needed || undefined });
  return pipe(builtin(long, 'pad', optional), tuple(optional));
}
