import { memoize } from '../../memoize.js';
import { given, judgesOfKey, nodesOf, successorsOf } from '../../tree/children.js';
import { ANY, NEVER } from '../../tree/constants.js';
import { delegatesOf, inPlaceOf, type Role, sameValueNodes } from '../../tree/in-place.js';
import type {
  ArrayNode,
  Definition,
  Field,
  Node,
  ObjectNode,
  PerTypeNode,
  UnevaluatedNode,
  UnionNode,
} from '../../tree/nodes.js';
import { reaching } from '../../tree/reach.js';
import { splitExtras } from '../../tree/rules.js';
import { tagOf } from '../../tree/tags.js';
import { OBJECT_TYPES, Type, typesOf } from '../../tree/value-types.js';
import { defined } from '../../values/objects.js';
import { allOf } from '../combine.js';
import type { Define } from './rewrite.js';

// Closing an object makes it reject or strip its unknown keys. Several nodes may describe one value,
// and a key that any of them declares is not unknown, so each node is closed in view of the others.

export interface Closing {
  readonly unknownKeys: 'reject' | 'strip';
  readonly deep: boolean;
}

/** What else is known where a node stands. */
interface Surroundings {
  /** The other nodes for this value whose outputs are merged with this node's. */
  readonly merged: readonly Node[];
  /** The other nodes for this value that give no output here, such as the branches of an `if`. */
  readonly judging: readonly Node[];
  /** The value is the one that the whole spec describes. */
  readonly isRoot: boolean;
  /** The node serves only to say which keys stay, so it fills nothing and runs no step. */
  readonly keepsOnly: boolean;
}

const GIVING_OUTPUT: readonly Role[] = ['all', 'some', 'byType'];
const DECLARING: readonly Role[] = [...GIVING_OUTPUT, 'conditional'];

const ANY_OBJECT: ObjectNode = { kind: 'object', fields: [] };
const KEEPS_NO_KEY: ObjectNode = { kind: 'object', fields: [], strip: true };

const isObjectNode = (node: Node): node is ObjectNode => node.kind === 'object';

const holdsObject = /* @__PURE__ */ reaching<Node>(isObjectNode, successorsOf);

/** Whether a node has an object to close in its own place, or in any place. */
export const hasObjectToClose = (node: Node, { deep }: Closing): boolean =>
  deep ? holdsObject(node) : [...sameValueNodes([node], GIVING_OUTPUT)].some(isObjectNode);

const rejectsKeys = /* @__PURE__ */ reaching(
  (node: Node) =>
    (node.kind === 'object' && node.additionalProperties?.kind === 'never') ||
    (node.kind === 'unevaluated' && node.properties?.kind === 'never'),
  successorsOf,
);

const replacesOutput = /* @__PURE__ */ reaching(
  (node: Node) => node.kind === 'transform' || node.kind === 'pipe' || node.kind === 'fallback',
  delegatesOf,
);

const namesIn = ({ fields, required = [], ...node }: ObjectNode): string[] => [
  ...fields.map(({ key }) => key),
  ...required,
  ...(node.dependentRequired ?? []).flatMap((entry) => [entry.key, ...entry.required]),
  ...(node.dependentSchemas ?? []).map(({ key }) => key),
];

const namesKeys = (node: ObjectNode): boolean =>
  namesIn(node).length > 0 || !!node.patternProperties?.length;

/** Whether the object says what its other keys hold, which declares all of them. */
function isRecord(node: ObjectNode): boolean {
  const kind = node.additionalProperties?.kind;
  return kind === 'any' ? !namesKeys(node) : kind !== undefined && kind !== 'never';
}

/** Nested, an object without named keys or with a spec for the others stays open. At the root it may not. */
const dependsOnRoot = /* @__PURE__ */ reaching(
  (node: Node) => isObjectNode(node) && (!namesKeys(node) || isRecord(node)),
  (node) => inPlaceOf(node),
);

const recordOf = /* @__PURE__ */ memoize(
  (values: Node): Node => ({ ...ANY_OBJECT, additionalProperties: values }),
);

