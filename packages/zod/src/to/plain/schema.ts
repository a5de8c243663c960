import { changesValue, type Node, type NumberNode, type TransformNode } from '@plainspec/core';
import { type BoundName, type Handled, Type, typesOf } from '@plainspec/core/internal';
import { type Expression, method } from '@plainspec/emit';
import { EXACT_MULTIPLES } from '../../multiples.js';
import { standingFor } from '../annotations.js';
import { boundCalls, withInfinities } from '../scalars.js';
import { STRING_METHODS } from '../steps.js';
import { chain, checkParamsOf, type Mapper, member, paramsOf } from '../syntax.js';
import { plainIntersection } from './intersections.js';
import { coercionOf, lossOf } from './losses.js';
import { plainObject } from './objects.js';
import { restate } from './restate.js';

const INT32 = { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 };
const SAFE = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };

function numberSchema(node: NumberNode, mapper: Mapper): Expression {
  node satisfies Handled<BoundName | 'integer' | 'multipleOf' | 'allowInfinity'>;
  const { zod, plain } = mapper;
  const { hasZod4 } = mapper.behaviour;
  const { integer, multipleOf, minimum = -Infinity, maximum = Infinity } = node;
  const lowest = Math.max(minimum, node.exclusiveMinimum ?? -Infinity);
  const highest = Math.min(maximum, node.exclusiveMaximum ?? Infinity);
  const size = Math.max(-lowest, highest);
  const divides = integer && size < EXACT_MULTIPLES && Number.isInteger(multipleOf);
  if (multipleOf !== undefined && !divides) plain?.warn('multiple-of');
  if (integer && hasZod4 && size > SAFE.maximum) plain?.warn('integer');
  if (!integer && !hasZod4 && !node.allowInfinity && size === Infinity) plain?.warn('infinity');

  const isInt32 = minimum === INT32.minimum || maximum === INT32.maximum;
  const fitsInt32 = hasZod4 && isInt32 && lowest >= INT32.minimum && highest <= INT32.maximum;
  const name = integer ? (fitsInt32 ? 'int32' : 'int') : 'number';
  // `z.int()` and `z.int32()` have bounds of their own.
  const own = integer && hasZod4 ? (fitsInt32 ? INT32 : SAFE) : undefined;
  const stated = {
    ...node,
    minimum: own && minimum <= own.minimum ? undefined : node.minimum,
    maximum: own && maximum >= own.maximum ? undefined : node.maximum,
  };
  const schema = chain(
    zod(name, ...paramsOf(node, mapper)),
    [...boundCalls(stated), ['multipleOf', multipleOf]],
    checkParamsOf(node, mapper),
  );
  return hasZod4 ? withInfinities(schema, node, mapper) : schema;
}

const CONVERSIONS: Readonly<Record<string, (value: never) => unknown>> = {
  string: String,
  number: Number,
  boolean: Boolean,
};

/** No conversion throws on these. */
const CONVERTIBLE = Type.string | Type.number | Type.boolean | Type.null;

function transformSchema(node: TransformNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  const { inner, step } = node;
  const schema = mapper.schema(inner);
  const coercion = coercionOf(node);
  const convert = coercion && CONVERSIONS[coercion];
  if (convert && !(typesOf(inner) & ~CONVERTIBLE) && !changesValue(inner)) {
    return method(schema, 'transform', { kind: 'import', name: convert.name, value: convert });
  }
  if (coercion) {
    mapper.plain?.warn('coercion');
    return method(schema, 'pipe', method(member(mapper.z, 'coerce'), coercion));
  }
  const name = STRING_METHODS[String(step.transform)];
  if (!name) return method(schema, 'readonly');
  let first = inner;
  while (first.kind === 'transform') first = first.inner;
  const isZodString = first.kind === 'string' && !restate(first, mapper);
  return isZodString ? method(schema, name) : method(schema, 'pipe', method(zod('string'), name));
}

/** A node's schema in a plain module, where that is not the schema of the exact mapping. */
export function plainSchema(node: Node, mapper: Mapper): Expression | undefined {
  const other = lossOf(node)?.instead ?? restate(node, mapper);
  if (other) return standingFor(other, node, mapper);
  switch (node.kind) {
    case 'number':
      return numberSchema(node, mapper);
    case 'enum':
      // Zod 3 compares a literal by `===`.
      return node.values.length === 1 && Number.isNaN(node.values[0]) && !mapper.behaviour.hasZod4
        ? mapper.zod('nan', ...paramsOf(node, mapper))
        : undefined;
    case 'object':
      return plainObject(node, mapper);
    case 'intersection':
      return plainIntersection(node, mapper);
    case 'transform':
      return transformSchema(node, mapper);
    default:
      return undefined;
  }
}
