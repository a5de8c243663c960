import type { Node } from '@plainspec/core';
import { taggedMember, union } from '../build.js';
import type { Reader } from '../reader.js';
import type { DefOf, Schema } from './internals.js';
import { carriedRule } from './own-checks.js';

/** Whether the option takes no other tags than those that lead to it. */
function guardsItsTag(option: Schema, key: string): boolean {
  const { def } = option._zod;
  if (def.type === 'union') return def.options.every((one) => guardsItsTag(one as Schema, key));
  if (def.type === 'pipe') return guardsItsTag(def.in as Schema, key);
  if (def.type === 'readonly') return guardsItsTag(def.innerType as Schema, key);
  const type = def.type === 'object' && def.shape[key]?._zod.def.type;
  return type === 'literal' || type === 'enum';
}

export function unionNode(schema: Schema, def: DefOf<'union'>, reader: Reader): Node {
  const options = def.options as readonly Schema[];
  const members = options.map(reader.read);
  const { discriminator: tag, unionFallback } = def as {
    discriminator?: string;
    unionFallback?: boolean;
  };
  if (tag === undefined || members.length === 0) {
    const exclusive =
      (def.inclusive === false || !!carriedRule(schema, 'exclusive')) && members.length > 1;
    return exclusive ? { kind: 'union', members, exclusive } : union(members);
  }
  const tags = options.map((option) => [...(option._zod.propValues?.[tag] ?? [])]);
  // A missing tag that two options would take leads to neither.
  const contested = tags.filter((values) => values.includes(undefined)).length > 1;
  const led = tags.map((values) => values.filter((one) => !contested || one !== undefined));
  const chosen = members.map((member, index) =>
    guardsItsTag(options[index] as Schema, tag)
      ? member
      : taggedMember(member, tag, led[index] ?? []),
  );
  const tagged: Node = { kind: 'union', members: chosen, tag };
  if (!unionFallback) return tagged;
  const known = taggedMember({ kind: 'any' }, tag, led.flat());
  const object: Node = {
    kind: 'conditional',
    if: known,
    then: { kind: 'never' },
    else: { kind: 'object', fields: [] },
  };
  return union([tagged, { kind: 'intersection', members: [union(members), object] }]);
}
