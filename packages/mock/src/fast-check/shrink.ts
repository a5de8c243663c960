import type { Pattern } from '@plainspec/core';
import { isPrimitive, isSameData } from '@plainspec/core/internal';
import { isConventional } from '../plan/conventions.js';
import { acceptedByAll } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { fitsScalar } from './fit.js';
import { otherChoices, smallerValues } from './shrink-part.js';
import { replaced, type Site, siteOf, sitesIn } from './sites.js';

/** Each candidate is judged whole, so a huge value that must stay huge would take quadratic time. */
const MOST_WORK = 5_000_000;

/** A value on the way to the smallest. Nothing changes it, since a property gets a copy. */
export class Step {
  constructor(
    readonly value: unknown,
    /** The step that it is simpler than, and that step's value as it was read. */
    readonly from?: { readonly step: Step; readonly root: Site },
    /** The position of the site that was changed. The next steps start there. */
    readonly position = 0,
    /** How many parts have been judged on the way here. */
    readonly work = 0,
  ) {}

  /** Whether the way here led through this value. */
  hasPassed(value: unknown): boolean {
    for (let step: Step | undefined = this; step; step = step.from?.step) {
      if (isSameData(step.value, value)) return true;
    }
    return false;
  }
}

/** Equal scalars, in groups of two or more. A check or a property may need them to stay equal. */
function twinsAmong(sites: readonly Site[]): Map<Site, Site[]> {
  const groups = new Map<unknown, Site[]>();
  for (const site of sites.filter(({ value }) => isPrimitive(value))) {
    if (!groups.get(site.value)?.push(site)) groups.set(site.value, [site]);
  }
  const shared = [...groups.values()].filter((group) => group.length > 1);
  return new Map(shared.map((group) => [group[0] as Site, group]));
}

/** The valid values that are simpler than a step's in one part, or in equal parts at once. */
export function* stepsFrom(
  step: Step,
  plan: Plan,
  hazards: readonly Pattern[],
): Generator<Step, void> {
  const root = siteOf(step.value, plan, step.from?.root);
  const sites = sitesIn(root);
  const twins = twinsAmong(sites);
  const from = { step, root };
  const isStrict = isConventional(plan, step.value);
  const isValid = (value: unknown): boolean =>
    acceptedByAll(plan.nodes, value) && (!isStrict || isConventional(plan, value));
  let { work } = step;
  // Going on from the last change spares the parts before it a second try, until the end.
  for (let count = 0; count < sites.length; count++) {
    const position = (step.position + count) % sites.length;
    const site = sites[position] as Site;
    const group = twins.get(site) ?? [];
    const valuesWith = (part: unknown): unknown[] => {
      const movable = group.filter((twin) => fitsScalar(twin.declared, part, []));
      const changes = movable.length > 1 && isPrimitive(part) ? [movable, [site]] : [[site]];
      return changes.map((changed) => replaced(root, new Set(changed), part));
    };
    function* candidates(): Generator<unknown, void> {
      for (const part of otherChoices(site))
        yield* valuesWith(part).filter((value) => !step.hasPassed(value));
      for (const part of smallerValues(site, hazards)) yield* valuesWith(part);
    }
    for (const value of candidates()) {
      work += sites.length;
      if (work > MOST_WORK) return;
      if (isValid(value)) yield new Step(value, from, position, work);
    }
  }
}
