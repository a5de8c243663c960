/**
 * An open object takes keys that its spec does not name, but few writers send any. A break that
 * needs such a key is only a risk.
 */
import type { Node, ObjectNode } from '@plainspec/core';
import { judgesOfKey, memoize, reachable, sameValueNodes } from '@plainspec/core/internal';
import { keyTermsOf } from './container-rules.js';
import { sortsNamedBy } from './domain.js';
import { everywhere, type Place, type Translator } from './rule.js';
import { DATES, LISTS, OBJECTS, Sort } from './sorts.js';
import type { Term } from './term.js';
import { type Cover, type Reader, readersUnder, uncoveredKeysFit } from './unevaluated.js';

const namesIn = (node: ObjectNode): string[] => [
  ...node.fields.map(({ key }) => key),
  ...(node.required ?? []),
  ...(node.dependentRequired ?? []).flatMap(({ key, required }) => [key, ...required]),
  ...(node.dependentSchemas ?? []).map(({ key }) => key),
];

const given = (nodes: readonly (Node | undefined)[]): Node[] => nodes.filter((node) => !!node);

const nextStagesOf = (nodes: readonly Node[]): Node[] =>
  [...sameValueNodes(nodes, ['all', 'some'])].flatMap((node) =>
    node.kind === 'pipe' ? [node.next] : [],
  );

/** Makes the term of the values that have, at any depth, only keys that a node names. */
export function createNaming(translator: Translator): (node: Node) => Term {
  const { terms, termOf } = translator;
  const says = (node: Node | undefined): boolean =>
    !!node && termOf(node) !== terms.any && termOf(node) !== terms.never;

  /** A pattern names its keys, and a record names all of them by saying what they hold. */
  function coverOf(reader: Reader, when: Term): Cover {
    if (reader.kind === 'array') return { when, others: terms.never };
    if (reader.kind === 'unevaluated')
      return { when, others: says(reader.properties) ? terms.any : terms.never };
    const names = new Set(namesIn(reader));
    if (says(reader.additionalProperties)) return { when, names, others: terms.any };
    const spelled = reader.propertyNames && termOf(reader.propertyNames);
    const listed = spelled && !(spelled.must & Sort.string) ? [spelled] : [];
    return { when, names, others: terms.or(...keyTermsOf(terms, reader).patterns, ...listed) };
  }

  const readersOf = memoize((node: Node) => readersUnder(translator, node));

  function keysTerm(
    nodes: readonly Node[],
    piped: ReadonlySet<Node>,
    readers: readonly Reader[],
  ): Term {
    const covers = nodes.flatMap((node) =>
      [...readersOf(node)].map(([reader, when]) =>
        coverOf(
          reader,
          nodes.length > 1 && !piped.has(node) ? terms.and(termOf(node), when) : when,
        ),
      ),
    );
    const objects = readers.filter((reader) => reader.kind === 'object');
    const rests = given(
      readers.map((one) => (one.kind === 'unevaluated' ? one.properties : undefined)),
    );
    const names = new Set(objects.flatMap(namesIn));
    const underNames = [...names].map((key) =>
      within({ in: 'key', key, when: terms.present }, [
        ...objects.flatMap((object) => judgesOfKey(object, key)),
        ...rests,
      ]),
    );
    const underOthers = within({ in: 'keys', keys: terms.not(terms.among(names)) }, [
      ...objects.flatMap(({ patternProperties = [] }) => patternProperties.map(({ node }) => node)),
      ...given(objects.map((object) => object.additionalProperties)),
      ...rests,
    ]);
    const uncovered = uncoveredKeysFit(terms, covers, terms.never);
    return terms.join('and', [uncovered, underOthers, ...underNames]);
  }

  function itemsTerm(readers: readonly Reader[]): Term {
    const arrays = readers.filter((reader) => reader.kind === 'array');
    const from = Math.max(0, ...arrays.map(({ prefixItems = [] }) => prefixItems.length));
    const judgesAt = (index: number): Node[] =>
      given([
        ...arrays.flatMap((array) => [array.prefixItems?.[index] ?? array.items, array.contains]),
        ...readers.map((one) => (one.kind === 'unevaluated' ? one.items : undefined)),
      ]);
    return terms.join('and', [
      within({ in: 'items', from }, judgesAt(from)),
      ...Array.from({ length: from }, (_, key) =>
        within({ in: 'key', key, when: terms.present }, judgesAt(key)),
      ),
    ]);
  }

  function bodyOf(own: readonly Node[]): Term {
    // After a `preprocess`, it is the next stage that says what a value looks like.
    const piped = reachable(nextStagesOf(own), (node) => nextStagesOf([node]));
    const nodes = [...own, ...piped];
    const readers = nodes.flatMap((node) => [...readersOf(node).keys()]);
    const alike = [...sameValueNodes(nodes, ['all', 'some', 'byType', 'conditional'])];
    const namedSorts = alike.reduce((sorts, node) => sorts | sortsNamedBy(node), 0);
    const maps = alike.filter((node) => node.kind === 'map');
    const sets = alike.filter((node) => node.kind === 'set');
    const ofSort = (sort: number, term: Term): Term => terms.and(terms.sorts(sort), term);
    return terms.or(
      terms.sorts(~(OBJECTS | LISTS) & terms.any.may),
      // What is listed is named in full.
      ...alike.filter(({ kind }) => kind === 'enum').map(termOf),
      ofSort(Sort.object, keysTerm(nodes, piped, readers)),
      ofSort(Sort.array, itemsTerm(readers)),
      terms.sorts(namedSorts & (DATES | Sort.instance)),
      ofSort(
        namedSorts & Sort.set,
        within(
          { in: 'items', from: 0 },
          sets.map(({ values }) => values),
        ),
      ),
      ofSort(
        namedSorts & Sort.map,
        within(
          { in: 'entries', side: 1 },
          maps.map(({ values }) => values),
        ),
      ),
    );
  }

  function namedBy(all: readonly Node[]): Term {
    const nodes = [...new Set(all)];
    const ids = nodes.map((node) => terms.idOf(node)).sort((a, b) => a - b);
    const containers = terms.sorts(OBJECTS | LISTS);
    return terms.implies(
      containers,
      terms.lazy(`named ${ids}`, () => bodyOf(nodes)),
    );
  }

  const within = (place: Place, nodes: readonly Node[]): Term =>
    everywhere(terms, place, namedBy(nodes));

  return (node) => namedBy([node]);
}
