import { allDefinitions } from '../tree/definitions.js';
import type { Node } from '../tree/nodes.js';
import { hasExtras } from '../tree/rules.js';
import { areBare, printKey } from './print-fields.js';
import { partsOf } from './print-keywords.js';
import { typeStringPrinter } from './print-type-string.js';

/** Prints nothing of what is below the root. */
const rootParts = (tree: Node) =>
  partsOf(tree, { spec: () => null, typeString: typeStringPrinter(() => '') });

/** Whether a root needs `$` for what it carries. A default alone may fit in a type string. */
const isDescribed = ({ definitions, annotations = {} }: Node): boolean =>
  !!definitions?.length || Object.keys(annotations).some((name) => name !== 'default');

/**
 * The keys of `printSpec(tree)`, found without printing it. There are none to give if the spec may be
 * no object, or if they depend on which `default` annotations become defaults.
 */
export function keysOfSpec(tree: Node): string[] | undefined {
  if (tree.kind !== 'object')
    return isDescribed(tree) ? ['$', ...rootParts(tree).fields.map(printKey)] : undefined;
  const fields = tree.fields.filter(({ key }) => key !== '');
  const keys = fields.map(printKey);
  if (isDescribed(tree)) return ['$', ...keys];
  if (fields.length === 0 || tree.minProperties === 1) return undefined;
  const { type: _, ...rules } = rootParts(tree).keywords;
  const hasKeywords =
    hasExtras(tree) ||
    Object.keys(rules).length > 0 ||
    areBare(fields) ||
    allDefinitions(tree).length > 0;
  return hasKeywords ? ['$', ...keys] : keys;
}
