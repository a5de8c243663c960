import type { Field, Node, ObjectNode, Pattern } from '../tree/nodes.js';
import { defined, hasExtras } from './combine.js';
import { type TypeString, writtenFlags } from './print-type-string.js';
import { casesOf } from './tagged.js';
import { BOUND_NAMES, RULE_NAMES } from './typed-rules.js';
import { spellValue } from './values.js';

/** A node as the content of a `$` key, and the fields that stand beside it. */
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

const isBare = (node: Node | undefined, kind: string): boolean =>
  node?.kind === kind && !hasExtras(node);

function byKey<T extends { key: string }>(
  entries: readonly T[] | undefined,
  print: (entry: T) => unknown,
): object | undefined {
  return entries?.length
    ? Object.fromEntries(entries.map((entry) => [entry.key, print(entry)]))
    : undefined;
}

function objectKeywords(node: ObjectNode, typed: boolean, printer: Printer): Parts {
  const spec = (entry: { node: Node }): unknown => printer.spec(entry.node);
  // Only a field can stand beside `$`, and a required one named '' would be `$` itself.
  const beside = (field: Field): boolean => typed && field.key !== '';
  const listed = node.fields.filter((field) => !beside(field));
  const required = [
    ...listed.filter(({ presence }) => presence === 'required').map(({ key }) => key),
    ...(node.required ?? []),
  ];
  const rejects = typed && isBare(node.additionalProperties, 'never');
  const patterns = node.patternProperties?.map(({ pattern, node: judge }) => ({
    key: writtenFlags(pattern) === '' ? pattern.source : `(?${pattern.flags})${pattern.source}`,
    node: judge,
  }));
  const keywords = {
    properties: byKey(listed, spec),
    required: required.length > 0 ? required : undefined,
    presence: byKey(
      node.fields.filter(({ presence }) => presence === 'present' || presence === 'checked'),
      ({ presence }) => presence,
    ),
    patternProperties: byKey(patterns, spec),
    dependentRequired: byKey(node.dependentRequired, (entry) => [...entry.required]),
    dependentSchemas: byKey(node.dependentSchemas, spec),
    ...(rejects
      ? { additionalProperties: undefined, unknownKeys: 'reject' }
      : node.strip && { unknownKeys: 'strip' }),
  };
  return { keywords, fields: node.fields.filter(beside) };
}

/** The keywords for a node of one type: all its rules, or only those that `type` leaves. */
function typedParts(node: Node, printer: Printer, type?: TypeString): Parts {
  const rules = node as unknown as Record<string, unknown>;
  const left = (name: string): boolean =>
    type ? type.rest.includes(name) : rules[name] !== undefined && rules[name] !== false;
  const keywords: Record<string, unknown> = { type: type?.text };
  for (const name of [...(RULE_NAMES[node.kind as 'set'] ?? []), ...BOUND_NAMES, 'format']) {
    const rule = rules[name];
    if (!left(name)) continue;
    if (Array.isArray(rule)) keywords[name] = rule.map(printer.spec);
    else if (isNode(rule)) keywords[name] = isBare(rule, 'never') ? false : printer.spec(rule);
    else keywords[name] = spellValue(node.kind === 'date' ? new Date(rule as number) : rule);
  }
  if (node.kind === 'string' && left('patterns')) {
    const patterns = (node.patterns ?? []).map(printPattern);
    keywords.pattern = patterns.length === 1 ? patterns[0] : patterns;
  }
  if (node.kind !== 'object') return { keywords: defined(keywords), fields: [] };
  const own = objectKeywords(node, !!type, printer);
  return { keywords: defined({ ...keywords, ...own.keywords }), fields: own.fields };
}

