/**
 * Walks down the reader wherever the writer's values may not fit, to the single rules that they
 * break. It only finds places and words: no verdict rests on it.
 */
import type { Node, UnionNode } from '@plainspec/core';
import { describeNode } from '@plainspec/core/internal';
import { type Place, type Rule, somewhere } from '../terms/rule.js';
import { JSON_SORTS, Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { alternativesOf, counterpartIn, describeMember } from './members.js';
import { byDirection, messageFor, typeMessage, valuesMessage } from './messages.js';
import { type Breach, type Comparison, isPossible, rootOf, type Site } from './site.js';
import { showKey } from './words.js';
import { activeWriters, fieldKeysOf, writersAt, writtenAt } from './written.js';

type Inside = Exclude<Place, { in: 'itself' }>;

const isList = ({ kind }: Node): boolean => kind === 'enum';

/** The breaches, those nearest to the root first. A shared node's come once. */
export function* breachesOf(comparison: Comparison): Generator<Breach> {
  const { terms, termOf, rulesOf, reader } = comparison;
  const queue: [Site, Node][] = [[rootOf(comparison), reader]];
  const visited = new Set<string>();

  /** The same place, for only those values that meet a condition. */
  const narrowed = (site: Site, when: Term, guard = terms.any): Site => ({
    ...site,
    written: terms.and(site.written, when),
    from: { site, place: { in: 'itself', when }, guard },
  });

  function* inUnion(site: Site, union: UnionNode, term: Term): Generator<Breach> {
    const broken = terms.not(term);
    const allowed = terms.sorts(term.may);
    const scene = { comparison, site, node: union, breach: terms.not(allowed) };
    if (isPossible(comparison, site.written, scene.breach))
      yield { site, term: scene.breach, message: typeMessage(scene, allowed) };
    const alternatives = [...new Set(site.writers.flatMap(alternativesOf))];
    const all = alternatives.map(termOf);
    for (const [index, when] of [...all, terms.not(terms.join('or', all))].entries()) {
      const own = alternatives[index];
      const others = new Set(all.filter((other) => other !== when));
      const sorts = new Set(union.members.map((member) => termOf(member).may & when.may));
      let left = terms.and(when, allowed);
      for (const sort of sorts) {
        const part = terms.and(left, terms.sorts(sort));
        left = terms.and(left, terms.sorts(terms.any.may & ~sort));
        if (!isPossible(comparison, part, broken, site.written)) continue;
        const breach = terms.and(part, broken);
        const written = terms.and(site.written, part);
        const member = counterpartIn(comparison, { union, own, written, others });
        if (own && isList(own) && (!member || alternativesOf(member).some(isList))) {
          yield { site, term: breach, message: valuesMessage({ ...scene, breach }) };
        } else if (member) {
          const writers =
            own && site.writers.every(({ kind }) => kind === 'union') ? [own] : site.writers;
          yield* visit({ ...narrowed(site, part, broken), writers }, member);
        } else {
          const verb = byDirection(comparison, 'removed from', 'added to');
          const message = own
            ? `${describeMember(comparison, own)} was ${verb} the union`
            : 'the members of the union changed';
          yield { site, term: breach, message };
        }
      }
    }
  }

  /** A change to which keys there are, if that is what it is. */
  function keyMessage(node: Node, place: Inside, isNew: boolean): string | undefined {
    const either = (backward: string, forward: string): string =>
      byDirection(comparison, backward, forward);
    const isClosed = termOf(node) === terms.never;
    if (place.in === 'keys' && isClosed)
      return `other keys are ${either('no longer', 'now')} allowed`;
    if (place.in !== 'key') return undefined;
    const key = showKey(place.key);
    if (isClosed)
      return `${key} ${isNew ? either('is now forbidden', 'is no longer forbidden') : either('was removed', 'was added')}`;
    return isNew
      ? either(`${key} was added, as ${describeNode(node)}`, `${key} was removed`)
      : undefined;
  }

  function* inPart(site: Site, guard: Term, node: Node, place: Inside): Generator<Breach> {
    const whole = terms.and(site.written, guard);
    const term = terms.and(guard, somewhere(terms, place, terms.not(termOf(node))));
    if (!isPossible(comparison, whole, term)) return;
    const when = place.in === 'key' ? place.when : terms.present;
    const written = terms.and(writtenAt(comparison, whole, place), when);
    const writers = writersAt(activeWriters(comparison, site, terms.and(whole, term)), place);
    const key = place.in === 'key' ? place.key : undefined;
    const isOpen = (written.must & JSON_SORTS) === JSON_SORTS;
    const message = keyMessage(
      node,
      place,
      isOpen && writers.length === 0 && typeof key === 'string',
    );
    const address = `${site.address} ${key ?? place.in}${place.in === 'keys' ? place.keys.id : ''}`;
    if (message) yield { site, term, key, message };
    else queue.push([{ ...site, written, writers, address, from: { site, place, guard } }, node]);
  }

  /** The keys that the writer has as fields are each a matter of their own. */
  function* inKeys(site: Site, guard: Term, node: Node, keys: Term): Generator<Breach> {
    const named = [...fieldKeysOf(activeWriters(comparison, site, site.written))].filter((key) =>
      comparison.solver.truthOf(keys, key),
    );
    for (const key of named)
      yield* inPart(site, guard, node, { in: 'key', key, when: terms.present });
    const rest = terms.and(terms.sorts(Sort.string), keys, terms.not(terms.among(named)));
    yield* inPart(site, guard, node, { in: 'keys', keys: rest });
  }

  function* inChild(
    site: Site,
    guard: Term,
    parent: Node,
    rule: Rule & { is: 'child' },
  ): Generator<Breach> {
    const { node, place } = rule;
    if (place.in === 'keys') return yield* inKeys(site, guard, node, place.keys);
    if (place.in !== 'itself') return yield* inPart(site, guard, node, place);
    const when = terms.and(guard, place.when);
    const same = when === terms.any ? site : narrowed(site, when);
    if (parent.kind !== 'ref') return yield* visit(same, node);
    yield* visit({ ...same, definition: parent.definition.name }, node, true);
  }

  function* visit(given: Site, node: Node, isShared = node.kind === 'object'): Generator<Breach> {
    const site = isShared ? { ...given, address: `${terms.idOf(node)}` } : given;
    const key = `${site.address} ${terms.idOf(node)} ${site.written.id}`;
    if (visited.has(key) || !isPossible(comparison, site.written, terms.not(termOf(node)))) return;
    visited.add(key);
    const known = new Set(site.written.op === 'and' ? site.written.parts : []);
    const rules = rulesOf(node);
    const type = rules.find(({ is }) => is === 'type');
    const missed = new Set<unknown>();
    for (const rule of rules) {
      const guard =
        rule === type ? terms.any : terms.and(type?.term ?? terms.any, rule.applies ?? terms.any);
      const breach = terms.and(guard, terms.not(rule.term));
      if (known.has(rule.term) || !isPossible(comparison, site.written, breach)) continue;
      if (rule.is === 'members') yield* inUnion(site, rule.node, rule.term);
      else if (rule.is === 'child' && rule.place.in !== 'output') {
        const isMissed = rule.place.in === 'key' && missed.has(rule.place.key);
        // A new field that is required is one change, although it has a type too.
        for (const one of inChild(site, guard, node, rule)) if (!isMissed) yield one;
      } else if (
        rule.is === 'child' &&
        rule.place.in === 'output' &&
        writtenAt(comparison, site.written, rule.place) !== terms.any
      ) {
        yield* inPart(site, breach, rule.node, rule.place);
      } else {
        const key = rule.is === 'required' ? rule.key : undefined;
        missed.add(key);
        yield {
          site,
          term: breach,
          key,
          message: messageFor({ comparison, site, node, breach }, rule),
        };
      }
    }
  }

  for (const [site, node] of queue) yield* visit(site, node);
}
