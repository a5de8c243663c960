import type { Definition, Node, SimpleNode } from '@plainspec/core';
import type { BoundName, Handled } from '@plainspec/core/internal';
import {
  typeKeyword,
  writeConditional,
  writeIntersection,
  writeNot,
  writePerType,
  writeUnion,
} from './applicators.js';
import { writeArray } from './arrays.js';
import { listing, nothing } from './combine.js';
import { writeObject } from './objects.js';
import { writeDate, writeEnum, writeNumber, writeString } from './scalars.js';
import { writeFallback, writePipe, writeRefine, writeTransform } from './steps.js';
import { writeUnevaluated } from './unevaluated.js';
import type { Schema, Writer } from './writer.js';

/** A type that JSON lacks is lost whole, with all its rules. */
function loseType(name: string, writer: Writer): Schema {
  writer.lose(`JSON has no ${name}`);
  return {};
}

function writeSimple(node: SimpleNode, writer: Writer): Schema {
  node satisfies Handled<never>;
  switch (node.kind) {
    case 'any':
      return {};
    case 'never':
    case 'undefined':
      return nothing();
    case 'null':
      return listing([null], writer.target);
    case 'boolean':
      return { type: 'boolean' };
    case 'symbol':
    case 'function':
      return loseType(node.kind, writer);
  }
}

/** The schema of one node, without its annotations. */
export function writeNode(
  node: Node,
  writer: Writer,
  refer: (definition: Definition) => Schema,
): Schema {
  switch (node.kind) {
    case 'any':
    case 'never':
    case 'undefined':
    case 'null':
    case 'boolean':
    case 'symbol':
    case 'function':
      return writeSimple(node, writer);
    case 'enum':
      return writeEnum(node, writer);
    case 'string':
      return writeString(node, writer);
    case 'number':
      return writeNumber(node, writer);
    case 'date':
      return writeDate(node, writer);
    case 'array':
      return writeArray(node, writer);
    case 'object':
      return writeObject(node, writer);
    case 'bigint':
      node satisfies Handled<BoundName | 'multipleOf'>;
      return loseType('bigint', writer);
    case 'map':
      node satisfies Handled<'keys' | 'values' | 'minSize' | 'maxSize'>;
      return loseType('Map', writer);
    case 'set':
      node satisfies Handled<'values' | 'minSize' | 'maxSize'>;
      return loseType('Set', writer);
    case 'instance':
      node satisfies Handled<'of'>;
      return loseType('instances of classes', writer);
    case 'union':
      return writeUnion(node, writer);
    case 'intersection':
      return writeIntersection(node, writer);
    case 'perType':
      return writePerType(node, writer);
    case 'not':
      return writeNot(node, writer);
    case 'conditional':
      return writeConditional(node, writer);
    case 'unevaluated':
      return writeUnevaluated(node, writer, writer.isExact(node.inner) ? typeKeyword(node) : {});
    case 'ref':
      node satisfies Handled<'definition'>;
      return refer(node.definition);
    case 'refine':
      return writeRefine(node, writer);
    case 'transform':
      return writeTransform(node, writer);
    case 'pipe':
      return writePipe(node, writer);
    case 'fallback':
      return writeFallback(node, writer);
  }
}
