import {
  changesValue,
  compileTree,
  type FallbackNode,
  type IntersectionNode,
  type Node,
  type RefineNode,
  type TransformNode,
  type UnionNode,
} from '@plainspec/core';
import { ANY, AsyncStepError, type Handled } from '@plainspec/core/internal';
import type { Expression } from '@plainspec/emit';
import { areDisjoint, mayAccept } from '@plainspec/logic';
import { byCore, forGuard } from './guards.js';
import { mayNest, reshapes } from './node-facts.js';
import { withDefault } from './objects.js';
import { helper, list, type Mapper, native } from './vocabulary.js';

function choice(members: readonly Node[], mapper: Mapper): Expression {
  const structs = members.map(mapper.convert);
  if (structs.length <= 1) return structs[0] ?? native('never');
  // Between containers, `union` names no key in its error and takes exponential time on recursion.
  const suitsUnion = !members.some(changesValue) && members.filter(mayNest).length <= 1;
  return suitsUnion ? native('union', list(structs)) : helper('anyOf', list(structs));
}

export function convertUnion(node: UnionNode, mapper: Mapper): Expression {
  // The tag is no part of the verdict, and `anyOf` finds the closest member without it.
  node satisfies Handled<'members' | 'exclusive' | 'tag' | 'mapping'>;
  const { members, exclusive } = node;
  if (exclusive && !areDisjoint(members)) return helper('oneOf', list(members.map(mapper.convert)));
  // `nullable` and `optional` still coerce the value that they let through.
  const wraps = (kind: 'null' | 'undefined'): boolean =>
    members.length > 1 &&
    members.some((member) => member.kind === kind) &&
    !members.some((member) => changesValue(member) && mayAccept(member, kind));
  const wrapped = (['null', 'undefined'] as const).filter(wraps);
  const others = members.filter((member) => !wrapped.some((kind) => kind === member.kind));
  return wrapped.reduce(
    (struct, kind) => native(kind === 'null' ? 'nullable' : 'optional', struct),
    choice(others, mapper),
  );
}

export function convertIntersection(node: IntersectionNode, mapper: Mapper): Expression {
  node satisfies Handled<'members'>;
  if (reshapes(node)) return byCore(node, mapper);
  const structs = node.members.map(mapper.convert);
  if (structs.length <= 1) return structs[0] ?? native('unknown');
  // `intersection` copies nothing, so it would write its members' coerced children into the input.
  // Its type is wrong for members that are unions, which leaves it only strings and numbers.
  const suitsIntersection = ['string', 'number'].some((kind) =>
    node.members.every((member) => member.kind === kind),
  );
  return suitsIntersection ? native('intersection', list(structs)) : helper('allOf', list(structs));
}

export function convertStep(node: RefineNode | TransformNode, mapper: Mapper): Expression {
  node satisfies Handled<'inner' | 'step'>;
  const step = mapper.guard(node, native('unknown'), { ...forGuard(node), inner: ANY });
  return helper('piped', mapper.convert(node.inner), step);
}

/** An async step is no yes. The struct reports it when it runs, and by then knows its path. */
function acceptsAtOnce(node: Node, data: unknown): boolean {
  try {
    return compileTree(node).is(data);
  } catch (error) {
    if (error instanceof AsyncStepError) return false;
    throw error;
  }
}

export function convertFallback(node: FallbackNode, mapper: Mapper): Expression {
  node satisfies Handled<'inner' | 'mode' | 'value'>;
  const { inner, mode, value: data } = node;
  const isDefault =
    mode !== 'catch' &&
    typeof data !== 'function' &&
    (mode === 'prefault' || !changesValue(inner)) &&
    acceptsAtOnce(inner, data);
  if (!isDefault) return byCore(node, mapper);
  return withDefault(native('optional', mapper.convert(inner)), data, mapper);
}
