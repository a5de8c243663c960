import type {
  ArrayNode,
  DateNode,
  EnumNode,
  Field,
  Node,
  PerTypeNode,
  StringNode,
} from '@plainspec/core';
import { defined, isPlainObject, isPrimitive, NEVER, NULL } from '@plainspec/core/internal';
import { isTextEnum } from '../scalars.js';
import type { Mapper } from '../syntax.js';
import { withListedKeys } from './evaluated.js';

/** A node that takes just this value, if Zod can state one. */
export function nodeOfValue(value: unknown): Node | undefined {
  if (value === null) return NULL;
  if (isPrimitive(value)) return { kind: 'enum', values: [value] };
  if (value instanceof Date) {
    return Number.isNaN(+value) ? undefined : { kind: 'date', minimum: +value, maximum: +value };
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  const parts = Object.values(value).map(nodeOfValue);
  if (!parts.every((part) => !!part)) return undefined;
  if (Array.isArray(value)) {
    return { kind: 'array', prefixItems: parts, items: NEVER, minItems: parts.length };
  }
  const fields = Object.keys(value).map(
    (key, at): Field => ({ key, presence: 'present', node: parts[at] as Node }),
  );
  return { kind: 'object', fields, additionalProperties: NEVER, only: 'plain' };
}

/** Text stays one `z.enum`, `null` becomes `.nullable()`, and any other value is a member. */
function splitEnum(node: EnumNode, { behaviour }: Mapper): Node | undefined {
  const { values, message } = node;
  const isListed = (one: unknown) =>
    typeof one === 'string' || (behaviour.hasZod4 && isPrimitive(one) && one !== null);
  const [only] = values;
  if (isTextEnum(node) || values.every(isListed)) return undefined;
  if (values.length === 1 && isPrimitive(only))
    return only === null ? { ...NULL, message } : undefined;
  const listed = values.filter(isListed);
  const members = values.filter((one) => !isListed(one)).map((one) => nodeOfValue(one) as Node);
  if (listed.length > 0) members.unshift({ kind: 'enum', values: listed });
  return { kind: 'union', members, message };
}

const JSON_TYPES: readonly Node[] = [
  { kind: 'object', fields: [] },
  { kind: 'array' },
  { kind: 'string' },
  { kind: 'number' },
  { kind: 'boolean' },
  NULL,
];

function amongJsonTypes({ cases }: PerTypeNode, mapper: Mapper): Node {
  mapper.plain?.warn('typeless');
  const others = JSON_TYPES.filter(({ kind }) => !cases.some((one) => one.kind === kind));
  return { kind: 'union', members: [...cases, ...others] };
}

/** Before optional items meant what a spec's do, a tuple that has them is one tuple for each length. */
function byLength(node: ArrayNode, { behaviour }: Mapper): Node | undefined {
  const { prefixItems = [], minItems = 0, maxItems = Infinity } = node;
  if (behaviour.tellsDefaultsFromOptionals || minItems >= prefixItems.length) return undefined;
  const members: Node[] = [];
  for (let length = minItems; length <= Math.min(prefixItems.length, maxItems); length++) {
    const shorter = { prefixItems: prefixItems.slice(0, length), items: NEVER };
    members.push({ ...node, ...(length < prefixItems.length && shorter), minItems: length });
  }
  return { kind: 'union', members };
}

/** A date counts whole milliseconds, so a bound that excludes one includes the next. */
function withInclusiveBounds(node: DateNode): Node | undefined {
  const { exclusiveMinimum: after, exclusiveMaximum: before, ...rest } = node;
  if (after === undefined && before === undefined) return undefined;
  const { minimum = -Infinity, maximum = Infinity } = node;
  const bounds = defined({
    minimum: after === undefined ? undefined : Math.max(minimum, Math.floor(after) + 1),
    maximum: before === undefined ? undefined : Math.min(maximum, Math.ceil(before) - 1),
  });
  return { ...rest, ...bounds };
}

const hasCrossedLengths = ({ minLength = 0, maxLength = Infinity }: StringNode): boolean =>
  minLength > maxLength;

/** A node of the same meaning that Zod has constructs for, where it has none for this one. */
export function restate(node: Node, mapper: Mapper): Node | undefined {
  switch (node.kind) {
    case 'enum':
      return splitEnum(node, mapper);
    case 'string':
      return hasCrossedLengths(node) ? NEVER : undefined;
    case 'date':
      return withInclusiveBounds(node);
    case 'function':
      return { kind: 'instance', of: 'Function', message: node.message };
    case 'array':
      return byLength(node, mapper);
    case 'perType':
      return amongJsonTypes(node, mapper);
    case 'unevaluated':
      return withListedKeys(node);
    default:
      return undefined;
  }
}
