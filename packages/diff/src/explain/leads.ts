/** What there is to say about one node of the reader's, and which of its children are worth a look. */
import type { Node } from '@plainspec/core';
import { type Place, type Rule, somewhere } from '../terms/rule.js';
import { JSON_SORTS, Sort } from '../terms/sorts.js';
import type { Term } from '../terms/term.js';
import { leadsInUnion } from './members.js';
import { keyMessage, messageFor } from './messages.js';
import { type Comparison, isPossible, type Lead, type Spot } from './site.js';
import { activeWriters, fieldKeysOf, type Inside, writersAt, writtenAt } from './written.js';

const takesAnything = (term: Term): boolean => (term.must & JSON_SORTS) === JSON_SORTS;

export function* leadsFrom(comparison: Comparison, spot: Spot): Generator<Lead> {
  const { terms, termOf, rulesOf, solver } = comparison;
  if (!isPossible(comparison, spot.written, terms.not(termOf(spot.node)))) return;
  const active = activeWriters(comparison, spot, spot.written);

  function* inPart(guard: Term, node: Node, place: Inside): Generator<Lead> {
    const rejected = terms.not(termOf(node));
    const when = place.in === 'key' ? place.when : terms.present;
    const written = terms.and(writtenAt(comparison, terms.and(spot.written, guard), place), when);
    // The part alone is a smaller question than the whole, and one that other spots share.
    if (!isPossible(comparison, written, rejected)) return;
    const term = terms.and(guard, somewhere(terms, place, rejected));
    if (place.in !== 'key' && !isPossible(comparison, spot.written, term)) return;
    const writers = writersAt(active, place);
    const isNew = takesAnything(written) && writers.length === 0;
    const message = keyMessage(comparison, node, place, isNew);
    if (message) yield { term, key: place.in === 'key' ? place.key : undefined, message };
    else yield { place, guard, spot: { written, writers, node } };
  }

  const underKey = (key: string): Inside => ({ in: 'key', key, when: terms.present });

  /** The keys that the writer has as fields are each a matter of their own. */
  function* inKeys(guard: Term, node: Node, keys: Term): Generator<Lead> {
    const named = [...fieldKeysOf(active)].filter((key) => solver.truthOf(keys, key));
    for (const key of named) yield* inPart(guard, node, underKey(key));
    const rest = terms.and(terms.sorts(Sort.string), keys, terms.not(terms.among(named)));
    yield* inPart(guard, node, { in: 'keys', keys: rest });
  }

  function* inChild(guard: Term, node: Node, place: Place): Generator<Lead> {
    if (place.in === 'keys') return yield* inKeys(guard, node, place.keys);
    if (place.in !== 'itself') return yield* inPart(guard, node, place);
    yield {
      place,
      guard,
      spot: { ...spot, written: terms.and(spot.written, guard, place.when), node },
    };
  }

  function* inRule(rule: Rule, guard: Term): Generator<Lead> {
    let breach = terms.and(guard, terms.not(rule.term));
    if (rule.is === 'members') return yield* leadsInUnion(comparison, spot, rule.node, rule.term);
    if (rule.is === 'child') {
      const { node, place } = rule;
      if (place.in !== 'output') return yield* inChild(guard, node, place);
      const isSameOutput = writtenAt(comparison, spot.written, place) !== terms.any;
      if (isSameOutput) return yield* inPart(breach, node, place);
    }
    if (rule.is === 'unevaluated' && rule.keys) {
      const { node, leftOver } = rule.keys;
      for (const key of fieldKeysOf(active)) {
        const isLeft = terms.and(guard, leftOver(key));
        const own = terms.and(isLeft, somewhere(terms, underKey(key), terms.not(termOf(node))));
        if (!isPossible(comparison, spot.written, own)) continue;
        yield* inPart(isLeft, node, underKey(key));
        breach = terms.and(breach, terms.not(own));
      }
      if (!isPossible(comparison, spot.written, breach)) return;
    }
    const scene = { comparison, spot, breach };
    // Members overlap more or less when any of them changes.
    const isSideEffect =
      rule.is === 'exclusive' && active.some((node) => node.kind === 'union' && node.exclusive);
    const key = rule.is === 'required' ? rule.key : undefined;
    yield { term: breach, key, message: messageFor(scene, rule), isSideEffect };
  }

  const known = new Set(spot.written.op === 'and' ? spot.written.parts : []);
  const rules = rulesOf(spot.node);
  const type = rules.find(({ is }) => is === 'type');
  const required = new Set<unknown>();
  let isNewlyWhole = false;
  for (const rule of rules) {
    if (known.has(rule.term)) continue;
    const guard = terms.and(
      rule === type || !type ? terms.any : type.term,
      rule.applies ?? terms.any,
    );
    const isLeaf = rule.is !== 'child' || rule.place.in === 'output';
    if (isLeaf && !isPossible(comparison, spot.written, guard, terms.not(rule.term))) continue;
    // Zod's `int` brings the safe range with it.
    if (
      isNewlyWhole &&
      rule.is === 'limit' &&
      Math.abs(Number(rule.limit)) === Number.MAX_SAFE_INTEGER
    )
      continue;
    isNewlyWhole ||= rule.is === 'integer';
    for (const lead of inRule(rule, guard)) {
      // A new field that is required is one change, although it has a type too.
      if (rule.is === 'required') required.add(rule.key);
      else if ('key' in lead && required.has(lead.key)) continue;
      yield lead;
    }
    // Where anything was allowed, a type and all its rules are one change.
    if (
      rule === type &&
      active.every((node) => termOf(node) === terms.any) &&
      takesAnything(spot.written)
    )
      return;
  }
}
