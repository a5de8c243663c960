import { changesValue, type Node } from '@plainspec/core';
import type { Failure } from 'superstruct';
import type { AnyStruct } from '../runtime/outcome.js';
import { ANYTHING, expectationOf, type Leaf, readLeaf } from './leaves.js';
import {
  ask,
  coerceAlone,
  entriesOf,
  ODD_VALUE,
  samples,
  spy,
  typeName,
  validates,
} from './probe.js';
import { ContextUse, needsMoreThanOwnKey } from './surroundings.js';

export interface FieldShape {
  readonly key: string;
  readonly struct: AnyStruct;
  /** The object does not run the struct when the key is missing. */
  readonly isSkipped: boolean;
}

/** The members of an intersection all add to one of these. */
export interface ObjectShape {
  readonly kind: 'object';
  readonly fields: readonly FieldShape[];
  /** For each `object`, the keys that it allows. */
  readonly closed: readonly (readonly string[])[];
  readonly records: readonly (readonly [keys: AnyStruct, values: AnyStruct])[];
  /** As in Superstruct 1 and its forks. */
  readonly takesArrays: boolean;
}

/** What a struct's validator and entries do, leaving aside `undefined`, `null` and refinements. */
export type Shape = (
  | { readonly kind: 'leaf'; readonly node: Node }
  /** A wrapper around structs from `toSuperstruct`, which carry their nodes. */
  | { readonly kind: 'carried'; readonly node: Node }
  | ObjectShape
  | {
      readonly kind: 'array' | 'tuple' | 'map' | 'set' | 'union';
      readonly parts: readonly AnyStruct[];
    }
) & {
  /** The validator asks for more than this, so it has to stay as a check. */
  readonly isPartial?: boolean;
};

const UNKNOWN_KEY = '\0unknown';

function readObject(struct: AnyStruct): ObjectShape | undefined {
  const claimsEveryKey = new Proxy(
    {},
    {
      ownKeys: () => [UNKNOWN_KEY],
      getOwnPropertyDescriptor: () => ({ configurable: true, enumerable: true }),
      get: (_target, key) => (key === UNKNOWN_KEY ? ODD_VALUE : undefined),
    },
  );
  const entries = entriesOf(struct, claimsEveryKey);
  if (entries.some(([key]) => typeof key !== 'string')) return undefined;
  const always = new Set(entriesOf(struct, {}).map(([key]) => key));
  const fields = entries
    .filter(([key]) => key !== UNKNOWN_KEY)
    .map(([key, , field]) => ({ key: key as string, struct: field, isSkipped: !always.has(key) }));

  const records: [AnyStruct, AnyStruct][] = [];
  const rejecters: AnyStruct[] = [];
  let keys: AnyStruct | undefined;
  for (const [key, value, judge] of entries) {
    if (key !== UNKNOWN_KEY) continue;
    if (keys) records.push([keys, judge]);
    else if (value === ODD_VALUE) rejecters.push(judge);
    keys = value === UNKNOWN_KEY ? judge : undefined;
  }
  if (rejecters.some(({ type }) => type !== 'never')) return undefined;

  const names = [...new Set(fields.map(({ key }) => key))];
  const full = entriesOf(struct, Object.fromEntries(names.map((key) => [key, undefined])));
  const closed = rejecters.map((rejecter) => {
    const rejected = new Set(full.filter((entry) => entry[2] === rejecter).map(([key]) => key));
    return names.filter((key) => !rejected.has(key));
  });
  return { kind: 'object', fields, closed, records, takesArrays: validates(struct, []) };
}

const partsOf = (struct: AnyStruct, value: unknown): AnyStruct[] =>
  entriesOf(struct, value).map((entry) => entry[2]);

interface Container {
  readonly wording: string;
  accepts(value: unknown): boolean;
  read(struct: AnyStruct): Shape | undefined;
}

const OBJECT: Container = {
  wording: 'an object',
  // Forks differ on arrays, and `readObject` asks about those.
  accepts: (value) => typeof value === 'object',
  read: readObject,
};

const CONTAINERS = new Map<string, Container>(
  Object.entries({
    object: OBJECT,
    type: OBJECT,
    record: OBJECT,
    array: {
      wording: 'an array value',
      accepts: Array.isArray,
      read: (struct) => ({ kind: 'array', parts: partsOf(struct, [ODD_VALUE]) }),
    },
    tuple: {
      wording: 'an array',
      accepts: Array.isArray,
      read: (struct) => ({ kind: 'tuple', parts: partsOf(struct, []) }),
    },
    map: {
      wording: 'a `Map` object',
      accepts: (value) => value instanceof Map,
      read: (struct) => ({ kind: 'map', parts: partsOf(struct, new Map([[0, 0]])) }),
    },
    set: {
      wording: 'a `Set` object',
      accepts: (value) => value instanceof Set,
      read: (struct) => ({ kind: 'set', parts: partsOf(struct, new Set([0])) }),
    },
  } satisfies Record<string, Container>),
);

function containerOf(failure: Failure): Container | undefined {
  const container = CONTAINERS.get(typeName(failure.type));
  return container?.wording === expectationOf(failure) ? container : undefined;
}

function readUnion(struct: AnyStruct, failure: Failure | undefined): Shape | undefined {
  const { members, threw } = coerceAlone(struct, ODD_VALUE);
  const wording = `the value to satisfy a union of \`${members.map(({ type }) => type).join(' | ')}\``;
  // With no failure to compare, some member must be one that takes anything.
  const isComplete = failure
    ? expectationOf(failure) === wording
    : members.some((member) => validates(member, ODD_VALUE));
  return isComplete && !threw ? { kind: 'union', parts: members } : undefined;
}

