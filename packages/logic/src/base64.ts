import type { Pattern } from '@plainspec/core';

const DIGIT = '[A-Za-z0-9+/]';

/**
 * What OpenAPI's format `byte` is read as. With `{4}` in the repeated group, the regex engine would
 * run out of stack on megabytes.
 */
export const BASE64: Pattern = {
  source: `^(?:${DIGIT.repeat(4)})*(?:${DIGIT}{2}==|${DIGIT}{3}=)?$`,
  flags: 'u',
};
