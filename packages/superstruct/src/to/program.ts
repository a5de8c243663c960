import type { Definition, Node } from '@plainspec/core';
import { type Handled, orderDefinitions, typesOf } from '@plainspec/core/internal';
import { commentOf, type Expression, type Program } from '@plainspec/emit';
import { refuseAsyncSteps } from './async-steps.js';
import { convertArray, convertMap, convertSet } from './collections.js';
import { convertFallback, convertIntersection, convertStep, convertUnion } from './composites.js';
import { byCore, withVerdict } from './guards.js';
import { convertObject } from './objects.js';
import {
  convertBigint,
  convertDate,
  convertEnum,
  convertInstance,
  convertNumber,
  convertSimple,
  convertString,
} from './scalars.js';
import { helper, type Mapper, native } from './vocabulary.js';

/** What differs between live structs and source text. */
export interface Backend extends Pick<Mapper, 'variant' | 'factory'> {
  /** Gets the struct of each node. */
  finish(node: Node, struct: Expression): Expression;
  /** Gets the `lazy` struct of each reference that closes a cycle. */
  recursive(node: Node, lazy: Expression): Expression;
}

export interface Conversion extends Program {
  /** The nodes that needed core. */
  readonly guarded: ReadonlySet<Node>;
}

/** Kinds whose own mapping already carries `message`, or that have no issues of their own. */
const KEEPS_MESSAGE = new Set<Node['kind']>([
  'any',
  'string',
  'number',
  'array',
  'object',
  'refine',
  'transform',
]);

/** The one mapping from a tree to Superstruct. */
export function toProgram(root: Node, backend: Backend): Conversion {
  refuseAsyncSteps(root);
  const definitions = new Map<Definition, Expression>();
  const converted = new Map<Node, Expression>();
  const guarded = new Set<Node>();

  const mapper: Mapper = {
    variant: backend.variant,
    factory: backend.factory,
    guard(owner, struct, rules) {
      guarded.add(owner);
      return helper('guarded', struct, { kind: 'validator', node: rules });
    },
    convert(node) {
      const known = converted.get(node);
      if (known) return known;
      let struct = convertKind(node);
      if (node.message && !KEEPS_MESSAGE.has(node.kind) && !guarded.has(node)) {
        struct = withVerdict(node, struct, mapper);
      }
      struct = backend.finish(node, struct);
      converted.set(node, struct);
      return struct;
    },
  };

  function convertKind(node: Node): Expression {
    switch (node.kind) {
      case 'any':
      case 'never':
      case 'boolean':
      case 'null':
      case 'undefined':
      case 'function':
      case 'symbol':
        return convertSimple(node, mapper);
      case 'enum':
        return convertEnum(node, mapper);
      case 'string':
        return convertString(node, mapper);
      case 'number':
        return convertNumber(node, mapper);
      case 'bigint':
        return convertBigint(node, mapper);
      case 'date':
        return convertDate(node);
      case 'instance':
        return convertInstance(node, mapper);
      case 'array':
        return convertArray(node, mapper);
      case 'object':
        return convertObject(node, mapper);
      case 'map':
        return convertMap(node, mapper);
      case 'set':
        return convertSet(node, mapper);
      case 'union':
        return convertUnion(node, mapper);
      case 'intersection':
        return convertIntersection(node, mapper);
      case 'perType': {
        node satisfies Handled<'cases'>;
        const entries = node.cases.map((item) => [item.kind, mapper.convert(item)] as const);
        return helper('byType', { kind: 'object', entries });
      }
      case 'not':
        node satisfies Handled<'inner'>;
        return byCore(node, mapper);
      case 'conditional':
        node satisfies Handled<'if' | 'then' | 'else'>;
        return byCore(node, mapper);
      case 'unevaluated':
        node satisfies Handled<'inner' | 'properties' | 'items'>;
        return withVerdict(node, mapper.convert(node.inner), mapper);
      case 'ref': {
        node satisfies Handled<'definition'>;
        const body: Expression = { kind: 'variable', definition: node.definition };
        if (definitions.has(node.definition)) return body;
        return backend.recursive(node, native('lazy', { kind: 'thunk', body }));
      }
      case 'refine':
      case 'transform':
        return convertStep(node, mapper);
      case 'pipe':
        node satisfies Handled<'inner' | 'next'>;
        return helper('piped', mapper.convert(node.inner), mapper.convert(node.next));
      case 'fallback':
        return convertFallback(node, mapper);
    }
  }

  function describe(node: Node): Expression {
    const comment = commentOf(node);
    return comment ? { ...mapper.convert(node), comment } : mapper.convert(node);
  }

  for (const definition of orderDefinitions(root)) {
    // `typesOf` follows references by recursion, and remembers. Asked in this order, it never goes
    // deeper than one definition, however long a chain of them is.
    typesOf(definition.node);
    definitions.set(definition, describe(definition.node));
  }
  return { definitions, root: describe(root), guarded };
}