/** The order in which the reader joins a node's keywords. `allOf` holds whatever fits no other. */
const SLOTS = ['type', 'enum', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

function slotOf(node: Node): string {
  if (hasExtras(node)) return 'allOf';
  if (node.kind === 'union')
    return node.exclusive ? 'oneOf' : node.tag === undefined ? 'anyOf' : 'allOf';
  if (node.kind === 'conditional') return 'if';
  if (node.kind === 'enum' || node.kind === 'not') return node.kind;
  return 'inner' in node || node.kind === 'intersection' || node.kind === 'instance'
    ? 'allOf'
    : 'type';
}

function intersectionParts(members: readonly Node[], printer: Printer): Parts {
  const slots = new Map<string, Node>();
  const middle = [...members];
  // Members that give an output must keep their order, so they leave `allOf` only from its two ends.
  for (const slot of ['not', 'if', 'type', 'enum', 'oneOf', 'anyOf']) {
    const ends = slot === 'type' || slot === 'enum' ? 0 : middle.length - 1;
    const index =
      slot === 'not' || slot === 'if'
        ? middle.findIndex((member) => slotOf(member) === slot)
        : ends;
    const member = middle[index];
    if (member && slotOf(member) === slot) slots.set(slot, middle.splice(index, 1)[0] as Node);
  }
  let keywords: Parts['keywords'] = {};
  let fields: Parts['fields'] = [];
  for (const slot of SLOTS) {
    const member = slots.get(slot);
    if (slot === 'allOf' && middle.length > 0) keywords.allOf = middle.map(printer.spec);
    if (!member) continue;
    const parts = slot === 'type' ? partsOf(member, printer) : untypedParts(member, printer);
    keywords = { ...keywords, ...parts.keywords };
    if (slot === 'type') fields = parts.fields;
  }
  return { keywords, fields };
}

/** How far out a wrapper stands when one `$` holds several. */
function rankOf(node: Node): number {
  if (node.kind === 'fallback') return 3 + ['prefault', 'fallback', 'catch'].indexOf(node.mode);
  return node.kind === 'unevaluated' ? 1 : 'inner' in node && node.kind !== 'not' ? 2 : 0;
}

/** The parts of a wrapper's inner node, to which the wrapper adds its keyword. */
function innerParts(node: Node & { inner: Node }, printer: Printer): Parts {
  const [outer, inner] = [rankOf(node), rankOf(node.inner)];
  const joins = !hasExtras(node.inner) && (inner < outer || (inner === 2 && outer === 2));
  return joins
    ? partsOf(node.inner, printer)
    : { keywords: { allOf: [printer.spec(node.inner)] }, fields: [] };
}

function untypedParts(node: Node, printer: Printer): Parts {
  const spec = (child: Node | undefined): unknown => child && printer.spec(child);
  const only = (keywords: Parts['keywords']): Parts => ({
    keywords: defined(keywords),
    fields: [],
  });
  const around = (
    wrapper: Node & { inner: Node },
    add: (inner: Parts['keywords']) => Parts['keywords'],
  ): Parts => {
    const { keywords, fields } = innerParts(wrapper, printer);
    return { keywords: { ...keywords, ...defined(add(keywords)) }, fields };
  };
  switch (node.kind) {
    case 'enum':
      return only(
        node.values.length === 1
          ? { const: spellValue(node.values[0]) }
          : { enum: spellValue(node.values) },
      );
    case 'instance':
      return only({ instanceOf: node.of });
    case 'union': {
      const cases = casesOf(node);
      if (cases) return only({ tag: node.tag, cases: byKey(cases, (entry) => spec(entry.node)) });
      return only({ tag: node.tag, [node.exclusive ? 'oneOf' : 'anyOf']: node.members.map(spec) });
    }
    case 'intersection':
      return intersectionParts(node.members, printer);
    case 'perType':
      return only(
        Object.assign({}, ...node.cases.map((part) => typedParts(part, printer).keywords)),
      );
    case 'not':
      return only({ not: spec(node.inner) });
    case 'conditional':
      return only({ if: spec(node.if), then: spec(node.then), else: spec(node.else) });
    case 'unevaluated': {
      const rest = (child: Node | undefined): unknown => !isBare(child, 'never') && spec(child);
      return around(node, () => ({
        unevaluatedProperties: rest(node.properties),
        unevaluatedItems: rest(node.items),
      }));
    }
    case 'refine':
    case 'transform':
    case 'pipe': {
      const step =
        node.kind === 'pipe' ? { pipe: spec(node.next) } : spellValue(defined(node.step));
      return around(node, ({ steps = [] }) => ({ steps: [...(steps as []), step] }));
    }
    case 'fallback':
      return around(node, () => ({ [node.mode]: spellValue(node.value) }));
    case 'any':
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
      return typedParts(node, printer, printer.typeString(node));
  }
}

/** A node's rules as keywords and fields. What it carries beside them is left to the caller. */
export function partsOf(node: Node, printer: Printer): Parts {
  const type = node.kind === 'enum' || node.kind === 'union' ? printer.typeString(node) : undefined;
  if (type) return { keywords: { type: type.text }, fields: [] };
  return node.kind === 'any' ? { keywords: {}, fields: [] } : untypedParts(node, printer);
}
