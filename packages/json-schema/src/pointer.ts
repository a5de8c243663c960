import type { Path } from '@plainspec/core';

export const escapeKey = (key: Path[number]): string =>
  String(key).replaceAll('~', '~0').replaceAll('/', '~1');

export const unescapeKey = (part: string): string =>
  part.includes('~') ? part.replaceAll('~1', '/').replaceAll('~0', '~') : part;

/** A path as a JSON pointer. */
export const toPointer = (path: Path): string => path.map((key) => `/${escapeKey(key)}`).join('');
