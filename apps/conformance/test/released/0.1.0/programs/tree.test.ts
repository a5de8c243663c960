import {
  type ArrayNode,
  type BigintNode,
  type Bounds,
  type BuiltinCheck,
  type BuiltinTransform,
  type Check,
  type CodeCheck,
  type CodeTransform,
  type ConditionalNode,
  type Constructor,
  changesValue,
  childrenOf,
  compileTree,
  type DateNode,
  type Definition,
  defaultOf,
  type EnumNode,
  type FallbackNode,
  type Field,
  type InstanceNode,
  type IntersectionNode,
  is,
  type MapNode,
  type Node,
  type NodeBase,
  type NotNode,
  type NumberNode,
  type ObjectNode,
  type Pattern,
  type PerTypeNode,
  type PipeNode,
  type Presence,
  parseSpec,
  printSpec,
  type RefineNode,
  type RefNode,
  readPattern,
  type SetNode,
  type SimpleNode,
  type StringNode,
  type Tag,
  type Transform,
  type TransformNode,
  tagged,
  tagOf,
  type UnevaluatedNode,
  type UnionNode,
} from '@plainspec/core';
import { expect, expectTypeOf, test } from 'vitest';

const base: NodeBase = {
  annotations: { title: 'Flag' },
  default: { value: true },
  message: { invalid_type: 'No' },
  definitions: [],
};
const flag: SimpleNode = { ...base, kind: 'boolean' };
const any: SimpleNode = { kind: 'any' };
const pattern: Pattern = { source: '^a', flags: 'u' };
const bounds: Bounds<number> = {
  minimum: 1,
  maximum: 9,
  exclusiveMinimum: 0,
  exclusiveMaximum: 10,
};
const text: StringNode = {
  kind: 'string',
  minLength: 1,
  maxLength: 9,
  lengthUnit: 'utf16',
  patterns: [pattern],
  format: 'hostname',
};
const number: NumberNode = {
  kind: 'number',
  ...bounds,
  integer: true,
  multipleOf: 2,
  allowInfinity: false,
};
const presences: Presence[] = ['required', 'optional', 'present', 'checked'];
const fields = presences.map((presence): Field => ({ key: presence, presence, node: any }));
const object: ObjectNode = {
  kind: 'object',
  fields,
  required: ['a'],
  patternProperties: [{ pattern, node: number }],
  additionalProperties: flag,
  strip: false,
  propertyNames: { kind: 'string' },
  minProperties: 1,
  maxProperties: 9,
  dependentRequired: [{ key: 'b', required: ['a'] }],
  dependentSchemas: [{ key: 'b', node: any }],
  inherited: false,
  ignoreProto: false,
  only: 'plain',
};
const array: ArrayNode = {
  kind: 'array',
  prefixItems: [text],
  items: number,
  minItems: 1,
  maxItems: 3,
  uniqueItems: true,
  contains: number,
  minContains: 1,
  maxContains: 2,
};
const definition: Definition = { name: 'Even', node: number };
const regExp: Constructor<RegExp> = RegExp;
const codeCheck: CodeCheck = {
  check: (value: number) => value > 2,
  name: 'big',
  message: 'Small',
  path: [],
  residual: false,
};
const builtinCheck: BuiltinCheck = { check: 'float-multiple', args: [4] };
const codeTransform: CodeTransform = { transform: (value: string) => value.length };
const builtinTransform: BuiltinTransform = { transform: 'replace', args: ['a', 'b'] };
const refined = (step: Check): RefineNode => ({ kind: 'refine', inner: number, step });
const changed = (step: Transform): TransformNode => ({ kind: 'transform', inner: text, step });

