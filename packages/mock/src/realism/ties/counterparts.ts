import { listOf } from '../words.js';
import type { Keys } from './tie.js';

const NONE: ReadonlySet<string> = new Set();

/** Two lists of phrases, as in `['start | begin', 'end']`. */
type Lists = readonly [ones: string, others: string];

/** A key without one of its phrases. */
interface Cut {
  readonly key: string;
  readonly rest: readonly string[];
}

const LONGEST_PHRASE = 2;

/** The lists are the tables' own, so there are few. */
const knownLists = new Set<string>();
const listsByPhrase = new Map<string, string[]>();

function learn(list: string): void {
  if (knownLists.has(list)) return;
  knownLists.add(list);
  for (const phrase of listOf(list))
    listsByPhrase.set(phrase, [...(listsByPhrase.get(phrase) ?? []), list]);
}

/** For each list, the keys that hold one of its phrases. */
function cutsOf(keys: Keys, ignored: ReadonlySet<string>): Map<string, Cut[]> {
  const cuts = new Map<string, Cut[]>();
  for (const [key, all] of keys) {
    const words = all.filter((word) => !ignored.has(word));
    for (let length = 1; length <= LONGEST_PHRASE; length++) {
      for (let start = 0; start + length <= words.length; start++) {
        for (const list of listsByPhrase.get(words.slice(start, start + length).join(' ')) ?? []) {
          if (!cuts.has(list)) cuts.set(list, []);
          cuts.get(list)?.push({ key, rest: words.toSpliced(start, length) });
        }
      }
    }
  }
  return cuts;
}

/**
 * For each row, the keys that are alike but for a phrase from each of its lists, as `trialStartDate`
 * and `trialEndsAt` are. A key that has no such counterpart may differ in `qualifiers` too.
 */
export function counterparts(
  keys: Keys,
  rows: readonly Lists[],
  ignored = NONE,
  qualifiers = NONE,
): [string, string][][] {
  for (const [ones, others] of rows) {
    learn(ones);
    learn(others);
  }
  const cuts = cutsOf(keys, ignored);
  const bare = ({ rest }: Cut): string => rest.filter((word) => !qualifiers.has(word)).join();
  return rows.map(([ones, others]) => {
    const firsts = cuts.get(ones);
    const seconds = cuts.get(others);
    if (!firsts || !seconds) return [];
    const byRest = new Map<string, Cut[]>();
    for (const first of firsts)
      byRest.set(bare(first), [...(byRest.get(bare(first)) ?? []), first]);
    return seconds.flatMap((second) => {
      const near = (byRest.get(bare(second)) ?? []).filter(({ key }) => key !== second.key);
      const same = near.filter(({ rest }) => rest.join() === second.rest.join());
      return (same.length > 0 ? same : near).map(({ key }): [string, string] => [key, second.key]);
    });
  });
}
