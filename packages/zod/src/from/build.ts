import type { BuiltinTransform, Node, StepContext, Transform } from '@plainspec/core';
import { ANY, hasExtras, hasOnlyRules, NEVER, NULL } from '@plainspec/core/internal';

export const UNDEFINED: Node = { kind: 'undefined' };
export const DEFINED: Node = { kind: 'not', inner: UNDEFINED };

export function annotated(node: Node, annotations: Node['annotations']): Node {
  if (!annotations || Object.keys(annotations).length === 0) return node;
  return { ...node, annotations: { ...node.annotations, ...annotations } };
}

export function union(members: readonly Node[]): Node {
  const flat = members.flatMap((one) =>
    one.kind === 'union' && hasOnlyRules(one, ['members']) && !hasExtras(one) ? one.members : [one],
  );
  const distinct = [...new Set(flat)];
  return distinct.length > 1 ? { kind: 'union', members: distinct } : (distinct[0] ?? NEVER);
}

export function intersection(members: readonly Node[]): Node {
  const real = members.filter((one) => one !== ANY);
  return real.length > 1 ? { kind: 'intersection', members: real } : (real[0] ?? ANY);
}

export function literals(values: readonly unknown[]): Node {
  const listed = values.filter((one) => one !== undefined && one !== null);
  return union([
    ...(listed.length > 0 ? [{ kind: 'enum', values: [...new Set(listed)] } as const] : []),
    ...(values.includes(null) ? [NULL] : []),
    ...(values.includes(undefined) ? [UNDEFINED] : []),
  ]);
}

export function builtin(
  inner: Node,
  name: BuiltinTransform['transform'],
  ...args: unknown[]
): Node {
  return { kind: 'transform', inner, step: { transform: name, ...(args.length > 0 && { args }) } };
}

export const transformed = (inner: Node, step: Transform): Node => ({
  kind: 'transform',
  inner,
  step,
});

export function pipe(inner: Node, next: Node): Node {
  if (next === ANY) return inner;
  if (inner === ANY) return next;
  if (next.kind === 'transform' && next.inner === ANY) return { ...next, inner };
  return { kind: 'pipe', inner, next };
}

/** Takes what the node takes, and leaves the value as it is. */
export const judgeOnly = (node: Node): Node =>
  node === ANY ? ANY : { kind: 'conditional', if: ANY, then: node };

/** Zod freezes the output of `.readonly()`. That only shows on objects and arrays. */
export function frozen(node: Node): Node {
  if (node.kind === 'union' && node.members.some(({ kind }) => kind === 'undefined')) {
    return { ...node, members: node.members.map(frozen) };
  }
  const scalars = ['string', 'number', 'boolean', 'bigint', 'enum', 'null', 'undefined', 'date'];
  return [...scalars, 'map', 'set'].includes(node.kind) ? node : builtin(node, 'freeze');
}

/** An export takes a transform of one parameter for one that cannot fail, so a wrapper must not add one. */
export const withArityOf = <Wrapper extends object>(
  code: { length: number },
  wrapper: Wrapper,
): Wrapper => Object.defineProperty(wrapper, 'length', { value: code.length });

/** Runs a whole Zod schema as a transform. */
export type SourceRunner = (value: unknown, context: StepContext) => unknown;

/** A member of a discriminated union, kept to the tags that lead to it. */
export function taggedMember(member: Node, key: string, tags: readonly unknown[]): Node {
  const presence = tags.includes(undefined) ? 'optional' : 'required';
  const node = literals(tags.filter((one) => one !== undefined));
  return intersection([member, judgeOnly({ kind: 'object', fields: [{ key, presence, node }] })]);
}
