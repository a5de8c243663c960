import { type Definition, type Node, parseSpec, printSpec, type Spec } from '@plainspec/core';
import { defined, mapChildren, memoize, rewritten, splitExtras } from '@plainspec/core/internal';
import type { Chosen } from '../source/load.js';
import type { SourceOptions } from '../source/options.js';

const isBlob = (node: Node): boolean => node.kind === 'instance' && node.of === 'Blob';

/** The importer puts the Blob beside the string, in a union that has no tag. */
function dropBlob(node: Node): Node {
  if (node.kind !== 'union' || !node.members.some(isBlob)) return node;
  const members = node.members.filter((member) => !isBlob(member));
  const [sole] = members;
  return sole && members.length === 1 ? { ...sole, ...splitExtras(node)[1] } : { ...node, members };
}

/**
 * A source for output that is text. A lenient reading lets `format: binary` take a Blob as well as
 * a string, and no file can hold a Blob.
 */
export function withoutBlobs({ spec, isImported }: Chosen, { lenient }: SourceOptions): Spec {
  if (!isImported || !lenient?.includes('formats')) return spec;
  const tree = rewritten((define) => {
    const copyOf = memoize(({ name, node }: Definition) => define(name, () => copy(node)));
    function copy(node: Node): Node {
      const inner = mapChildren(dropBlob(node), copy);
      const target = inner.kind === 'ref' ? { definition: copyOf(inner.definition) } : {};
      return defined({ ...inner, ...target, definitions: inner.definitions?.map(copyOf) });
    }
    return copy(parseSpec(spec));
  });
  return printSpec(tree);
}
