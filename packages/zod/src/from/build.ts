import type { BuiltinTransform, Node, ObjectNode, StepContext, Transform } from '@plainspec/core';

export const ANY: Node = { kind: 'any' };
export const NEVER: Node = { kind: 'never' };
export const UNDEFINED: Node = { kind: 'undefined' };
export const DEFINED: Node = { kind: 'not', inner: UNDEFINED };

export const isBare = (node: Node): boolean => !node.annotations && !node.message;

/** Drops the keys whose value is `undefined`, which a node must not list. */
export function compact<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, part]) => part !== undefined)) as T;
}

export function annotated(node: Node, annotations: Node['annotations']): Node {
  if (!annotations || Object.keys(annotations).length === 0) return node;
  return { ...node, annotations: { ...node.annotations, ...annotations } };
}

export function union(members: readonly Node[]): Node {
  const flat = members.flatMap((one) =>
    one.kind === 'union' && isBare(one) && !one.exclusive && !one.tag ? one.members : [one],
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
    ...(values.includes(null) ? [{ kind: 'null' } as const] : []),
    ...(values.includes(undefined) ? [UNDEFINED] : []),
  ]);
}

/** Whether the node surely runs no step and no fallback on `null` or `undefined`. */
export function isInert(node: Node, behindStep = false): boolean {
  switch (node.kind) {
    case 'refine':
    case 'transform':
    case 'pipe':
      return isInert(node.inner, true);
    case 'union':
    case 'intersection':
      return node.members.every((one) => isInert(one, behindStep));
    case 'any':
    case 'null':
    case 'undefined':
      return !behindStep;
    default:
      return !['ref', 'fallback', 'not', 'conditional', 'perType'].includes(node.kind);
  }
}

/** Whether the node surely fails `null` and `undefined`. */
export const takesNoEmpty = (node: Node): boolean => isInert(node, true);

/** Zod answers `null` or `undefined` itself, so a node that might act on one must come second. */
export function orEmpty(node: Node, empty: Node): Node {
  if (node.kind === 'any') return node;
  const emptyMember = (one: Node) => one.kind === empty.kind;
  if (isInert(node) && node.kind === 'union' && node.members.some(emptyMember)) return node;
  return union(isInert(node) ? [node, empty] : [empty, node]);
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

/**
 * The last resort, for what no node can say: the source itself gives verdict and output. `outline`
 * takes at least what the source takes, and is there for mocks and exports.
 */
export function opaque(runner: SourceRunner, outline: Node = ANY): Node {
  return transformed(judgeOnly(outline), { transform: runner });
}

/** A member of a discriminated union, kept to the tags that lead to it. */
export function taggedMember(member: Node, key: string, tags: readonly unknown[]): Node {
  const presence = tags.includes(undefined) ? 'optional' : 'required';
  const node = literals(tags.filter((one) => one !== undefined));
  return intersection([member, judgeOnly({ kind: 'object', fields: [{ key, presence, node }] })]);
}

const isPlainStrip = (node: Node): node is ObjectNode =>
  node.kind === 'object' &&
  !!node.strip &&
  Object.keys(node).every((key) => /^(kind|fields|strip|inherited|only)$/.test(key));

/** Two stripping objects with different fields, as the one object that they amount to. */
export function joinedObject(left: Node, right: Node): ObjectNode | undefined {
  if (!isPlainStrip(left) || !isPlainStrip(right)) return undefined;
  const fields = [...left.fields, ...right.fields];
  const distinct = new Set(fields.map(({ key }) => key)).size === fields.length;
  return distinct ? { ...left, ...right, fields } : undefined;
}

/**
 * Zod merges the output of every member, and core only of those that are objects or change values.
 * So a member that keeps the value whole must count as one.
 */
export function merged(members: readonly Node[]): Node {
  const keeps = members.some(({ kind }) => kind === 'any');
  const whole: Node = { kind: 'union', members: [{ kind: 'object', fields: [] }, ANY] };
  const real = members.filter(({ kind }) => kind !== 'any');
  return intersection(keeps && real.length > 0 ? [...real, whole] : real);
}
