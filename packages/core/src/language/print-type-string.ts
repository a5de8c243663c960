import type { Bounds, Node, Pattern } from '../tree/nodes.js';
import { hasExtras } from './combine.js';
import { readPattern } from './pattern.js';
import { FORMAT_NAMES } from './type-names.js';

/** Past this length, a union reads better as a list. */
const LONGEST_UNION = 200;

export function printLiteral(value: unknown): string | undefined {
  if (typeof value === 'string') {
    const escaped = JSON.stringify(value).slice(1, -1);
    return `'${escaped.replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`;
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

function printRange(min?: number | bigint, max?: number | bigint): string[] {
  if (min === undefined && max === undefined) return [];
  if (min !== undefined && max !== undefined && min > max) return [`>=${min}`, `<=${max}`];
  return [min === max ? `${min}` : `${min ?? ''}..${max ?? ''}`];
}

const printBounds = ({
  minimum,
  maximum,
  exclusiveMinimum: above,
  exclusiveMaximum: below,
}: Bounds<number | bigint>): string[] => [
  ...(above === undefined ? [] : [`>${above}`]),
  ...printRange(minimum, maximum),
  ...(below === undefined ? [] : [`<${below}`]),
];

const constrained = (name: string, constraints: readonly string[]): string =>
  constraints.length > 0 ? `${name}(${constraints.join(', ')})` : name;

/** A type string, and the rules of the node that it could not state. */
export interface TypeString {
  readonly text: string;
  readonly rest: readonly string[];
}

/** Makes a printer of type strings. `nameOf` gives a reference's name. */
export function typeStringPrinter(
  nameOf: (ref: Node & { kind: 'ref' }) => string,
): (node: Node) => TypeString | undefined {
  const printed = new Map<Node, TypeString | undefined>();

  /** The text that states all of a node, if one does. */
  function whole(node: Node): string | undefined {
    const part = hasExtras(node) ? undefined : print(node);
    return part?.rest.length === 0 ? part.text : undefined;
  }

  function stating(node: Node, text: string, ...stated: string[]): TypeString {
    const isRule = (key: string): boolean =>
      !/^(kind|annotations|default|definitions|message)$/.test(key);
    const isSet = (rule: unknown): boolean =>
      rule !== undefined && rule !== false && (rule as []).length !== 0;
    const rest = Object.entries(node).filter(
      ([key, rule]) => isRule(key) && isSet(rule) && !stated.includes(key),
    );
    return { text, rest: rest.map(([key]) => key) };
  }

  function either(parts: readonly (string | undefined)[]): TypeString | undefined {
    const text = parts.join(' | ') || 'never';
    return parts.includes(undefined) || (parts.length > 1 && text.length > LONGEST_UNION)
      ? undefined
      : { text, rest: [] };
  }

  function build(node: Node): TypeString | undefined {
    switch (node.kind) {
      case 'enum':
        return either(
          node.values.map((value) => (value === undefined ? 'undefined' : printLiteral(value))),
        );
      case 'string': {
        const name = [...FORMAT_NAMES].find(([, format]) => format === node.format)?.[0];
        const patterns = (node.patterns ?? []).map(printPattern);
        const inline = !patterns.includes(undefined);
        const constraints = [
          ...printRange(node.minLength, node.maxLength),
          ...(inline ? (patterns as string[]) : []),
        ];
        return stating(
          node,
          constrained(name ?? 'string', constraints),
          'minLength',
          'maxLength',
          name ? 'format' : '',
          inline ? 'patterns' : '',
        );
      }
      case 'number':
      case 'bigint': {
        const name = node.kind === 'number' && node.integer ? 'integer' : node.kind;
        return stating(
          node,
          constrained(name, printBounds(node)),
          'integer',
          'minimum',
          'maximum',
          'exclusiveMinimum',
          'exclusiveMaximum',
        );
      }
      case 'array': {
        const { items, prefixItems } = node;
        const item = items && !prefixItems?.length ? whole(items) : undefined;
        if (item === undefined) {
          return items || prefixItems?.length
            ? stating(node, 'array')
            : stating(
                node,
                constrained('array', printRange(node.minItems, node.maxItems)),
                'minItems',
                'maxItems',
              );
        }
        const several =
          items?.kind === 'union' || (items?.kind === 'enum' && items.values.length > 1);
        const text = constrained(
          several ? `(${item})[]` : `${item}[]`,
          printRange(node.minItems, node.maxItems),
        );
        return stating(node, text, 'items', 'minItems', 'maxItems');
      }
      case 'map':
      case 'set': {
        const free = (['keys', 'values'] as const).filter((key) => {
          const part = (node as { keys?: Node; values: Node })[key];
          return part && whole(part) === 'any';
        });
        return stating(node, node.kind, ...free);
      }
      case 'union':
        return node.exclusive || node.tag !== undefined
          ? undefined
          : either(node.members.map(whole));
      case 'ref': {
        const name = nameOf(node);
        return { text: `#${/^[\p{L}\d_$.-]+$/u.test(name) ? name : printLiteral(name)}`, rest: [] };
      }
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