const behavesAs = (struct: AnyStruct, { accepts }: Leaf | Container): boolean =>
  samples().every(
    (value) =>
      validates(struct, value) === accepts(value) ||
      (accepts === OBJECT.accepts && Array.isArray(value)),
  );

/** Does the validator look inside an object, as only a union's or the user's own code does? */
function searches(struct: AnyStruct): boolean {
  const { value, wasSearched } = spy();
  ask(struct, 'validator', value);
  return wasSearched();
}

function readCarried(struct: AnyStruct, nodes: readonly Node[]): Shape | undefined {
  const isConstant = [...samples(), {}].every((value) => {
    const { carried, failures } = ask(struct, 'validator', value);
    return failures.length === 0 && nodes.every((node, at) => carried[at] === node);
  });
  const [node, ...others] = nodes;
  if (!node || !isConstant || searches(struct) || entriesOf(struct, {}).length > 0)
    return undefined;
  if (others.length === 0) return { kind: 'carried', node };
  if (nodes.some(changesValue)) return undefined;
  return { kind: 'carried', node: { kind: 'intersection', members: nodes } };
}

/** An intersection fails once for each member, and a union's own failure is followed by its members'. */
function readIntersection(struct: AnyStruct, failures: readonly Failure[]): Shape | undefined {
  const containers = failures.map(containerOf);
  const unionAt = failures.findIndex(({ type }) => type === 'union');
  const direct = unionAt < 0 ? failures : failures.slice(0, unionAt);
  if (
    direct.some((failure) => containerOf(failure) === OBJECT) ||
    entriesOf(struct, {}).length > 0
  ) {
    if (containers.some((container) => container && container !== OBJECT) && unionAt < 0) {
      return undefined;
    }
    const isPartial = !containers.every((container) => container === OBJECT);
    const shape = isPartial || !searches(struct) ? readObject(struct) : undefined;
    return shape && { ...shape, isPartial, takesArrays: isPartial || shape.takesArrays };
  }
  if (direct.some(containerOf)) {
    const [first] = containers;
    const areArrays = containers.every((container) => container === CONTAINERS.get('array'));
    return first && areArrays && behavesAs(struct, first) ? first.read(struct) : undefined;
  }
  if (
    unionAt >= 0 &&
    [[0], new Map([[0, 0]]), new Set([0])].some((v) => entriesOf(struct, v).length)
  ) {
    return undefined;
  }
  const leaves = direct.flatMap((failure) => readLeaf(struct, failure) ?? []);
  const leaf = leaves.find((candidate) => behavesAs(struct, candidate));
  const isWhole = leaves.length === failures.length && leaves.every(({ isCertain }) => isCertain);
  const isNarrowest = leaves.every(
    ({ node }) => node.kind === leaf?.node.kind && node.kind !== 'instance',
  );
  if (leaf && isWhole && isNarrowest) return { kind: 'leaf', node: leaf.node };
  const certain = leaves.find(({ isCertain }) => isCertain) ?? ANYTHING;
  return { kind: 'leaf', node: certain.node, isPartial: true };
}

function readKnown(struct: AnyStruct, use: number): Shape | undefined {
  const type = typeName(struct.type);
  if (needsMoreThanOwnKey(use) && type !== 'union') return undefined;
  // Under any name, these may hand on the failures of any struct, even of a `dynamic`.
  const isWrapper = type === 'lazy' || use === ContextUse.ownKey;
  const isIndirect = isWrapper || type === 'intersection';
  const { failures, carried, threw } = ask(struct, 'validator', ODD_VALUE);
  if (carried.length > 0) return readCarried(struct, carried);
  const [failure] = failures;
  const mayBeUnion = type === 'union' || (isWrapper && (!failure || failure.type === 'union'));
  const union = mayBeUnion ? readUnion(struct, failure) : undefined;
  if (union || type === 'union') return union;
  if (threw) return undefined;
  if (!failure) {
    const isAny = ['any', 'unknown'].includes(type) && behavesAs(struct, ANYTHING);
    return isAny && !searches(struct) ? { kind: 'leaf', node: ANYTHING.node } : undefined;
  }
  if (failures.length > 1) return isIndirect ? readIntersection(struct, failures) : undefined;

  const known = containerOf(failure) ?? readLeaf(struct, failure);
  if (!known) return undefined;
  const isCertain = !isIndirect && ('read' in known || known.isCertain);
  if (!isCertain && (searches(struct) || !behavesAs(struct, known))) return undefined;
  return 'read' in known ? known.read(struct) : { kind: 'leaf', node: known.node };
}

/**
 * Finds out what a struct is, or gives `undefined` if only running all of it can tell. `use` is the
 * `ContextUse` of its validator.
 */
export function readShape(struct: AnyStruct, use: number): Shape | undefined {
  const type = typeName(struct.type);
  if (type === 'dynamic') {
    // The one `dynamic` that can be read is a wrapper around our own `byType`.
    const [node] = ask(struct, 'validator', ODD_VALUE).carried;
    if (node?.kind !== 'perType') return undefined;
  }
  // Superstruct gives a struct that has no children an `entries` without parameters.
  const isChildless = struct.entries.length === 0 && type !== 'union';
  const defined: Shape = { kind: 'leaf', node: ANYTHING.node, isPartial: true };
  return readKnown(struct, use) ?? (isChildless ? defined : undefined);
}
