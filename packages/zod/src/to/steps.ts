import {
  childrenOf,
  compileTree,
  type FallbackNode,
  type Node,
  type PipeNode,
  type RefineNode,
  type TransformNode,
} from '@plainspec/core';
import { ANY, type Handled, isBare } from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import { mayAccept } from '@plainspec/logic';
import { allowingAsync } from '../runtime/steps.js';
import { mayReplace, startsWithFallback } from './outputs.js';
import { entries, forAsyncSteps, helper, list, type Mapper, member } from './syntax.js';

/** Zod asks that the second schema's input type fit the first one's output, which a spec does not. */
function plainPipe(first: Expression, { inner, next }: PipeNode, mapper: Mapper): Expression {
  const fits = !mapper.behaviour.hasZod4 || (next.kind === 'string' && staysString(inner));
  const source = fits ? first : method(first, 'pipe', mapper.zod('any'));
  return method(source, 'pipe', mapper.schema(next));
}

/** Whether the output is a string, whatever the built-in steps on the way. */
export function staysString(node: Node): boolean {
  if (node.kind === 'pipe') return staysString(node.next);
  if (node.kind !== 'transform') return node.kind === 'string';
  return Object.hasOwn(STRING_METHODS, String(node.step.transform)) && staysString(node.inner);
}

const messageOf = ({ message }: Node): Expression[] => (message ? [value(message)] : []);

export function refineSchema(node: RefineNode, mapper: Mapper): Expression {
  node satisfies Handled<'inner' | 'step'>;
  const check = helper('check', value(node.step), ...messageOf(node));
  return method(mapper.schema(node.inner), 'check', check);
}

export const STRING_METHODS: Readonly<Record<string, string>> = {
  trim: 'trim',
  lowercase: 'toLowerCase',
  uppercase: 'toUpperCase',
};

export function transformSchema(node: TransformNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<'inner' | 'step'>;
  const { inner, step } = node;
  const schema = mapper.schema(inner);
  const name = typeof step.transform === 'string' && STRING_METHODS[step.transform];
  if (name && inner.kind === 'string') return method(schema, name);
  const args = [value(step), ...messageOf(node)];
  // `exact.transform` builds with the package's main entry, which need not be this Zod.
  const isMain = !mapper.live && mapper.behaviour.mainIsZod4;
  if (isMain) return method(schema, 'pipe', helper('transform', ...args));
  const transform = zod('transform', helper('transformer', ...args));
  const stepAlone = { ...node, inner: ANY };
  return method(schema, 'pipe', forAsyncSteps(transform, stepAlone, allowingAsync, mapper));
}

export const COERCIBLE = ['string', 'number', 'boolean', 'bigint', 'date'];

export function pipeSchema(node: PipeNode, mapper: Mapper): Expression {
  node satisfies Handled<'inner' | 'next'>;
  const { inner, next } = node;
  const coerces =
    inner.kind === 'transform' &&
    inner.inner.kind === 'any' &&
    inner.step.transform === `to-${next.kind}` &&
    COERCIBLE.includes(next.kind) &&
    !('allowInfinity' in next);
  if (coerces) {
    const coerced = method(member(mapper.z, 'coerce'), next.kind);
    return isBare(next) ? coerced : method(coerced, 'pipe', mapper.schema(next));
  }
  // Zod pipes a value on in spite of unknown keys, and a union forgets them. A rule stops there.
  const mayHoldKeys = mayAccept(inner, 'object') || mayAccept(inner, 'array') || mayReplace(inner);
  const mayBeUnion =
    'members' in next || 'inner' in next || 'allowInfinity' in next || next.kind === 'ref';
  const { pipesStopAtChecks, isolatesCatches } = mapper.behaviour;
  const mayForget = (mayHoldKeys || !pipesStopAtChecks) && mayBeUnion;
  const mayLeak = !isolatesCatches && startsWithFallback(next);
  if (mapper.plain) {
    if ((mayForget || mayLeak) && mapper.behaviour.hasZod4) mapper.plain.warn('pipe');
    return plainPipe(mapper.schema(inner), node, mapper);
  }
  const target =
    mayForget || mayLeak
      ? method(mapper.schema(next), 'check', helper('rules', entries([])))
      : mapper.schema(next);
  return method(mapper.schema(inner), 'pipe', target);
}

export function fallbackSchema(node: FallbackNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<'inner' | 'mode' | 'value'>;
  const inner = mapper.schema(node.inner);
  // A stand-in need not fit its schema. Only a leaf is asked, since a part may hold the user's code.
  const isLeaf = node.inner.kind !== 'ref' && childrenOf(node.inner).length === 0;
  const unchecked = !isLeaf || !compileTree(node.inner).is(node.value);
  const standIn: Expression = { kind: 'value', value: node.value, unchecked };
  if (!mapper.behaviour.hasZod4 && node.mode !== 'catch') {
    // There, a default is parsed.
    if (node.mode === 'prefault') return method(inner, 'default', standIn);
    const filled = method(zod('undefined'), 'transform', {
      kind: 'thunk',
      body: value(node.value),
    });
    return zod('union', list([filled, inner]));
  }
  if (node.mode !== 'fallback') return method(inner, node.mode, standIn);
  if (!mayReplace(node.inner)) return method(inner, 'default', standIn);
  // Zod's default would also replace an `undefined` that a transform returns.
  return zod(
    'union',
    list([
      method(method(mapper.schema({ kind: 'undefined' }), 'pipe', zod('any')), 'default', standIn),
      inner,
    ]),
  );
}
