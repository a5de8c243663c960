import { memoize } from '../memoize.js';
import { fieldNodesOf, judgesOfKey } from '../tree/children.js';
import type { Node, ObjectNode } from '../tree/nodes.js';
import { NO_TYPES } from '../tree/value-types.js';
import { isPlainObject } from '../values/objects.js';
import { type Entry, splitName, startsWithIndex } from './entries.js';
import { expectedTypes, KEYED_TYPES, LIST_TYPES, ofKind, orUnevaluated } from './expected.js';

/** The fields whose own names look nested. */
const nestedLookingKeys = /* @__PURE__ */ memoize(({ fields }: ObjectNode) =>
  fields.map(({ key }) => key).filter((key) => key.includes('.') || key.includes('[')),
);

/** What an object's shapes say about its keys. */
export interface Keys {
  /** The nodes that judge a key's value. An unknown key has none. */
  nodesAt(key: string): Node[];
  /** The key that an entry belongs to, and what is left of its name. */
  locate(entry: Entry): [key: string, rest: string];
}

export function keysOf(shapes: readonly Node[], { nests }: { nests: boolean }): Keys {
  const objects = ofKind(shapes, 'object');
  const mapValues = ofKind(shapes, 'map').map(({ values }) => values);
  const wholeKeys = objects.flatMap(nestedLookingKeys).sort((a, b) => b.length - a.length);
  const namesNoKey = objects.every(
    ({ fields, patternProperties }) => fields.length === 0 && !patternProperties,
  );

  function nodesAt(key: string): Node[] {
    const nodes = objects.flatMap((object) => judgesOfKey(object, key));
    return orUnevaluated([...nodes, ...mapValues], shapes, 'properties');
  }

  /** Whether the spec has somewhere under this key for the rest of a name to lead. */
  function leadsOn(key: string, rest: string, value: unknown): boolean {
    const next = splitName(rest);
    if (!nests || !next || key === '__proto__') return false;
    // A careless deep merge of the output would follow these two to a prototype.
    if (key === 'constructor' && next[0] === 'prototype') return false;
    const nodes = nodesAt(key);
    if (nodes.length === 0 && !namesNoKey) return false;
    const types = expectedTypes(nodes);
    if (rest === '[]') return types !== NO_TYPES;
    if (objects.some((object) => fieldNodesOf(object).has(key)))
      return !!(types & (KEYED_TYPES | LIST_TYPES));
    // A record's key may have dots of its own, as a host name has.
    if (isPlainObject(value)) return false;
    return !!(types & KEYED_TYPES || (types & LIST_TYPES && startsWithIndex(rest)));
  }

  function locate({ rest: name, value }: Entry): [string, string] {
    const whole = wholeKeys.find(
      (key) => name.startsWith(`.${key}`) && ['', '.', '['].includes(name.charAt(key.length + 1)),
    );
    const [key, rest] = whole
      ? [whole, name.slice(whole.length + 1)]
      : (splitName(name) as [string, string]);
    return rest && leadsOn(key, rest, value) ? [key, rest] : [key + rest, ''];
  }

  return { nodesAt, locate };
}
