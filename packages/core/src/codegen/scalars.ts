import * as faults from '../errors/faults.js';
import { formats } from '../formats/index.js';
import { isLongEnough, isShortEnough, multipleOf } from '../interpret/measures.js';
import { instanceTest } from '../interpret/scalars.js';
import type { ScalarNode } from '../tree/children.js';
import type {
  BigintNode,
  DateNode,
  EnumNode,
  NumberNode,
  Pattern,
  StringNode,
} from '../tree/nodes.js';
import { regExpOf } from '../tree/patterns.js';
import type { BoundName, Handled } from '../tree/rules.js';
import { oneOf } from '../values/equality.js';
import { between, type Cursor, constant, demand, hasLiteral, literal, made } from './unit.js';

/** Up to this many values, comparing with each beats a lookup. */
const FEW_VALUES = 12;

/** An optional `^`, characters that stand for themselves, and an optional `$` or `.*`. */
const PLAIN_TEXT = /^(\^?)((?:[\w /:@#,=-]|\\[./$-])*)(\$|\.\*)?$/;

/** A pattern that is only text, perhaps anchored, becomes a string method. */
export function patternCondition(pattern: Pattern, cursor: Cursor): string {
  const { name } = cursor;
  const [, start, body, end] = PLAIN_TEXT.exec(pattern.source) ?? [];
  if (body === undefined || /[im]/.test(pattern.flags))
    return `${constant(cursor, regExpOf(pattern))}.test(${name})`;
  const text = literal(body.replaceAll('\\', ''));
  if (end === '$') return start ? `${name}===${text}` : `${name}.endsWith(${text})`;
  return `${name}.${start ? 'startsWith' : 'includes'}(${text})`;
}

/** Up to this minimum, looking for surrogate pairs in place beats a call. */
const SHORT_MINIMUM = 8;

/** Whether a string that has under two units for each is still `min` code points long. */
function nearMinimum(min: number, cursor: Cursor): string {
  const { name } = cursor;
  const counted = `${constant(cursor, isLongEnough)}(${name},${min})`;
  if (min > SHORT_MINIMUM) return counted;
  // Every pair covers an odd index.
  let unpaired = `${name}.length>=${min}`;
  for (let at = 1; at < min; at += 2) unpaired += `&&${name}.charCodeAt(${at})<0xd800`;
  return `${unpaired}||${counted}`;
}

/** A code point is one or two units, so they are counted only when `length` cannot decide. */
function lengthConditions(
  { minLength: min, maxLength: max }: StringNode,
  cursor: Cursor,
): (string | false)[] {
  const { name } = cursor;
  return [
    !!min && `(${name}.length>${2 * min - 2}||${nearMinimum(min, cursor)})`,
    max !== undefined &&
      `(${name}.length<=${max}||${constant(cursor, isShortEnough)}(${name},${max}))`,
  ];
}

/**
 * One rule: its condition, or nothing if the node does not state it, and the fault of a value that
 * breaks it. That is made from `subject`, which is the node unless given.
 */
export type Rule = readonly [
  condition: string | false | undefined,
  faultOf: (subject: never) => faults.Fault,
  subject?: Pattern,
];

function stringRules(node: StringNode, cursor: Cursor): Rule[] {
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const { format, patterns = [] } = node;
  const { name } = cursor;
  const [longEnough, shortEnough] = node.lengthUnit
    ? between(`${name}.length`, node.minLength, node.maxLength)
    : lengthConditions(node, cursor);
  return [
    [`typeof ${name}==="string"`, faults.wrongType],
    [longEnough, faults.tooShort],
    [shortEnough, faults.tooLong],
    [format && `${constant(cursor, formats[format])}(${name})`, faults.wrongFormat],
    ...patterns.map((one): Rule => [patternCondition(one, cursor), faults.wrongPattern, one]),
  ];
}

function enumCondition(node: EnumNode, cursor: Cursor): string {
  node satisfies Handled<'values'>;
  const { values } = node;
  const { name } = cursor;
  if (!values.every(hasLiteral)) return `${made(cursor, oneOf, values)}(${name})`;
  if (values.length > FEW_VALUES) return `${constant(cursor, new Set(values))}.has(${name})`;
  return values.map((value) => `${name}===${literal(value)}`).join('||') || 'false';
}

function amountTypeCondition(node: NumberNode | BigintNode | DateNode, { name }: Cursor): string {
  if (node.kind === 'bigint') return `typeof ${name}==="bigint"`;
  if (node.kind === 'date') return `${name} instanceof Date&&!Number.isNaN(+${name})`;
  if (node.integer) return `Number.isInteger(${name})`;
  return node.allowInfinity
    ? `typeof ${name}==="number"&&!Number.isNaN(${name})`
    : `Number.isFinite(${name})`;
}

/** For numbers, bigints and dates, which all compare as numbers do. */
function amountRules(node: NumberNode | BigintNode | DateNode, cursor: Cursor): Rule[] {
  node satisfies Handled<BoundName | 'multipleOf' | 'integer' | 'allowInfinity'>;
  const compare = (sign: string, bound?: number | bigint): string | false =>
    bound !== undefined && cursor.name + sign + literal(bound);
  const step = node.kind === 'date' ? undefined : node.multipleOf;
  return [
    [amountTypeCondition(node, cursor), faults.wrongType],
    [compare('>=', node.minimum), faults.underMinimum],
    [compare('>', node.exclusiveMinimum), faults.underExclusiveMinimum],
    [compare('<=', node.maximum), faults.overMaximum],
    [compare('<', node.exclusiveMaximum), faults.overExclusiveMaximum],
    [!!step && `${made(cursor, multipleOf, step as number)}(${cursor.name})`, faults.notMultiple],
  ];
}

/** A node's rules, in the interpreter's order. The others mean something only once the first holds. */
export function scalarRules(node: ScalarNode, cursor: Cursor): Rule[] {
  if (node.kind === 'string') return stringRules(node, cursor);
  if (node.kind === 'enum') return [[enumCondition(node, cursor), faults.notListed]];
  if (node.kind === 'number' || node.kind === 'bigint' || node.kind === 'date')
    return amountRules(node, cursor);
  node satisfies Handled<'of'>;
  switch (node.kind) {
    case 'any':
      return [];
    case 'never':
      return [['false', faults.noValue]];
    case 'null':
      return [[`${cursor.name}===null`, faults.wrongType]];
    case 'instance':
      return [[`${made(cursor, instanceTest, node.of)}(${cursor.name})`, faults.wrongType]];
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
      return [[`typeof ${cursor.name}==="${node.kind}"`, faults.wrongType]];
  }
}

export const scalarCheck = (node: ScalarNode, cursor: Cursor): string =>
  demand(cursor, ...scalarRules(node, cursor).map(([condition]) => condition));
