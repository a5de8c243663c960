import type { Path } from '@plainspec/core';
import type { Change, Verdict } from '@plainspec/diff';
import { isWorse, type TreeChange } from '@plainspec/diff/internal';

/** The worst first. */
export const VERDICTS: readonly Verdict[] = ['breaking', 'unknown', 'risky', 'compatible'];

/** One of the many things in a whole file: an export, a definition, an operation or a part of one. */
export interface Subject {
  readonly name: string;
  /** An operation's method and path. */
  readonly route?: string;
  /** `request`, a place of parameters, or a status. */
  readonly part?: string;
}

/** A change, and all that it touches. Its `path` and `example` are those of the first subject. */
export interface Finding extends Change {
  readonly subjects: readonly (Subject & { readonly path: Path })[];
}

export interface Findings {
  /** Changes with one `id` become one finding. */
  add(change: TreeChange, subject?: Subject): void;
  /** The worst first, and otherwise in the order of the source. */
  list(): Finding[];
}

interface Sighting {
  readonly change: Change;
  readonly subject?: Subject;
}

/** The worst sighting speaks for all, and of those the one with the least data around the change. */
const isClearer = ({ change }: Sighting, { change: than }: Sighting): boolean =>
  change.verdict === than.verdict
    ? change.path.length < than.path.length
    : isWorse(change.verdict, than.verdict);

function findingOf(sightings: readonly Sighting[]): Finding {
  const lead = sightings.reduce((best, one) => (isClearer(one, best) ? one : best));
  const subjects = new Map<string, Finding['subjects'][number]>();
  for (const { change, subject } of [lead, ...sightings]) {
    const key = JSON.stringify(subject);
    if (subject && !subjects.has(key)) subjects.set(key, { ...subject, path: change.path });
  }
  return { ...lead.change, subjects: [...subjects.values()] };
}

export function createFindings(): Findings {
  const byId = new Map<string, Sighting[]>();
  return {
    add({ id, ...change }, subject) {
      const sightings = byId.get(id) ?? [];
      sightings.push({ change, subject });
      byId.set(id, sightings);
    },
    list() {
      const all = [...byId.values()].map(findingOf);
      return VERDICTS.flatMap((verdict) => all.filter((one) => one.verdict === verdict));
    },
  };
}
