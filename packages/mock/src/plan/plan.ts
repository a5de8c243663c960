import type { Definition, Node, PipeNode, UnionNode } from '@plainspec/core';
import { type Handled, hasOnlyRules, memoize, NO_TYPES, Type } from '@plainspec/core/internal';
import { noResults, perPlan } from './memo.js';
import { allOf, not, withKey } from './nodes.js';
import { ALL_BUILDABLE, buildableAs } from './types.js';

/**
 * Nodes that one value must satisfy together, sorted by how the builder meets them. A plan never
 * changes, and the same nodes give the same plan, so all that is worked out from one is cached on it.
 */
export interface Plan {
  /** The nodes as they were given. They alone decide whether a value fits. */
  readonly nodes: readonly Node[];
  /** The types that the value may still have. None: nothing fits. */
  readonly types: number;
  /** Rules to build to. Each applies to values of its own type only. */
  readonly atoms: readonly Node[];
  /** A member of each is yet to be chosen. */
  readonly unions: readonly UnionNode[];
  /** The later stages of these are yet to be considered. */
  readonly pipes: readonly PipeNode[];
  /** Judged once a value is built: most values meet them unaided, and the rest are repaired. */
  readonly checks: readonly Node[];
  /** Every node met on the way, for annotations, defaults and definitions. */
  readonly met: ReadonlySet<Node>;
  readonly definitions: readonly Definition[];
  /** What `perPlan` has worked out from it. */
  readonly results: unknown[];
}

type Draft = {
  -readonly [K in keyof Plan]: Plan[K] extends readonly (infer T)[]
    ? T[]
    : K extends 'met'
      ? Set<Node>
      : Plan[K];
};

/** "If it has the key, then…", so that a dependency is repaired like any conditional. */
const dependenciesOf = memoize((node: Extract<Node, { kind: 'object' }>): Node[] =>
  (node.dependentSchemas ?? []).map(({ key, node: then }) => ({
    kind: 'conditional',
    if: withKey(key),
    then,
  })),
);

function fileAtom(draft: Draft, node: Node): readonly Node[] {
  draft.types &= buildableAs(node);
  draft.atoms.push(node);
  return node.kind === 'object' ? dependenciesOf(node) : [];
}

/** Files one node in the draft, and returns those that it implies. */
function file(draft: Draft, node: Node): readonly Node[] {
  switch (node.kind) {
    case 'any':
    case 'never':
    case 'null':
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
      node satisfies Handled<never>;
      return fileAtom(draft, node);
    case 'enum':
      node satisfies Handled<'values'>;
      return fileAtom(draft, node);
    case 'string':
    case 'number':
    case 'bigint':
    case 'date':
    case 'array':
    case 'object':
    case 'map':
    case 'set':
    case 'instance':
      // The builder of each type lists the rules that it handles.
      return fileAtom(draft, node);
    case 'perType':
      node satisfies Handled<'cases'>;
      draft.atoms.push(...node.cases);
      return node.cases.flatMap((item) => (item.kind === 'object' ? dependenciesOf(item) : []));
    case 'union':
      node satisfies Handled<'members' | 'exclusive' | 'tag' | 'mapping'>;
      draft.unions.push(node);
      return [];
    case 'intersection':
      node satisfies Handled<'members'>;
      return node.members;
    case 'not':
      node satisfies Handled<'inner'>;
      return fileNegation(draft, node, node.inner);
    case 'conditional':
      node satisfies Handled<'if' | 'then' | 'else'>;
      draft.checks.push(node);
      return [];
    case 'ref':
      node satisfies Handled<'definition'>;
      draft.definitions.push(node.definition);
      return [node.definition.node];
    case 'pipe':
      node satisfies Handled<'inner' | 'next'>;
      draft.pipes.push(node);
      draft.checks.push(node);
      return [node.inner];
    case 'unevaluated':
      node satisfies Handled<'inner' | 'properties' | 'items'>;
      draft.checks.push(node);
      return [node.inner];
    case 'refine':
    case 'transform':
      node satisfies Handled<'inner' | 'step'>;
      draft.checks.push(node);
      return [node.inner];
    case 'fallback':
      // Whatever `inner` takes passes in every mode, so the stand-in is never needed.
      node satisfies Handled<'inner' | 'mode' | 'value'>;
      return planOf(node.inner).types === 0 ? [{ kind: 'undefined' }] : [node.inner];
  }
}

