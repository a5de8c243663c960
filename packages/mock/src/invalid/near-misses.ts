import { type IssueCode, type Node, type Path, SpecError } from '@plainspec/core';
import { Place } from '../construct/place.js';
import { readSettings } from '../control/settings.js';
import { copyOf } from '../copy.js';
import { mockAt } from '../generate.js';
import type { MockOptions } from '../options.js';
import { subjectOf } from '../subject.js';
import { applied } from './change.js';
import { faultsOf } from './faults.js';
import { issuesOf } from './issues.js';

/** A mock with one thing wrong, and the first issue that core reports for it. */
export interface NearMiss {
  readonly value: unknown;
  readonly path: Path;
  readonly code: IssueCode;
}

/** The issues of a value, or none if it is valid or the spec's own code throws on it. */
function issuesUnlessThrown(root: Node, fault: unknown) {
  try {
    return issuesOf(root, fault);
  } catch (error) {
    if (error instanceof SpecError) throw error;
    return [];
  }
}

/**
 * Makes near misses for the rules of a spec: valid mocks with one thing wrong, each confirmed
 * invalid. It takes the options of `generateMock`, and throws as that does if no mock can be made.
 */
export function generateInvalid(spec: unknown, options: MockOptions | number = {}): NearMiss[] {
  const subject = subjectOf(spec);
  const { root, plan } = subject;
  const settings = readSettings(root, options);
  const base = plan.types === 0 ? undefined : mockAt(subject, settings, 0);
  const place = Place.root(settings.hash, 0, settings.rules);
  const misses = new Map<string, NearMiss & { issueCount: number }>();
  for (const value of faultsOf(plan, place, base, {
    settings,
    visits: new Map(),
    faultsOf,
  })) {
    const issues = issuesUnlessThrown(root, value);
    const [first] = issues;
    if (!first) continue;
    const { path, code, expected, received } = first;
    const rule = JSON.stringify([
      path,
      code,
      expected,
      code === 'invalid_type' && received === 'null',
    ]);
    if ((misses.get(rule)?.issueCount ?? Infinity) <= issues.length) continue;
    misses.set(rule, { value, path, code, issueCount: issues.length });
  }
  return Array.from(misses.values(), ({ value, path, code }) => ({
    value: copyOf(applied(value)),
    path,
    code,
  }));
}
