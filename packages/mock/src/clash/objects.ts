import type { Node, ObjectNode } from '@plainspec/core';
import { judgesOfKey, reachable, sameValueNodes } from '@plainspec/core/internal';
import { accepts, DEFINED } from '../plan/nodes.js';
import { atomsOf, type Plan, planOfAll } from '../plan/plan.js';
import { crossing, highest, type Limit, lowest } from './limits.js';
import { type Clash, clashHere, type Proof } from './proof.js';
import { countOf } from './values.js';
import { keyName, listOf, originOf, rule } from './words.js';

const STRING: Node = { kind: 'string' };

/** The keys that must have a value, each with the words for why. */
function requiredKeys(atoms: readonly ObjectNode[]): Map<string, string> {
  const keys = atoms.flatMap(({ fields, required = [] }) => [
    ...fields
      .filter(({ presence, node }) =>
        presence === 'optional' ? false : presence === 'required' || !accepts(node, undefined),
      )
      .map(({ key }) => key),
    ...required,
  ]);
  const reasons = new Map(keys.map((key) => [key, `${keyName(key)} is required`]));
  const dependencies = atoms.flatMap((atom) => atom.dependentRequired ?? []);
  reachable(keys, (key) => {
    const others = dependencies.flatMap((entry) => (entry.key === key ? entry.required : []));
    for (const other of others.filter((one) => !reasons.has(one))) {
      reasons.set(other, `${keyName(other)} is required beside ${keyName(key)}`);
    }
    return others;
  });
  // An object can have these without having them as keys.
  return new Map([...reasons].filter(([key]) => !(key in Object.prototype)));
}

/** The words for the rule by which an object may not have a key, whatever its value. */
function ruleAgainstKey(atom: ObjectNode, key: string): string | undefined {
  if (atom.propertyNames && !accepts(atom.propertyNames, key)) return '`propertyNames`';
  if (!judgesOfKey(atom, key).some((node) => node.kind === 'never' && !originOf(node)))
    return undefined;
  const field = atom.fields.find((each) => each.key === key);
  if (field?.node.kind === 'never') return 'its own spec, `never` (`false`),';
  const isUnknown = judgesOfKey({ ...atom, additionalProperties: undefined }, key).length === 0;
  return isUnknown ? rule('additionalProperties', false) : '`patternProperties`';
}

/** `unevaluatedProperties: false`, where nothing inside it could evaluate the key in any case. */
function isUnevaluated(plan: Plan, key: string): boolean {
  const mayEvaluate = (node: Node): boolean =>
    node.kind === 'object'
      ? judgesOfKey(node, key).length > 0
      : node.kind === 'unevaluated' && node.properties !== undefined;
  return plan.checks.some(
    (check) =>
      check.kind === 'unevaluated' &&
      check.properties?.kind === 'never' &&
      ![...sameValueNodes([check.inner])].some(mayEvaluate),
  );
}

function namesClash(atoms: readonly ObjectNode[], least: Limit, proof: Proof): Clash | undefined {
  const rules = atoms.flatMap((atom) => atom.propertyNames ?? []);
  if (least.value === 0 || rules.length === 0) return undefined;
  const names = planOfAll([...rules, STRING]);
  const count = proof.inPart('', names) ? 0 : countOf(names);
  if (count === undefined || count >= least.value) return undefined;
  return clashHere(`${least.rule} needs more keys than the ${count} that \`propertyNames\` allows`);
}

function countClash(
  atoms: readonly ObjectNode[],
  required: readonly string[],
  proof: Proof,
): Clash | undefined {
  const [least, most] = [highest(atoms, 'minProperties'), lowest(atoms, 'maxProperties')];
  if (most && required.length > most.value) {
    const keys = `${listOf(required.map(keyName))} ${required.length > 1 ? 'are' : 'is'}`;
    return clashHere(`${keys} required, and ${most.rule} forbids so many keys`);
  }
  const closed = atoms.find(
    ({ additionalProperties, patternProperties, ignoreProto, fields }) =>
      additionalProperties?.kind === 'never' &&
      !(patternProperties?.length || ignoreProto) &&
      fields.length < (least?.value ?? 0),
  );
  if (closed) {
    const limit = `${rule('additionalProperties', false)} allows only ${closed.fields.length}`;
    return clashHere(`${least?.rule} needs ${least?.value} keys, and ${limit}`);
  }
  return crossing(least, most) ?? (least && namesClash(atoms, least, proof));
}

export function objectClash(plan: Plan, proof: Proof): Clash | undefined {
  const atoms = atomsOf(plan, 'object');
  const required = requiredKeys(atoms);
  for (const [key, why] of required) {
    const [against] = atoms.flatMap((atom) => ruleAgainstKey(atom, key) ?? []);
    const ban = against ?? (isUnevaluated(plan, key) && rule('unevaluatedProperties', false));
    if (ban) return { path: [key], reason: `${why}, and ${ban} forbids it` };
  }
  let clash = countClash(atoms, [...required.keys()], proof);
  for (const key of required.keys()) {
    const judges = atoms.flatMap((atom) => judgesOfKey(atom, key));
    clash ??= proof.inPart(key, planOfAll([...judges, DEFINED]));
  }
  return clash;
}
