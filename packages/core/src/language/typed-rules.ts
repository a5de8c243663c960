import { quote } from '../errors/issue.js';
import { memoize } from '../memoize.js';
import { NEVER } from '../tree/constants.js';
import type { Field, Node, PerTypeNode } from '../tree/nodes.js';
import { type RuleName, splitExtras } from '../tree/rules.js';
import { addRules, type Rules } from './add-rules.js';
import { allOf } from './combine.js';
import { pattern, valueFor } from './keyword-values.js';
import type { Keywords } from './keywords.js';
import type { Reader } from './reader.js';
import { formatNamed, isNamedKind } from './type-names.js';

/** The keywords that a node of each kind holds under the same name. */
const RULE_NAMES = {
  string: ['minLength', 'maxLength', 'lengthUnit'],
  number: ['allowInfinity'],
  array: [
    'prefixItems',
    'items',
    'minItems',
    'maxItems',
    'uniqueItems',
    'contains',
    'minContains',
    'maxContains',
  ],
  object: [
    'additionalProperties',
    'propertyNames',
    'minProperties',
    'maxProperties',
    'inherited',
    'ignoreProto',
    'dropProto',
    'only',
  ],
  map: ['keys', 'values', 'minSize', 'maxSize'],
  set: ['values', 'minSize', 'maxSize'],
} as const;

type KindWithRules = keyof typeof RULE_NAMES;

/** The rules of a kind that are in `RULE_NAMES`. */
export type SameName<Kind extends KindWithRules = KindWithRules> =
  (typeof RULE_NAMES)[Kind][number];

export const ruleNamesOf = (kind: Node['kind']): readonly SameName[] =>
  RULE_NAMES[kind as KindWithRules] ?? [];

export const BOUND_NAMES = [
  'minimum',
  'exclusiveMinimum',
  'maximum',
  'exclusiveMaximum',
  'multipleOf',
] as const;

const CASE_KINDS = ['string', 'number', 'array', 'object'];

function readBound(node: Node, name: string, given: unknown, reader: Reader): unknown {
  const bound = valueFor(node, given, reader);
  const isStep = name === 'multipleOf';
  if (node.kind === 'date')
    return bound instanceof Date && !isStep ? +bound : reader.fail('expected a date');
  if (node.kind === 'bigint') {
    if (typeof bound !== 'bigint' && !Number.isInteger(bound))
      reader.fail('expected a whole number');
  } else if (!Number.isFinite(bound)) reader.fail('expected a finite number');
  if (isStep && (bound as number) <= 0) reader.fail('expected a number above 0');
  return node.kind === 'bigint' ? BigInt(bound as number) : bound;
}

function addObjectRules(
  add: (name: RuleName, rule: unknown) => void,
  keywords: Keywords,
  declared: readonly Field[],
  reader: Reader,
): void {
  const { properties = [], unknownKeys, additionalProperties } = keywords;
  const required = new Set(keywords.required);
  const presences = new Map(keywords.presence);
  const names = new Set<string>();
  const listed = properties.map(([key, node]): Field => ({ key, node, presence: 'optional' }));
  const fields = [...declared, ...listed].map((field) => {
    const { key } = field;
    if (names.has(key)) reader.fail(`the field ${quote(key)} is declared twice`);
    names.add(key);
    const presence = required.delete(key) ? 'required' : presences.get(key);
    presences.delete(key);
    return presence ? { ...field, presence } : field;
  });
  for (const [key] of presences) reader.fail(`presence names ${quote(key)}, which is no field`);
  if (additionalProperties && unknownKeys === 'reject')
    reader.fail("unknownKeys: 'reject' leaves no additionalProperties");
  add('fields', fields.length > 0 && fields);
  add('required', required.size > 0 && [...required]);
  add('strip', unknownKeys === 'strip');
  add('additionalProperties', unknownKeys === 'reject' && NEVER);
  add(
    'patternProperties',
    keywords.patternProperties?.map(([source, node]) => ({
      pattern: reader.at('patternProperties', pattern, exactPatternIn(source) ?? source),
      node,
    })),
  );
  add(
    'dependentRequired',
    keywords.dependentRequired?.map(([key, required]) => ({ key, required })),
  );
  add(
    'dependentSchemas',
    keywords.dependentSchemas?.map(([key, node]) => ({ key, node })),
  );
}

/** A key can only be text, so exact flags are written before it, as `(?i)^x-`. No valid pattern starts so. */
function exactPatternIn(key: string): object | undefined {
  const [head, flags] = /^\(\?([imsuv]*)\)/.exec(key) ?? [];
  return head ? { source: key.slice(head.length), flags } : undefined;
}

/** What the keywords and fields ask of a node of this kind, if anything. */
function rulesFor(
  node: Node,
  keywords: Keywords,
  fields: readonly Field[],
  reader: Reader,
): Rules | undefined {
  const { kind } = node;
  const rules: Rules = {};
  const add = (name: RuleName, rule: unknown): void => {
    if (rule !== undefined && rule !== false) rules[name] = rule;
  };
  for (const name of ruleNamesOf(kind)) add(name, keywords[name]);
  if (kind === 'string') {
    add('patterns', keywords.pattern);
    add('format', formatNamed(keywords.format));
  } else if (kind === 'object') addObjectRules(add, keywords, fields, reader);
  else if (kind === 'number' || kind === 'bigint' || kind === 'date') {
    for (const name of BOUND_NAMES) {
      if (name in keywords)
        add(
          name,
          reader.at(name, () => readBound(node, name, keywords[name], reader)),
        );
    }
  }
  if (Object.keys(rules).length === 0) return undefined;
  return kind === 'object' ? { fields: [], ...rules } : rules;
}

/** Applies the keywords that concern one type to the parts of `base` that are of that type. */
export function applyTypedRules(
  base: Node,
  keywords: Keywords,
  fields: readonly Field[],
  reader: Reader,
): Node {
  const needsObject = fields.length > 0 || !!keywords.unknownKeys;
  let tookObject = false;

  // Unions may share their members, level after level.
  const apply = memoize((node: Node): Node => {
    if (node.kind === 'union' && !node.exclusive) {
      const members = node.members.map(apply);
      return members.some((member, index) => member !== node.members[index])
        ? { ...node, members }
        : node;
    }
    if (node.kind !== 'any' && isNamedKind(node.kind)) {
      tookObject ||= node.kind === 'object';
      const rules = rulesFor(node, keywords, fields, reader);
      return rules ? addRules(node, rules) : node;
    }
    tookObject = true;
    const cases = (needsObject ? ['object'] : CASE_KINDS).flatMap((kind) => {
      const rules = rulesFor({ kind } as Node, keywords, fields, reader);
      return rules || needsObject ? [{ kind, ...(needsObject && { fields: [] }), ...rules }] : [];
    }) as unknown as PerTypeNode['cases'];
    if (!cases[0]) return node;
    const added: Node = needsObject ? cases[0] : { kind: 'perType', cases };
    const [rules, extras] = splitExtras(node);
    return { ...(node.kind === 'any' ? added : allOf([rules, added])), ...extras };
  });

  const result = apply(base);
  return needsObject && !tookObject
    ? reader.fail('fields and unknownKeys need a type that can be an object')
    : result;
}
