import { childrenOf } from '@plainspec/core';
import { ANY, mapChildren, NEVER, NULL, reachable, successorsOf } from '@plainspec/core/internal';

const COUNTS = {
  string: ['minLength', 'maxLength'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'],
  array: ['minItems', 'maxItems'],
  object: ['minProperties', 'maxProperties'],
  map: ['minSize', 'maxSize'],
  set: ['minSize', 'maxSize'],
};
const FLAGS = {
  number: ['integer'],
  array: ['uniqueItems'],
  object: ['strip', 'inherited', 'ignoreProto'],
  union: ['exclusive'],
};
const CHILDREN = {
  array: ['items', 'contains'],
  object: ['additionalProperties'],
  conditional: ['then', 'else'],
  unevaluated: ['properties', 'items'],
};
const NEEDED = ['kind', 'fields', 'inner', 'next', 'step', 'if', 'members', 'cases', 'keys'];
const ALSO_NEEDED = ['values', 'definition', 'definitions', 'of', 'mode', 'value'];

/** Each gives a node that is a little different, or nothing where it does not apply. */
const EDITS = [
  (node, pick) => {
    const rule = pick(
      Object.keys(node).filter((name) => ![...NEEDED, ...ALSO_NEEDED].includes(name)),
    );
    return rule && Object.fromEntries(Object.entries(node).filter(([name]) => name !== rule));
  },
  (node, pick) => COUNTS[node.kind] && { ...node, [pick(COUNTS[node.kind])]: pick([0, 1, 2, 3]) },
  (node, pick) => {
    const rule = pick(Object.keys(node).filter((name) => /^(min|max|exclusiveM)/.test(name)));
    const limit = node[rule];
    return typeof limit === 'number' && { ...node, [rule]: Math.max(0, limit + pick([1, -1])) };
  },
  ({ minimum, ...rest }) => minimum !== undefined && { ...rest, exclusiveMinimum: minimum },
  ({ maximum, ...rest }) => maximum !== undefined && { ...rest, exclusiveMaximum: maximum },
  (node, pick) => node.kind === 'number' && { ...node, multipleOf: pick([0.5, 1, 1.5, 2, 4]) },
  (node, pick) => {
    const flag = pick(FLAGS[node.kind] ?? []);
    return flag && { ...node, [flag]: !node[flag] };
  },
  (node, pick, other) =>
    CHILDREN[node.kind] && { ...node, [pick(CHILDREN[node.kind])]: pick([other, NEVER, ANY]) },
  (node, pick) => {
    const rule = pick(
      Object.keys(node).filter(
        (name) => name !== 'definitions' && node[name]?.length && Array.isArray(node[name]),
      ),
    );
    const dropped = rule && pick(node[rule]);
    return rule && { ...node, [rule]: node[rule].filter((one) => one !== dropped), tag: undefined };
  },
  (node) => node.members && { ...node, members: node.members.toReversed() },
  (node, pick, other) =>
    node.kind === 'array' && {
      ...node,
      prefixItems: [...(node.prefixItems ?? []), pick([other, ANY])],
    },
  (node, pick) => {
    const field = pick(node.fields ?? []);
    const presence = pick(['required', 'optional', 'present', 'checked']);
    return (
      field && {
        ...node,
        fields: node.fields.map((one) => (one === field ? { ...one, presence } : one)),
      }
    );
  },
  (node, pick, other) => {
    const key = pick(
      ['a', 'b', 'c', 'x-1'].filter((name) => !node.fields?.some((one) => one.key === name)),
    );
    return (
      node.fields &&
      key && { ...node, fields: [...node.fields, { key, presence: 'optional', node: other }] }
    );
  },
  (node, pick) => node.kind === 'object' && { ...node, only: pick(['plain', 'ordinary']) },
  (node, pick) =>
    node.kind === 'enum' && { ...node, values: [...node.values, pick(['b', 3, [2]])] },
  (node, pick) => pick(childrenOf(node)),
  (node, pick, other) => ({
    kind: pick(['union', 'intersection']),
    members: [node, pick([other, NULL])],
  }),
  (node, _, other) => ({ kind: 'union', members: [node, other], exclusive: true }),
  (node, _, other) => ({ kind: 'conditional', if: other, then: node, else: { ...node } }),
  (node) => ({ kind: 'not', inner: { kind: 'not', inner: node } }),
  (_, __, other) => other,
];

/** A copy of a tree, and of its definitions, with one node replaced. */
function replaced(tree, target, replacement) {
  const definitions = new Map();
  function copyDefinition(definition) {
    if (!definitions.has(definition)) {
      const made = { name: definition.name, node: undefined };
      definitions.set(definition, made);
      made.node = copy(definition.node);
    }
    return definitions.get(definition);
  }
  let isDone = false;
  function copy(given) {
    const isTarget = given === target && !isDone;
    isDone ||= isTarget;
    const { definitions: _, ...node } = isTarget ? replacement : given;
    return node.kind === 'ref'
      ? { ...node, definition: copyDefinition(node.definition) }
      : mapChildren(node, copy);
  }
  return copy(tree);
}

/** The tree with one small edit, which `choices` decide. It may put the tree `other` somewhere. */
export function edited(tree, other, choices) {
  let turn = 0;
  const pick = (items) => items[(choices[turn % choices.length] + turn++) % items.length];
  const nodes = [...reachable([tree], successorsOf)];
  // A case of `perType` must stay of its kind.
  const cases = new Set(nodes.flatMap((node) => node.cases ?? []));
  for (;;) {
    const target = pick(nodes);
    const replacement = pick(EDITS)(target, pick, other);
    const isAllowed =
      !cases.has(target) || (replacement?.kind === target.kind && !replacement.integer);
    if (replacement && isAllowed) return replaced(tree, target, replacement);
    if (turn > 200) return other;
  }
}
