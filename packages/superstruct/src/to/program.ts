import type { Definition, Node } from '@plainspec/core';
import { orderDefinitions, typesOf } from '@plainspec/core/internal';
import { commentOf, type Expression, type Program, value } from '@plainspec/emit';
import { convertArray, convertMap, convertSet } from './collections.js';
import {
  convertFallback,
  convertIntersection,
  convertStep,
  convertUnion,
  withVerdict,
} from './composites.js';
import { convertObject } from './objects.js';
import {
  bare,
  byCore,
  convertDate,
  convertEnum,
  convertInstance,
  convertNumber,
  convertString,
} from './scalars.js';
import { helper, type Mapper, native } from './vocabulary.js';

/** What differs between live structs and source text. */
export interface Backend extends Pick<Mapper, 'variant' | 'factory'> {
  /** Gets the struct of each node. */
  finish(node: Node, struct: Expression): Expression;
}

export interface Conversion extends Program {
  /** The nodes that became structs. */
  readonly nodes: ReadonlySet<Node>;
  /** Those of them that needed core. */
  readonly backed: ReadonlySet<Node>;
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
  const definitions = new Map<Definition, Expression>();
  const converted = new Map<Node, Expression>();
  const backed = new Set<Node>();

  const mapper: Mapper = {
    variant: backend.variant,
    factory: backend.factory,
    guard(owner, struct, rules) {
      backed.add(owner);
      return helper('guarded', struct, { kind: 'validator', node: rules });
    },
    convert(node) {
      const known = converted.get(node);
      if (known) return known;
      let struct = convertKind(node);
      if (node.message && !KEEPS_MESSAGE.has(node.kind) && !backed.has(node)) {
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
      case 'enum':
        return convertEnum(node, mapper);
      case 'string':
        return convertString(node, mapper);
      case 'number':
        return convertNumber(node, mapper);
      case 'bigint': {
        const { kind: _kind, ...rules } = bare(node);
        const hasRules = Object.values(rules).some((rule) => rule !== undefined);
        return hasRules ? mapper.guard(node, native('bigint'), bare(node)) : native('bigint');
      }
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
        const entries = node.cases.map((item) => [item.kind, mapper.convert(item)] as const);
        return helper('byType', { kind: 'object', entries });
      }
      case 'symbol':
      case 'not':
      case 'conditional':
        return byCore(node, mapper);
      case 'unevaluated':
        return withVerdict(node, mapper.convert(node.inner), mapper);
      case 'ref': {
        const body: Expression = { kind: 'variable', definition: node.definition };
        return definitions.has(node.definition) ? body : native('lazy', { kind: 'thunk', body });
      }
      case 'refine':
      case 'transform':
        return convertStep(node, mapper);
      case 'pipe':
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
    // Asking in this order keeps the question shallow, however long a chain of references is.
    typesOf(definition.node);
    definitions.set(definition, describe(definition.node));
  }
  return { definitions, root: describe(root), nodes: new Set(converted.keys()), backed };
}
