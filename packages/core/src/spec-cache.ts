/** Strings cannot be held weakly, so this many are kept. */
const MAX_STRINGS = 500;

/** Caches what is made from a spec, by the spec's identity, keeping no spec object alive but the last. */
export function specCache<Entry>(make: (spec: unknown) => Entry): (spec: unknown) => Entry {
  const objects = new WeakMap<object, Entry>();
  const strings = new Map<unknown, Entry>();
  // A loop over one spec skips even the lookup.
  let lastSpec: unknown = Symbol('no spec yet');
  let lastEntry: Entry;
  return (spec) => {
    if (spec === lastSpec) return lastEntry;
    const cache = (typeof spec === 'object' && spec ? objects : strings) as Map<unknown, Entry>;
    let entry = cache.get(spec);
    if (entry === undefined) {
      entry = make(spec);
      if (strings.size >= MAX_STRINGS) strings.clear();
      cache.set(spec, entry);
    }
    lastSpec = spec;
    lastEntry = entry;
    return entry;
  };
}
