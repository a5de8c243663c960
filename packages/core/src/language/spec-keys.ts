import { allDefinitions } from '../tree/definitions.js';
import type { Node, ObjectNode } from '../tree/nodes.js';
import { hasExtras } from '../tree/rules.js';
import { areBare, printKey } from './print-fields.js';
import { type Printer, partsOf } from './print-keywords.js';
import { typeStringPrinter } from './print-type-string.js';

/** Prints nothing of what is below the root, and no name. */
const rootPrinter = (): Printer => ({ spec: () => null, typeString: typeStringPrinter(() => '') });

/** Whether a root needs `$` for what it carries. A default alone may fit in a type string. */
const isDescribed = ({ definitions, annotations = {} }: Node): boolean =>
  !!definitions?.length || Object.keys(annotations).some((name) => name !== 'default');

function keysOfObject(tree: ObjectNode): string[] | undefined {
  const fields = tree.fields.filter(({ key }) => key !== '');
  const keys = fields.map(printKey);
  if (isDescribed(tree)) return ['$', ...keys];
  if (fields.length === 0 || tree.minProperties === 1) return undefined;
  const { type: _, ...rules } = partsOf(tree, rootPrinter()).keywords;
  const hasKeywords =
    hasExtras(tree) ||
    Object.keys(rules).length > 0 ||
    areBare(fields) ||
    allDefinitions(tree).length > 0;
  return hasKeywords ? ['$', ...keys] : keys;
}

/**
 * The keys of `printSpec(tree)`, found without printing it. There are none to give if the spec may be
 * no object, or if they depend on which `default` annotations become defaults.
 */
export function keysOfSpec(tree: Node): string[] | undefined {
  if (tree.kind === 'object') return keysOfObject(tree);
  const printer = rootPrinter();
  const mayBeShort = !isDescribed(tree) && (tree.kind === 'enum' || printer.typeString(tree));
  return mayBeShort ? undefined : ['$', ...partsOf(tree, printer).fields.map(printKey)];
}
