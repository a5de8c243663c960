/** The work that a question may still take. A step is about the work of looking at one term. */
export interface Budget {
  steps: number;
}

/** Ends a question whose steps have run out. */
export const OUT_OF_STEPS = Symbol('out of steps');

export function spend(budget: Budget, steps: number): void {
  budget.steps -= steps;
  if (budget.steps < 0) throw OUT_OF_STEPS;
}
