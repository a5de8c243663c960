import type {
  Bounds,
  DateNode,
  EnumNode,
  InstanceNode,
  Node,
  NumberNode,
  StringNode,
} from '@plainspec/core';
import { type Expression, value } from '@plainspec/emit';
import { isPrimitive } from '../analysis.js';
import { global, list, type Mapper, native } from './vocabulary.js';

/** The node without what it only carries along, which would clutter a guard in source. */
export function bare<N extends Node>(node: N): N {
  const { annotations: _a, default: _d, definitions: _s, ...rest } = node;
  return rest as N;
}

/** Leaves the whole node to core. */
export const byCore = (node: Node, mapper: Mapper): Expression =>
  mapper.guard(node, native('unknown'), bare(node));

export function convertString(node: StringNode, mapper: Mapper): Expression {
  const { minLength = 0, maxLength = Infinity, lengthUnit, format } = node;
  // Superstruct counts UTF-16 units, which agrees with code points only on what is empty.
  const countsUnits =
    lengthUnit === 'utf16' || (minLength <= 1 && [0, Infinity].includes(maxLength));
  let struct = native('string');
  if (countsUnits) struct = sized(struct, minLength, maxLength);
  for (const { source, flags } of node.patterns ?? []) {
    struct = native('pattern', struct, value(new RegExp(source, flags)));
  }
  if (node.message) return mapper.guard(node, struct, bare(node));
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
  let struct = native(node.integer ? 'integer' : 'number');
  const isClosed =
    Number.isFinite(node.minimum ?? node.exclusiveMinimum) &&
    Number.isFinite(node.maximum ?? node.exclusiveMaximum);
  if (!(node.integer || node.allowInfinity || isClosed || node.multipleOf !== undefined)) {
    const test: Expression = { kind: 'member', target: global('Number'), name: 'isFinite' };
    struct = native('refine', struct, value('finite'), test);
  }
  struct = bounded(struct, node, Number);
  if (node.message) return mapper.guard(node, struct, bare(node));
  if (node.multipleOf === undefined) return struct;
  return mapper.guard(node, struct, { kind: 'number', multipleOf: node.multipleOf });
}

export const convertDate = (node: DateNode): Expression =>
  bounded(native('date'), node, (time) => new Date(time));

export function convertEnum(node: EnumNode, mapper: Mapper): Expression {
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

export function convertInstance(node: InstanceNode, mapper: Mapper): Expression {
  if (typeof node.of !== 'string') return native('instance', value(node.of));
  if (node.of === 'RegExp') return native('regexp');
  const exists =
    /^[A-Z]\w*$/.test(node.of) && typeof Reflect.get(globalThis, node.of) === 'function';
  return exists ? native('instance', global(node.of)) : byCore(node, mapper);
}
