/**
 * Up to draft 7, keywords beside a `$ref` mean nothing, and `fromJsonSchema` keeps them only as the
 * annotation `x-ignored`. Ajv applies them all the same, so a mock does well to meet them too.
 */
import { type Node, parseSpec, SpecError } from '@plainspec/core';
import { type Bag, isObject, memoize } from '@plainspec/core/internal';
import { speakOnlyOfJson } from './json.js';
import { allOf } from './nodes.js';

/** An annotation may hold anything, and what is no spec of JSON values asks for nothing. */
function nodesOf(spec: unknown): Node[] {
  try {
    return [parseSpec(spec)].filter((node) => speakOnlyOfJson([node]));
  } catch (error) {
    if (error instanceof SpecError) return [];
    throw error;
  }
}

interface Ignored {
  /** A node for each keyword that holds no subschema. */
  readonly plain: readonly Node[];
  /** All keywords together, as one node. */
  readonly whole?: Node;
}

const read = memoize(({ spec, ...keywords }: Bag): Ignored => {
  const plain = Object.entries(keywords).flatMap(([keyword, value]) =>
    nodesOf({ $: { [keyword]: keyword === 'type' ? [value].flat().join('|') : value } }),
  );
  const all = [...plain, ...(spec === undefined ? [] : nodesOf(spec))];
  return all.length > 0 ? { plain, whole: allOf(...all) } : { plain };
});

export function ignoredBy({ annotations }: Node): Ignored {
  const ignored = annotations?.['x-ignored'];
  return isObject(ignored) ? read(ignored as Bag) : { plain: [] };
}
