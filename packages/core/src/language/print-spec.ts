import type { Spec } from '../infer/index.js';
import { uniqueNames } from '../names.js';
import { statedDefault } from '../tree/defaults.js';
import { allDefinitions } from '../tree/definitions.js';
import type { Definition, Field, Node } from '../tree/nodes.js';
import { defined } from '../values/objects.js';
import { isAnnotation } from './keywords.js';
import { areBare, isDemanded, nodeUnderKey, printKey } from './print-fields.js';
import { type Parts, type Printer, partsOf } from './print-keywords.js';
import { printLiteral, typeStringPrinter } from './print-type-string.js';
import type { Position } from './reader.js';
import { formatNamed } from './type-names.js';
import { spellValue } from './values.js';

/** Gives each definition a name that no other has. The first of each name keeps it. */
function nameDefinitions(definitions: readonly Definition[]): Map<Definition, string> {
  const unclaimed = new Set(definitions.map(({ name }) => name));
  const claim = uniqueNames(unclaimed);
  return new Map(
    definitions.map((one) => [one, unclaimed.delete(one.name) ? one.name : claim(one.name)]),
  );
}

/** Adds the keywords for what a node carries beside its rules. */
function addExtras(keywords: Parts['keywords'], node: Node): void {
  if (node.default) keywords.default = spellValue(node.default.value);
  if (node.message !== undefined) keywords.message = node.message;
  let others: [string, unknown][] | undefined;
  for (const name in node.annotations) {
    const note = node.annotations[name];
    if (note === undefined) continue;
    const isUnknownFormat =
      name === 'format' &&
      typeof note === 'string' &&
      !formatNamed(note) &&
      !('format' in keywords);
    if (isAnnotation(name) || isUnknownFormat) keywords[name] = spellValue(note);
    else {
      others ??= [];
      others.push([name, spellValue(note)]);
    }
  }
  if (others) keywords.annotations = Object.fromEntries(others);
}

const isPlainChoice = (value: unknown): boolean =>
  typeof value === 'string' &&
  value !== '' &&
  value === value.trim() &&
  !(value.includes('|') || value.includes('\n') || value.includes('\r'));

/** `string = a|b`, where that says the same in this position. */
function printChoices(node: Node, position: Position): string | undefined {
  if (node.kind !== 'enum' || node.values.length < 2) return undefined;
  const { values, default: filler } = node;
  const fills = position === 'optional' ? filler && filler.value === values[0] : !filler;
  return fills && values.every(isPlainChoice) ? `string = ${values.join('|')}` : undefined;
}

/** Whether the field's spec states a default, which ends its object's being classic. */
const showsDefault = (field: Field): boolean =>
  field.presence === 'optional' &&
  !!statedDefault(field.node) &&
  !printChoices(nodeUnderKey(field), 'optional');

/** Writes a tree as its shortest readable spec. All definitions move to the root's `defs`. */
export const printSpec = (tree: Node): Spec => printTree(tree, { rootMayBeClassic: true });

/** Like `printSpec`, but the root states its least size itself, and so means the same in any position. */
export const printWithoutNonEmptyRule = (tree: Node): Spec =>
  printTree(tree, { rootMayBeClassic: false });

function printTree(tree: Node, { rootMayBeClassic }: { rootMayBeClassic: boolean }): Spec {
  const names = nameDefinitions(allDefinitions(tree));
  const typeString = typeStringPrinter((ref) => names.get(ref.definition) as string);
  const printed = {
    required: new Map<Node, unknown>(),
    optional: new Map<Node, unknown>(),
    free: new Map<Node, unknown>(),
  };
  const printer: Printer = { spec: (node) => print(node, 'free'), typeString };

  const printField = (field: Field): [string, unknown] => [
    printKey(field),
    print(nodeUnderKey(field), isDemanded(field) ? 'required' : 'optional'),
  ];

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
      (node.minItems ?? 0) === (required ? 1 : 0)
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
    let { keywords, fields } = partsOf(node, printer);
    const entries = fields.map(printField);
    if (keywords.type === 'object' && fields.length > 0) {
      const classic = position === 'required' && areBare(fields);
      // Left classic, such an object may not be empty: right only if it says so anyway.
      const mayBeClassic = classic && (rootMayBeClassic || node !== tree);
      if (mayBeClassic && keywords.minProperties === 1 && !fields.some(showsDefault))
        keywords.minProperties = keywords.type = undefined;
      else if (!classic) keywords.type = undefined;
      keywords = defined(keywords);
    }
    addExtras(keywords, node);
    if (defs) keywords.defs = defs;
    if (entries.length === 0) return { $: keywords };
    if (Object.keys(keywords).length > 0) entries.unshift(['$', keywords]);
    return Object.fromEntries(entries);
  }

  function print(node: Node, position: Position): unknown {
    let spec = printed[position].get(node);
    if (spec === undefined) {
      spec = shorthand(node, position) ?? described(node, position);
      printed[position].set(node, spec);
    }
    return spec;
  }

  if (names.size === 0)
    return (rootMayBeClassic ? print(tree, 'required') : described(tree, 'required')) as Spec;
  const defs = Object.fromEntries(
    Array.from(names.keys(), (one) => [names.get(one), print(one.node, 'free')]),
  );
  return described(tree, 'required', defs) as Spec;
}
