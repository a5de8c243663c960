import {
  type ArrayNode,
  type Definition,
  defaultOf,
  type FallbackNode,
  type Field,
  type InstanceNode,
  type Node,
  type ObjectNode,
  type PerTypeNode,
  type TransformNode,
} from '@plainspec/core';
import { BUILTIN_RESULTS } from '@plainspec/logic';
import { DEFINED, typedMembers } from '../present-keys.js';
import { affordable } from './breadth.js';
import { commentOf } from './comments.js';
import { list } from './layout.js';
import { isPlainName } from './literals.js';
import {
  arrayOf,
  atom,
  enclosed,
  includes,
  intersectionOf,
  isWord,
  isWords,
  type Member,
  objectOf,
  operand,
  type Type,
  typeLayout,
  unionOf,
  unknown,
  without,
  word,
} from './type-syntax.js';
import { primitiveLiteral } from './value.js';

export interface TypeContext {
  readonly io: 'input' | 'output';
  /** The type name of a definition, or of a node that is declared on its own. */
  nameOf(target: Definition | Node): string | undefined;
  /** Writes `key?: T | undefined`, as schema libraries infer it. */
  readonly explicitUndefined?: boolean;
  /** The comment of a field, in place of all that its annotations say. */
  readonly fieldComment?: (node: Node) => string | undefined;
}

const GENERIC_CLASSES = ['Array', 'Map', 'Promise', 'Set', 'WeakMap', 'WeakRef', 'WeakSet'];

/** The name of the class, if it is a global one that source can refer to. */
export function globalNameOf({ of }: InstanceNode): string | undefined {
  const name = typeof of === 'string' ? of : of.name;
  const found: unknown = Reflect.get(globalThis, name);
  const known = typeof of === 'string' ? typeof found === 'function' : found === of;
  return known && isPlainName(name) && /^[A-Z]/.test(name) ? name : undefined;
}

function instanceType(node: InstanceNode): Type {
  const name = globalNameOf(node) ?? 'object';
  return word(GENERIC_CLASSES.includes(name) ? `InstanceType<typeof ${name}>` : name);
}

/** The narrowest type that TypeScript has for a value. */
function valueType(value: unknown): Type {
  if (typeof value === 'function') return { kind: 'function' };
  if (typeof value === 'symbol') return word('symbol');
  if (typeof value === 'number') return word(Number.isFinite(value) ? `${value}` : 'number');
  if (typeof value !== 'object' || value === null) return word(primitiveLiteral(value));
  if (value instanceof Date) return word('Date');
  if (value instanceof Map) return word('Map<unknown, unknown>');
  if (value instanceof Set) return word('Set<unknown>');
  if (Array.isArray(value)) return atom(list('[]', Array.from(value, valueType).map(typeLayout)));
  const members = Object.entries(value).map(([key, entry]) => ({ key, type: valueType(entry) }));
  return members.length > 0 ? objectOf(members) : word('Record<string, never>');
}

const JSON_TYPES = {
  string: 'string',
  number: 'number',
  array: 'unknown[]',
  object: 'Record<string, unknown>',
} as const;

/** The one JSON type that a node allows, where that is plain to see. */
function jsonTypeOf(start: Node): keyof typeof JSON_TYPES | undefined {
  let node = start;
  while (node.kind === 'ref') node = node.definition.node;
  return Object.hasOwn(JSON_TYPES, node.kind) ? (node.kind as keyof typeof JSON_TYPES) : undefined;
}

