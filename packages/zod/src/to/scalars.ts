import type {
  BigintNode,
  DateNode,
  EnumNode,
  Format,
  InstanceNode,
  NumberNode,
  StringNode,
} from '@plainspec/core';
import {
  type BoundName,
  defined,
  type Handled,
  isEqual,
  isPrimitive,
  regExpOf,
} from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import { BASE64 } from '@plainspec/logic';
import type * as z from 'zod/v4';
import type { Zod4 } from '../load-zod4.js';
import { EXACT_MULTIPLES } from '../multiples.js';
import {
  chain,
  checkParamsOf,
  FORMATS,
  given,
  judgedByCore,
  type Mapper,
  member,
  paramsOf,
} from './syntax.js';

/** Zod's `uuid`, `email`, `url` and times differ from the standard at the edges; these do not. */
function formatSchema(format: Format, params: Expression[], mapper: Mapper): Expression {
  const { zod } = mapper;
  const { checksIpv6Alphabet, hasStringFormat } = mapper.behaviour;
  if (format === 'uuid') return zod('guid', ...params);
  if (format === 'ipv4' || (format === 'ipv6' && checksIpv6Alphabet)) return zod(format, ...params);
  if (format === 'date') return method(member(mapper.z, 'iso'), 'date', ...params);
  if (hasStringFormat)
    return zod('stringFormat', value(format), member(FORMATS, format), ...params);
  const [message = value(`Invalid ${format}`)] = params;
  return method(zod('string', ...params), 'refine', member(FORMATS, format), message);
}

export function lengthCalls(min: number | undefined, max: number | undefined): [string, unknown][] {
  if (min !== undefined && min === max) return [['length', min]];
  return [
    ['min', min || undefined],
    ['max', max],
  ];
}

export function stringSchema(node: StringNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const { minLength: min, maxLength: max, format, patterns = [] } = node;
  const countsUnits = node.lengthUnit === 'utf16';
  const unitMatters = max !== undefined || (min ?? 0) > 1;
  const { countsCodePoints, allowsCrossedLengths } = mapper.behaviour;
  const throws = !allowsCrossedLengths && (min ?? 0) > (max ?? Infinity);
  const miscounts = unitMatters && countsUnits === countsCodePoints;
  if (miscounts) mapper.plain?.warn('length');
  const needsRule = !mapper.plain && unitMatters && (countsUnits || !countsCodePoints || throws);
  const params = paramsOf(node, mapper);
  const base64 = mapper.plain && !format && patterns.find((one) => isEqual(one, BASE64));
  const base = format
    ? (mapper.plain?.format(format, node, mapper) ?? formatSchema(format, params, mapper))
    : zod(base64 ? 'base64' : 'string', ...params);
  if (base64 && mapper.behaviour.hasZod4 && !mapper.behaviour.rejectsSpacesInBase64)
    mapper.plain?.warn('base64');
  const schema = chain(
    base,
    [
      ...(needsRule ? [] : lengthCalls(min, max)),
      ...patterns
        .filter((one) => one !== base64)
        .map((pattern): [string, RegExp] => ['regex', regExpOf(pattern)]),
    ],
    checkParamsOf(node, mapper),
  );
  if (!needsRule) return schema;
  const bounds = value(defined({ min, max }));
  return countsUnits
    ? mapper.withRules(schema, { utf16Length: bounds }, node)
    : mapper.withRules(schema, { codePoints: bounds });
}

export const boundCalls = (node: NumberNode | BigintNode): [string, unknown][] => [
  ['min', node.minimum],
  ['gt', node.exclusiveMinimum],
  ['max', node.maximum],
  ['lt', node.exclusiveMaximum],
];

const IS_INTEGER = member({ kind: 'import', name: 'Number', value: Number }, 'isInteger');

/** The refinement for any integer, marked so that `.isInt` and `z.toJSONSchema` know it for one. */
function integerCheck(zod: Zod4, message: string): z.core.$ZodCheck<number> {
  const check = zod.number().refine(Number.isInteger, message).def.checks?.[0] as z.core.$ZodCheck;
  check._zod.onattach.push((schema: z.core.$ZodType) => {
    schema._zod.bag.format ??= 'int';
  });
  return check as z.core.$ZodCheck<number>;
}

