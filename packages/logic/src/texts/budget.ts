/** The work that a search may still do. A step is about the work of one state of an automaton. */
export interface Budget {
  steps: number;
}

/** Ends a search that cannot be finished. Its message says why. */
export class GiveUp extends Error {}

export function spend(budget: Budget, steps: number): void {
  budget.steps -= steps;
  if (budget.steps < 0) throw new GiveUp('the search for a string ran out of steps');
}

/** Runs some work on a part of a budget, so that it cannot starve what comes after it. */
export function withShare<T>(budget: Budget, share: number, work: (part: Budget) => T): T {
  const given = Math.max(0, Math.min(budget.steps, Number.MAX_SAFE_INTEGER / 2 ** 16) * share);
  const part = { steps: given };
  try {
    return work(part);
  } finally {
    budget.steps -= Math.ceil(given - Math.max(0, part.steps));
  }
}