/** Returns a function that writes out a node's type, with names for the named nodes inside it. */
export function createTyper(context: TypeContext): (node: Node) => Type {
  const { io, nameOf, explicitUndefined, fieldComment = commentOf } = context;

  /** `within` is the JSON type that an enclosing intersection has already settled on. */
  function typeOf(node: Node, within?: string): Type {
    const name = nameOf(node);
    return name ? word(name) : expand(node, within);
  }

  function expand(node: Node, within?: string): Type {
    switch (node.kind) {
      case 'not':
        return node === DEFINED ? unionOf([word('{}'), word('null')]) : unknown;
      case 'any':
      case 'conditional':
        return unknown;
      case 'never':
      case 'null':
      case 'undefined':
      case 'boolean':
      case 'symbol':
      case 'string':
      case 'number':
      case 'bigint':
        return word(node.kind);
      case 'function':
        return { kind: 'function' };
      case 'date':
        return word('Date');
      case 'enum':
        return unionOf(node.values.map(valueType));
      case 'array':
        return arrayType(node);
      case 'object':
        return objectType(node);
      case 'map':
        return atom(
          'Map<',
          typeLayout(typeOf(node.keys)),
          enclosed(', ', typeOf(node.values), '>'),
        );
      case 'set':
        return atom(enclosed('Set<', typeOf(node.values), '>'));
      case 'instance':
        return instanceType(node);
      case 'union':
        return unionOf(node.members.map((member) => typeOf(member, within)));
      case 'intersection': {
        const settled = node.members.map(jsonTypeOf).find(Boolean) ?? within;
        const members = typedMembers(node.members);
        const types = affordable(members).map((member) => typeOf(member, settled));
        const telling = types.filter((type) => !isWord(type, JSON_TYPES.object));
        const hasObject = telling.some((type) => type.kind === 'atom' && type.braces);
        return intersectionOf(hasObject ? telling : types);
      }
      case 'perType':
        return perType(node, within);
      case 'unevaluated':
      case 'refine':
        return typeOf(node.inner, within);
      case 'ref':
        return word(nameOf(node.definition) ?? 'unknown');
      case 'transform':
        return io === 'input' ? typeOf(node.inner) : transformed(node);
      case 'pipe':
        return typeOf(io === 'input' ? node.inner : node.next);
      case 'fallback':
        return fallbackType(node);
    }
  }

  function fallbackType({ inner, mode, value }: FallbackNode): Type {
    const type = typeOf(inner);
    if (io === 'input') return mode === 'catch' ? unknown : unionOf([type, word('undefined')]);
    const kept = mode === 'catch' ? type : without(type, 'undefined');
    const covered =
      mode === 'prefault' || typeof value === 'function' || includes(type, typeof value);
    return covered ? kept : unionOf([kept, valueType(value)]);
  }

  function transformed({ inner, step }: TransformNode): Type {
    if (typeof step.transform === 'function') return unknown;
    return step.transform === 'freeze' ? typeOf(inner) : word(BUILTIN_RESULTS[step.transform]);
  }

  function perType({ cases }: PerTypeNode, within: string | undefined): Type {
    const caseOf = (kind: string) => cases.find((node) => node.kind === kind);
    if (within) return expand(caseOf(within) ?? { kind: 'any' });
    const types = cases.map((node) => expand(node));
    if (types.every((type) => Object.values(JSON_TYPES).some((text) => isWord(type, text)))) {
      return unknown;
    }
    const others = Object.entries(JSON_TYPES).filter(([kind]) => !caseOf(kind));
    return unionOf([...types, ...[...others.map(([, text]) => text), 'boolean', 'null'].map(word)]);
  }

  function arrayType({ prefixItems = [], items, minItems = 0, maxItems }: ArrayNode): Type {
    const rest = items ? typeOf(items) : unknown;
    if (prefixItems.length === 0) return arrayOf(rest);
    const parts = prefixItems.slice(0, maxItems).map((item, index) => {
      return index < minItems ? typeLayout(typeOf(item)) : [operand(typeOf(item)), '?'];
    });
    const closed = isWord(rest, 'never') || (maxItems ?? Infinity) <= prefixItems.length;
    return atom(list('[]', closed ? parts : [...parts, ['...', typeLayout(arrayOf(rest))]]));
  }

  function member({ key, presence, node }: Field, listedAsRequired: boolean): Member {
    const type = typeOf(node);
    const comment = fieldComment(node);
    const filled = presence === 'optional' && io === 'output' && defaultOf(node) !== undefined;
    if (presence === 'required' || listedAsRequired || filled) {
      return { key, comment, type: without(type, 'undefined') };
    }
    const optional =
      presence === 'optional' || (presence === 'checked' && includes(type, 'undefined'));
    const stated = optional && explicitUndefined;
    return { key, comment, optional, type: stated ? unionOf([type, word('undefined')]) : type };
  }

  function objectType(node: ObjectNode): Type {
    const { additionalProperties: additional, patternProperties: patterns = [] } = node;
    const rest = [...patterns.map((entry) => entry.node), ...(additional ? [additional] : [])];
    const others = additional ? unionOf(rest.map((other) => typeOf(other))) : unknown;
    const required = new Set(node.required);
    const members = node.fields.map((field) => member(field, required.delete(field.key)));
    for (const key of required) members.push({ key, type: isWords(others) ? others : unknown });

    if (members.length > 0) {
      if (rest.every((other) => other.kind === 'never')) return objectOf(members);
      // The index signature must cover the fields too. Only short types are worth repeating in it.
      const covered = members.flatMap(({ type, optional }) =>
        optional ? [type, word('undefined')] : [type],
      );
      return objectOf(members, covered.every(isWords) ? unionOf([others, ...covered]) : unknown);
    }
    const keys = node.propertyNames?.kind === 'enum' ? node.propertyNames.values : [];
    if (keys.length > 0 && keys.every((key) => typeof key === 'string') && isWords(others)) {
      return objectOf([...new Set(keys)].map((key) => ({ key, optional: true, type: others })));
    }
    // Unlike `Record`, an index signature may refer to the type that it is part of.
    return isWord(others, 'unknown') ? word(JSON_TYPES.object) : objectOf([], others);
  }

  return (node) => expand(node);
}
