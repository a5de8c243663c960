import type { ArrayNode, Bounds, Node, ObjectNode, StringNode } from '@plainspec/core';
import { ANY, type BoundName, memoize, type RuleName } from '@plainspec/core/internal';
import { accepts, allOf, not, withKey, withoutKey } from './nodes.js';

/** One way to fail a node while having its type. */
export interface Breach {
  /** The node's keyword that is broken. */
  readonly keyword: RuleName;
  /** What a value must satisfy to break it. */
  readonly node: Node;
}

type Entry = readonly [keyword: RuleName, node: Node | false | undefined];

const OPPOSITE_BOUND = {
  minimum: 'exclusiveMaximum',
  maximum: 'exclusiveMinimum',
  exclusiveMinimum: 'maximum',
  exclusiveMaximum: 'minimum',
} as const;

function boundBreaches(node: Node & Bounds<number | bigint>): Entry[] {
  return (Object.keys(OPPOSITE_BOUND) as BoundName[]).map((keyword) => {
    const [bound, opposite] = [node[keyword], OPPOSITE_BOUND[keyword]];
    return [keyword, bound !== undefined && ({ kind: node.kind, [opposite]: bound } as Node)];
  });
}

const COUNT_RULES = {
  string: ['minLength', 'maxLength'],
  array: ['minItems', 'maxItems'],
  object: ['minProperties', 'maxProperties'],
  map: ['minSize', 'maxSize'],
  set: ['minSize', 'maxSize'],
} as const;

type CountedNode = Extract<Node, { kind: keyof typeof COUNT_RULES }>;

/** `unlimited` is a node of the same kind that takes any count. */
function countBreaches(node: CountedNode, unlimited: Node): Entry[] {
  const [least, most] = COUNT_RULES[node.kind];
  const { [least]: min, [most]: max } = node as unknown as Record<string, number | undefined>;
  return [
    [least, !!min && { ...unlimited, [most]: min - 1 }],
    [most, max !== undefined && { ...unlimited, [least]: max + 1 }],
  ];
}

function stringBreaches(node: StringNode): Entry[] {
  const { format, patterns = [], lengthUnit } = node;
  return [
    ...countBreaches(node, { kind: 'string', lengthUnit }),
    ['format', format && allOf({ kind: 'string' }, not({ kind: 'string', format }))],
    ...patterns.map(
      (pattern): Entry => [
        'patterns',
        allOf({ kind: 'string' }, not({ kind: 'string', patterns: [pattern] })),
      ],
    ),
  ];
}

function arrayBreaches(node: ArrayNode): Entry[] {
  const { prefixItems = [], items, contains, minContains = 1, maxContains } = node;
  const itemAt = (index: number, item: Node): Node => ({
    kind: 'array',
    prefixItems: [...Array<Node>(index).fill(ANY), not(item)],
    minItems: index + 1,
  });
  const counted = (min: number, max?: number): Node => ({
    kind: 'array',
    contains,
    minContains: min,
    maxContains: max,
  });
  return [
    ...countBreaches(node, { kind: 'array' }),
    ...prefixItems.map((item, index): Entry => ['prefixItems', itemAt(index, item)]),
    ['items', items && itemAt(prefixItems.length, items)],
    ['contains', contains && minContains > 0 && counted(0, minContains - 1)],
    ['maxContains', contains && maxContains !== undefined && counted(maxContains + 1)],
    [
      'uniqueItems',
      node.uniqueItems &&
        allOf({ kind: 'array', minItems: 2 }, not({ kind: 'array', uniqueItems: true })),
    ],
  ];
}

/** An object with at least one key that fits `name`, whose value fits `value`. */
export type SomeKeyNode = ObjectNode & { readonly someKey?: { name: Node; value: Node } };

const withSomeKey = (name: Node, value: Node): SomeKeyNode => ({
  kind: 'object',
  fields: [],
  someKey: { name, value },
});

