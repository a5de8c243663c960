import { readSpec } from './language/read-spec.js';
import { specCache } from './spec-cache.js';
import { Validator } from './validator.js';

/** Up to this many parts, `compile` generates a spec's code at once, so that `is` is that code itself. */
export const SMALL_SPEC = 48;

/** What core keeps for one spec. */
export interface Entry extends Validator {
  readonly isSmall: boolean;
  /** The entry with the spec's own tree, if this one's tree only gives the same verdicts. */
  readonly exact?: Entry;
}

export function readEntry(spec: unknown): Entry {
  const { tree, size } = readSpec(spec);
  return Object.assign(new Validator(tree, { jit: true }), { isSmall: size <= SMALL_SPEC });
}

/** The specs whose maker may know a shorter way to their entry than reading them. */
export const shortcuts = /* @__PURE__ */ new WeakMap<object, () => Entry | undefined>();

export const entryOf = /* @__PURE__ */ specCache(
  (spec) => shortcuts.get(spec as object)?.() ?? readEntry(spec),
);
