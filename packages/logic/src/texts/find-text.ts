import type { StringNode } from '@plainspec/core';
import { isStackOverflow, issuesWithoutCode } from '@plainspec/core/internal';
import { type Budget, GiveUp, spend, withShare } from './budget.js';
import { ANY_STRING, type Case, casesOf } from './cases.js';
import { fixedChance, samplesOf } from './guesses.js';
import { isRegular, regularCases } from './outlines.js';
import { regularTexts } from './regular-texts.js';
import { everyText, scatteredTexts, type Walk } from './walks.js';

export interface TextQuery {
  readonly accept: readonly StringNode[];
  readonly reject: readonly StringNode[];
  readonly except?: readonly string[];
  /** How many strings to find. 1 unless given. */
  readonly count?: number;
}

/**
 * - `some`: as many strings as were asked for.
 * - `all`: fewer, and it is proved that there is no other.
 * - `unknown`: fewer, and there may be more.
 */
export type FoundTexts =
  | { found: 'some'; texts: string[] }
  | { found: 'all'; texts: string[] }
  | { found: 'unknown'; texts: string[]; reason: string };

/** How many candidates core may refuse before their source is given up. */
const MOST_MISSES = 300;

type Source = (budget: Budget) => Iterable<string>;

function outlined(given: Case, view: Parameters<typeof regularCases>[1], walk: Walk): Source {
  return function* (budget) {
    for (const each of regularCases(given, view, budget)) yield* regularTexts(each, walk, budget);
  };
}

function inexactness({ holds, fails }: Case): string {
  const rule = [...holds, ...fails].find((each) => !isRegular(each));
  if (rule === undefined) return 'no string that was tried could be confirmed';
  return typeof rule === 'string'
    ? `the format ${rule} can be compared only in part`
    : `the pattern /${rule.source}/${rule.flags} can be compared only in part`;
}

/** Runs a search, and says why if it could not be finished. */
function obstacleTo(search: () => void): string | undefined {
  try {
    search();
    return undefined;
  } catch (error) {
    if (error instanceof GiveUp) return error.message;
    if (isStackOverflow(error)) return 'a pattern is too large to compare';
    throw error;
  }
}

/**
 * Finds short, readable strings that every node of `accept` takes and no node of `reject` does, or
 * proves that there are no more. Core confirms each string. The budget is counted down.
 */
export function findText(query: TextQuery, budget: Budget): FoundTexts {
  const { accept, reject, count = 1 } = query;
  const texts: string[] = [];
  const seen = new Set(query.except);
  const isDone = (): boolean => texts.length >= count;
  const takes = (node: StringNode, text: string): boolean =>
    issuesWithoutCode(node, text).length === 0;

  /** Keeps the right ones among a source's strings. Says why, if it gave up before their end. */
  const draw = (given: Case, source: Source, share: number): string | undefined =>
    withShare(budget, share, (part) =>
      obstacleTo(() => {
        if (isDone()) return;
        let misses = 0;
        for (const text of source(part)) {
          spend(part, 1 / 4 + text.length / 64);
          if (seen.has(text)) continue;
          seen.add(text);
          const isRight =
            accept.every((node) => takes(node, text)) && !reject.some((node) => takes(node, text));
          if (isRight) texts.push(text);
          else if (++misses > MOST_MISSES) throw new GiveUp(inexactness(given));
          if (isDone()) return;
        }
      }),
    );

  const search = (given: Case): string | undefined => {
    if (given.holds.some((rule) => typeof rule === 'string'))
      draw(given, outlined(given, 'usual', everyText), 1 / 4);
    // These include every string of the case, so to reach their end is a proof.
    const obstacle = draw(given, outlined(given, 'wider', everyText), 3 / 4);
    if (obstacle === undefined) return undefined;
    draw(given, () => samplesOf(given), 1 / 4);
    if (![...given.holds, ...given.fails].every(isRegular))
      draw(given, outlined(given, 'narrower', everyText), 1 / 4);
    draw(given, outlined(given, 'wider', scatteredTexts(fixedChance())), 1 / 4);
    return obstacle;
  };

  let reason: string | undefined;
  const obstacle = obstacleTo(() => {
    for (const given of casesOf(ANY_STRING, query, budget)) {
      const own = search(given);
      reason ??= own;
      if (isDone()) return;
    }
  });
  budget.steps = Math.floor(budget.steps);
  reason ??= obstacle;
  if (isDone()) return { found: 'some', texts };
  return reason === undefined ? { found: 'all', texts } : { found: 'unknown', texts, reason };
}
