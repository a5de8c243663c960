import type {
  EnumNode,
  Field,
  Node,
  ObjectNode,
  Pattern,
  SimpleNode,
  UnionNode,
} from '../tree/nodes.js';
import { type BoundName, type Handled, hasExtras, isBare, rulesOf } from '../tree/rules.js';
import { defined } from '../values/objects.js';
import { type TypeString, writtenFlags } from './print-type-string.js';
import { casesOf } from './tagged.js';
import { BOUND_NAMES, ruleNamesOf, type SameName } from './typed-rules.js';
import { spellValue } from './values.js';

/** A node as the content of a `$` key, which the caller may add to, and the fields beside it. */
export interface Parts {
  readonly keywords: Record<string, unknown>;
  readonly fields: readonly Field[];
}

export interface Printer {
  /** Prints a spec that stands directly under a keyword. */
  spec(node: Node): unknown;
  typeString(node: Node): TypeString | undefined;
}

const printPattern = (pattern: Pattern): unknown =>
  writtenFlags(pattern) === '' ? pattern.source : { ...pattern };

const isNode = (rule: unknown): rule is Node =>
  typeof rule === 'object' && rule !== null && 'kind' in rule;

const only = (keywords: Parts['keywords']): Parts => ({ keywords, fields: [] });

const byKey = <T extends { key: string }>(
  entries: readonly T[],
  print: (entry: T) => unknown,
): object => Object.fromEntries(entries.map((entry) => [entry.key, print(entry)]));

/** Adds the keywords for what fields cannot say about an object's keys. */
function addKeyRules(
  keywords: Parts['keywords'],
  node: ObjectNode,
  listed: readonly Field[],
  printer: Printer,
): void {
  const spec = (entry: { node: Node }): unknown => printer.spec(entry.node);
  if (listed.length > 0) keywords.properties = byKey(listed, spec);
  const required = listed
    .filter(({ presence }) => presence === 'required')
    .map(({ key }) => key)
    .concat(node.required ?? []);
  if (required.length > 0) keywords.required = required;
  const unusual = node.fields.filter(hasUnusualPresence);
  if (unusual.length > 0) keywords.presence = byKey(unusual, ({ presence }) => presence);
  if (node.patternProperties?.length) {
    const patterns = node.patternProperties.map(({ pattern, node: judge }) => ({
      key: writtenFlags(pattern) === '' ? pattern.source : `(?${pattern.flags})${pattern.source}`,
      node: judge,
    }));
    keywords.patternProperties = byKey(patterns, spec);
  }
  if (node.dependentRequired?.length) {
    keywords.dependentRequired = byKey(node.dependentRequired, (entry) => [...entry.required]);
  }
  if (node.dependentSchemas?.length) keywords.dependentSchemas = byKey(node.dependentSchemas, spec);
}

const hasUnusualPresence = ({ presence }: Field): boolean =>
  presence === 'present' || presence === 'checked';

/** Adds the keywords that are named as the node's rules are, for those among `left`. */
function addSameNamed(
  keywords: Parts['keywords'],
  node: Node,
  left: readonly string[],
  printer: Printer,
): void {
  for (const name of [...ruleNamesOf(node.kind), ...BOUND_NAMES, 'format']) {
    if (!left.includes(name)) continue;
    const rule: unknown = node[name as keyof Node];
    if (Array.isArray(rule)) keywords[name] = rule.map(printer.spec);
    else if (isNode(rule)) keywords[name] = isBare(rule, 'never') ? false : printer.spec(rule);
    else keywords[name] = spellValue(node.kind === 'date' ? new Date(rule as number) : rule);
  }
  if (node.kind === 'string' && left.includes('patterns')) {
    const patterns = (node.patterns ?? []).map(printPattern);
    keywords.pattern = patterns.length === 1 ? patterns[0] : patterns;
  }
}

