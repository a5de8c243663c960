import type { Node } from '@plainspec/core';

/** The tree that each result of `toZod` was made from, so that `fromZod` can give it back as it was. */
export const origins = new WeakMap<object, Node>();
