import type { Format } from '../formats/index.js';
import { spellValue } from '../language/values.js';
import { MAX_DATA_DEPTH } from '../limits.js';
import { memoize } from '../memoize.js';
import { delegatesOf, sameValueNodes } from '../tree/in-place.js';
import type {
  ArrayNode,
  BigintNode,
  Check,
  CodeCheck,
  DateNode,
  EnumNode,
  MapNode,
  Node,
  NotNode,
  NumberNode,
  ObjectNode,
  Pattern,
  SetNode,
  StringNode,
  Transform,
} from '../tree/nodes.js';
import type { BoundName } from '../tree/rules.js';
import type { Tag } from '../tree/tags.js';
import { ALL_TYPES, OBJECT_TYPES, Type, type TypeName, typesOf } from '../tree/value-types.js';
import { defined } from '../values/objects.js';
import {
  describeFormat,
  describeNode,
  describePattern,
  describeSize,
  describeValue,
} from './describe.js';
import { type IssueCode, quote } from './issue.js';
import type { IssueParams, ValueKind, Wanted } from './params.js';

// For each rule, what an issue says of it. Most depend on the node alone, and are made once.

/** The parts of an issue that do not depend on the value or on where it stands. */
export type Fault = {
  [Code in IssueCode]: {
    readonly code: Code;
    readonly expected: string;
    readonly params: IssueParams[Code];
  };
}[IssueCode];

/** Many issues share a fault's params, so no caller may change them. */
export function freezeParams(fault: Fault): Fault {
  for (const part of Object.values(Object.freeze(fault.params))) Object.freeze(part);
  return fault;
}

const shared = <Subject extends object>(make: (subject: Subject) => Fault): typeof make =>
  memoize((subject: Subject) => freezeParams(make(subject)));

function wantedBy(node: Node): Wanted {
  const judges = [...sameValueNodes([node], ['all', 'some'])];
  const [leaf, other] = judges.filter(
    (one) => one.kind !== 'null' && delegatesOf(one).length === 0,
  );
  if (leaf?.kind === 'instance' && !other)
    return { types: ['object'], instanceOf: typeof leaf.of === 'string' ? leaf.of : leaf.of.name };
  let types = typesOf(node);
  if (types === ALL_TYPES) return { types: [] };
  // An object node takes dates, maps and sets too, but does not ask for them.
  if (types & Type.object) types = (types & ~OBJECT_TYPES) | Type.object;
  const names = (Object.keys(Type) as TypeName[]).filter((name) => types & Type[name]);
  const numbers = judges.filter((one) => one.kind === 'number');
  const isWhole = numbers.length > 0 && numbers.every(({ integer }) => integer);
  return {
    types: names.map((name): ValueKind => (name === 'number' && isWhole ? 'integer' : name)),
  };
}

const wanting = (code: 'required' | 'invalid_type' | 'no_match') =>
  shared((node: Node) => ({ code, expected: describeNode(node), params: wantedBy(node) }));

export const missing = /* @__PURE__ */ wanting('required');
export const wrongType = /* @__PURE__ */ wanting('invalid_type');
export const noMatch = /* @__PURE__ */ wanting('no_match');

/** A key that is demanded without being a field: always, or beside the key `requiredBy`. */
export function missingKey(requiredBy: string | undefined): Fault {
  if (requiredBy === undefined)
    return { code: 'required', expected: 'a value', params: { types: [] } };
  const expected = `a value beside ${quote(requiredBy)}`;
  return { code: 'required', expected, params: { types: [], requiredBy } };
}

export const notListed = /* @__PURE__ */ shared((node: EnumNode) => ({
  code: 'invalid_value',
  expected: describeNode(node),
  params: { values: node.values.map(spellValue) },
}));

export const unknownTag = /* @__PURE__ */ shared(({ key, members }: Tag) => {
  const values = [...members.keys()];
  return {
    code: 'unknown_tag',
    expected: describeNode({ kind: 'enum', values }),
    params: { key, values: values.map(spellValue) },
  };
});

type AmountNode = NumberNode | BigintNode | DateNode;

function amountIn(node: AmountNode, amount: number | bigint | undefined): number | string {
  if (node.kind === 'date') return new Date(amount as number).toJSON();
  return typeof amount === 'number' ? amount : `${amount}`;
}

const breaking = (name: BoundName) =>
  shared((node: AmountNode) => {
    const expected = describeNode(node);
    const amount = amountIn(node, node[name]);
    const bound = { type: node.kind, inclusive: name === 'minimum' || name === 'maximum' };
    return name === 'minimum' || name === 'exclusiveMinimum'
      ? { code: 'too_small', expected, params: { ...bound, minimum: amount } }
      : { code: 'too_big', expected, params: { ...bound, maximum: amount } };
  });

export const underMinimum = /* @__PURE__ */ breaking('minimum');
export const underExclusiveMinimum = /* @__PURE__ */ breaking('exclusiveMinimum');
export const overMaximum = /* @__PURE__ */ breaking('maximum');
export const overExclusiveMaximum = /* @__PURE__ */ breaking('exclusiveMaximum');

