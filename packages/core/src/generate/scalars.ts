import { formats } from '../formats/index.js';
import { countCodePoints, isLongEnough, multipleOf } from '../interpret/measures.js';
import { regExpOf, type ScalarNode, typeTest } from '../interpret/scalars.js';
import type {
  BigintNode,
  DateNode,
  EnumNode,
  NumberNode,
  Pattern,
  StringNode,
} from '../tree/nodes.js';
import { Type } from '../tree/value-types.js';
import { and, between, constant, literal, or, type Place, type Unit } from './unit.js';

/** Up to this many values, comparing with each beats a lookup. */
const FEW_VALUES = 12;

export const hasLiteral = (value: unknown): boolean =>
  value === null ||
  Number.isFinite(value) ||
  /^(string|boolean|bigint|undefined)/.test(typeof value);

/** A pattern that is only text, perhaps anchored, becomes a string method. */
export function patternCondition(pattern: Pattern, name: string, unit: Unit): string {
  const [, start, body, end] =
    /^(\^?)((?:[\w /:@#,=-]|\\[./$-])*)(\$|\.\*)?$/.exec(pattern.source) ?? [];
  if (body === undefined || /[im]/.test(pattern.flags))
    return `${constant(unit, regExpOf(pattern))}.test(${name})`;
  const text = literal(body.replaceAll('\\', ''));
  if (end === '$') return start ? `${name}===${text}` : `${name}.endsWith(${text})`;
  return body ? `${name}.${start ? 'startsWith' : 'includes'}(${text})` : 'true';
}

function stringCondition(node: StringNode, { name, types }: Place, unit: Unit): string {
  const { minLength: min = 0, maxLength: max, format } = node;
  const length = `${name}.length`;

  return and(
    types !== Type.string && `typeof ${name}==="string"`,
    // A code point is one or two units, so they are counted only when `length` cannot decide.
    node.lengthUnit
      ? between(length, min, max)
      : and(
          min > 1
            ? or([`${length}>=${2 * min - 1}`, `${constant(unit, isLongEnough)}(${name},${min})`])
            : between(length, min),
          max !== undefined &&
            or([
              `${length}<=${max}`,
              `${length}<=${2 * max}&&${constant(unit, countCodePoints)}(${name})<=${max}`,
            ]),
        ),
    format && `${constant(unit, formats[format])}(${name})`,
    ...(node.patterns ?? []).map((pattern) => patternCondition(pattern, name, unit)),
  );
}

function boundsCondition(
  node: NumberNode | BigintNode | DateNode,
  name: string,
  unit: Unit,
): string {
  const compare = (sign: string, bound?: number | bigint): string | false =>
    bound !== undefined && `${name}${sign}${literal(bound)}`;
  const step = node.kind === 'date' ? undefined : node.multipleOf;
  return and(
    compare('>=', node.minimum),
    compare('>', node.exclusiveMinimum),
    compare('<=', node.maximum),
    compare('<', node.exclusiveMaximum),
    typeof step === 'number'
      ? `${constant(unit, multipleOf(step))}(${name})`
      : !!step && `${name}%${step}n===0n`,
  );
}

function enumCondition(node: EnumNode, name: string, unit: Unit): string {
  const { values } = node;
  if (!values.every(hasLiteral)) return `${constant(unit, typeTest(node))}(${name})`;
  if (values.length > FEW_VALUES) return `${constant(unit, new Set(values))}.has(${name})`;
  return or(values.map((value) => `${name}===${literal(value)}`));
}

export function scalarCondition(node: ScalarNode, place: Place, unit: Unit): string {
  const { name } = place;
  switch (node.kind) {
    case 'any':
    case 'never':
      return `${node.kind === 'any'}`;
    case 'null':
    case 'undefined':
      return `${name}===${node.kind}`;
    case 'boolean':
    case 'symbol':
    case 'function':
      return `typeof ${name}==="${node.kind}"`;
    case 'enum':
      return enumCondition(node, name, unit);
    case 'string':
      return stringCondition(node, place, unit);
    case 'instance':
      return `${constant(unit, typeTest(node))}(${name})`;
    case 'number':
    case 'bigint':
    case 'date': {
      const builtIn = node.kind === 'number' && (node.integer || !node.allowInfinity);
      const test = builtIn
        ? `Number.is${node.integer ? 'Integer' : 'Finite'}`
        : constant(unit, typeTest(node));
      return and(`${test}(${name})`, boundsCondition(node, name, unit));
    }
  }
}