function objectBreaches(node: ObjectNode): Entry[] {
  const { fields, patternProperties = [], additionalProperties, propertyNames } = node;
  const matching = patternProperties.map(
    ({ pattern }): Node => ({ kind: 'string', patterns: [pattern] }),
  );
  const listed: Node = { kind: 'enum', values: fields.map((field) => field.key) };
  const unlisted = allOf(not(listed), ...matching.map(not));
  return [
    ...fields.map(({ key, presence, node: field }): Entry => {
      const mayLack =
        presence === 'optional' || (presence === 'checked' && accepts(field, undefined));
      return ['required', !mayLack && withoutKey(key)];
    }),
    ...(node.required ?? []).map((key): Entry => ['required', withoutKey(key)]),
    ...fields.map((field): Entry => ['fields', withKey(field.key, not(field.node))]),
    ...countBreaches(node, { kind: 'object', fields: [] }),
    ...(node.dependentRequired ?? []).flatMap(({ key, required }) =>
      required.map((other): Entry => ['dependentRequired', allOf(withKey(key), withoutKey(other))]),
    ),
    ...(node.dependentSchemas ?? []).map(
      (entry): Entry => ['dependentSchemas', allOf(withKey(entry.key), not(entry.node))],
    ),
    ...patternProperties.map(
      (entry, index): Entry => [
        'patternProperties',
        withSomeKey(matching[index] as Node, not(entry.node)),
      ],
    ),
    [
      'additionalProperties',
      additionalProperties && withSomeKey(unlisted, not(additionalProperties)),
    ],
    ['propertyNames', propertyNames && withSomeKey(not(propertyNames), ANY)],
  ];
}

function entriesOf(node: Node): Entry[] {
  switch (node.kind) {
    case 'string':
      return stringBreaches(node);
    case 'number':
    case 'bigint': {
      const { kind, multipleOf } = node;
      const lacking = (rule: object): Node => allOf({ kind }, not({ kind, ...rule } as Node));
      return [
        ...boundBreaches(node),
        ['multipleOf', multipleOf !== undefined && lacking({ multipleOf })],
        ['integer', node.kind === 'number' && node.integer && lacking({ integer: true })],
      ];
    }
    case 'date':
      return boundBreaches(node);
    case 'array':
      return arrayBreaches(node);
    case 'object':
      return objectBreaches(node);
    case 'map':
    case 'set': {
      const unlimited: Node = { kind: node.kind, keys: ANY, values: ANY } as Node;
      const holding = (rule: object): Node => ({ ...unlimited, ...rule, minSize: 1 }) as Node;
      return [
        ...countBreaches(node, unlimited),
        ['values', holding({ values: not(node.values) })],
        ['keys', node.kind === 'map' && holding({ keys: not(node.keys) })],
      ];
    }
    case 'intersection':
      return node.members.map((member) => ['members', not(member)]);
    case 'union': {
      const { members } = node;
      const others = (index: number): Node => ({
        kind: 'union',
        members: members.slice(index + 1),
      });
      return [
        ['members', allOf(...members.map(not))],
        ...members.map(
          (member, index): Entry => ['exclusive', node.exclusive && allOf(member, others(index))],
        ),
      ];
    }
    case 'conditional':
      return [
        ['then', node.then && allOf(node.if, not(node.then))],
        ['else', node.else && allOf(not(node.if), not(node.else))],
      ];
    case 'unevaluated':
      return [
        ['inner', not(node.inner)],
        ['properties', node.properties && withSomeKey(ANY, not(node.properties))],
        ['items', node.items && { kind: 'array', contains: not(node.items) }],
      ];
    case 'refine':
    case 'transform':
    case 'pipe':
    case 'fallback':
      return [['inner', not(node.inner)]];
    case 'any':
    case 'never':
    case 'null':
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
    case 'enum':
    case 'instance':
    case 'perType':
    case 'not':
    case 'ref':
      return [];
  }
}

/** Negation as data: it lets the builder make a value that fails a node, as it makes any other. */
export const breachesOf = memoize((node: Node): Breach[] =>
  entriesOf(node).flatMap(([keyword, breach]) => (breach ? [{ keyword, node: breach }] : [])),
);
