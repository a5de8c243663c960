import type { Node, PipeNode } from '@plainspec/core';
import { acceptedByAll, describingNodes, takesAnything } from '../plan/nodes.js';
import { and, type Plan, planOf, withoutPipe } from '../plan/plan.js';
import type { Spot } from './spot.js';
import { Failure, moreTelling } from './trial.js';

const CONVERTED_TRIES = 8;

/** The inputs that commonly turn into `output`. */
function inputsFor(output: unknown): unknown[] {
  if (output instanceof Date) return [output, output.toISOString(), output.getTime()];
  if (output instanceof Map) return [output, Object.fromEntries(output)];
  if (output instanceof Set) return [output, [...output]];
  if (typeof output === 'bigint') return [output, String(output), Number(output)];
  if (typeof output === 'string') return [output, Number(output), output.length];
  if (typeof output !== 'object') return [output, String(output)];
  const json = JSON.stringify(output, (_, item) =>
    typeof item === 'bigint' ? String(item) : item,
  );
  return [output, json, String(output)];
}

const runsUserCode = (node: Node): boolean =>
  [...describingNodes(node)].some(
    (part) => part.kind === 'transform' && typeof part.step.transform === 'function',
  );

/**
 * A step cannot be run backwards, so this guesses: that the value passes through unchanged, that
 * it is a spelling of the next stage's value, or that any input of the first stage will do.
 */
export function throughPipe(
  plan: Plan,
  spot: Spot,
  solve: (plan: Plan, spot: Spot) => unknown,
): unknown {
  const { inner, next } = plan.pipes[0] as PipeNode;
  const rest = withoutPipe(plan);
  const unchanged = (): unknown => solve(and(rest, next), spot);
  const unaimed = (): unknown => solve(rest, spot);
  const converted = (): unknown => {
    for (let count = 0; count < CONVERTED_TRIES; count++) {
      const output = solve(planOf(next), spot.retry(count));
      if (output instanceof Failure) return output;
      const inputs = inputsFor(output).filter((input) => acceptedByAll(plan.nodes, input));
      if (inputs.length > 0) return inputs[0];
    }
    return new Failure(spot, 'no input was found that its pipe turns into a valid value');
  };
  // User code may well rename keys, and then the next stage's must not be added to the input.
  const isReshaped = !takesAnything(inner) && runsUserCode(inner);
  const isScalar = planOf(inner).atoms.every(({ kind }) => kind !== 'object' && kind !== 'array');
  let ways = [unchanged, converted, unaimed];
  if (isReshaped)
    ways = isScalar ? [converted, unaimed, unchanged] : [unaimed, unchanged, converted];
  let failure: Failure | undefined;
  for (const way of ways) {
    const value = way();
    if (!(value instanceof Failure)) return value;
    failure = moreTelling(failure, value);
  }
  return failure;
}
