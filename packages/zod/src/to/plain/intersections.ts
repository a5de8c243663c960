import {
  changesValue,
  compileTree,
  defaultOf,
  type IntersectionNode,
  type Node,
} from '@plainspec/core';
import {
  OBJECT_TYPES,
  reaching,
  sameValueNodes,
  successorsOf,
  Type,
  typesOf,
} from '@plainspec/core/internal';
import { call, type Expression, method } from '@plainspec/emit';
import { mayAcceptAny } from '@plainspec/logic';
import { standingFor } from '../annotations.js';
import { judgeRules, withPresentKeys } from '../intersections.js';
import type { Mapper } from '../syntax.js';
import { HAVING, HELPERS } from './helpers.js';
import { lossOf } from './losses.js';
import { asObject, isDecidable, reduce } from './members.js';
import { plainObject } from './objects.js';
import { judgeRefinements, type Refinement, refined } from './refinements.js';

/** Whether a part of the output may be a new value, which Zod cannot merge with the old one. */
const mayRemake: (node: Node) => boolean = /* @__PURE__ */ reaching(
  ({ kind }: Node) => ['transform', 'fallback', 'map', 'set'].includes(kind),
  successorsOf,
);

const partsOf = (node: Node): Node[] => [...sameValueNodes([node], ['all', 'some', 'byType'])];

/** Zod 4's intersection forgives a key that only one side rejects. */
const rejectsKeys = (member: Node): boolean =>
  partsOf(member).some(
    (node) =>
      node.kind === 'unevaluated' ||
      (node.kind === 'object' &&
        (node.additionalProperties?.kind === 'never' || node.propertyNames)),
  );

/** The nodes by which a member fills in defaults, each with its key. `undefined` is any key. */
function fillersOf(member: Node): (readonly [string | undefined, Node])[] {
  return partsOf(member).flatMap((node): (readonly [string | undefined, Node])[] => {
    if (!changesValue(node)) return [];
    if (node.kind === 'array') return [[undefined, node]];
    if (node.kind !== 'object') return [];
    if (changesValue({ ...node, fields: [], strip: false })) return [[undefined, node]];
    const filling = node.fields.filter((one) => defaultOf(one.node) || changesValue(one.node));
    return filling.map((field) => [field.key, field.node]);
  });
}

/** Whether two members may give one key different values, on which Zod throws. */
function mayClash(members: readonly Node[]): boolean {
  const fillers = members.map(fillersOf);
  return fillers.some((own, at) => {
    const earlier = fillers.slice(0, at).flat();
    return own.some(([key, node]) =>
      earlier.some(
        ([otherKey, other]) => other !== node && (key ?? otherKey) === (otherKey ?? key),
      ),
    );
  });
}

/** The members whose outputs Zod can merge: all, or else the one that matters most. */
function giversAmong(members: readonly Node[], { behaviour }: Mapper): readonly Node[] {
  const forgives = behaviour.hasZod4 && members.some(rejectsKeys);
  if (members.length < 2 || !(forgives || members.some(mayRemake) || mayClash(members))) {
    return members;
  }
  const giver = members.find(changesValue) ?? members.find((one) => !mayAcceptAny(one));
  return [giver ?? (members[0] as Node)];
}

const onlyJudges = (node: Node): boolean => node.kind === 'not' || node.kind === 'conditional';

function refinementsBy(judge: Node, mapper: Mapper): Refinement[] {
  const isRule = (judge.kind === 'not' || judge.kind === 'conditional') && !judge.message;
  if (isRule && !lossOf(judge)) return judgeRefinements(judgeRules(judge, mapper));
  if (lossOf(judge)?.instead.kind === 'any') return [];
  return [{ test: call(HELPERS.also, mapper.schema(judge)) }];
}

/** Objects become one, by `.extend` where they have a name; `.and` and refinements add the rest. */
export function plainIntersection(node: IntersectionNode, mapper: Mapper): Expression {
  const { zod, plain, behaviour } = mapper;
  const { members, bases } = reduce(node, mapper);
  const isNullableObject = typesOf(node) === (OBJECT_TYPES | Type.null) && isDecidable(node);
  if (isNullableObject && reduce(asObject(node), mapper).members.length < members.length) {
    const object = mapper.unannotated(asObject(node));
    return compileTree(node).is(null) ? method(object, 'nullable') : object;
  }

  const schemaOf = (one: Node): Expression =>
    one === members[0] && one.kind === 'object' && bases.length > 0
      ? plainObject(one, mapper, bases)
      : standingFor(one, node, mapper);
  const candidates = members.filter((one) => !onlyJudges(one));
  const givers = giversAmong(candidates, mapper);
  const judges = members.filter((one) => !givers.includes(one));
  if (givers.length > 1) plain?.warn('intersection');
  const isAlone = givers.length < candidates.length;
  if (isAlone && candidates.some(changesValue)) plain?.warn('output');

  const [first = zod('unknown'), ...more] = givers.map(schemaOf);
  const schema = refined(
    more.reduce((left, right) => method(left, 'and', right), first),
    judges.flatMap((judge) => refinementsBy(judge, mapper)),
    { front: givers.some(changesValue) ? zod('unknown') : undefined, node },
    mapper,
  );
  return withPresentKeys(schema, members, behaviour.hasZod4 ? HAVING.zod4 : HAVING.zod3);
}