const arrayOf = /* @__PURE__ */ memoize((items: Node): Node => ({ kind: 'array', items }));

const isContainer = ({ kind }: Node): boolean =>
  kind === 'object' || kind === 'array' || kind === 'map' || kind === 'set';

/** The surroundings with these nodes added, taken apart into the objects and collections in them. */
function beside(around: Surroundings, merged: Node[], judging: Node[] = []): Surroundings {
  const giving = sameValueNodes(merged, GIVING_OUTPUT);
  const others = [...sameValueNodes([...merged, ...judging], DECLARING)].filter(
    (node) => !giving.has(node),
  );
  return {
    ...around,
    merged: [...new Set([...around.merged, ...[...giving].filter(isContainer)])],
    judging: [...new Set([...around.judging, ...others.filter(isContainer)])],
  };
}

/** The surroundings of a part of the value. `partsOf` gives what another node says of that part. */
const inside = (around: Surroundings, partsOf: (other: Node) => Node[]): Surroundings =>
  beside(
    { merged: [], judging: [], isRoot: false, keepsOnly: around.keepsOnly },
    around.merged.flatMap(partsOf),
    around.judging.flatMap(partsOf),
  );

/** The nodes for the value under a key, or under any key. */
function underKey(node: Node, key?: string): Node[] {
  if (!isObjectNode(node)) return [];
  if (key !== undefined) return judgesOfKey(node, key);
  return [
    ...nodesOf(node.fields),
    ...nodesOf(node.patternProperties),
    ...given(node.additionalProperties),
  ];
}

/** The nodes for the item at an index, or for any item. */
function underIndex(node: Node, index?: number): Node[] {
  if (node.kind !== 'array') return [];
  const { prefixItems = [], items, contains } = node;
  return index === undefined
    ? given(...prefixItems, items, contains)
    : given(prefixItems[index] ?? items, contains);
}

