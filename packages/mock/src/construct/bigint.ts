import type { BoundName, Handled } from '@plainspec/core/internal';
import { lcm } from '@plainspec/logic';
import type { Range } from '../plan/bounds.js';
import { perPlan } from '../plan/memo.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { serialNumber } from '../realism/quantities.js';
import { Scene } from '../realism/scene.js';
import { widened } from './range.js';
import type { Spot } from './spot.js';
import { Failure, type Trial } from './trial.js';

export const bigintGoalOf = perPlan((plan: Plan) => {
  const atoms = atomsOf(plan, 'bigint');
  atoms satisfies Handled<BoundName | 'multipleOf'>[];
  const step = atoms.map(({ multipleOf: by = 1n }) => (by < 0n ? -by : by || 1n)).reduce(lcm, 1n);
  const floor = (value: bigint): bigint => (value - (((value % step) + step) % step)) / step;
  const known = (ends: (bigint | undefined)[]): bigint[] =>
    ends.filter((end) => end !== undefined).sort((a, b) => (a < b ? -1 : 1));
  const least = known(
    atoms.flatMap(({ minimum, exclusiveMinimum: open }) => [
      minimum,
      open === undefined ? open : open + 1n,
    ]),
  ).at(-1);
  const [most] = known(
    atoms.flatMap(({ maximum, exclusiveMaximum: open }) => [
      maximum,
      open === undefined ? open : open - 1n,
    ]),
  );
  return {
    step,
    first: least === undefined ? undefined : -floor(-least),
    last: most === undefined ? undefined : floor(most),
  };
});

export function buildBigint(plan: Plan, spot: Spot, trial: Trial): unknown {
  const { step, first, last } = bigintGoalOf(plan);
  if (first !== undefined && last !== undefined && first > last) {
    return new Failure(spot, 'no bigint lies within its bounds');
  }
  const scene = new Scene(spot, trial.settings);
  const { random, topic } = scene;
  const limits = [first, last].filter((limit) => limit !== undefined);
  if (trial.settings.mode === 'boundary' && spot.attempt < 2 && limits.length > 0)
    return random.pick(limits) * step;
  const usual: Range = spot.isExploring
    ? widened([-Infinity, Infinity], 0, 1, spot)
    : (topic.quantity?.range ?? [1, 100_000]);
  const serial = topic.isId && !spot.isExploring ? serialNumber(spot, [1, Infinity]) : undefined;
  const index = BigInt(serial ?? random.int(Math.ceil(usual[0]), Math.ceil(usual[1])));
  if (index >= (first ?? index) && index <= (last ?? index)) return index * step;
  // Offsets from a bound, since the bounds may be beyond what a double can count.
  const spare = first === undefined || last === undefined ? 100_000n : last - first;
  const offset = BigInt(random.int(0, Number(spare < 100_000n ? spare : 100_000n)));
  return (first !== undefined && index < first ? first + offset : (last as bigint) - offset) * step;
}
