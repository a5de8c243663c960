import { describeFormat, describePattern, describeSize } from '../errors/describe.js';
import type { IssueCode } from '../errors/issue.js';
import { formats } from '../formats/index.js';
import type { ScalarNode } from '../tree/children.js';
import type {
  BigintNode,
  DateNode,
  EnumNode,
  InstanceNode,
  Node,
  NumberNode,
  SimpleNode,
  StringNode,
} from '../tree/nodes.js';
import { regExpOf } from '../tree/patterns.js';
import type { BoundName, Handled } from '../tree/rules.js';
import { oneOf } from '../values/equality.js';
import { isOver, type Run } from './context.js';
import { fail, sizeFault } from './fail.js';
import { isLongEnough, isShortEnough, multipleOf } from './measures.js';

export function typeTest(node: ScalarNode): (value: unknown) => boolean {
  const { kind } = node;
  switch (kind) {
    case 'any':
      return () => true;
    case 'null':
      return (value) => value === null;
    case 'boolean':
      return (value) => typeof value === 'boolean';
    case 'enum':
      return oneOf(node.values);
    case 'number':
      if (node.integer) return Number.isInteger;
      return node.allowInfinity
        ? (value) => typeof value === 'number' && !Number.isNaN(value)
        : Number.isFinite;
    case 'date':
      return (value) => value instanceof Date && !Number.isNaN(+value);
    case 'instance':
      return (value) => {
        const type = typeof node.of === 'string' ? Reflect.get(globalThis, node.of) : node.of;
        return typeof type === 'function' && value instanceof type;
      };
    case 'never':
      return () => false;
    case 'undefined':
    case 'symbol':
    case 'function':
    case 'string':
    case 'bigint':
      return (value) => typeof value === kind;
  }
}

const FAULT_CODES: Partial<Record<Node['kind'], IssueCode>> = {
  enum: 'invalid_value',
  never: 'forbidden',
};

export function scalarRun(node: SimpleNode | EnumNode | InstanceNode): Run {
  node satisfies Handled<'values' | 'of'>;
  const isType = typeTest(node);
  const code = FAULT_CODES[node.kind];
  return (value, context) => (isType(value) ? value : fail(node, value, context, code));
}

function codePointFault(text: string, min?: number, max?: number): IssueCode | undefined {
  if (min && !isLongEnough(text, min)) return 'too_small';
  return max === undefined || isShortEnough(text, max) ? undefined : 'too_big';
}

export function stringRun(node: StringNode): Run {
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const { minLength: min, maxLength: max, lengthUnit, format, patterns } = node;
  return (value, context) => {
    if (typeof value !== 'string') return fail(node, value, context);
    const fault = lengthUnit ? sizeFault(value.length, min, max) : codePointFault(value, min, max);
    if (fault) fail(`a string${describeSize(min, max, 'character')}`, value, context, fault);
    if (format && !isOver(context) && !formats[format](value))
      fail(describeFormat(format), value, context, 'invalid_format');
    if (patterns) {
      for (const pattern of patterns) {
        if (!isOver(context) && !regExpOf(pattern).test(value))
          fail(describePattern(pattern), value, context, 'invalid_pattern');
      }
    }
    return value;
  };
}

/** For numbers, bigints and dates, which all compare as numbers do. */
export function amountRun(node: NumberNode | BigintNode | DateNode): Run {
  node satisfies Handled<BoundName | 'multipleOf' | 'integer' | 'allowInfinity'>;
  const {
    minimum,
    exclusiveMinimum: above,
    maximum,
    exclusiveMaximum: below,
    multipleOf: step,
  } = node as NumberNode;
  const isType = typeTest(node);
  const isMultiple = step && multipleOf(step);
  return (value, context) => {
    if (!isType(value)) return fail(node, value, context);
    const amount = value as number;
    if (minimum !== undefined && amount < minimum) fail(node, value, context, 'too_small');
    if (above !== undefined && amount <= above) fail(node, value, context, 'too_small');
    if (maximum !== undefined && amount > maximum) fail(node, value, context, 'too_big');
    if (below !== undefined && amount >= below) fail(node, value, context, 'too_big');
    if (isMultiple && !isMultiple(amount))
      fail(`a multiple of ${step}`, value, context, 'not_multiple_of');
    return value;
  };
}
