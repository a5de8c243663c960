import type {
  BigintNode,
  Bounds,
  DateNode,
  EnumNode,
  InstanceNode,
  NumberNode,
  SimpleNode,
  StringNode,
} from '@plainspec/core';
import {
  type BoundName,
  type Handled,
  isPrimitive,
  regExpOf,
  rulesOf,
} from '@plainspec/core/internal';
import { type Expression, value } from '@plainspec/emit';
import { byCore, forGuard } from './guards.js';
import { global, list, type Mapper, native } from './vocabulary.js';

export function convertSimple(node: SimpleNode, mapper: Mapper): Expression {
  node satisfies Handled<never>;
  switch (node.kind) {
    case 'any':
      return native('unknown');
    case 'never':
    case 'boolean':
      return native(node.kind);
    case 'null':
      return native('literal', value(null));
    case 'undefined':
      return native('literal', value(undefined));
    case 'function':
      return native('func');
    case 'symbol':
      return byCore(node, mapper);
  }
}

export function convertString(node: StringNode, mapper: Mapper): Expression {
  node satisfies Handled<'minLength' | 'maxLength' | 'lengthUnit' | 'patterns' | 'format'>;
  const { minLength = 0, maxLength = Infinity, lengthUnit, format } = node;
  // Superstruct counts UTF-16 units, which agrees with code points only on what is empty.
  const countsUnits =
    lengthUnit === 'utf16' || (minLength <= 1 && [0, Infinity].includes(maxLength));
  let struct = native('string');
  if (countsUnits) struct = sized(struct, minLength, maxLength);
  for (const pattern of node.patterns ?? []) {
    struct = native('pattern', struct, value(regExpOf(pattern)));
  }
  if (node.message) return mapper.guard(node, struct, forGuard(node));
  if (countsUnits && !format) return struct;
  const lengths = countsUnits ? {} : { minLength: node.minLength, maxLength: node.maxLength };
  return mapper.guard(node, struct, { kind: 'string', format, ...lengths });
}

export function sized(struct: Expression, min = 0, max = Infinity): Expression {
  if (min === 0 && max === Infinity) return struct;
  if (min === 0 && max === 0) return native('empty', struct);
  if (min === 1 && max === Infinity) return native('nonempty', struct);
  return native('size', struct, value(min), ...(min === max ? [] : [value(max)]));
}

function bounded(
  base: Expression,
  bounds: Bounds<number>,
  spell: (bound: number) => unknown,
): Expression {
  const exclusive = value({ exclusive: true });
  const limits = [
    ['min', bounds.minimum],
    ['min', bounds.exclusiveMinimum, exclusive],
    ['max', bounds.maximum],
    ['max', bounds.exclusiveMaximum, exclusive],
  ] as const;
  let struct = base;
  for (const [name, bound, ...options] of limits) {
    if (bound !== undefined) struct = native(name, struct, value(spell(bound)), ...options);
  }
  return struct;
}

export function convertNumber(node: NumberNode, mapper: Mapper): Expression {
  node satisfies Handled<BoundName | 'integer' | 'multipleOf' | 'allowInfinity'>;
  let struct = native(node.integer ? 'integer' : 'number');
  const isClosed =
    Number.isFinite(node.minimum ?? node.exclusiveMinimum) &&
    Number.isFinite(node.maximum ?? node.exclusiveMaximum);
  if (!(node.integer || node.allowInfinity || isClosed || node.multipleOf !== undefined)) {
    const test: Expression = { kind: 'member', target: global('Number'), name: 'isFinite' };
    struct = native('refine', struct, value('finite'), test);
  }
  struct = bounded(struct, node, Number);
  if (node.message) return mapper.guard(node, struct, forGuard(node));
  if (node.multipleOf === undefined) return struct;
  return mapper.guard(node, struct, { kind: 'number', multipleOf: node.multipleOf });
}

/** Superstruct's `min` and `max` are typed for numbers and dates only, so core judges every rule. */
export function convertBigint(node: BigintNode, mapper: Mapper): Expression {
  node satisfies Handled<BoundName | 'multipleOf'>;
  const needsGuard = rulesOf(node).length > 0 || node.message !== undefined;
  return needsGuard ? mapper.guard(node, native('bigint'), forGuard(node)) : native('bigint');
}

export function convertDate(node: DateNode): Expression {
  node satisfies Handled<BoundName>;
  return bounded(native('date'), node, (time) => new Date(time));
}

export function convertEnum(node: EnumNode, mapper: Mapper): Expression {
  node satisfies Handled<'values'>;
  const { values } = node;
  if (!values.every(isPrimitive)) return byCore(node, mapper);
  // `enums` is typed for strings or for numbers, and `literal` never matches NaN.
  const groups = [
    values.filter((item) => typeof item === 'string'),
    values.filter((item) => typeof item === 'number'),
    ...values.filter((item) => !['string', 'number'].includes(typeof item)).map((item) => [item]),
  ].filter((group) => group.length > 0);
  if (groups.length > 1) {
    const members = groups.map((group) => mapper.convert({ kind: 'enum', values: group }));
    return native('union', list(members));
  }
  if (values.length === 0) return native('never');
  const isLiteral = values.length === 1 && !Number.isNaN(values[0]);
  return isLiteral ? native('literal', value(values[0])) : native('enums', value(values));
}

const CLASS_NAME = /^[A-Z]\w*$/;

export function convertInstance(node: InstanceNode, mapper: Mapper): Expression {
  node satisfies Handled<'of'>;
  if (typeof node.of !== 'string') return native('instance', value(node.of));
  if (node.of === 'RegExp') return native('regexp');
  const exists = CLASS_NAME.test(node.of) && typeof Reflect.get(globalThis, node.of) === 'function';
  return exists ? native('instance', global(node.of)) : byCore(node, mapper);
}
