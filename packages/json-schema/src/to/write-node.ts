import type { Definition, Node } from '@plainspec/core';
import {
  typeKeyword,
  withoutType,
  writeConditional,
  writeIntersection,
  writeNot,
  writeUnion,
} from './applicators.js';
import { writeArray } from './arrays.js';
import { allOf, listing, nothing } from './combine.js';
import { writeObject } from './objects.js';
import { writeDate, writeEnum, writeNumber, writeString } from './scalars.js';
import { writeFallback, writePipe, writeRefine, writeTransform } from './steps.js';
import { writeUnevaluated } from './unevaluated.js';
import type { Schema, Writer } from './writer.js';

/** The schema of one node, without its annotations. */
export function writeNode(
  node: Node,
  writer: Writer,
  refer: (definition: Definition) => Schema,
): Schema {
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
    case 'symbol':
    case 'function':
    case 'map':
    case 'set':
    case 'instance':
      writer.lose(`JSON has no ${NAMES[node.kind] ?? node.kind}`);
      return {};
    case 'union':
      return writeUnion(node, writer);
    case 'intersection':
      return writeIntersection(node, writer);
    case 'perType': {
      const cases = node.cases.map((one) => withoutType(writer.write(one), one.kind));
      return allOf(cases, writer.target);
    }
    case 'not':
      return writeNot(node, writer);
    case 'conditional':
      return writeConditional(node, writer);
    case 'unevaluated':
      return writeUnevaluated(node, writer, writer.isExact(node.inner) ? typeKeyword(node) : {});
    case 'ref':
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

const NAMES: Partial<Record<Node['kind'], string>> = {
  map: 'Map',
  set: 'Set',
  instance: 'instances of classes',
};
