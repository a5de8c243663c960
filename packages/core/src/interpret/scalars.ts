import {
  describeFormat,
  describeNode,
  describePattern,
  describeSize,
  describeValue,
} from '../errors/describe.js';
import type { IssueCode } from '../errors/issue.js';
import { formats } from '../formats/index.js';
import { memoize } from '../tree/memoize.js';
import type {
  BigintNode,
  DateNode,
  EnumNode,
  InstanceNode,
  Node,
  NumberNode,
  Pattern,
  SimpleNode,
  StringNode,
} from '../tree/nodes.js';
import { addIssue, type Context, FAIL, type Run } from './context.js';
import { oneOf } from './equality.js';
import { countCodePoints, isLongEnough, multipleOf } from './measures.js';

export type ScalarNode =
  SimpleNode | EnumNode | StringNode | NumberNode | BigintNode | DateNode | InstanceNode;

// biome-ignore lint/suspicious/noExplicitAny: each rule runs only after its node's type test
type Test = (value: any) => boolean;

interface Rule {
  readonly code: IssueCode;
  readonly test: Test;
  /** The whole node's description, unless given. */
  readonly expected?: string;
}

export const expectedOf = /* @__PURE__ */ memoize((node: Node) => describeNode(node));

export const regExpOf = /* @__PURE__ */ memoize(
  ({ source, flags }: Pattern) => new RegExp(source, flags),
);

/** Fails a value for not being what the node as a whole describes. */
export function mismatch(
  node: Node,
  code: IssueCode,
  value: unknown,
  context: Context,
  depth: number,
): unknown {
  if (context.issues) addIssue(context, depth, code, expectedOf(node), describeValue(value));
  return FAIL;
}

export function typeTest(node: ScalarNode): Test {
  switch (node.kind) {
    case 'any':
      return () => true;
    case 'never':
      return () => false;
    case 'null':
      return (value) => value === null;
    case 'enum':
      return oneOf(node.values);
    case 'string':
      return (value) => typeof value === 'string';
    case 'boolean':
      return (value) => typeof value === 'boolean';
    case 'number':
      if (node.integer) return Number.isInteger;
      if (!node.allowInfinity) return Number.isFinite;
      return (value) => typeof value === 'number' && !Number.isNaN(value);
    case 'date':
      return (value) => value instanceof Date && !Number.isNaN(+value);
    case 'instance':
      return (value) => {
        const type = typeof node.of === 'string' ? Reflect.get(globalThis, node.of) : node.of;
        return typeof type === 'function' && value instanceof type;
      };
    default:
      return (value) => typeof value === node.kind;
  }
}

function stringRules(node: StringNode): Rule[] {
  const { minLength: min, maxLength: max, format } = node;
  const lengthOf = node.lengthUnit ? (text: string) => text.length : countCodePoints;
  const expected = `a string${describeSize(min, max, 'character')}`;
  const rules: Rule[] = [];
  // A code point is one or two units, so `length` alone mostly decides.
  if (min) {
    const test: Test = (text) => (node.lengthUnit ? text.length >= min : isLongEnough(text, min));
    rules.push({ code: 'too_small', test, expected });
  }
  if (max !== undefined) {
    const test: Test = (text) =>
      text.length <= max || (text.length <= 2 * max && lengthOf(text) <= max);
    rules.push({ code: 'too_big', test, expected });
  }
  if (format)
    rules.push({ code: 'invalid_format', test: formats[format], expected: describeFormat(format) });
  for (const pattern of node.patterns ?? []) {
    const regExp = regExpOf(pattern);
    const test: Test = (text) => regExp.test(text);
    rules.push({ code: 'invalid_pattern', test, expected: describePattern(pattern) });
  }
  return rules;
}

function boundRules(node: NumberNode | BigintNode | DateNode): Rule[] {
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below } = node;
  const step = node.kind === 'date' ? undefined : node.multipleOf;
  const rules: Rule[] = [];
  if (minimum !== undefined) rules.push({ code: 'too_small', test: (value) => value >= minimum });
  if (above !== undefined) rules.push({ code: 'too_small', test: (value) => value > above });
  if (maximum !== undefined) rules.push({ code: 'too_big', test: (value) => value <= maximum });
  if (below !== undefined) rules.push({ code: 'too_big', test: (value) => value < below });
  if (step !== undefined) {
    const test =
      typeof step === 'number' ? multipleOf(step) : (value: bigint) => value % step === 0n;
    rules.push({ code: 'not_multiple_of', test, expected: `a multiple of ${step}` });
  }
  return rules;
}

export function scalarRun(node: ScalarNode): Run {
  const { kind } = node;
  const isType = typeTest(node);
  const code = kind === 'enum' ? 'invalid_value' : kind === 'never' ? 'forbidden' : 'invalid_type';
  const rules =
    kind === 'string'
      ? stringRules(node)
      : kind === 'number' || kind === 'bigint' || kind === 'date'
        ? boundRules(node)
        : [];
  let whole: string | undefined;
  const fail = (
    fault: Omit<Rule, 'test'>,
    value: unknown,
    context: Context,
    depth: number,
  ): unknown => {
    if (!context.issues) return FAIL;
    whole ??= describeNode(node);
    addIssue(context, depth, fault.code, fault.expected ?? whole, describeValue(value));
    return FAIL;
  };
  return (value, context, depth) => {
    if (!isType(value)) return fail({ code }, value, context, depth);
    let result = value;
    for (const rule of rules) {
      if (rule.test(value)) continue;
      result = fail(rule, value, context, depth);
      if (!context.issues) break;
    }
    return result;
  };
}
