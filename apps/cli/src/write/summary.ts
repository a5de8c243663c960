import type { Host } from '../host.js';
import { warn } from './terminal.js';

/** Warnings that may come by the thousand, and are shown as one line for each kind. */
export interface Summary {
  /** `describe` is called only for the first of a kind, since finding a place takes time. */
  add(kind: string, describe: () => string): void;
  /** Shows the kinds that it has not shown before. */
  print(host: Host): void;
}

export function createSummary(): Summary {
  const kinds = new Map<string, { first: string; count: number }>();
  const shown = new Set<string>();
  return {
    add(kind, describe) {
      const known = kinds.get(kind);
      if (known) known.count++;
      else kinds.set(kind, { first: describe(), count: 1 });
    },
    print(host) {
      for (const [kind, { first, count }] of kinds) {
        if (shown.has(kind)) continue;
        shown.add(kind);
        const others = count > 1 ? ` (${kind}: ${count.toLocaleString('en')} places in all)` : '';
        warn(host, first + others);
      }
    },
  };
}
