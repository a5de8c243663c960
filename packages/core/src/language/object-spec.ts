import { quote } from '../errors/issue.js';
import { accepts, runOf } from '../interpret/run.js';
import { MAX_SPEC_DEPTH } from '../limits.js';
import { memoize } from '../memoize.js';
import { ANY, NEVER } from '../tree/constants.js';
import type { Definition, Field, Node, UnionNode } from '../tree/nodes.js';
import { splitExtras } from '../tree/rules.js';
import { defined } from '../values/objects.js';
import { addRules } from './add-rules.js';
import { allOf, anyOf, orNull } from './combine.js';
import { bag, valueFor } from './keyword-values.js';
import { type Keywords, readKeywords } from './keywords.js';
import type { Position, Reader } from './reader.js';
import { mappingOf, withTag } from './tagged.js';
import { formatNamed } from './type-names.js';
import { applyTypedRules } from './typed-rules.js';

/** The defaults that only `string = a|b` implies. They leave an object classic. */
export const impliedDefaults = new WeakSet<object>();

/** Splits a key of a spec into the field's name and its one suffix. */
export function splitKey(key: string): [name: string, suffix: string] {
  const suffix = key.at(-1);
  return suffix === '$' || suffix === '?' ? [key.slice(0, -1), suffix] : [key, ''];
}

function statesDefault(node: Node): boolean {
  if (node.default) return !impliedDefaults.has(node.default);
  return node.kind === 'union'
    ? memberStatesDefault(node)
    : 'step' in node && statesDefault(node.inner);
}

/** Remembered, since unions may share their members, level after level. */
const memberStatesDefault = /* @__PURE__ */ memoize((node: UnionNode): boolean =>
  node.members.some(statesDefault),
);

/** Applies the non-empty rule, unless a required key already does. */
export function nonEmpty(node: Node, reader: Reader): Node {
  if (node.kind === 'array') return addRules(node, { minItems: 1 });
  if (node.kind !== 'object') return node;
  const implied =
    node.required ||
    node.fields.some(({ presence }) => presence === 'required' || presence === 'present');
  // The drop-in reports an empty object before any missing field.
  return implied && !reader.classic ? node : addRules(node, { minProperties: 1 });
}

function readFields(spec: Record<string, unknown>, reader: Reader): [Field[], classic: boolean] {
  const fields: Field[] = [];
  const names = new Set<string>();
  let classic = true;
  for (const key of Object.keys(spec)) {
    if (key === '$') continue;
    const [name, suffix] = splitKey(key);
    if (names.has(name) && !reader.classic)
      reader.at(key, () => reader.fail(`the field ${quote(name)} is declared twice`));
    names.add(name);
    const presence = suffix === '$' ? 'required' : 'optional';
    const node = reader.child(spec[key], presence, key);
    if (suffix === '?' || statesDefault(node)) classic = false;
    fields.push({ key: name, presence, node: suffix ? node : orNull(node) });
  }
  return [fields, classic];
}

/** Whether the node only tests a primitive, so that listed values can be judged by it at once. */
const isPrimitiveTest = /* @__PURE__ */ memoize((node: Node): boolean =>
  node.kind === 'union'
    ? node.members.every(isPrimitiveTest)
    : ['any', 'null', 'boolean', 'string', 'number', 'enum'].includes(node.kind),
);

/** Joins `const` or `enum` to a node. A plain type beside them only thins their values. */
function withValues(node: Node, values: readonly unknown[]): Node {
  if (!isPrimitiveTest(node)) return allOf([node, { kind: 'enum', values }]);
  const kept = values.filter((value) => node === ANY || accepts(runOf(node), value));
  return { ...splitExtras(node)[1], ...(kept.length > 0 ? { kind: 'enum', values: kept } : NEVER) };
}

function logicOf(keywords: Keywords, reader: Reader): Node[] {
  const { tag, cases } = keywords;
  const mapping = mappingOf(keywords, reader);
  const members = [...(keywords.allOf ?? [])];
  const union = (options: readonly Node[], { exclusive }: { exclusive?: true } = {}): void => {
    const plain = !exclusive && tag === undefined;
    members.push(
      plain || options.length === 0
        ? anyOf(options)
        : defined({ kind: 'union', members: options, exclusive, tag, mapping }),
    );
  };
  if (keywords.instanceOf) members.unshift({ kind: 'instance', of: keywords.instanceOf });
  if (cases) {
    const key = tag ?? reader.fail('cases need a tag');
    union(cases.map(([name, node]) => withTag(node, key, name, reader)));
  }
  if (keywords.anyOf) union(keywords.anyOf);
  if (keywords.oneOf) union(keywords.oneOf, { exclusive: true });
  if (keywords.not) members.push({ kind: 'not', inner: keywords.not });
  if (keywords.if)
    members.push(
      defined({ kind: 'conditional', if: keywords.if, then: keywords.then, else: keywords.else }),
    );
  return members;
}

