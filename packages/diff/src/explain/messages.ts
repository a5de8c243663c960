/** Says what changed, from the old spec to the new one, whichever of them is the reader. */
import type { Node } from '@plainspec/core';
import { describeNode, sameValueNodes } from '@plainspec/core/internal';
import type { Place, Rule } from '../terms/rule.js';
import { limitMessage, typeMessage, valuesMessage } from './range-messages.js';
import { byDirection, counterparts, fromTo, type RuleOf, type Scene, writersOf } from './scene.js';
import type { Comparison } from './site.js';
import { cut, listOf, showKey, showValues } from './words.js';
import { fieldKeysOf } from './written.js';

function changed(
  comparison: Comparison,
  name: string,
  written: string | undefined,
  read: string,
): string {
  if (written !== undefined) return `the ${name} changed ${fromTo(comparison, written, read)}`;
  return `the ${name} ${read} was ${byDirection(comparison, 'added', 'removed')}`;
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
      const other = writersOf(scene)
        .flatMap((writer) => comparison.rulesOf(writer))
        .find((one) => 'subject' in one && one.subject === rule.subject);
      if (!other) return `${rule.subject} was ${either('added', 'removed')}`;
      if (rule.is !== 'step' || other.is !== 'step') return `${rule.subject} changed`;
      const [written, read] = [showValues(other.args ?? []), showValues(rule.args ?? [])];
      return written === read
        ? `${rule.subject}, or what it is given, changed`
        : `${rule.subject} changed ${fromTo(comparison, written, read)}`;
    }
  }
}
