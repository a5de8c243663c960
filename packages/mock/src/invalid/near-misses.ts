import { type IssueCode, type Node, type Path, SpecError } from '@plainspec/core';
import { copyValue, type Native } from '@plainspec/core/internal';
import { mockAt } from '../construct/mock.js';
import { Spot } from '../construct/spot.js';
import { forCaller } from '../control/async-step.js';
import type { MockOptions } from '../control/options.js';
import { readSettings, type Settings } from '../control/settings.js';
import { typesToBuild } from '../plan/json.js';
import { asAssumed, type Subject, subjectOf } from '../plan/subject.js';
import type { CheckedMockOptions, Unchecked } from '../typing/checked-options.js';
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
export function generateInvalid<
  const S,
  const Overrides extends Unchecked<'overrides'> = never,
  const Sizes extends Unchecked<'sizes'> = never,
  const Relations extends Unchecked<'relations'> = never,
>(
  spec: Native<S>,
  options: CheckedMockOptions<S, Overrides, Sizes, Relations> | number = {},
): NearMiss[] {
  const subject = subjectOf(spec);
  const settings = readSettings(subject.root, options as MockOptions);
  try {
    return nearMissesOf(asAssumed(subject, settings), settings);
  } catch (error) {
    throw forCaller(error, subject.root, settings.seed);
  }
}

function nearMissesOf(subject: Subject, settings: Settings): NearMiss[] {
  const { root, plan } = subject;
  const base = typesToBuild(plan) === 0 ? undefined : mockAt(subject, settings, 0);
  const spot = Spot.root(settings.hash, 0, settings.directives);
  const misses = new Map<string, NearMiss & { issueCount: number }>();
  for (const value of faultsOf(plan, spot, base, {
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
    value: copyValue(applied(value)),
    path,
    code,
  }));
}