export function numberSchema(node: NumberNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<BoundName | 'integer' | 'multipleOf' | 'allowInfinity'>;
  const { integer, multipleOf, minimum = -Infinity, maximum = Infinity } = node;
  const lowest = Math.max(minimum, node.exclusiveMinimum ?? -Infinity);
  const highest = Math.min(maximum, node.exclusiveMaximum ?? Infinity);
  const size = Math.max(-lowest, highest);
  const safe = integer && size <= Number.MAX_SAFE_INTEGER;
  const divides = safe && size < EXACT_MULTIPLES && Number.isInteger(multipleOf);

  let schema = chain(
    zod(safe ? 'int' : 'number', ...paramsOf(node, mapper)),
    [...boundCalls(node), ['multipleOf', divides ? multipleOf : undefined]],
    checkParamsOf(node, mapper),
  );
  if (integer && !safe) {
    const { message } = node;
    const custom = typeof message === 'string' ? message : message?.invalid_type;
    const text = custom ?? 'Expected an integer';
    schema = mapper.live
      ? method(schema, 'check', value(integerCheck(mapper.live, text)))
      : method(schema, 'refine', IS_INTEGER, value(text));
  }
  schema = mapper.withRules(schema, { multipleOf: divides ? undefined : given(multipleOf) }, node);
  return withInfinities(schema, node, mapper);
}

export function withInfinities(schema: Expression, node: NumberNode, { zod }: Mapper): Expression {
  const { minimum = -Infinity, maximum = Infinity } = node;
  if (!node.allowInfinity || node.integer || node.multipleOf) return schema;
  const infinities = [
    ...(minimum === -Infinity && node.exclusiveMinimum === undefined ? [-Infinity] : []),
    ...(maximum === Infinity && node.exclusiveMaximum === undefined ? [Infinity] : []),
  ];
  return infinities.length > 0 ? method(schema, 'or', zod('literal', value(infinities))) : schema;
}

export function bigintSchema(node: BigintNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<BoundName | 'multipleOf'>;
  const calls: [string, unknown][] = [...boundCalls(node), ['multipleOf', node.multipleOf]];
  return chain(zod('bigint', ...paramsOf(node, mapper)), calls, checkParamsOf(node, mapper));
}

export function dateSchema(node: DateNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<BoundName>;
  const { minimum, maximum, exclusiveMinimum: after, exclusiveMaximum: before } = node;
  const date = (time: number | undefined) => (time === undefined ? undefined : new Date(time));
  const params = checkParamsOf(node, mapper);
  let schema = chain(
    zod('date', ...paramsOf(node, mapper)),
    [
      ['min', date(minimum)],
      ['max', date(maximum)],
    ],
    params,
  );
  if (after !== undefined)
    schema = method(schema, 'check', zod('gt', value(date(after)), ...params));
  if (before !== undefined)
    schema = method(schema, 'check', zod('lt', value(date(before)), ...params));
  return schema;
}

export const isTextEnum = ({ values }: EnumNode): boolean =>
  values.every((one) => typeof one === 'string');

export function enumSchema(node: EnumNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<'values'>;
  const { values } = node;
  const params = paramsOf(node, mapper);
  if (!values.every(isPrimitive)) return judgedByCore(node, mapper);
  if (values.length === 0) return zod('never', ...params);
  if (values.length === 1) return zod('literal', value(values[0]), ...params);
  return zod(isTextEnum(node) ? 'enum' : 'literal', value(values), ...params);
}

export function instanceSchema(node: InstanceNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<'of'>;
  const name = typeof node.of === 'string' ? node.of : node.of.name;
  const global: unknown = Reflect.get(globalThis, name);
  const isGlobal = typeof global === 'function' && /^[A-Z]\w*$/.test(name);
  if (isGlobal && (node.of === name || node.of === global)) {
    if (name === 'File' && mapper.behaviour.hasZod4) return zod('file', ...paramsOf(node, mapper));
    return zod('instanceof', { kind: 'import', name, value: global }, ...paramsOf(node, mapper));
  }
  if (typeof node.of === 'string') return judgedByCore(node, mapper);
  return zod('instanceof', value(node.of), ...paramsOf(node, mapper));
}
