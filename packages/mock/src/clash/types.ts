import type { Node } from '@plainspec/core';
import { isSameData, splitExtras } from '@plainspec/core/internal';
import { DEFINED } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { ALL_BUILDABLE, buildableAs } from '../plan/types.js';
import { type Clash, clashHere } from './proof.js';
import { listOf, originOf, typeRule } from './words.js';

const negatedIn = ({ met }: Plan): Node[] =>
  [...met].flatMap((node) => (node.kind === 'not' && node !== DEFINED ? node.inner : []));

/** Says why a plan leaves no type to build. */
export function typeClash(plan: Plan): Clash {
  const typed = plan.atoms.filter(
    (atom) => plan.met.has(atom) && buildableAs(atom) !== ALL_BUILDABLE,
  );
  const never = typed.find(({ kind }) => kind === 'never');
  if (never) return clashHere(originOf(never) ?? 'no type of value passes `never` (`false`)');
  const rules = listOf(typed.map(typeRule));
  const common = typed.reduce((types, atom) => types & buildableAs(atom), ALL_BUILDABLE);
  if (common === 0) return clashHere(`no type of value meets ${rules}`);
  if (negatedIn(plan).length === 0) return clashHere(`it is required, and ${rules} forbids that`);
  if (plan.types !== 0) return clashHere('`not` forbids every type of JSON, and no other is named');
  return clashHere(`\`not\` forbids every value that meets ${rules || 'its other rules'}`);
}

const isScalar = ({ kind }: Node): boolean => ['string', 'number', 'bigint', 'date'].includes(kind);

/** Whether a plan both demands and forbids the same rules for a scalar. */
export function negatesItself(plan: Plan): boolean {
  const rulesOf = (nodes: Iterable<Node>): Node[] =>
    [...nodes].filter(isScalar).map((node) => splitExtras(node)[0]);
  const demanded = rulesOf(plan.met);
  return rulesOf(negatedIn(plan)).some((one) => demanded.some((other) => isSameData(one, other)));
}
