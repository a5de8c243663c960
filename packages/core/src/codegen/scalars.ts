import { formats } from '../formats/index.js';
import { isLongEnough, isShortEnough, multipleOf } from '../interpret/measures.js';
import { typeTest } from '../interpret/scalars.js';
import type { ScalarNode } from '../tree/children.js';
import type { EnumNode, NumberNode, Pattern, StringNode } from '../tree/nodes.js';
import { regExpOf } from '../tree/patterns.js';
import { between, constant, demand, hasLiteral, literal, type Place } from './unit.js';

/** Up to this many values, comparing with each beats a lookup. */
const FEW_VALUES = 12;

/** A pattern that is only text, perhaps anchored, becomes a string method. */
export function patternCondition(pattern: Pattern, place: Place): string {
  const { name } = place;
  const [, start, body, end] =
    /^(\^?)((?:[\w /:@#,=-]|\\[./$-])*)(\$|\.\*)?$/.exec(pattern.source) ?? [];
  if (body === undefined || /[im]/.test(pattern.flags))
    return `${constant(place, regExpOf(pattern))}.test(${name})`;
  const text = literal(body.replaceAll('\\', ''));
  if (end === '$') return start ? `${name}===${text}` : `${name}.endsWith(${text})`;
  return `${name}.${start ? 'startsWith' : 'includes'}(${text})`;
}

/** Up to this minimum, looking for surrogate pairs in place beats a call. */
const SHORT_MINIMUM = 8;

/** Whether a string that has under two units for each is still `min` code points long. */
function nearMinimum(min: number, place: Place): string {
  const { name } = place;
  const counted = `${constant(place, isLongEnough)}(${name},${min})`;
  if (min > SHORT_MINIMUM) return counted;
  // Every pair covers an odd index.
  let unpaired = `${name}.length>=${min}`;
  for (let at = 1; at < min; at += 2) unpaired += `&&${name}.charCodeAt(${at})<0xd800`;
  return `${unpaired}||${counted}`;
}

/** A code point is one or two units, so they are counted only when `length` cannot decide. */
function lengthConditions(
  { minLength: min, maxLength: max }: StringNode,
  place: Place,
): (string | false)[] {
  const { name } = place;
  return [
    !!min && `(${name}.length>${2 * min - 2}||${nearMinimum(min, place)})`,
    max !== undefined &&
      `(${name}.length<=${max}||${constant(place, isShortEnough)}(${name},${max}))`,
  ];
}

function stringCheck(node: StringNode, place: Place): string {
  const { format, patterns = [] } = node;
  const { name } = place;
  return demand(
    place,
    `typeof ${name}==="string"`,
    ...(node.lengthUnit
      ? between(`${name}.length`, node.minLength, node.maxLength)
      : lengthConditions(node, place)),
    format && `${constant(place, formats[format])}(${name})`,
    ...patterns.map((pattern) => patternCondition(pattern, place)),
  );
}

function enumCheck(node: EnumNode, place: Place): string {
  const { values } = node;
  const { name } = place;
  if (!values.every(hasLiteral))
    return demand(place, `${constant(place, typeTest(node))}(${name})`);
  if (values.length <= FEW_VALUES)
    return demand(
      place,
      values.map((value) => `${name}===${literal(value)}`).join('||') || 'false',
    );
  return demand(place, `${constant(place, new Set(values))}.has(${name})`);
}

export function scalarCheck(node: ScalarNode, place: Place): string {
  const { name } = place;
  const { kind } = node;
  if (kind === 'any') return '';
  if (kind === 'string') return stringCheck(node, place);
  if (kind === 'null') return demand(place, `${name}===null`);
  if (kind === 'enum') return enumCheck(node, place);
  const rules = node as NumberNode;
  const compare = (sign: string, bound?: number): string | false =>
    bound !== undefined && name + sign + literal(bound);
  return demand(
    place,
    kind === 'date' || kind === 'instance' || rules.allowInfinity
      ? `${constant(place, typeTest(node))}(${name})`
      : kind === 'number'
        ? `Number.is${rules.integer ? 'Integer' : 'Finite'}(${name})`
        : `typeof ${name}==="${kind}"`,
    compare('>=', rules.minimum),
    compare('>', rules.exclusiveMinimum),
    compare('<=', rules.maximum),
    compare('<', rules.exclusiveMaximum),
    !!rules.multipleOf && `${constant(place, multipleOf(rules.multipleOf))}(${name})`,
  );
}
