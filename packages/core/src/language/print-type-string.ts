import type {
  ArrayNode,
  BigintNode,
  MapNode,
  Node,
  NumberNode,
  Pattern,
  SetNode,
  StringNode,
} from '../tree/nodes.js';
import { hasExtras, type RuleName, rulesOf } from '../tree/rules.js';
import { readPattern } from './pattern.js';
import { FORMAT_NAMES } from './type-names.js';
import { namePatternFor } from './type-string.js';

/** Past this length, a union reads better as a list. */
const LONGEST_UNION = 200;

export function printLiteral(value: unknown): string | undefined {
  if (typeof value === 'string') {
    const escaped = JSON.stringify(value).slice(1, -1);
    return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (Object.is(value, -0)) return '-0';
  return value === null || typeof value === 'boolean' || Number.isFinite(value)
    ? `${value}`
    : undefined;
}

/** The flags to write for a pattern, if the usual reading of them gives it back. */
export function writtenFlags({ source, flags }: Pattern): string | undefined {
  const written = flags.replace('u', '');
  return readPattern(source, written).flags === [...flags].sort().join('') ? written : undefined;
}

function printPattern(pattern: Pattern): string | undefined {
  const flags = writtenFlags(pattern);
  const closes = /^(?:[^\\/[\n\r]|\\.|\[(?:[^\\\]\n\r]|\\.)*\])+$/.test(pattern.source);
  return flags !== undefined && closes ? `/${pattern.source}/${flags}` : undefined;
}

function printName(name: string): string | undefined {
  const pattern = namePatternFor(name);
  pattern.lastIndex = 0;
  return pattern.exec(name)?.[0] === name ? name : printLiteral(name);
}

function printRange(min?: number | bigint, max?: number | bigint): string[] {
  if (min === undefined && max === undefined) return [];
  if (min !== undefined && max !== undefined && min > max) return [`>=${min}`, `<=${max}`];
  return [min === max ? `${min}` : `${min ?? ''}..${max ?? ''}`];
}

const constrained = (name: string, constraints: readonly string[]): string =>
  constraints.length > 0 ? `${name}(${constraints.join(', ')})` : name;

/** A type string, and the rules of the node that it could not state. */
export interface TypeString {
  readonly text: string;
  readonly rest: readonly RuleName[];
}

/** `text` as the type string of a node, of whose rules it states those named. */
const stating = (node: Node, text: string, ...stated: (RuleName | false)[]): TypeString => ({
  text,
  rest: rulesOf(node).filter((name) => !stated.includes(name)),
});

function either(parts: readonly (string | undefined)[]): TypeString | undefined {
  const text = parts.join(' | ') || 'never';
  return parts.includes(undefined) || (parts.length > 1 && text.length > LONGEST_UNION)
    ? undefined
    : { text, rest: [] };
}

function printString(node: StringNode): TypeString {
  const name = node.format && [...FORMAT_NAMES].find(([, format]) => format === node.format)?.[0];
  const patterns = node.patterns?.map(printPattern);
  const inline = patterns?.every((pattern) => pattern !== undefined);
  const range = printRange(node.minLength, node.maxLength);
  const text = constrained(name ?? 'string', inline ? range.concat(patterns as string[]) : range);
  return stating(node, text, 'minLength', 'maxLength', !!name && 'format', !!inline && 'patterns');
}

function printNumber(node: NumberNode | BigintNode): TypeString {
  const bounds = printRange(node.minimum, node.maximum);
  if (node.exclusiveMinimum !== undefined) bounds.unshift(`>${node.exclusiveMinimum}`);
  if (node.exclusiveMaximum !== undefined) bounds.push(`<${node.exclusiveMaximum}`);
  const text = constrained(node.kind === 'number' && node.integer ? 'integer' : node.kind, bounds);
  return stating(
    node,
    text,
    'integer',
    'minimum',
    'maximum',
    'exclusiveMinimum',
    'exclusiveMaximum',
  );
}

/** Gives the text that states all of a node, if one does. */
type Whole = (node: Node) => string | undefined;

function printArray(node: ArrayNode, whole: Whole): TypeString {
  const { items } = node;
  const item = items && whole(items);
  if (node.prefixItems?.length || (items && item === undefined)) return stating(node, 'array');
  const several = items?.kind === 'union' || (items?.kind === 'enum' && items.values.length > 1);
  const operand = several ? `(${item})` : item;
  const name = items ? `${operand}[]` : 'array';
  const text = constrained(name, printRange(node.minItems, node.maxItems));
  return stating(node, text, 'items', 'minItems', 'maxItems');
}

function printCollection(node: MapNode | SetNode, whole: Whole): TypeString {
  const keys = node.kind === 'map' && whole(node.keys) === 'any' && 'keys';
  return stating(node, node.kind, keys, whole(node.values) === 'any' && 'values');
}

/** Makes a printer of type strings. `nameOf` gives a reference's name. */
export function typeStringPrinter(
  nameOf: (ref: Node & { kind: 'ref' }) => string,
): (node: Node) => TypeString | undefined {
  const printed = new Map<Node, TypeString | undefined>();

  function whole(node: Node): string | undefined {
    const part = hasExtras(node) ? undefined : print(node);
    return part?.rest.length === 0 ? part.text : undefined;
  }

  function build(node: Node): TypeString | undefined {
    switch (node.kind) {
      case 'enum':
        return either(
          node.values.map((value) => (value === undefined ? 'undefined' : printLiteral(value))),
        );
      case 'string':
        return printString(node);
      case 'number':
      case 'bigint':
        return printNumber(node);
      case 'array':
        return printArray(node, whole);
      case 'map':
      case 'set':
        return printCollection(node, whole);
      case 'union':
        return node.exclusive || node.tag !== undefined
          ? undefined
          : either(node.members.map(whole));
      case 'ref':
        return { text: `#${printName(nameOf(node))}`, rest: [] };
      case 'any':
      case 'never':
      case 'null':
      case 'undefined':
      case 'boolean':
      case 'symbol':
      case 'function':
      case 'date':
      case 'object':
        return stating(node, node.kind);
      default:
        return undefined;
    }
  }

  function print(node: Node): TypeString | undefined {
    if (!printed.has(node)) printed.set(node, build(node));
    return printed.get(node);
  }

  return print;
}
