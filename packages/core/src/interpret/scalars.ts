import {
  notListed,
  notMultiple,
  noValue,
  overExclusiveMaximum,
  overMaximum,
  tooLong,
  tooShort,
  underExclusiveMinimum,
  underMinimum,
  wrongFormat,
  wrongPattern,
  wrongType,
} from '../errors/faults.js';
import type { Format } from '../formats/index.js';
import type { ScalarNode } from '../tree/children.js';
import type {
  BigintNode,
  DateNode,
  EnumNode,
  InstanceNode,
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

/** Makes a test for instances of a class, or of the global class of this name. */
export const instanceTest =
  (of: InstanceNode['of']) =>
  (value: unknown): boolean => {
    const type = typeof of === 'string' ? Reflect.get(globalThis, of) : of;
    return typeof type === 'function' && value instanceof type;
  };

function typeTest(node: ScalarNode): (value: unknown) => boolean {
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
      return instanceTest(node.of);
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

export function scalarRun(node: SimpleNode | EnumNode | InstanceNode): Run {
  node satisfies Handled<'values' | 'of'>;
  const isType = typeTest(node);
  if (node.kind === 'enum')
    return (value, context) => (isType(value) ? value : fail(notListed, node, value, context));
  const fault = node.kind === 'never' ? noValue : wrongType;
  return (value, context) => (isType(value) ? value : fail(fault, node, value, context));
}

function codePointFault(text: string, min?: number, max?: number): ReturnType<typeof sizeFault> {
  if (min && !isLongEnough(text, min)) return tooShort;
  return max === undefined || isShortEnough(text, max) ? undefined : tooLong;
}

type FormatTests = Readonly<Record<Format, (text: string) => boolean>>;

/** A written module gives only the formats that it needs. */
export const stringRunWith =
  (formats: FormatTests) =>
  (node: StringNode): Run =>
    stringRun(node, formats);

function stringRun(node: StringNode, formats: FormatTests): Run {
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const { minLength: min, maxLength: max, lengthUnit, format, patterns } = node;
  return (value, context) => {
    if (typeof value !== 'string') return fail(wrongType, node, value, context);
    const fault = lengthUnit ? sizeFault(value.length, min, max) : codePointFault(value, min, max);
    if (fault) fail(fault, node, value, context);
    if (format && !isOver(context) && !formats[format](value))
      fail(wrongFormat, node, value, context);
    if (patterns) {
      for (const pattern of patterns) {
        if (!isOver(context) && !regExpOf(pattern).test(value))
          fail(wrongPattern, pattern, value, context);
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
    if (!isType(value)) return fail(wrongType, node, value, context);
    const amount = value as number;
    if (minimum !== undefined && amount < minimum) fail(underMinimum, node, value, context);
    if (above !== undefined && amount <= above) fail(underExclusiveMinimum, node, value, context);
    if (maximum !== undefined && amount > maximum) fail(overMaximum, node, value, context);
    if (below !== undefined && amount >= below) fail(overExclusiveMaximum, node, value, context);
    if (isMultiple && !isMultiple(amount)) fail(notMultiple, node as NumberNode, value, context);
    return value;
  };
}
