import type { Path } from '@plainspec/core';

/** Zod's paths may hold symbols. */
export const pathOf = (path: readonly PropertyKey[] = []): Path =>
  path.map((key) => (typeof key === 'symbol' ? String(key) : key));
