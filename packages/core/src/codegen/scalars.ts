import { formats } from '../formats/index.js';
import { isLongEnough, isShortEnough, multipleOf } from '../interpret/measures.js';
import { typeTest } from '../interpret/scalars.js';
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
import { between, type Cursor, constant, demand, hasLiteral, literal } from './unit.js';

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

function stringCheck(node: StringNode, cursor: Cursor): string {
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const { format, patterns = [] } = node;
  const { name } = cursor;
  return demand(
    cursor,
    `typeof ${name}==="string"`,
    ...(node.lengthUnit
      ? between(`${name}.length`, node.minLength, node.maxLength)
      : lengthConditions(node, cursor)),
    format && `${constant(cursor, formats[format])}(${name})`,
    ...patterns.map((pattern) => patternCondition(pattern, cursor)),
  );
}

/** Calls the interpreter's test of the node's type. */
const typeTestCall = (node: ScalarNode, cursor: Cursor): string =>
  `${constant(cursor, typeTest(node))}(${cursor.name})`;

function enumCheck(node: EnumNode, cursor: Cursor): string {
  node satisfies Handled<'values'>;
  const { values } = node;
  const { name } = cursor;
  if (!values.every(hasLiteral)) return demand(cursor, typeTestCall(node, cursor));
  if (values.length <= FEW_VALUES)
    return demand(
      cursor,
      values.map((value) => `${name}===${literal(value)}`).join('||') || 'false',
    );
  return demand(cursor, `${constant(cursor, new Set(values))}.has(${name})`);
}

function amountTypeCondition(node: NumberNode | BigintNode | DateNode, cursor: Cursor): string {
  if (node.kind === 'bigint') return `typeof ${cursor.name}==="bigint"`;
  if (node.kind === 'date' || node.allowInfinity) return typeTestCall(node, cursor);
  return `Number.${node.integer ? 'isInteger' : 'isFinite'}(${cursor.name})`;
}

/** For numbers, bigints and dates, which all compare as numbers do. */
function amountCheck(node: NumberNode | BigintNode | DateNode, cursor: Cursor): string {
  node satisfies Handled<BoundName | 'multipleOf' | 'integer' | 'allowInfinity'>;
  const compare = (sign: string, bound?: number | bigint): string | false =>
    bound !== undefined && cursor.name + sign + literal(bound);
  const step = node.kind === 'date' ? undefined : node.multipleOf;
  return demand(
    cursor,
    amountTypeCondition(node, cursor),
    compare('>=', node.minimum),
    compare('>', node.exclusiveMinimum),
    compare('<=', node.maximum),
    compare('<', node.exclusiveMaximum),
    !!step && `${constant(cursor, multipleOf(step as number))}(${cursor.name})`,
  );
}

export function scalarCheck(node: ScalarNode, cursor: Cursor): string {
  if (node.kind === 'string') return stringCheck(node, cursor);
  if (node.kind === 'enum') return enumCheck(node, cursor);
  if (node.kind === 'number' || node.kind === 'bigint' || node.kind === 'date')
    return amountCheck(node, cursor);
  node satisfies Handled<'of'>;
  switch (node.kind) {
    case 'any':
      return '';
    case 'never':
      return cursor.exit;
    case 'null':
      return demand(cursor, `${cursor.name}===null`);
    case 'instance':
      return demand(cursor, typeTestCall(node, cursor));
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
      return demand(cursor, `typeof ${cursor.name}==="${node.kind}"`);
  }
}