function fileNegation(draft: Draft, negation: Node, inner: Node): readonly Node[] {
  if (inner.kind === 'not') return [inner.inner];
  if (inner.kind === 'ref') return [not(inner.definition.node)];
  if (inner.kind === 'union' && !inner.exclusive) return inner.members.map(not);
  if (inner.kind === 'perType') {
    draft.types &= inner.cases.reduce((types, item) => types | buildableAs(item), NO_TYPES);
    return inner.cases.map(not);
  }
  const takesEveryValueOfItsTypes = inner.kind !== 'intersection' && hasOnlyRules(inner, ['strip']);
  if (takesEveryValueOfItsTypes) draft.types &= ~buildableAs(inner);
  else if (draft.types & buildableAs(inner)) draft.checks.push(negation);
  return [];
}

function extend(plan: Plan, added: readonly Node[]): Plan {
  const draft: Draft = {
    nodes: [...plan.nodes, ...added],
    types: plan.types,
    atoms: [...plan.atoms],
    unions: [...plan.unions],
    pipes: [...plan.pipes],
    checks: [...plan.checks],
    met: new Set(plan.met),
    definitions: [...plan.definitions],
    results: noResults(),
  };
  const stack = added.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (draft.met.has(node)) continue;
    draft.met.add(node);
    for (const implied of file(draft, node).toReversed()) stack.push(implied);
  }
  for (const node of draft.met) {
    if (node.kind === 'not' && draft.met.has(node.inner)) draft.types = NO_TYPES;
  }
  return draft;
}

const OPEN: Plan = {
  nodes: [],
  types: ALL_BUILDABLE,
  atoms: [],
  unions: [],
  pipes: [],
  checks: [],
  met: new Set(),
  definitions: [],
  results: [],
};

/** Plans of more nodes are made afresh: their combinations could fill the memory in a long series. */
const MOST_CACHED_NODES = 8;

const extensionsOf = perPlan((plan: Plan) => memoize((node: Node) => extend(plan, [node])));

/** Whether what is made from a plan may be kept on it. */
export const isCached = (plan: Plan): boolean => plan.nodes.length < MOST_CACHED_NODES;

export function and(plan: Plan, node: Node): Plan {
  return isCached(plan) ? extensionsOf(plan)(node) : extend(plan, [node]);
}

export const planOf: (node: Node) => Plan = extensionsOf(OPEN);

export const planOfAll = (nodes: readonly Node[]): Plan => nodes.reduce(and, OPEN);

export const withoutUnion = perPlan(
  (plan: Plan): Plan => extend({ ...plan, unions: plan.unions.slice(1) }, []),
);

const soleMembersOf = memoize((_union: UnionNode): Node[] => []);

/** The plan in which the first union is met by that member, and by no other if it is exclusive. */
export function chooseMember(plan: Plan, index: number): Plan {
  const union = plan.unions[0] as UnionNode;
  const member = union.members[index] as Node;
  if (!union.exclusive) return and(withoutUnion(plan), member);
  const sole = soleMembersOf(union);
  sole[index] ??= allOf(member, ...union.members.filter((_, other) => other !== index).map(not));
  return and(withoutUnion(plan), sole[index]);
}

export const withoutPipe = perPlan(
  (plan: Plan): Plan => extend({ ...plan, pipes: plan.pipes.slice(1) }, []),
);

export function atomsOf<K extends Node['kind']>(plan: Plan, kind: K): Extract<Node, { kind: K }>[] {
  return plan.atoms.filter((atom): atom is Extract<Node, { kind: K }> => atom.kind === kind);
}

/** The values of one annotation, the outermost first. */
export function annotationsOf(plan: Plan, name: string): unknown[] {
  const values = [...plan.met, ...plan.atoms].map((node) => node.annotations?.[name]);
  return [...new Set(values)].filter((value) => value !== undefined);
}

export const isNullish = ({ types }: Plan): boolean =>
  types !== 0 && (types & ~(Type.null | Type.undefined)) === 0;
