import type { Node } from '@plainspec/core';
import type { LookInto } from '@plainspec/core/internal';
import type { Change, Direction } from './change.js';
import type { DiffOptions } from './diff.js';
import type { Survey } from './explain/breaches.js';
import { listChanges } from './explain/changes.js';
import { createSolvers, withinSteps } from './solve/solver.js';
import { domainOf } from './terms/domain.js';
import { createNaming } from './terms/named-keys.js';
import { createTranslator } from './terms/translate.js';

export interface TreeChange extends Change {
  /**
   * The same for one change in a shared definition, in whichever of a comparer's calls it turns up,
   * and for no other change. Its `path` and `example` are each call's own.
   */
  readonly id: string;
}

export interface Comparer {
  /** The changes in one direction. There are none only if it is proved compatible. */
  compare(before: Node, after: Node, direction: Direction): TreeChange[];
}

const MAX_STEPS = 2_000_000;

/** For many pairs of trees that share definitions, each of which it then works out once. */
export function createComparer({
  maxSteps = MAX_STEPS,
  ignoreResiduals = false,
  lookInto,
}: DiffOptions & { readonly lookInto?: LookInto } = {}): Comparer {
  const translator = createTranslator({ ignoreResiduals, lookInto });
  const budget = { steps: 0 };
  const solverFor = createSolvers(translator.terms, budget);
  const namedBy = createNaming(translator);
  const surveys = new Map<string, Survey>();

  return {
    compare(before, after, direction) {
      const [writer, reader] = direction === 'backward' ? [before, after] : [after, before];
      budget.steps = maxSteps;
      const changes = withinSteps(budget, maxSteps, () => {
        translator.identities.match(before, after);
        if (translator.termOf(writer) === translator.termOf(reader)) return [];
        const domain = domainOf([before, after]);
        const survey = surveys.get(`${direction} ${domain}`) ?? new Map();
        surveys.set(`${direction} ${domain}`, survey);
        const solver = solverFor(domain);
        return listChanges({ ...translator, solver, namedBy, direction, writer, reader }, survey);
      });
      if (Array.isArray(changes)) return changes;
      const message = `the specs could not be compared: ${changes.reason}`;
      const id = `${direction} ${translator.terms.idOf(reader)} ${message}`;
      return [{ direction, verdict: 'unknown', path: [], message, id }];
    },
  };
}