/** Puts `unevaluated*`, the steps and the fallbacks around a node, in that order. */
function wrap(core: Node, keywords: Keywords, reader: Reader): Node {
  const { unevaluatedProperties: properties, unevaluatedItems: items, steps = [] } = keywords;
  if (steps.length > MAX_SPEC_DEPTH) reader.fail(`a node has at most ${MAX_SPEC_DEPTH} steps`);
  let node: Node =
    properties || items ? defined({ kind: 'unevaluated', inner: core, properties, items }) : core;
  for (const step of steps) node = step(node);
  for (const mode of ['prefault', 'fallback', 'catch'] as const) {
    if (mode in keywords) node = { kind: 'fallback', inner: node, mode, value: keywords[mode] };
  }
  return node;
}

/** The stated default, or else that of `base`, where the node around it would hide that one. */
function defaultFor(node: Node, base: Node, keywords: Keywords, reader: Reader): Node['default'] {
  if ('default' in keywords)
    return { value: reader.at('default', () => valueFor(base, keywords.default, reader)) };
  return node.kind === 'intersection' || node.kind === 'unevaluated' ? base.default : undefined;
}

function withExtras(
  node: Node,
  base: Node,
  keywords: Keywords,
  definitions: Definition[] | undefined,
  reader: Reader,
): Node {
  const { format, message } = keywords;
  const notes = [...(keywords.annotations ?? [])];
  if (format !== undefined && !formatNamed(format)) notes.push(['format', format]);
  const extras = defined({
    message,
    annotations:
      notes.length > 0 ? { ...node.annotations, ...Object.fromEntries(notes) } : undefined,
    definitions: definitions && [...definitions, ...(node.definitions ?? [])],
    default: defaultFor(node, base, keywords, reader),
  });
  return Object.keys(extras).length > 0 ? { ...node, ...extras } : node;
}

function readDescribed(
  spec: Record<string, unknown>,
  given: Record<string, unknown>,
  position: Position,
  reader: Reader,
  definitions?: Definition[],
): Node {
  const keywords = reader.at('$', readKeywords, given);
  const [fields, classicFields] = readFields(spec, reader);
  return reader.at('$', () => {
    const { type } = keywords;
    const typed = type !== undefined || 'base' in keywords;
    if (type !== undefined && 'base' in keywords) reader.fail('give type or base, not both');
    let base = ANY;
    if (type !== undefined)
      base = reader.child(type, position === 'required' ? 'free' : position, 'type');
    else if (typed) base = reader.child(keywords.base, position, 'base');

    let node = applyTypedRules(base, keywords, fields, reader);
    const listsKeys =
      keywords.properties || keywords.patternProperties || keywords.additionalProperties;
    const classic =
      !typed &&
      classicFields &&
      !('minProperties' in keywords) &&
      (fields.length > 0 || !listsKeys);
    if (classic && position === 'required') node = nonEmpty(node, reader);
    if (keywords.enum) node = withValues(node, keywords.enum);
    if ('const' in keywords) node = withValues(node, [keywords.const]);
    const logic = logicOf(keywords, reader);
    node = wrap(allOf(node === ANY ? logic : [node, ...logic]), keywords, reader);
    return withExtras(node, base, keywords, definitions, reader);
  });
}

/** Reads an object that is no long form: its fields, and its `$` if it has one. */
export function readObject(
  spec: Record<string, unknown>,
  position: Position,
  reader: Reader,
): Node {
  if (!Object.hasOwn(spec, '$')) {
    const [fields, classic] = readFields(spec, reader);
    const node: Node = { kind: 'object', fields };
    return classic && position === 'required' ? nonEmpty(node, reader) : node;
  }
  const given = reader.at('$', bag, spec.$);
  if (given.defs === undefined) return readDescribed(spec, given, position, reader);
  const defs = reader.at('$', () => reader.at('defs', bag, given.defs));
  return reader.within(defs, (definitions) =>
    readDescribed(spec, given, position, reader, definitions),
  );
}
