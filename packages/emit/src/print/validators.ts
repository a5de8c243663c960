import { type Node, type Path, printSpec } from '@plainspec/core';
import { definitionsIn } from '@plainspec/core/internal';
import { type Layout, list } from './layout.js';
import { type Report, valueLayout } from './value.js';

interface Validators {
  /** The literal that holds the definitions which the specs share, if they use any. */
  readonly definitions: Layout | undefined;
  /** A node's spec, which refers to that literal by `constant`. */
  specOf(node: Node, path: Path): Layout;
}

/** Prints the specs of many nodes so that each definition is written once. */
export function printValidators(
  nodes: readonly Node[],
  constant: string,
  report: Report,
): Validators {
  const referring = nodes.filter((node) => definitionsIn(node).length > 0);
  const specs = new Map<Node, unknown>();
  let definitions: Layout | undefined;
  if (referring.length > 0) {
    // Printed as parts of one spec, they all use the same names for the same definitions.
    const together = printSpec({ kind: 'array', prefixItems: referring }) as {
      $: { defs: unknown; prefixItems: unknown[] };
    };
    for (const [index, node] of referring.entries()) specs.set(node, together.$.prefixItems[index]);
    definitions = valueLayout(together.$.defs, ['$', 'defs'], report);
  }

  function specOf(node: Node, path: Path): Layout {
    if (!specs.has(node)) return valueLayout(printSpec(node), path, report);
    const spec = specs.get(node);
    // Under `allOf`, as under `prefixItems`, the non-empty rule does not apply.
    const body =
      typeof spec === 'string' && /^#\w+$/.test(spec)
        ? ['type: ', valueLayout(spec, path, report)]
        : ['allOf: [', valueLayout(spec, path, report), ']'];
    return list('{}', [
      ['$: ', list('{}', [constant === 'defs' ? 'defs' : `defs: ${constant}`, body])],
    ]);
  }

  return { definitions, specOf };
}
