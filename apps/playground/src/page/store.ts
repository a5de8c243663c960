import { BLANK, type State } from '../state.js';

export interface Store {
  readonly get: () => State;
  readonly set: (change: Partial<State>) => void;
  /** Calls `listener` whenever one of these parts changes, and at the first `set`. */
  readonly watch: (keys: readonly (keyof State)[], listener: (state: State) => void) => void;
}

export const SOURCE_KEYS = ['source', 'kind', 'schema', 'lenient'] as const;
export const BOTH_SCHEMAS = [...SOURCE_KEYS, 'after', 'afterKind', 'afterSchema'] as const;

export function createStore(): Store {
  let state: State | undefined;
  const watchers: Parameters<Store['watch']>[] = [];
  return {
    get: () => state ?? BLANK,
    set(change) {
      const before = state;
      const after = { ...BLANK, ...before, ...change };
      state = after;
      for (const [keys, listener] of watchers) {
        if (keys.some((key) => before?.[key] !== after[key])) listener(after);
      }
    },
    watch: (...watcher) => void watchers.push(watcher),
  };
}
