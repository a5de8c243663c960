/** Says what changed, from the old spec to the new one, whichever of them is the reader. */
import type { Node } from '@plainspec/core';
import { describeNode, sameValueNodes } from '@plainspec/core/internal';
import type { Place, Rule } from '../terms/rule.js';
import { JSON_SORTS, SORT_NAMES, Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { ask, type Comparison, isPossible, type Spot } from './site.js';
import { cut, listOf, showKey, showValues, sortWords } from './words.js';
import { activeWriters, fieldKeysOf } from './written.js';

type RuleOf<Is extends Rule['is']> = Rule & { readonly is: Is };

/** A rule of the reader's node that is broken by the values at a spot which fit `breach`. */
export interface Scene {
  readonly comparison: Comparison;
  readonly spot: Spot;
  readonly breach: Term;
}

/** The first words if the reader is the new spec, and the second if it is the old one. */
export const byDirection = (
  { direction }: Comparison,
  backward: string,
  forward: string,
): string => (direction === 'backward' ? backward : forward);

const fromTo = (comparison: Comparison, written: string, read: string): string =>
  byDirection(comparison, `from ${written} to ${read}`, `from ${read} to ${written}`);

function writersOf({ comparison, spot, breach }: Scene): Node[] {
  return activeWriters(comparison, spot, comparison.terms.and(spot.written, breach));
}

/** The writer's rules of one kind, that hold of the values in question. */
function counterparts<Is extends Rule['is']>(scene: Scene, is: Is): RuleOf<Is>[] {
  const { comparison, spot, breach } = scene;
  const { node } = spot;
  const own = comparison.rulesOf(node);
  return writersOf(scene)
    .flatMap((writer) => comparison.rulesOf(writer))
    .filter((rule): rule is RuleOf<Is> => rule.is === is)
    .filter(({ term }) => !own.some((rule) => rule.term === term))
    .filter(({ term }) => isPossible(comparison, spot.written, breach, term));
}

function changed(
  comparison: Comparison,
  name: string,
  written: string | undefined,
  read: string,
): string {
  if (written !== undefined) return `the ${name} changed ${fromTo(comparison, written, read)}`;
  return `the ${name} ${read} was ${byDirection(comparison, 'added', 'removed')}`;
}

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

function limitMessage(scene: Scene, rule: RuleOf<'limit'>): string {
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

function requiredMessage(scene: Scene, { key, by }: RuleOf<'required'>): string {
  const { comparison } = scene;
  const { node } = scene.spot;
  const isGone = !by && fieldKeysOf([node]).has(key) && !fieldKeysOf(writersOf(scene)).has(key);
  const condition = by === undefined ? '' : ` along with ${showKey(by)}`;
  const forward = isGone ? 'was removed' : 'is no longer required';
  return `${showKey(key)} ${byDirection(comparison, 'is now required', forward)}${condition}`;
}

function notMessage({ comparison, spot, breach }: Scene, inner: Node): string {
  const verb = byDirection(comparison, 'now', 'no longer');
  const parts = [...sameValueNodes([inner], ['all', 'byType'])];
  const written = comparison.terms.and(spot.written, breach);
  const values = parts
    .flatMap((part) => (part.kind === 'enum' ? part.values : []))
    .filter((value) => comparison.solver.truthOf(written, value));
  if (values.length > 0)
    return `${showValues(values, 'and')} ${values.length > 1 ? 'are' : 'is'} ${verb} forbidden`;
  const rules = parts.flatMap((part) => comparison.rulesOf(part));
  const keys = rules.flatMap((rule) => (rule.is === 'required' ? [showKey(rule.key)] : []));
  const isOnlyKeys = rules.every(
    (rule) =>
      rule.is === 'required' ||
      rule.is === 'type' ||
      (rule.is === 'child' && (rule.place.in === 'itself' || rule.node.kind === 'any')),
  );
  if (keys.length === 1 && isOnlyKeys) return `${keys[0]} is ${verb} forbidden`;
  if (keys.length > 1 && isOnlyKeys) return `${listOf(keys, 'and')} together are ${verb} forbidden`;
  const what = describeNode(inner);
  return /^an? (value|object|array)$/.test(what)
    ? `the rule "not" ${byDirection(comparison, 'now forbids more', 'now forbids less')}`
    : `${what} is ${verb} forbidden`;
}

/** A change to which keys there are, if that is what it is. `isNew` if the writer says nothing there. */
export function keyMessage(
  comparison: Comparison,
  node: Node,
  place: Place,
  isNew: boolean,
): string | undefined {
  const either = (backward: string, forward: string): string =>
    byDirection(comparison, backward, forward);
  const isClosed = comparison.termOf(node) === comparison.terms.never;
  if (place.in === 'keys' && isClosed)
    return `other keys are ${either('no longer', 'now')} allowed`;
  if (place.in !== 'key' || typeof place.key !== 'string') return undefined;
  const key = showKey(place.key);
  if (isClosed && isNew) return `${key} is ${either('now', 'no longer')} forbidden`;
  if (isClosed) return `${key} was ${either('removed', 'added')}`;
  return isNew ? `${key} was ${either('added as an optional field', 'removed')}` : undefined;
}

export function messageFor(scene: Scene, rule: Rule): string {
  const { comparison } = scene;
  const { node } = scene.spot;
  const either = (backward: string, forward: string): string =>
    byDirection(comparison, backward, forward);
  switch (rule.is) {
    case 'type':
      return typeMessage(scene, rule.term);
    case 'values':
      return valuesMessage(scene, node.kind === 'enum' ? node.values : undefined);
    case 'limit':
      return limitMessage(scene, rule);
    case 'required':
      return requiredMessage(scene, rule);
    case 'integer':
      return `the type changed ${fromTo(comparison, 'number', 'integer')}`;
    case 'unique':
      return either('the items must now be unique', 'the items need no longer be unique');
    case 'exclusive':
      return `a value can ${either('now', 'no longer')} be rejected for matching more than one member`;
    case 'multiple': {
      const [other] = counterparts(scene, 'multiple');
      if (other) return changed(comparison, 'step', `${other.step}`, `${rule.step}`);
      return `the value ${either('must now', 'need no longer')} be a multiple of ${rule.step}`;
    }
    case 'format':
      return changed(comparison, 'format', counterparts(scene, 'format')[0]?.format, rule.format);
    case 'pattern': {
      const show = ({ pattern: { source, flags } }: RuleOf<'pattern'>): string =>
        `/${cut(source)}/${flags.replace('u', '')}`;
      return changed(
        comparison,
        'pattern',
        counterparts(scene, 'pattern').map(show)[0],
        show(rule),
      );
    }
    case 'child':
    case 'members':
      return 'the steps that change the value before it is judged are not the same';
    case 'not':
      return notMessage(scene, rule.inner);
    default: {
      if (rule.is === 'unevaluated' && rule.keys?.node.kind === 'never')
        return `other keys are ${either('no longer', 'now')} allowed`;
      const isKnown = writersOf(scene)
        .flatMap((writer) => comparison.rulesOf(writer))
        .some((other) => 'subject' in other && other.subject === rule.subject);
      if (!isKnown) return `${rule.subject} was ${either('added', 'removed')}`;
      return rule.is === 'step'
        ? `${rule.subject}, or what it is given, changed`
        : `${rule.subject} changed`;
    }
  }
}
