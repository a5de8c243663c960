/** Pairs the members of two unions, so that a change inside one is told as that. */
import { childrenOf, type Node, type UnionNode } from '@plainspec/core';
import { describeNode, inPlaceOf, memoize, sameValueNodes } from '@plainspec/core/internal';
import { Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { typeMessage, valuesMessage } from './range-messages.js';
import { byDirection } from './scene.js';
import { type Comparison, isPossible, type Lead, type Spot } from './site.js';
import { showValues } from './words.js';
import { fieldKeysOf, writtenAt } from './written.js';

/** The members of the widest union that a node is, or is made of. Otherwise the node itself. */
const alternativesOf: (node: Node) => readonly Node[] = memoize((node: Node) => {
  if (node.kind === 'union') return [...new Set(node.members.flatMap(alternativesOf))];
  const lists = inPlaceOf(node, ['all']).map(alternativesOf);
  return lists.reduce((widest, list) => (list.length > widest.length ? list : widest), [node]);
});

const partsOf = memoize((node: Node) => [...sameValueNodes([node], ['all', 'byType'])]);

/** The values of a node that lists them, as a tag's does. */
const listedBy = (node: Node): readonly unknown[] | undefined =>
  partsOf(node).find((part) => part.kind === 'enum')?.values;

const listedFields = memoize((node: Node) =>
  partsOf(node)
    .flatMap((part) => (part.kind === 'object' ? part.fields : []))
    .filter((field) => listedBy(field.node)),
);

function describeMember(node: Node): string {
  const tag = listedFields(node).find((field) => listedBy(field.node)?.length === 1);
  if (tag) return `the member with ${tag.key} ${showValues(listedBy(tag.node) ?? [])}`;
  if (node.kind === 'ref') return `the member ${node.definition.name}`;
  const required = partsOf(node).flatMap((part) => (part.kind === 'object' && part.required) || []);
  const keys = [...new Set([...required, ...fieldKeysOf(partsOf(node))])];
  if (keys.length === 0) return `the member for ${describeNode(node)}`;
  return `the member with ${keys.slice(0, 3).join(', ')}${keys.length > 3 ? ', …' : ''}`;
}

/** The words by which a member is recognised: its kinds, keys and names, and those of its items. */
const traitsOf: (node: Node) => ReadonlySet<string> = memoize((root: Node) => {
  const own = (node: Node): string[] =>
    [...sameValueNodes([node], ['all', 'some', 'byType'])].flatMap((part) => {
      if (part.kind === 'ref') return [`name ${part.definition.name}`];
      if (part.kind !== 'object')
        return [part.kind, ...(part.kind === 'string' ? [`${part.format}`] : [])];
      return [...fieldKeysOf([part]), ...(part.required ?? [])].map((key) => `key ${key}`);
    });
  const items = partsOf(root).flatMap((part) => (part.kind === 'array' ? childrenOf(part) : []));
  return new Set([...own(root), ...items.flatMap(own).map((trait) => `item ${trait}`)]);
});

/** From 0 to 1. */
function likeness(one: Node, other: Node): number {
  const [left, right] = [traitsOf(one), traitsOf(other)];
  const shared = [...left].filter((trait) => right.has(trait)).length;
  return shared / (left.size + right.size - shared || 1);
}

/** The members of that union in a node which is most like the reader's. */
function alternativesLike(union: UnionNode, node: Node): readonly Node[] {
  if (node.kind === 'union') return alternativesOf(node);
  const unions = [...sameValueNodes([node], ['all', 'byType', 'conditional'])].filter(
    ({ kind }) => kind === 'union',
  );
  const scores = unions.map((one) => likeness(one, union));
  const best = Math.max(...scores);
  return alternativesOf((best > 0 && unions[scores.indexOf(best)]) || node);
}

interface Pairing {
  readonly union: UnionNode;
  /** The writer's member, its place among them, and the values of it that are in question. */
  readonly own: Node | undefined;
  readonly index: number;
  readonly written: Term;
  /** The terms of the writer's other members. */
  readonly others: ReadonlySet<Term>;
}

/** The reader's member that the writer's has most likely become, if any. */
function counterpartIn(comparison: Comparison, pairing: Pairing): Node | undefined {
  const { terms, termOf } = comparison;
  const { union, own, index, written, others } = pairing;
  const sent = new Map<string, Term | undefined>();
  /** What the writer sends under a key, if anything. */
  function sentUnder(key: string): Term | undefined {
    if (!sent.has(key)) {
      const term = writtenAt(comparison, written, { in: 'key', key, when: terms.any });
      sent.set(key, isPossible(comparison, term, terms.defined) ? term : undefined);
    }
    return sent.get(key);
  }
  const hasOtherTag = (member: Node): boolean =>
    listedFields(member).some(({ key, node }) => {
      const term = sentUnder(key);
      return term && listedBy(node)?.every((tag) => comparison.solver.truthOf(term, tag) === false);
    });
  const ofSort = union.members.filter((member) => termOf(member).may & written.may);
  const isChoice = ofSort.length > 1 || [...others].some(({ may }) => may & written.may);
  const isTaken = (member: Node): boolean =>
    alternativesOf(member).every((one) => others.has(termOf(one))) ||
    (!!(written.may & Sort.object) && hasOtherTag(member));
  const candidates = isChoice ? ofSort.filter((member) => !isTaken(member)) : ofSort;
  if (candidates.length < 2 || !own) return candidates[0];
  const scores = candidates.map((member) => {
    const isNamesake =
      own.kind === 'ref' && member.kind === 'ref' && own.definition.name === member.definition.name;
    return (
      likeness(own, member) + (isNamesake ? 1 : 0) + (union.members[index] === member ? 0.01 : 0)
    );
  });
  return candidates[scores.indexOf(Math.max(...scores))];
}

const isList = ({ kind }: Node): boolean => kind === 'enum';

/** `term` is true where some member accepts the value. */
export function* leadsInUnion(
  comparison: Comparison,
  spot: Spot,
  union: UnionNode,
  term: Term,
): Generator<Lead> {
  const { terms, termOf } = comparison;
  const [broken, allowed] = [terms.not(term), terms.sorts(term.may)];
  const scene = { comparison, spot, breach: terms.not(allowed) };
  if (isPossible(comparison, spot.written, scene.breach)) {
    yield { term: scene.breach, message: typeMessage(scene, allowed) };
    if (spot.writers.every((node) => termOf(node) === terms.any)) return;
  }
  const alternatives = [...new Set(spot.writers.flatMap((node) => alternativesLike(union, node)))];
  const all = alternatives.map(termOf);
  const isUnion = spot.writers.every(({ kind }) => kind === 'union');

  const unchanged = new Set(union.members.map(termOf));

  function leadFor(index: number, when: Term): Lead {
    const own = alternatives[index];
    const [breach, written] = [terms.and(when, broken), terms.and(spot.written, when)];
    const others = new Set(all.filter((other) => other !== all[index]));
    const member = counterpartIn(comparison, { union, own, index, written, others });
    if (own && isList(own) && (!member || alternativesOf(member).some(isList)))
      return { term: breach, message: valuesMessage({ ...scene, breach }) };
    if (member) {
      const next = { written, writers: own && isUnion ? [own] : spot.writers, node: member };
      return { place: { in: 'itself', when }, guard: broken, spot: next };
    }
    const message =
      own && alternatives.length > 1
        ? `${describeMember(own)} was ${byDirection(comparison, 'removed from', 'added to')} the union`
        : `the value ${byDirection(comparison, 'must now', 'need no longer')} match a member of a union`;
    return { term: breach, message };
  }

  for (const [index, alternative] of [...all, terms.not(terms.join('or', all))].entries()) {
    let left = unchanged.has(alternative) ? 0 : alternative.may & term.may;
    // One member of the writer's may have become several, of different types.
    for (const member of union.members) {
      const sorts = left & termOf(member).may;
      const when = sorts && terms.and(alternative, terms.sorts(sorts));
      left &= ~sorts;
      if (when && isPossible(comparison, when, broken, spot.written)) yield leadFor(index, when);
    }
  }
}
