import type { ArrayNode, Node, ObjectNode, UnevaluatedNode } from '@plainspec/core';
import type { Handled, ScalarNode } from '@plainspec/core/internal';
import { hasKey, keyTermsOf } from './container-rules.js';
import { everywhere, inPlace, type Rule, type Translator } from './rule.js';
import { OBJECTS, Sort } from './sorts.js';
import type { Term } from './term.js';
import type { Terms } from './terms.js';

/** A node that reads the keys or the items of a value. */
export type Reader = ObjectNode | ArrayNode | UnevaluatedNode;

/** The nodes that judge the same value, each with what must hold for that to count. */
function contributorsTo({ terms, termOf }: Translator, node: Node): [Node | undefined, Term][] {
  switch (node.kind) {
    case 'object':
      return (node.dependentSchemas ?? []).map((one) => [one.node, hasKey(terms, node, one.key)]);
    case 'union':
      return node.members.map((member) => [member, termOf(member)]);
    case 'intersection':
      return node.members.map((member) => [member, terms.any]);
    case 'perType':
      return node.cases.map((one) => [one, terms.any]);
    case 'conditional':
      return [
        [node.if, termOf(node.if)],
        [node.then, termOf(node.if)],
        [node.else, terms.not(termOf(node.if))],
      ];
    case 'ref':
      return [[node.definition.node, terms.any]];
    case 'fallback':
      return [[node.inner, node.mode === 'catch' ? termOf(node.inner) : terms.any]];
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
      return [[node.inner, terms.any]];
    default:
      node satisfies ScalarNode | { kind: 'array' | 'map' | 'set' | 'not' };
      return [];
  }
}

/** The nodes that read a value which `root` accepts, each with the condition on which it does. */
export function readersUnder(translator: Translator, root: Node): Map<Reader, Term> {
  const { terms } = translator;
  const known = new Map<Node, Map<Reader, Term>>();
  function visit(node: Node): Map<Reader, Term> {
    const readers = known.get(node) ?? new Map<Reader, Term>();
    if (known.has(node)) return readers;
    known.set(node, readers);
    if (node.kind === 'object' || node.kind === 'array' || node.kind === 'unevaluated')
      readers.set(node, terms.any);
    for (const [child, condition] of contributorsTo(translator, node)) {
      for (const [reader, when] of child ? visit(child) : [])
        readers.set(
          reader,
          terms.or(readers.get(reader) ?? terms.never, terms.and(condition, when)),
        );
    }
    return readers;
  }
  return visit(root);
}

/** Some keys, or some items, that are spoken for if `when` holds. */
export interface Cover {
  readonly when: Term;
  readonly names?: ReadonlySet<string>;
  /** The other keys that it covers, or the items that it does wherever they stand. */
  readonly others: Term;
}

/** A case for each set of covers that may apply. Each is made only when a search comes to it. */
function byCases(terms: Terms, covers: readonly Cover[], ruleFor: (covered: Term) => Term): Term {
  const always = covers.filter(({ when }) => when === terms.any).map(({ others }) => others);
  const open = covers.filter(({ when, others }) => when !== terms.any && others !== terms.never);
  const key = `${ruleFor(terms.never).id} ${open.map(({ when, others }) => [when.id, others.id])}`;
  function from(index: number, covered: Term): Term {
    const cover = open[index];
    if (!cover || covered === terms.any) return ruleFor(covered);
    return terms.lazy(`cases ${key} ${index} ${covered.id}`, () =>
      terms.or(
        terms.and(cover.when, from(index + 1, terms.or(covered, cover.others))),
        from(index + 1, covered),
      ),
    );
  }
  return from(0, terms.join('or', always));
}

/** Some cover speaks for this key, if the value has it. */
function isCovered(terms: Terms, covers: readonly Cover[], key: string): Term {
  const only = terms.among([key]);
  const ways = covers.map(({ when, names, others }) =>
    names?.has(key) || others === terms.any
      ? when
      : terms.and(when, terms.someKey(terms.and(only, others), terms.any)),
  );
  return terms.join('or', ways);
}

/** Every key that no cover speaks for holds a value that fits `rest`. */
export function uncoveredKeysFit(terms: Terms, covers: readonly Cover[], rest: Term): Term {
  const namesOf = (some: readonly Cover[]) => new Set(some.flatMap(({ names = [] }) => [...names]));
  const [all, sure] = [namesOf(covers), namesOf(covers.filter(({ when }) => when === terms.any))];
  const named = [...all]
    .filter((key) => !sure.has(key))
    .map((key) =>
      terms.or(terms.at(key, terms.or(terms.absent, rest)), isCovered(terms, covers, key)),
    );
  const names = terms.among(all);
  const others = byCases(terms, covers, (covered) =>
    everywhere(terms, { in: 'keys', keys: terms.not(terms.or(names, covered)) }, rest),
  );
  return terms.join('and', [...named, others]);
}

function keyCover(terms: Terms, reader: Reader, when: Term): Cover {
  if (reader.kind !== 'object')
    return { when, others: 'properties' in reader && reader.properties ? terms.any : terms.never };
  const { patterns, rest } = keyTermsOf(terms, reader);
  const names = new Set(reader.fields.map(({ key }) => key));
  if (!reader.additionalProperties) return { when, names, others: terms.join('or', patterns) };
  return { when, names, others: reader.ignoreProto ? terms.or(rest, ...patterns) : terms.any };
}

function uncoveredItemsFit(translator: Translator, readers: Map<Reader, Term>, rest: Term): Term {
  const { terms, termOf } = translator;
  const covers: Cover[] = [];
  const starts: [from: number, when: Term][] = [[0, terms.any]];
  for (const [reader, when] of readers) {
    if (reader.kind === 'object') continue;
    if (reader.items) covers.push({ when, others: terms.any });
    if (reader.kind !== 'array') continue;
    if (reader.contains) covers.push({ when, others: termOf(reader.contains) });
    if (reader.prefixItems) starts.push([reader.prefixItems.length, when]);
  }
  const fitFrom = (from: number): Term =>
    byCases(terms, covers, (covered) =>
      everywhere(terms, { in: 'items', from }, terms.or(covered, rest)),
    );
  return terms.join(
    'or',
    starts.map(([from, when]) => terms.and(when, fitFrom(from))),
  );
}

export function unevaluatedRules(translator: Translator, node: UnevaluatedNode): Rule[] {
  node satisfies Handled<'inner' | 'properties' | 'items'>;
  const { terms, termOf } = translator;
  const readers = readersUnder(translator, node.inner);
  const rules = [inPlace(translator, node.inner)];
  const ruleFor = (subject: string, sorts: number, term: Term): Rule & { is: 'unevaluated' } => ({
    is: 'unevaluated',
    subject,
    // What an invalid value leaves unevaluated is no further fault of it.
    applies: terms.and(terms.sorts(sorts), termOf(node.inner)),
    term: terms.implies(terms.sorts(sorts), term),
  });
  if (node.properties) {
    const covers = [...readers].map(([reader, when]) => keyCover(terms, reader, when));
    const term = uncoveredKeysFit(terms, covers, termOf(node.properties));
    const leftOver = (key: string): Term => terms.not(isCovered(terms, covers, key));
    const keys = { node: node.properties, leftOver };
    rules.push({ ...ruleFor('unevaluatedProperties', OBJECTS, term), keys });
  }
  if (node.items) {
    const term = uncoveredItemsFit(translator, readers, termOf(node.items));
    rules.push(ruleFor('unevaluatedItems', Sort.array, term));
  }
  return rules;
}