const examples: [node: Node, good: unknown, bad: unknown][] = [
  [flag, true, 1],
  [text, 'ab', 'b'],
  [number, 2, 3],
  [object, { required: 1, present: undefined, a: 2 }, { required: 1, a: 2 }],
  [array, ['a', 2], ['a', 2, 2]],
  [{ kind: 'enum', values: [1, 'a'] } satisfies EnumNode, 'a', 2],
  [{ kind: 'bigint', minimum: 1n, multipleOf: 2n } satisfies BigintNode, 2n, 3n],
  [{ kind: 'date', ...bounds } satisfies DateNode, new Date(5), new Date(10)],
  [
    { kind: 'map', keys: text, values: flag, minSize: 1, maxSize: 2 } satisfies MapNode,
    new Map([['a', true]]),
    new Map(),
  ],
  [
    { kind: 'set', values: flag, minSize: 1, maxSize: 2 } satisfies SetNode,
    new Set([true]),
    new Set([1]),
  ],
  [{ kind: 'instance', of: regExp } satisfies InstanceNode, /a/, 'a'],
  [{ kind: 'union', members: [any, flag], exclusive: true } satisfies UnionNode, 1, true],
  [{ kind: 'intersection', members: [any, flag] } satisfies IntersectionNode, true, 1],
  [{ kind: 'perType', cases: [text, array] } satisfies PerTypeNode, 1, 'b'],
  [{ kind: 'not', inner: flag } satisfies NotNode, 1, true],
  [{ kind: 'conditional', if: text, then: any, else: flag } satisfies ConditionalNode, 'a', 1],
  [
    { kind: 'unevaluated', inner: any, properties: flag, items: flag } satisfies UnevaluatedNode,
    [true],
    { a: 1 },
  ],
  [{ kind: 'ref', definition } satisfies RefNode, 2, 3],
  [refined(codeCheck), 4, 2],
  [refined(builtinCheck), 4, 2],
  [changed(builtinTransform), 'a', 'b'],
  [{ kind: 'pipe', inner: changed(codeTransform), next: number } satisfies PipeNode, 'ab', 'a'],
  [
    { kind: 'fallback', inner: number, mode: 'prefault', value: 2 } satisfies FallbackNode,
    undefined,
    3,
  ],
];

test.each(examples)('a tree made by hand can be compiled and printed: %#', (node, good, bad) => {
  expect([good, bad].map(compileTree(node).is)).toEqual([true, false]);
  expect([good, bad].map(compileTree(node, { jit: false }).is)).toEqual([true, false]);
  expect([good, bad].map((value) => is(value, printSpec(node)))).toEqual([true, false]);
});

test('parseSpec gives a frozen tree that narrows by kind', () => {
  const node: Node = parseSpec({ id$: 'integer(1..)', 'size?': 'number default 2' });
  if (node.kind !== 'object') throw new Error(`Expected an object node, not ${node.kind}`);
  expect(Object.isFrozen(node)).toBe(true);
  expect(node.fields).toMatchObject([
    { key: 'id', presence: 'required', node: { kind: 'number', integer: true, minimum: 1 } },
    { key: 'size', presence: 'optional', node: { kind: 'number' } },
  ]);
  expect(childrenOf(node).map((child) => defaultOf(child)?.value)).toEqual([undefined, 2]);
  expect([changesValue(node), changesValue(text)]).toEqual([true, false]);
  expectTypeOf<
    'any' | 'never' | 'null' | 'undefined' | 'boolean' | 'symbol' | 'function'
  >().toExtend<SimpleNode['kind']>();
});

test('tagOf finds the key that tells members apart', () => {
  const union = parseSpec(
    tagged('kind', { a: { x$: 'number' }, b: { y$: 'number' } }),
  ) as UnionNode;
  const tag: Tag | undefined = tagOf(union);
  expect([union.tag, tag?.key]).toEqual(['kind', 'kind']);
  expect(tag?.members.get('b')).toEqual([union.members[1]]);
});

test('readPattern adds the u flag where the pattern allows it', () => {
  expect(readPattern('a', 'i')).toMatchObject({ source: 'a', flags: 'iu' });
  expect(readPattern('\\-').flags).toBe('');
});
