import type { ConditionalNode, Node, NotNode, UnionNode } from '@plainspec/core';
import { NO_TYPES, Type } from '@plainspec/core/internal';
import { branchesOf, isIrreducible, otherTypeOf } from '../construct/repairs.js';
import { breachesOf } from '../plan/breaches.js';
import { JSON_TYPES, namesTypeBeyondJson, speakOnlyOfJson, typesToBuild } from '../plan/json.js';
import { and, chooseMember, type Plan, withoutUnion } from '../plan/plan.js';
import { BUILDABLE_OBJECTS, type Buildable, namesOf } from '../plan/types.js';
import { arrayClash, collectionClash } from './lists.js';
import { objectClash } from './objects.js';
import { type Clash, clashHere, clashOfEach, type Proof } from './proof.js';
import { bigintClash, dateClash, numberClash, stringClash } from './scalars.js';
import { negatesItself, typeClash } from './types.js';
import { candidatesOf, ruleAgainst } from './values.js';
import { inEveryCase, keyName, listOf, typeRule } from './words.js';

const MOST_STEPS = 5000;
const MOST_LEVELS = 100;
const MOST_SPLITS = 40;

type Prover = (plan: Plan, proof: Proof) => Clash | undefined;

const BY_TYPE: Partial<Record<Buildable, Prover>> = {
  string: stringClash,
  number: numberClash,
  bigint: bigintClash,
  date: dateClash,
  object: objectClash,
  array: arrayClash,
  map: collectionClash('map'),
  set: collectionClash('set'),
};

/** A plan takes these for less than they accept, which is safe for building and not for proving. */
const isNarrowed = (node: Node): boolean =>
  node.kind === 'fallback' ||
  node.kind === 'instance' ||
  (node.kind === 'number' && node.allowInfinity === true);

function listedClash(plan: Plan, values: readonly unknown[]): Clash | undefined {
  const rules = values.map((value) => ruleAgainst(plan, value));
  if (rules.includes(undefined)) return undefined;
  const own = plan.atoms.find(({ kind }) => kind === 'enum');
  const subject = own
    ? `value of ${typeRule(own)}`
    : `${namesOf(plan.types).join(' or ')} that its type and bounds allow`;
  return clashHere(`no ${subject} meets ${listOf(rules as string[])}`);
}

/** A clash among the rules that hold whichever members and branches are taken. */
function ownClash(plan: Plan, proof: Proof): Clash | undefined {
  const isListed = plan.atoms.some(({ kind }) => kind === 'enum');
  const isNever = plan.atoms.some(({ kind }) => kind === 'never');
  if (isNever || (!isListed && typesToBuild(plan) === NO_TYPES)) return typeClash(plan);
  const values = candidatesOf(plan);
  // A union's members can say more than that no `null` meets the union.
  if (values?.length && (isListed || plan.unions.length === 0)) return listedClash(plan, values);
  if (negatesItself(plan)) return typeClash({ ...plan, types: NO_TYPES });
  let types = namesTypeBeyondJson(plan) ? plan.types : plan.types & JSON_TYPES;
  // What no plain object can meet, a Date or a Map cannot either.
  if (types & Type.object) types = (types & ~BUILDABLE_OBJECTS) | Type.object;
  const clashes = clashOfEach(namesOf(types), (type) => BY_TYPE[type]?.(plan, proof));
  return clashes && inEveryCase(clashes, 'each of its types is ruled out');
}

function unionClash(plan: Plan, prove: (plan: Plan) => Clash | undefined): Clash | undefined {
  const { members, exclusive, mapping } = plan.unions[0] as UnionNode;
  const cure = mapping ? "; an import with lenient: ['discriminator'] lets the tag decide" : '';
  const overlap = clashHere(`what fits one member of its \`oneOf\` fits another too${cure}`);
  const clashes = clashOfEach(
    members.entries(),
    ([index, member]) =>
      prove(and(withoutUnion(plan), member)) ??
      (exclusive && prove(chooseMember(plan, index)) ? overlap : undefined),
  );
  if (clashes?.length === 0) return clashHere('its union has no member');
  return clashes && inEveryCase(clashes, 'each member of its union is ruled out');
}

/** Whether `breachesOf` lists every way to fail the node, and each is simpler than the node. */
function hasEveryBreach(node: Node): boolean {
  if (node.kind === 'array') return !(node.items || node.uniqueItems) && speakOnlyOfJson([node]);
  if (node.kind === 'object') {
    const isPlain = node.fields.every(({ presence }) =>
      ['required', 'optional'].includes(presence),
    );
    return isPlain && !node.only && !node.inherited;
  }
  if (node.kind === 'number') return !node.allowInfinity && !isIrreducible(node);
  return ['intersection', 'union', 'conditional'].includes(node.kind);
}

const canSplit = (check: Node): check is ConditionalNode | NotNode =>
  check.kind === 'conditional' || (check.kind === 'not' && hasEveryBreach(check.inner));

function negationClash({ inner }: NotNode, clashWith: (node: Node) => Clash | undefined) {
  const breaches = breachesOf(inner);
  const ways = [...breaches.map(({ node }) => node), ...otherTypeOf(inner)];
  const clashes = clashOfEach(ways, clashWith);
  if (!clashes) return undefined;
  const keys = breaches.flatMap(({ keyword }, at) =>
    keyword === 'required' && clashes[at]?.path.length === 1 ? `${clashes[at].path[0]}` : [],
  );
  if (keys.length === 0) return clashHere('`not` forbids every value that meets its other rules');
  const [verb, them] = keys.length > 1 ? ['are', 'them together'] : ['is', 'it'];
  return clashHere(`${listOf(keys.map(keyName))} ${verb} required, and \`not\` forbids ${them}`);
}

/** `split` lists the checks whose cases the plan is already one of. */
function clashIn(plan: Plan, proof: Proof, split: readonly Node[]): Clash | undefined {
  if (--proof.steps < 0 || split.length > MOST_SPLITS) return undefined;
  if ([...plan.met].some(isNarrowed)) return undefined;
  const own = ownClash(plan, proof);
  if (own) return own;
  const check = plan.unions[0] ?? plan.checks.filter(canSplit).find((one) => !split.includes(one));
  if (!check) return undefined;
  const prove = (next: Plan) => clashIn(next, proof, [...split, check]);
  if (check.kind === 'union') return unionClash(plan, prove);
  if (check.kind === 'not') return negationClash(check, (node) => prove(and(plan, node)));
  const [met, unmet] = clashOfEach(branchesOf(check), (branch) => prove(and(plan, branch))) ?? [];
  if (!met || !unmet) return undefined;
  // Without an `else`, all that rules out the second branch is that the condition always holds.
  if (!check.else) return { ...met, reason: `its \`if\` always holds, and then ${met.reason}` };
  return inEveryCase([met, unmet], 'both branches of its `if` are ruled out');
}

/** Rules of a plan that no value meets together, if that can be proved in a bounded number of steps. */
export function findClash(root: Plan): Clash | undefined {
  const open = new Set<Plan>();
  const proof: Proof = {
    steps: MOST_STEPS,
    inPart(key, plan) {
      if (open.has(plan)) {
        const name = plan.definitions[0]?.name;
        const subject = name === undefined ? 'it' : `the definition "${name}"`;
        return { path: [key], reason: `${subject} requires itself without end` };
      }
      if (open.size > MOST_LEVELS) return undefined;
      open.add(plan);
      const clash = clashIn(plan, proof, []);
      open.delete(plan);
      return clash && { ...clash, path: [key, ...clash.path] };
    },
  };
  return clashIn(root, proof, []);
}