/** The rules that `typedParts` prints, for each kind. */
type TypedNode =
  | ({ kind: 'string' } & Handled<SameName<'string'> | 'format' | 'patterns'>)
  | ({ kind: 'number' | 'bigint' | 'date' } & Handled<
      SameName<'number'> | BoundName | 'multipleOf' | 'integer'
    >)
  | ({ kind: 'array' } & Handled<SameName<'array'>>)
  | ({ kind: 'map' | 'set' } & Handled<SameName<'map'>>)
  | ({ kind: 'object' } & Handled<
      | SameName<'object'>
      | 'fields'
      | 'required'
      | 'strip'
      | 'patternProperties'
      | 'dependentRequired'
      | 'dependentSchemas'
    >)
  | ({ kind: SimpleNode['kind'] | 'ref' } & Handled<'definition'>);

/** The keywords for a node of one type: all its rules, or only those that `type` leaves. */
function typedParts(node: Node, printer: Printer, type?: TypeString): Parts {
  const keywords: Parts['keywords'] = type ? { type: type.text } : {};
  const left = type ? type.rest : rulesOf(node);
  if (node.kind !== 'object') {
    if (left.length > 0) addSameNamed(keywords, node, left, printer);
    return only(keywords);
  }
  const rejects = type && isBare(node.additionalProperties, 'never');
  const others = left.filter(
    (name) => name !== 'fields' && !(rejects && name === 'additionalProperties'),
  );
  if (others.length > 0) addSameNamed(keywords, node, others, printer);
  // Only a field can stand beside `$`, and a required one named '' would be `$` itself.
  const listed = type ? node.fields.filter(({ key }) => key === '') : node.fields;
  if (others.length > 0 || listed.length > 0 || node.fields.some(hasUnusualPresence)) {
    addKeyRules(keywords, node, listed, printer);
  }
  if (rejects || node.strip) keywords.unknownKeys = rejects ? 'reject' : 'strip';
  return { keywords, fields: type ? node.fields.filter(({ key }) => key !== '') : [] };
}

/** An enum or a union as a list, which is needed where `type` is taken or cannot say it. */
function choiceParts(node: EnumNode | UnionNode, printer: Printer): Parts {
  node satisfies Handled<'values' | 'members' | 'exclusive' | 'tag' | 'mapping'>;
  if (node.kind === 'enum') {
    const { values } = node;
    return only(
      values.length === 1 ? { const: spellValue(values[0]) } : { enum: spellValue(values) },
    );
  }
  const { tag, mapping } = node;
  const cases = tag !== undefined && !mapping?.length && casesOf(node);
  if (cases) return only({ tag, cases: byKey(cases, (entry) => printer.spec(entry.node)) });
  const keywords: Parts['keywords'] = tag === undefined ? {} : { tag };
  if (mapping?.length)
    keywords.mapping = Object.fromEntries(mapping.map(({ value, member }) => [value, member]));
  keywords[node.exclusive ? 'oneOf' : 'anyOf'] = node.members.map(printer.spec);
  return only(keywords);
}

