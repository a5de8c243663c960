import type { Node } from '@plainspec/core';
import { isBare } from '@plainspec/core/internal';
import { isSchema } from '../keywords.js';
import { siteOf } from './neighbours.js';
import type { Reading } from './reading.js';
import { negate, unite } from './simplify.js';
import { losesKeys } from './view.js';

/**
 * Whether something was passed over in a subschema that has been read. It then accepts more, and
 * would make a `not`, an `if` or a `oneOf` reject values that the author meant to pass.
 */
const isLoosened = ({ site }: Reading, schema: unknown): boolean =>
  !isSchema(schema) || siteOf(site, schema)?.isLoosened === true;

export const readMembers = (reading: Reading, name: 'allOf' | 'anyOf' | 'oneOf'): Node[] =>
  Array.from(reading.keywords[name] ?? [], (schema, index) => reading.whole(schema, [name, index]));

export function readUnion(
  reading: Reading,
  name: 'anyOf' | 'oneOf',
  members = readMembers(reading, name),
): Node {
  // A field that the view leaves out may have been all that told two members apart.
  const mayOverlap = (schema: unknown): boolean => {
    const member = siteOf(reading.site, schema);
    return isLoosened(reading, schema) || (!!member && losesKeys(member, reading.hiddenKeys));
  };
  const exclusive = name === 'oneOf' && !reading.keywords.oneOf?.some(mayOverlap);
  return unite(members, { exclusive });
}

export function readNot(reading: Reading): Node[] {
  const inner = reading.whole(reading.keywords.not, ['not']);
  return isLoosened(reading, reading.keywords.not) ? [] : [negate(inner)];
}

/** The node for `if`, unless it has no effect. */
export function readConditional(reading: Reading): Node[] {
  const { keywords } = reading;
  const branches = (['then', 'else'] as const)
    .filter((name) => keywords[name] !== undefined)
    .map((name) => [name, reading.whole(keywords[name], [name])] as const)
    .filter(([, node]) => !isBare(node, 'any'));
  const condition = reading.whole(keywords.if, ['if']);
  if (isLoosened(reading, keywords.if)) return [];
  if (branches.length === 0 && !reading.tracksEvaluation) return [];
  return [{ kind: 'conditional', if: condition, ...Object.fromEntries(branches) }];
}
