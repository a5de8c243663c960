/** Zod's paths may hold symbols. */
export const pathOf = (path: readonly PropertyKey[] = []): (string | number)[] =>
  path.map((key) => (typeof key === 'symbol' ? String(key) : key));