export const notMultiple = /* @__PURE__ */ shared((node: NumberNode | BigintNode) => ({
  code: 'not_multiple_of',
  expected: `a multiple of ${node.multipleOf}`,
  params: { multipleOf: amountIn(node, node.multipleOf) },
}));

export type SizedNode = StringNode | ArrayNode | ObjectNode | MapNode | SetNode;

function sizesOf(node: SizedNode): { min?: number; max?: number; expected: string } {
  if (node.kind === 'string') {
    const { minLength: min, maxLength: max } = node;
    return { min, max, expected: `a string${describeSize(min, max, 'character')}` };
  }
  if (node.kind === 'object') {
    const { minProperties: min, maxProperties: max } = node;
    if (min === 1 && max === undefined) return { min, expected: 'a non-empty object' };
    return { min, max, expected: `an object${describeSize(min, max, 'key')}` };
  }
  const expected = describeNode(node);
  return node.kind === 'array'
    ? { min: node.minItems, max: node.maxItems, expected }
    : { min: node.minSize, max: node.maxSize, expected };
}

export const tooShort = /* @__PURE__ */ shared((node: SizedNode) => {
  const { min = 0, expected } = sizesOf(node);
  return {
    code: 'too_small',
    expected,
    params: { type: node.kind, inclusive: true, minimum: min },
  };
});

export const tooLong = /* @__PURE__ */ shared((node: SizedNode) => {
  const { max = Infinity, expected } = sizesOf(node);
  return { code: 'too_big', expected, params: { type: node.kind, inclusive: true, maximum: max } };
});

export const wrongFormat = /* @__PURE__ */ shared((node: StringNode) => {
  const format = node.format as Format;
  return { code: 'invalid_format', expected: describeFormat(format), params: { format } };
});

export const wrongPattern = /* @__PURE__ */ shared((pattern: Pattern) => ({
  code: 'invalid_pattern',
  expected: describePattern(pattern),
  params: { pattern: pattern.source, flags: pattern.flags },
}));

export const repeatedItem = (): Fault => ({
  code: 'not_unique',
  expected: 'unique items',
  params: {},
});

export const wrongMatchCount = /* @__PURE__ */ shared((node: ArrayNode) => {
  const { minContains: minimum = 1, maxContains: maximum } = node;
  const amount = describeSize(minimum, maximum, 'matching item');
  const expected = `an array${amount} (${describeNode(node.contains as Node)})`;
  return { code: 'contains', expected, params: defined({ minimum, maximum }) };
});

export const unknownKey = (params: IssueParams['unknown_key']): Fault => ({
  code: 'unknown_key',
  expected: 'no unknown keys',
  params: defined(params),
});

export const wrongKey = ({ key, names }: { key: string; names: Node }): Fault => ({
  code: 'invalid_key',
  expected: `a key that is ${wrongType(names).expected}`,
  params: { key },
});

export const manyMatches = (matches: number): Fault => ({
  code: 'many_matches',
  expected: 'a match for exactly one option',
  params: { matches },
});

export const noValue = (node: Node): Fault => ({
  code: 'forbidden',
  expected: describeNode(node),
  params: {},
});

export const forbidden = /* @__PURE__ */ shared(({ inner }: NotNode) => {
  const form = inner.kind === 'perType' ? inner.cases[0] : inner;
  // `not: { required }` is how JSON Schema forbids keys, so it gets words of its own.
  if (form?.kind === 'object' && form.required && form.fields.length === 0) {
    const expected = `an object without ${form.required.map(describeValue).join(' together with ')}`;
    return { code: 'forbidden', expected, params: { keys: [...form.required] } };
  }
  const words = describeNode(inner);
  const isVague = form?.kind === 'object' || words === 'a value';
  const expected = isVague
    ? 'a value that does not match the forbidden form'
    : `anything but ${words}`;
  return { code: 'forbidden', expected, params: {} };
});

export const nameOfCheck = (step: Check): string =>
  typeof step.check === 'string' ? step.check : (step as CodeCheck).name;

export const describeStep = (step: Check | Transform): string =>
  'check' in step ? `the check ${quote(nameOfCheck(step))}` : 'a transform';

export const failedStep = /* @__PURE__ */ shared((step: Check | Transform) => ({
  code: 'custom',
  expected: `a value that passes ${describeStep(step)}`,
  params: 'check' in step ? { name: nameOfCheck(step) } : {},
}));

/** A built-in transform threw. */
export const unreadable = (name: string): Fault => ({
  code: 'invalid_type',
  expected: `a value that ${quote(name)} can read`,
  params: { types: [] },
});

export const tooDeep = (): Fault => ({
  code: 'too_deep',
  expected: `data nested at most ${MAX_DATA_DEPTH} deep`,
  params: { maximum: MAX_DATA_DEPTH },
});
