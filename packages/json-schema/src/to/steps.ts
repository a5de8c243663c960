import {
  compileTree,
  type FallbackNode,
  type Node,
  type PipeNode,
  type RefineNode,
  type StringNode,
  type TransformNode,
} from '@plainspec/core';
import type { Handled } from '@plainspec/core/internal';
import { BUILTIN_RESULTS } from '@plainspec/logic';
import { changesValue } from '../changes.js';
import { allOf, anyOf, beside } from './combine.js';
import { jsonFormOf, NOT_JSON } from './values.js';
import type { Schema, Writer } from './writer.js';

/** Up to this size, Zod's tolerance cannot take one integer for a multiple of another. */
const EXACT_INTEGERS = 1e15;

/** Zod takes a number that rounding has moved off a multiple, such as 0.1 + 0.2. `multipleOf` does not. */
function writeTolerantMultiple(multipleOf: number, writer: Writer): Schema {
  const isWhole = Number.isInteger(multipleOf) && multipleOf <= EXACT_INTEGERS;
  if (writer.advertises || (isWhole && !writer.widens)) return { multipleOf };
  writer.leaveOut(`JSON Schema cannot state the tolerance of a multiple of ${multipleOf}`);
  if (!isWhole) return {};
  const judgedExactly = { type: 'integer', minimum: -EXACT_INTEGERS, maximum: EXACT_INTEGERS };
  return { anyOf: [{ multipleOf }, { not: judgedExactly }] };
}

export function writeRefine(node: RefineNode, writer: Writer): Schema {
  node satisfies Handled<'inner' | 'step'>;
  const { inner, step } = node;
  const schema = writer.write(inner);
  if (typeof step.check === 'function') {
    const { name, residual } = step;
    if (residual) writer.mention('the source may hold refinements that could not be read');
    else writer.lose(`the check ${name} is code`);
    return schema;
  }
  const divisor = Math.abs(Number(step.args?.[0]));
  const isMultiple = step.check === 'float-multiple' || step.check === 'fixed-multiple';
  const seesThisSide = writer.side === 'output' || !changesValue(inner);
  if (isMultiple && seesThisSide && divisor > 0 && divisor < Infinity) {
    return allOf([schema, writeTolerantMultiple(divisor, writer)], writer.target);
  }
  writer.lose(`JSON Schema cannot state the check ${step.check}`);
  return schema;
}

export function writeTransform(node: TransformNode, writer: Writer): Schema {
  node satisfies Handled<'inner' | 'step'>;
  const { inner, step } = node;
  const { transform } = step;
  if (transform === 'freeze') return writer.write(inner);
  if (typeof transform === 'string')
    writer.lose(`JSON Schema cannot state the transform ${transform}`);
  else if (writer.side === 'output') writer.lose('the output of a transform is unknown');
  // A transform can fail a value only through its second parameter.
  else if (transform.length > 1) writer.lose('the transform can reject values');
  if (writer.side === 'input') return writer.write(inner);
  const type = typeof transform === 'string' && BUILTIN_RESULTS[transform];
  // Only these are always JSON's: a number may be `NaN`, and a container may hold anything.
  return type === 'string' || type === 'boolean' ? { type } : {};
}

/** Trimming only shortens, so a text that is long enough after it was long enough before. */
function lengthBeforeTrim(inner: Node, next: Node): StringNode | undefined {
  if (inner.kind !== 'transform' || inner.step.transform !== 'trim') return undefined;
  if (inner.inner.kind !== 'string' || next.kind !== 'string' || !next.minLength) return undefined;
  return { kind: 'string', minLength: next.minLength, lengthUnit: next.lengthUnit };
}

export function writePipe(node: PipeNode, writer: Writer): Schema {
  node satisfies Handled<'inner' | 'next'>;
  const { inner, next } = node;
  const isOutput = writer.side === 'output';
  if (isOutput) return writer.write(next);
  if (!changesValue(inner)) return allOf([writer.write(inner), writer.write(next)], writer.target);
  if (next.kind !== 'any') writer.lose('the rules after the pipe judge a changed value');
  const least = lengthBeforeTrim(inner, next);
  return allOf([writer.write(inner), least ? writer.write(least) : {}], writer.target);
}

export function writeFallback(node: FallbackNode, writer: Writer): Schema {
  node satisfies Handled<'inner' | 'mode' | 'value'>;
  const { inner, mode, value } = node;
  const { target } = writer;
  let schema = writer.write(inner);
  const form = jsonFormOf(value);
  if (writer.side === 'input') {
    if (mode === 'catch') schema = { anyOf: [schema, {}] };
  } else if (mode !== 'prefault' && value !== undefined) {
    if (typeof value === 'function') writer.mention('a function makes the fallback, unchecked');
    else if (changesValue(inner) || !compileTree(inner).is(value)) {
      schema = anyOf([schema, writer.write({ kind: 'enum', values: [value] })], target);
    }
  }
  return form === NOT_JSON ? schema : beside(schema, { default: form }, target);
}