export function closeTree(root: Node, { unknownKeys, deep }: Closing, define: Define): Node {
  const strips = unknownKeys === 'strip';
  let count = 0;
  const idOf = memoize((_: object) => count++);
  const nodes = new Map<string, Node>();
  const definitions = new Map<string, Definition>();

  function keyOf(subject: object, { merged, judging, isRoot, keepsOnly }: Surroundings): string {
    const ids = (list: readonly Node[]): number[] => list.map(idOf).sort();
    return JSON.stringify([idOf(subject), ids(merged), ids(judging), isRoot, keepsOnly]);
  }

  const closePart = (node: Node, around: Surroundings, partsOf: (other: Node) => Node[]): Node =>
    deep || around.keepsOnly ? close(node, inside(around, partsOf)) : node;

  function closeValues(node: ObjectNode, around: Surroundings): ObjectNode {
    const { patternProperties, additionalProperties: rest } = node;
    // A pattern judges the fields that it matches too, and the keys of other patterns.
    const withSelf = patternProperties ? beside(around, [node]) : around;
    const closeUnder = (value: Node, where: Surroundings, key?: string): Node =>
      closePart(value, where, (other) => underKey(other, key).filter((part) => part !== value));
    return defined({
      ...node,
      fields: node.fields.map((field) => ({
        ...field,
        node: closeUnder(field.node, withSelf, field.key),
      })),
      patternProperties: patternProperties?.map((entry) => ({
        ...entry,
        node: closeUnder(entry.node, withSelf),
      })),
      additionalProperties: rest && closeUnder(rest, around),
    });
  }

  function closeObject(node: ObjectNode, outer: Surroundings): ObjectNode {
    const around = beside(outer, [], nodesOf(node.dependentSchemas));
    const merged = around.merged.filter(isObjectNode);
    const judging = around.judging.filter(isObjectNode);
    const inner = closeValues(node, around);
    const all = [node, ...merged, ...judging];
    const isClosedAlready = node.strip || node.additionalProperties?.kind === 'never';
    if (!(around.isRoot || isClosedAlready || all.some(namesKeys))) return inner;
    // At the root, `strict` overrules a spec for the other keys, with or without `deep`.
    const isOverruled = !strips && around.isRoot && namesKeys(node);
    if (isRecord(node) && !isOverruled && !node.strip) return inner;

    // Merging brings back what the merged nodes keep. Keeping it here too would keep it unstripped.
    const declaring = strips ? [node, ...judging] : all;
    const known = new Set(
      (strips ? [node, ...merged] : [node]).flatMap(({ fields }) => fields.map(({ key }) => key)),
    );
    const added = [...new Set(declaring.flatMap(namesIn))]
      .filter((key) => !known.has(key))
      .map((key): Field => {
        const rest = inner.additionalProperties;
        const judgesKey = rest && rest.kind !== 'never' && underKey(node, key).length === 1;
        return { key, presence: 'optional', node: judgesKey ? rest : ANY };
      });
    const others = declaring.filter((other) => other !== node);
    const ownPatterns = inner.patternProperties ?? [];
    const addedPatterns = others
      .flatMap((other) => other.patternProperties ?? [])
      .filter(({ pattern }) => !ownPatterns.some((own) => own.pattern.source === pattern.source))
      .map(({ pattern }) => ({ pattern, node: ANY }));
    const patterns = [...ownPatterns, ...addedPatterns];
    if (others.some(isRecord) && !isClosedAlready) return inner;
    // What rejected a key before still does, whoever else declares it.
    if (!strips && node.additionalProperties?.kind === 'never') return inner;
    return defined({
      ...inner,
      fields: [...inner.fields, ...added],
      patternProperties: patterns.length > 0 ? patterns : undefined,
      strip: strips || undefined,
      additionalProperties: strips
        ? isRecord(node)
          ? inner.additionalProperties
          : undefined
        : NEVER,
    });
  }

  function closeArray(node: ArrayNode, around: Surroundings): ArrayNode {
    const withContains = node.contains ? beside(around, [], [arrayOf(node.contains)]) : around;
    const closeItem = (item: Node, index?: number): Node =>
      closePart(item, withContains, (other) => underIndex(other, index));
    return defined({
      ...node,
      prefixItems: node.prefixItems?.map(closeItem),
      items: node.items && closeItem(node.items),
    });
  }

  /** Only a spec of type `object` can strip, so the objects are parted from the other values. */
  function closePerType(node: PerTypeNode, around: Surroundings): Node {
    const cases = node.cases.map((part) => close(part, around)) as PerTypeNode['cases'];
    const stripping = cases.find((part) => isObjectNode(part) && part.strip);
    if (!stripping) return { ...node, cases };
    const rest = cases.filter((part) => part !== stripping);
    const others: Node[] = rest.length > 0 ? [{ kind: 'perType', cases: rest }] : [];
    const members = [stripping, allOf([...others, { kind: 'not', inner: ANY_OBJECT }])];
    return { kind: 'union', members, ...splitExtras(node)[1] };
  }

  /** The first member that fits gives the output, and would drop the keys of a later one that fits too. */
  function keepKeysOfAllThatFit(node: UnionNode, around: Surroundings, closed: Node[]): Node[] {
    const takesObjects = node.members.map((member) => (typesOf(member) & Type.object) !== 0);
    const objects = node.members.filter((_, index) => takesObjects[index]);
    const canMerge = objects.every(
      (member) => (typesOf(member) & ~OBJECT_TYPES) === 0 && !replacesOutput(member),
    );
    if (objects.length < 2 || !canMerge) return closed;
    const keepers = objects.slice(1).map(
      (member): Node => ({
        kind: 'union',
        members: [close(member, { ...around, keepsOnly: true }), KEEPS_NO_KEY],
      }),
    );
    const choice: Node = { kind: 'union', members: closed.filter((_, at) => takesObjects[at]) };
    const first = takesObjects.indexOf(true);
    return closed.flatMap((member, at) => {
      if (at === first) return [allOf([choice, ...keepers])];
      return takesObjects[at] ? [] : [member];
    });
  }

  function closeUnion(node: UnionNode, around: Surroundings): Node {
    const members = node.members.map((member) => close(member, around));
    const tag = tagOf(node);
    const isDecidedByTag = tag && [...tag.members.values()].every((named) => named.length === 1);
    if (isDecidedByTag || node.members.filter(holdsObject).length < 2) return { ...node, members };
    const [rules, extras] = splitExtras(node);
    if (!strips) {
      // Closing the members of a `oneOf` would let in a value that fitted two and now fits one.
      return node.exclusive
        ? { ...allOf([rules, { kind: 'union', members }]), ...extras }
        : { ...node, members };
    }
    // Members that only their unknown keys told apart will now overlap.
    if (node.exclusive && !rejectsKeys(node)) return { ...node, members };
    const keeping = keepKeysOfAllThatFit(node, around, members);
    return keeping.length > 1
      ? { kind: 'union', members: keeping, ...extras }
      : { ...(keeping[0] as Node), ...extras };
  }

  function closeUnevaluated(node: UnevaluatedNode, around: Surroundings): Node {
    const { properties } = node;
    const rejects = properties?.kind === 'never';
    const isOpen = properties && !rejects && properties.kind !== 'any';
    const inner = close(node.inner, isOpen ? beside(around, [], [recordOf(properties)]) : around);
    const [rules, extras] = splitExtras(node);
    // The keys that closing adds count as evaluated, so the original still has to judge.
    if (rejects && !strips) return { ...allOf([rules, inner]), ...extras };
    if (rejects && !node.items) return { ...inner, ...extras };
    return defined({ ...node, inner, properties: rejects ? undefined : properties });
  }

  function closeDefinition(original: Definition, around: Surroundings): Definition {
    const key = keyOf(original, around);
    const definition =
      definitions.get(key) ?? define(original.name, () => close(original.node, around));
    definitions.set(key, definition);
    return definition;
  }

  function closeRules(node: Node, around: Surroundings): Node {
    switch (node.kind) {
      case 'object':
        return deep || around.isRoot ? closeObject(node, around) : closeValues(node, around);
      case 'array':
        return closeArray(node, around);
      case 'map':
      case 'set': {
        const values = closePart(node.values, around, (other) =>
          other.kind === node.kind ? [other.values] : [],
        );
        return { ...node, values };
      }
      case 'perType':
        return closePerType(node, around);
      case 'union':
        return closeUnion(node, around);
      case 'intersection': {
        const members = node.members.map((member, index) =>
          close(
            member,
            beside(
              around,
              node.members.filter((_, at) => at !== index),
            ),
          ),
        );
        return { ...node, members };
      }
      case 'unevaluated':
        return closeUnevaluated(node, around);
      case 'ref':
        return { ...node, definition: closeDefinition(node.definition, around) };
      case 'pipe': {
        const inner = close(node.inner, beside(around, [], [node.next]));
        if (around.keepsOnly) return inner;
        // After a transform, `next` gets a value that nothing else here describes.
        const isSameValue = !replacesOutput(node.inner);
        const after = isSameValue
          ? beside(around, [], [node.inner])
          : { ...around, merged: [], judging: [] };
        return { ...node, inner, next: close(node.next, after) };
      }
      case 'refine':
      case 'transform':
      case 'fallback': {
        const inner = close(node.inner, around);
        return around.keepsOnly ? inner : { ...node, inner };
      }
      default:
        return node;
    }
  }

  function close(node: Node, outer: Surroundings): Node {
    if (!holdsObject(node) && !outer.keepsOnly) return node;
    const around = { ...outer, isRoot: outer.isRoot && (!deep || dependsOnRoot(node)) };
    const key = keyOf(node, around);
    let closed = nodes.get(key);
    if (!closed) {
      const changed = closeRules(node, around);
      const filler = around.keepsOnly ? undefined : changed.default;
      closed = defined({ ...changed, definitions: undefined, default: filler });
      nodes.set(key, closed);
    }
    return closed;
  }

  return close(root, { merged: [], judging: [], isRoot: true, keepsOnly: false });
}
