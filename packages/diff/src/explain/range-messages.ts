/** The words for a change to a limit, a type or a list of values. */
import type { Node } from '@plainspec/core';
import { describeNode } from '@plainspec/core/internal';
import { JSON_SORTS, SORT_NAMES, Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { byDirection, counterparts, fromTo, type RuleOf, type Scene, writersOf } from './scene.js';
import { ask, isPossible } from './site.js';
import { listOf, showValues, sortWords } from './words.js';
import { activeWriters } from './written.js';

const LIMIT_NAMES: Record<RuleOf<'limit'>['name'], string> = {
  minimum: 'minimum',
  exclusiveMinimum: 'minimum',
  maximum: 'maximum',
  exclusiveMaximum: 'maximum',
  minLength: 'minimum length',
  maxLength: 'maximum length',
  minItems: 'minimum number of items',
  maxItems: 'maximum number of items',
  minProperties: 'minimum number of keys',
  maxProperties: 'maximum number of keys',
  minSize: 'minimum size',
  maxSize: 'maximum size',
  minContains: 'minimum number of matching items',
  maxContains: 'maximum number of matching items',
};

export function limitMessage(scene: Scene, rule: RuleOf<'limit'>): string {
  const { comparison } = scene;
  const { node } = scene.spot;
  const noun = LIMIT_NAMES[rule.name];
  const show = ({ name, limit }: RuleOf<'limit'>): string =>
    (node.kind === 'date' ? new Date(Number(limit)).toJSON() : `${limit}`) +
    (name.startsWith('exclusive') ? ' (exclusive)' : '');
  const [other] = counterparts(scene, 'limit')
    .filter(({ name }) => LIMIT_NAMES[name] === noun)
    .sort((a, b) => (isPossible(comparison, a.term, comparison.terms.not(b.term)) ? 1 : -1));
  if (!other)
    return byDirection(
      comparison,
      `a ${noun} of ${show(rule)} was added`,
      `the ${noun} of ${show(rule)} was removed`,
    );
  if (show(other) === show(rule))
    return node.kind === 'array'
      ? 'the rule "contains" changed'
      : 'the way that length is counted changed';
  const verb =
    other.limit === rule.limit
      ? 'changed'
      : other.limit < rule.limit
        ? byDirection(comparison, 'rose', 'fell')
        : byDirection(comparison, 'fell', 'rose');
  return `the ${noun} ${verb} ${fromTo(comparison, show(other), show(rule))}`;
}

/** `allowed` is what the reader takes, as far as types go. */
export function typeMessage(scene: Scene, allowed: Term): string {
  const { comparison, spot, breach } = scene;
  const { node } = spot;
  const { terms } = comparison;
  const sortsOf = (term: Term): number =>
    SORT_NAMES.map((name) => Sort[name] & term.may & spot.written.may)
      .filter((sort) => sort && isPossible(comparison, terms.sorts(sort), spot.written, term))
      .reduce((all, sort) => all | sort, 0);
  const nameOf = (nodes: readonly Node[], sorts: number): string => {
    const instance = nodes.find(({ kind }) => kind === 'instance');
    if (instance) return describeNode(instance).replace('an instance of ', '');
    if ((sorts & JSON_SORTS) === JSON_SORTS) return 'any';
    const isWhole = nodes.some((one) => one.kind === 'number' && one.integer);
    return listOf(
      sortWords(sorts).map((word) => (isWhole && word === 'number' ? 'integer' : word)),
      'or',
    );
  };
  const [lost, kept] = [sortsOf(breach), sortsOf(allowed)];
  if (allowed === terms.never)
    return byDirection(comparison, 'no value is allowed any more', 'a value is now allowed');
  if (kept === 0 || lost & kept || ((lost | kept) & JSON_SORTS) === JSON_SORTS) {
    const written = nameOf(activeWriters(comparison, spot, spot.written), lost | kept);
    return `the type changed ${fromTo(comparison, written, nameOf([node], allowed.may))}`;
  }
  const words = sortWords(lost);
  const verb = words.length > 1 ? 'are' : 'is';
  return `${listOf(words, 'and')} ${verb} ${byDirection(comparison, 'no longer', 'now')} allowed`;
}

/** `listed` is all that the reader takes, where that is one list. */
export function valuesMessage(scene: Scene, listed?: readonly unknown[]): string {
  const { comparison, spot, breach } = scene;
  const { terms, solver, termOf } = comparison;
  const lists = writersOf(scene).flatMap((node): [Node, readonly unknown[]][] => {
    if (node.kind === 'boolean') return [[node, [false, true]]];
    if (node.kind === 'null') return [[node, [null]]];
    return node.kind === 'enum' ? [[node, node.values]] : [];
  });
  const all = [...new Set(lists.flatMap(([, values]) => values))];
  const lostTerm = terms.and(spot.written, breach);
  const lost = all.filter((value) => solver.truthOf(lostTerm, value) !== false);
  const unlisted = terms.and(lostTerm, ...lists.map(([node]) => terms.not(termOf(node))));
  if (ask(comparison, unlisted).found !== 'none') {
    const limit = listed ? showValues(listed) : 'a list';
    return `the values are ${byDirection(comparison, 'now', 'no longer')} limited to ${limit}`;
  }
  if (all.length === 1 && listed?.length === 1)
    return `the value changed ${fromTo(comparison, showValues(all), showValues(listed))}`;
  const verb = lost.length > 1 ? 'were' : 'was';
  return `${showValues(lost, 'and')} ${verb} ${byDirection(comparison, 'removed from', 'added to')} the values`;
}
