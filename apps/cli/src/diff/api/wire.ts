import type { Field } from '@plainspec/core';
import { NO_TYPES, Type, typesOf } from '@plainspec/core/internal';
import type { OperationTrees } from '@plainspec/json-schema/internal';
import type { ParameterPlace } from '../../source/operations.js';

// What breaks a client outside any schema, although its operation and its values stay.

const covers = (range: string, type: string): boolean =>
  range === type || range === '*/*' || range === type.replace(/\/.*/, '/*');

/** The media types that only `from` has. A response that was only said to be anything may narrow. */
export function typesBeyond(
  from: readonly string[] = [],
  to: readonly string[] = [],
  { isResponse }: { isResponse: boolean },
): string[] {
  const isKept = (type: string): boolean =>
    to.some((other) => covers(other, type) || (isResponse && covers(type, other)));
  return to.length > 0 ? from.filter((type) => !isKept(type)) : [];
}

/** How the spelling of a parameter changed. Most styles spell a single value alike. */
export function changeOfStyle(
  place: ParameterPlace,
  { key, node }: Field,
  versions: readonly [before: OperationTrees, after: OperationTrees],
): string | undefined {
  const [was, is] = versions.map(({ wire }) => wire.styles.get(`${place} ${key}`));
  if (was === undefined || is === undefined || was === is) return undefined;
  const hasParts = (typesOf(node) & (Type.array | Type.object)) !== NO_TYPES;
  const showsStyle = hasParts || /label|matrix/.test(was + is);
  return showsStyle ? `the style changed from ${was} to ${is}` : undefined;
}

/** The ways in which a client gets in by its own version, and that the server's refuses. */
export function refusedCredentials(client: OperationTrees, server: OperationTrees): string[] {
  const isEnough = (held: readonly string[]): boolean =>
    server.wire.credentials.some((needed) => needed.every((one) => held.includes(one)));
  return client.wire.credentials
    .filter((held) => !isEnough(held))
    .map((held) => held.join(' and ') || 'no credentials');
}
