import { findClash } from '../clash/find-clash.js';
import { spellPath } from '../control/directives.js';
import { MockError } from '../control/error.js';
import type { Settings } from '../control/settings.js';
import { ANY_KEY } from '../control/spec-paths.js';
import type { Plan } from '../plan/plan.js';
import type { Failure } from './trial.js';

/** The error for a plan that got no mock. An override is advised only where a value may exist. */
export function errorFor(
  { spot, reason, kind }: Failure,
  plan: Plan,
  { seed }: Settings,
): MockError {
  const clash = kind === 'supplied' ? undefined : findClash(plan);
  if (clash) return new MockError(clash.reason, clash.path, seed, 'No value satisfies the spec.');
  const { path } = spot;
  const option = spellPath(path.map((key) => (typeof key === 'number' ? ANY_KEY : key)));
  const advice =
    kind === 'supplied'
      ? undefined
      : `If a valid value exists, supply it: { overrides: { ${JSON.stringify(option)}: value } }, or a function in generators.`;
  return new MockError(typeof reason === 'string' ? reason : reason(), path, seed, advice);
}
