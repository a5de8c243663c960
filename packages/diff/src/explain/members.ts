/** Pairs the members of two unions, so that a change inside one is told as that. */
import type { Node, UnionNode } from '@plainspec/core';
import { describeNode, inPlaceOf, sameValueNodes } from '@plainspec/core/internal';
import { Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { type Comparison, isPossible } from './site.js';
import { showValues } from './words.js';
import { fieldKeysOf, writtenAt } from './written.js';

/** The members of the widest union that a node is, or is made of. Otherwise the node itself. */
export function alternativesOf(node: Node): Node[] {
  if (node.kind === 'union') return [...new Set(node.members.flatMap(alternativesOf))];
  const lists = inPlaceOf(node, ['all']).map(alternativesOf);
  return lists.reduce((widest, list) => (list.length > widest.length ? list : widest), [node]);
}

const partsOf = (node: Node): Set<Node> => sameValueNodes([node], ['all', 'byType']);

/** The fields whose values are listed, as a tag's are. */
function listedFields({ termOf }: Comparison, node: Node) {
  return [...partsOf(node)]
    .flatMap((part) => (part.kind === 'object' ? part.fields : []))
    .flatMap(({ key, node: field }) => {
      const term = termOf(field);
      const list = term.op === 'and' ? term.parts.find(({ op }) => op === 'among') : term;
      return list?.op === 'among' ? [{ key, term, values: [...list.values] }] : [];
    });
}

export function describeMember(comparison: Comparison, node: Node): string {
  const tag = listedFields(comparison, node).find(({ values }) => values.length === 1);
  if (tag) return `the member with ${tag.key} ${showValues(tag.values)}`;
  if (node.kind === 'ref') return `the member ${node.definition.name}`;
  const keys = [...fieldKeysOf(partsOf(node))];
  if (keys.length === 0) return `the member for ${describeNode(node)}`;
  return `the member with ${keys.slice(0, 3).join(', ')}${keys.length > 3 ? ', …' : ''}`;
}

interface Pairing {
  readonly union: UnionNode;
  /** The writer's member, and the values of it that are in question. */
  readonly own: Node | undefined;
  readonly written: Term;
  /** The terms of the writer's other members. */
  readonly others: ReadonlySet<Term>;
}

/** The reader's member that the writer's has most likely become, if any. */
export function counterpartIn(
  comparison: Comparison,
  { union, own, written, others }: Pairing,
): Node | undefined {
  const { terms, termOf } = comparison;
  const hasOtherTag = (member: Node): boolean =>
    listedFields(comparison, member).some(({ key, term }) => {
      const sent = terms.and(
        writtenAt(comparison, written, { in: 'key', key, when: terms.any }),
        terms.defined,
      );
      return isPossible(comparison, sent) && !isPossible(comparison, sent, term);
    });
  const ofSort = union.members.filter((member) => termOf(member).may & written.may);
  const isChoice = ofSort.length > 1 || [...others].some(({ may }) => may & written.may);
  const candidates = ofSort.filter(
    (member) =>
      !isChoice ||
      !(
        alternativesOf(member).every((one) => others.has(termOf(one))) ||
        (written.may & Sort.object && hasOtherTag(member))
      ),
  );
  if (candidates.length < 2) return candidates[0];
  const keys = fieldKeysOf(own ? partsOf(own) : []);
  const scores = candidates.map((member) => {
    const named = [...fieldKeysOf(sameValueNodes([member], ['all', 'some', 'byType']))];
    const shared = named.filter((key) => keys.has(key)).length;
    const isNamesake =
      own?.kind === 'ref' &&
      member.kind === 'ref' &&
      own.definition.name === member.definition.name;
    return (
      (isNamesake ? 4 : 0) +
      (isPossible(comparison, written, termOf(member)) ? 1 : 0) +
      (2 * shared) / (keys.size + named.length - shared || 1) +
      (member.kind === own?.kind ? 1 / 4 : 0)
    );
  });
  return candidates[scores.indexOf(Math.max(...scores))];
}
