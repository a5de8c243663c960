import type { ArrayNode } from '@plainspec/core';
import { atomsOf, type Plan, planOfAll } from '../plan/plan.js';
import { crossing, highest, type Limit, lowest } from './limits.js';
import { type Clash, clashHere, type Proof } from './proof.js';
import { countOf } from './values.js';
import { originOf } from './words.js';

function tooFew(each: Plan, { value, rule: least }: Limit): Clash | undefined {
  const count = countOf(each);
  if (count === undefined || count >= value) return undefined;
  return clashHere(
    `its items must be unique (\`uniqueItems\`), and ${least} is above the number of values that an item may have, ${count}`,
  );
}

function containsClash(atoms: readonly ArrayNode[], proof: Proof): Clash | undefined {
  const most = lowest(atoms, 'maxItems');
  const isUniform = atoms.every(({ prefixItems }) => !prefixItems?.length);
  let clash: Clash | undefined;
  for (const atom of atoms) {
    const { contains, minContains } = atom;
    if (!contains || minContains === 0) continue;
    const least = highest([atom], 'minContains') ?? {
      value: 1,
      rule: '`contains`, which needs 1 item,',
    };
    clash ??= crossing(least, most) ?? crossing(least, lowest([atom], 'maxContains'));
    const items = atoms.flatMap((each) => each.items ?? []);
    const inItem = !clash && isUniform && proof.inPart(0, planOfAll([...items, contains]));
    if (inItem)
      clash = { ...inItem, reason: `\`contains\` asks for an item, and ${inItem.reason}` };
  }
  return clash;
}

export function arrayClash(plan: Plan, proof: Proof): Clash | undefined {
  const atoms = atomsOf(plan, 'array');
  const least = highest(atoms, 'minItems');
  let clash = crossing(least, lowest(atoms, 'maxItems')) ?? containsClash(atoms, proof);
  if (!least) return clash;
  const prefixLength = Math.max(0, ...atoms.map(({ prefixItems }) => prefixItems?.length ?? 0));
  for (let index = 0; !clash && index < Math.min(least.value, prefixLength + 1); index++) {
    const judges = atoms.flatMap((atom) => atom.prefixItems?.[index] ?? atom.items ?? []);
    if (judges.some((node) => node.kind === 'never' && !originOf(node))) {
      return clashHere(`${least.rule} needs more than the ${index} that \`items: false\` allows`);
    }
    const item = planOfAll(judges);
    const isUnique = prefixLength === 0 && atoms.some(({ uniqueItems }) => uniqueItems);
    clash = proof.inPart(index, item) ?? (isUnique ? tooFew(item, least) : undefined);
  }
  return clash;
}

export const collectionClash =
  (kind: 'map' | 'set') =>
  (plan: Plan, proof: Proof): Clash | undefined => {
    const atoms = atomsOf(plan, kind);
    const least = highest(atoms, 'minSize');
    if (!least?.value) return undefined;
    const values = planOfAll(atoms.map((atom) => atom.values));
    return crossing(least, lowest(atoms, 'maxSize')) ?? proof.inPart(0, values);
  };
