import { formats } from '../formats/index.js';
import { MAX_DATA_DEPTH, TOO_DEEP } from '../limits.js';
import type { Node, ObjectNode, UnionNode } from '../tree/nodes.js';
import { tagOf } from '../tree/tags.js';
import { isObject, Type, typeOf, typesOf } from '../tree/value-types.js';
import { type Context, passes, type Run } from './context.js';
import { type Bag, copyObject, readKey, setKey } from './properties.js';
import { runOf } from './run.js';
import { regExpOf } from './scalars.js';

/** Reads text as a value of this kind, or gives the text back. Nothing is guessed or rounded. */
function readText(kind: string, text: string): unknown {
  const bare = text.trim();
  const whole = /^[+-]?\d+$/.test(bare);
  if (kind === 'bigint' && whole) return BigInt(bare);
  if (kind === 'boolean' && /^(true|false)$/i.test(bare)) return bare.length === 4;
  if (kind === 'number' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(bare)) {
    const number = Number(bare);
    if (Number.isFinite(number) && (!whole || BigInt(number) === BigInt(bare))) return number;
  }
  if (kind === 'date' && (formats.date(bare) || formats['date-time'](bare))) {
    const date = new Date(bare.toUpperCase());
    if (!Number.isNaN(+date)) return date;
  }
  return text;
}

function judgesOf(node: ObjectNode, key: string, isField: boolean): Node[] {
  const matching = (node.patternProperties ?? [])
    .filter(({ pattern }) => regExpOf(pattern).test(key))
    .map((entry) => entry.node);
  const { additionalProperties: rest } = node;
  return rest && !isField && matching.length === 0 ? [rest] : matching;
}

type Readings = Map<Node, Map<unknown, unknown>>;

/** Makes a run for one value, whose strings it first replaces by the numbers, booleans, bigints and dates that `root` asks for. */
export function coercing(root: Node, run: Run): Run {
  let reading: unknown;
  // Unions try their members in turn, which under recursion would repeat all the work below them.
  const known: Readings = new Map();
  return (input, context) => {
    // A check of deep data starts again after each detour, and must then meet the same objects.
    reading ??= coerceValue(root, input, context, known);
    return run(reading, context, 0);
  };
}

function coerceValue(root: Node, input: unknown, context: Context, known: Readings): unknown {
  function inObject(node: ObjectNode, value: Bag, depth: number): Bag {
    let output = value;
    const change = (key: string, judge: Node): void => {
      const item = readKey(node, output, key);
      context.path[depth] = key;
      const result = coerce(judge, item, depth + 1);
      if (Object.is(result, item)) return;
      if (output === value) output = copyObject(node, value);
      setKey(output, key, result);
    };
    const names = new Set(node.fields.map(({ key }) => key));
    for (const field of node.fields) change(field.key, field.node);
    for (const key of Object.keys(value)) {
      for (const judge of judgesOf(node, key, names.has(key))) change(key, judge);
    }
    return output;
  }

  function inUnion(node: UnionNode, value: unknown, depth: number): unknown {
    const tag = tagOf(node);
    // A tag that is itself still text names no member yet.
    const members = tag?.members.get((value as Bag)[tag.key]) ?? node.members;
    const fits = (member: Node, reading: unknown): boolean =>
      passes(runOf(member), reading, context, depth);
    if (members.some((member) => fits(member, value))) return value;
    // Failing a fit, a reading of the right type gives better issues than the raw text would.
    let nearest = value;
    for (const member of members) {
      const reading = coerce(member, value, depth);
      if (fits(member, reading)) return reading;
      if (nearest === value && typesOf(member) & typeOf(reading)) nearest = reading;
    }
    return nearest;
  }

  function coerce(node: Node, value: unknown, depth: number): unknown {
    if (!(typeOf(value) & (Type.string | Type.array | Type.object))) return value;
    if (depth >= MAX_DATA_DEPTH && typeof value === 'object') throw TOO_DEEP;
    const inner = (child: Node | undefined, item: unknown): unknown =>
      child ? coerce(child, item, depth + 1) : item;
    switch (node.kind) {
      case 'number':
      case 'boolean':
      case 'bigint':
      case 'date':
        return typeof value === 'string' ? readText(node.kind, value) : value;
      case 'enum': {
        if (typeof value !== 'string' || node.values.includes(value)) return value;
        const readings = ['number', 'boolean', 'bigint'].map((kind) => readText(kind, value));
        return readings.find((reading) => node.values.includes(reading)) ?? value;
      }
      case 'array':
        if (!Array.isArray(value)) return value;
        return value.map((item, index) => inner(node.prefixItems?.[index] ?? node.items, item));
      case 'object':
        return isObject(value) ? inObject(node, value, depth) : value;
      case 'set':
        return value instanceof Set
          ? new Set([...value].map((item) => inner(node.values, item)))
          : value;
      case 'map':
        if (!(value instanceof Map)) return value;
        return new Map(
          [...value].map(([key, item]) => [inner(node.keys, key), inner(node.values, item)]),
        );
      case 'union':
      case 'intersection': {
        const results = known.get(node) ?? new Map<unknown, unknown>();
        if (!known.set(node, results).get(node)?.has(value)) {
          const result =
            node.kind === 'union'
              ? inUnion(node, value, depth)
              : node.members.reduce((reading, member) => coerce(member, reading, depth), value);
          results.set(value, result).set(result, result);
        }
        return results.get(value);
      }
      case 'perType': {
        const own = node.cases.find(({ kind }) => Type[kind] === typeOf(value));
        return own ? coerce(own, value, depth) : value;
      }
      case 'conditional': {
        const branch = passes(runOf(node.if), value, context, depth) ? node.then : node.else;
        return branch ? coerce(branch, value, depth) : value;
      }
      case 'ref':
        return coerce(node.definition.node, value, depth);
      default:
        return 'inner' in node && node.kind !== 'not' ? coerce(node.inner, value, depth) : value;
    }
  }

  return coerce(root, input, 0);
}