/** The order in which the reader joins a node's keywords. `allOf` holds whatever fits no other. */
const SLOTS = ['type', 'enum', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

function slotOf(node: Node): string {
  if (hasExtras(node)) return 'allOf';
  switch (node.kind) {
    case 'union':
      // A mapping counts the members of one list, so no other may stand beside it.
      if (node.exclusive && !node.mapping) return 'oneOf';
      return node.tag === undefined ? 'anyOf' : 'allOf';
    case 'conditional':
      return 'if';
    case 'enum':
    case 'not':
      return node.kind;
    case 'intersection':
    case 'instance':
      return 'allOf';
    default:
      return 'inner' in node ? 'allOf' : 'type';
  }
}

/** Where a member must stand to take each slot. One that gives an output has to keep its order. */
const SLOT_POSITIONS = {
  not: 'anywhere',
  if: 'anywhere',
  type: 'first',
  enum: 'first',
  oneOf: 'last',
  anyOf: 'last',
} as const;

function intersectionParts(members: readonly Node[], printer: Printer): Parts {
  const slots = new Map<string, Node>();
  const middle = [...members];
  for (const [slot, position] of Object.entries(SLOT_POSITIONS)) {
    const anywhere = middle.findIndex((member) => slotOf(member) === slot);
    const index = { anywhere, first: 0, last: middle.length - 1 }[position];
    const member = middle[index];
    if (member && slotOf(member) === slot) slots.set(slot, middle.splice(index, 1)[0] as Node);
  }
  const keywords: Parts['keywords'] = {};
  let fields: Parts['fields'] = [];
  for (const slot of SLOTS) {
    const member = slots.get(slot);
    if (slot === 'allOf' && middle.length > 0) keywords.allOf = middle.map(printer.spec);
    if (!member) continue;
    const isChoice = member.kind === 'enum' || member.kind === 'union';
    const parts = isChoice ? choiceParts(member, printer) : partsOf(member, printer);
    Object.assign(keywords, parts.keywords);
    if (slot === 'type') fields = parts.fields;
  }
  return { keywords, fields };
}

type Wrapper = Exclude<Extract<Node, { inner: Node }>, { kind: 'not' }>;

/** The order, from the inside out, in which the reader wraps a node when one `$` holds several. */
const LAYERS = ['node', 'unevaluated', 'steps', 'prefault', 'fallback', 'catch'] as const;

function layerOf(node: Node): (typeof LAYERS)[number] {
  if (node.kind === 'fallback') return node.mode;
  if (node.kind === 'unevaluated') return node.kind;
  return 'step' in node || node.kind === 'pipe' ? 'steps' : 'node';
}

/** The parts of a wrapper's inner node, to which the wrapper adds its keyword. */
function innerParts(node: Wrapper, printer: Printer): Parts {
  const [outer, inner] = [layerOf(node), layerOf(node.inner)];
  const inOrder =
    LAYERS.indexOf(inner) < LAYERS.indexOf(outer) || (inner === 'steps' && outer === 'steps');
  const joins = inOrder && !hasExtras(node.inner);
  return joins ? partsOf(node.inner, printer) : only({ allOf: [printer.spec(node.inner)] });
}

function wrapperParts(node: Wrapper, printer: Printer): Parts {
  node satisfies Handled<'inner' | 'properties' | 'items' | 'mode' | 'value' | 'next' | 'step'>;
  const parts = innerParts(node, printer);
  const { keywords } = parts;
  if (node.kind === 'unevaluated') {
    const rest = (child: Node): unknown => !isBare(child, 'never') && printer.spec(child);
    if (node.properties) keywords.unevaluatedProperties = rest(node.properties);
    if (node.items) keywords.unevaluatedItems = rest(node.items);
  } else if (node.kind === 'fallback') {
    keywords[node.mode] = spellValue(node.value);
  } else {
    const step =
      node.kind === 'pipe' ? { pipe: printer.spec(node.next) } : spellValue(defined(node.step));
    keywords.steps = [...((keywords.steps ?? []) as unknown[]), step];
  }
  return parts;
}

/** A node's rules as keywords and fields. What it carries beside them is left to the caller. */
export function partsOf(node: Node, printer: Printer): Parts {
  switch (node.kind) {
    case 'any':
      node satisfies Handled<never>;
      return only({});
    case 'enum':
    case 'union': {
      const type = printer.typeString(node);
      return type ? only({ type: type.text }) : choiceParts(node, printer);
    }
    case 'instance':
      node satisfies Handled<'of'>;
      return only({ instanceOf: node.of });
    case 'intersection':
      node satisfies Handled<'members'>;
      return intersectionParts(node.members, printer);
    case 'perType':
      node satisfies Handled<'cases'>;
      return only(
        Object.assign({}, ...node.cases.map((part) => typedParts(part, printer).keywords)),
      );
    case 'not':
      node satisfies Handled<'inner'>;
      return only({ not: printer.spec(node.inner) });
    case 'conditional': {
      node satisfies Handled<'if' | 'then' | 'else'>;
      const spec = (child: Node | undefined): unknown => child && printer.spec(child);
      return only(defined({ if: spec(node.if), then: spec(node.then), else: spec(node.else) }));
    }
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
    case 'fallback':
      return wrapperParts(node, printer);
    case 'never':
    case 'null':
    case 'undefined':
    case 'boolean':
    case 'symbol':
    case 'function':
    case 'string':
    case 'number':
    case 'bigint':
    case 'date':
    case 'array':
    case 'object':
    case 'map':
    case 'set':
    case 'ref':
      node satisfies TypedNode;
      return typedParts(node, printer, printer.typeString(node));
  }
}
