import type { Node } from '@plainspec/core';

/** The node that each schema or validator was made from, so that `fromZod` can give it back as it was. */
export const origins = new WeakMap<object, Node>();
