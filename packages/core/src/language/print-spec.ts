import type { Spec } from '../infer/index.js';
import { childrenOf } from '../tree/children.js';
import { statedDefault } from '../tree/defaults.js';
import type { Definition, Field, Node } from '../tree/nodes.js';
import { defined, hasExtras, splitExtras } from './combine.js';
import { isAnnotation } from './keywords.js';
import { splitKey } from './object-spec.js';
import { type Printer, partsOf } from './print-keywords.js';
import { printLiteral, typeStringPrinter } from './print-type-string.js';
import type { Position } from './reader.js';
import { formatNamed } from './typed-rules.js';
import { spellValue } from './values.js';

/** Every definition of a tree, with a name that no other has. */
function nameDefinitions(root: Node): Map<Definition, string> {
  const definitions = new Set<Definition>();
  const nodes = new Set([root]);
  for (const node of nodes) {
    for (const definition of [
      ...(node.definitions ?? []),
      ...(node.kind === 'ref' ? [node.definition] : []),
    ]) {
      definitions.add(definition);
      nodes.add(definition.node);
    }
    for (const child of childrenOf(node)) nodes.add(child);
  }
  const taken = new Set([...definitions].map(({ name }) => name));
  const suffixes = new Map<string, number>();
  const names = new Map<Definition, string>();
  for (const definition of definitions) {
    let { name } = definition;
    let suffix = suffixes.get(name) ?? 0;
    if (suffix) while (taken.has(name)) name = `${definition.name}${++suffix}`;
    suffixes.set(definition.name, suffix || 1);
    taken.add(name);
    names.set(definition, name);
  }
  return names;
}

function extraKeywords(
  { annotations = {}, default: filler, message }: Node,
  rules: object,
): object {
  const direct = (name: string, note: unknown): boolean =>
    isAnnotation(name) ||
    (name === 'format' && typeof note === 'string' && !formatNamed(note) && !('format' in rules));
  const notes = Object.entries(annotations).filter(([, note]) => note !== undefined);
  const spelled = (wanted: boolean): [string, unknown][] =>
    notes
      .filter(([name, note]) => direct(name, note) === wanted)
      .map(([name, note]) => [name, spellValue(note)]);
  const others = spelled(false);
  return defined({
    default: filler && spellValue(filler.value),
    message,
    ...Object.fromEntries(spelled(true)),
    annotations: others.length > 0 ? Object.fromEntries(others) : undefined,
  });
}

/** `string = a|b`, where that says the same in this position. */
function printChoices(node: Node, position: Position): string | undefined {
  if (node.kind !== 'enum' || node.values.length < 2) return undefined;
  const { values, default: filler } = node;
  const fills = position === 'optional' ? filler && filler.value === values[0] : !filler;
  const plain = values.every(
    (value) => typeof value === 'string' && /^[^\s|]([^\n\r|]*[^\s|])?$/.test(value),
  );
  return fills && plain ? `string = ${values.join('|')}` : undefined;
}

/** The type of a field whose key can go without a suffix, because it also takes `null`. */
function withoutNull({ key, presence, node }: Field): Node | undefined {
  // A bare `type` could make the object look like a long form.
  if (presence !== 'optional' || key === 'type' || splitKey(key)[1]) return undefined;
  if (node.kind !== 'union' || node.exclusive || node.tag !== undefined) return undefined;
  const [type, last, more] = node.members;
  if (
    !type ||
    more ||
    last?.kind !== 'null' ||
    hasExtras(type) ||
    hasExtras(last) ||
    node.default?.value === null
  )
    return undefined;
  return { ...type, ...splitExtras(node)[1] };
}

/** Writes a tree as its shortest readable spec. All definitions move to the root's `defs`. */
export function printSpec(tree: Node): Spec {
  const names = nameDefinitions(tree);
  const typeString = typeStringPrinter((ref) => names.get(ref.definition) as string);
  const printed = {
    required: new Map<Node, unknown>(),
    optional: new Map<Node, unknown>(),
    free: new Map<Node, unknown>(),
  };
  const printer: Printer = { spec: (node) => print(node, 'free'), typeString };

  function printField(field: Field): [string, unknown] {
    const { key, presence, node } = field;
    if (presence === 'required' || presence === 'present')
      return [`${key}$`, print(node, 'required')];
    const type = withoutNull(field);
    return type ? [key, print(type, 'optional')] : [`${key}?`, print(node, 'optional')];
  }

  /** A type string or a classic array, if one says it all. */
  function shorthand(node: Node, position: Position): unknown {
    if (node.annotations || node.message !== undefined) return undefined;
    const required = position === 'required';
    const choices = printChoices(node, position);
    if (choices) return choices;
    const type = typeString(node);
    const text = type?.rest.length === 0 ? type.text : undefined;
    if (node.default) {
      const { value } = node.default;
      const literal = Array.isArray(value) && value.length === 0 ? '[]' : printLiteral(value);
      return text && literal && `${text} default ${literal}`;
    }
    if (
      node.kind === 'array' &&
      node.maxItems === undefined &&
      (node.minItems ?? 0) === Number(required)
    ) {
      const onlyItems = type?.rest.every((rule) => rule === 'items' || rule === 'minItems');
      if (onlyItems && (required || !text))
        return node.items ? [print(node.items, 'required')] : [];
    }
    if (required && node.kind === 'object' && node.minProperties === 1 && type?.rest.length === 1)
      return 'object';
    return required && (text === 'object' || text === 'array') ? undefined : text;
  }

  function described(node: Node, position: Position, defs?: object): unknown {
    const { keywords, fields } = partsOf(node, printer);
    const entries = fields.map(printField);
    if (keywords.type === 'object' && fields.length > 0) {
      const marked = entries.some(([key]) => key.endsWith('?'));
      const occupied = fields.some(
        ({ presence }) => presence === 'required' || presence === 'present',
      );
      const classic = !marked && !occupied && position === 'required';
      const sure = !fields.some(
        (field) =>
          field.presence === 'optional' &&
          statedDefault(field.node) &&
          !printChoices(withoutNull(field) ?? field.node, 'optional'),
      );
      // Left classic, such an object may not be empty: right only if it says so anyway.
      if (classic && sure && keywords.minProperties === 1)
        keywords.minProperties = keywords.type = undefined;
      else if (!classic) keywords.type = undefined;
    }
    const $ = defined({ ...keywords, ...extraKeywords(node, keywords), defs });
    return Object.fromEntries(
      Object.keys($).length > 0 || entries.length === 0 ? [['$', $], ...entries] : entries,
    );
  }

  function print(node: Node, position: Position): unknown {
    let spec = printed[position].get(node);
    if (spec === undefined) {
      spec = shorthand(node, position) ?? described(node, position);
      printed[position].set(node, spec);
    }
    return spec;
  }

  if (names.size === 0) return print(tree, 'required') as Spec;
  const defs = Object.fromEntries(
    [...names].map(([{ node }, name]) => [name, print(node, 'free')]),
  );
  return described(tree, 'required', defs) as Spec;
}
