/**
 * Walks down the reader wherever the writer's values may not fit, to the single rules that they
 * break. It only finds places and words: no verdict rests on it.
 */
import { spend } from '../solve/budget.js';
import type { Place } from '../terms/rule.js';
import { leadsFrom } from './leads.js';
import { type Breach, type Comparison, type Lead, rootOf, type Site, type Spot } from './site.js';

/** What is known of each spot. Many pairs of trees may come to the same one. */
export type Survey = Map<string, readonly Lead[]>;

function stepName(place: Place): string {
  if (place.in === 'itself') return '';
  if (place.in === 'key') return ` ${JSON.stringify(place.key)}`;
  if (place.in === 'keys') return ` keys ${place.keys.id}`;
  return place.in === 'entries' ? ` entries ${place.side}` : ` ${place.in}`;
}

/** The breaches, those nearest to the root first. A shared node's come once. */
export function* breachesOf(comparison: Comparison, survey: Survey): Generator<Breach> {
  const { terms, termOf, solver } = comparison;
  const keyOf = ({ written, writers, node }: Spot): string =>
    `${written.id} ${terms.idOf(node)} ${writers.map((writer) => terms.idOf(writer))}`;
  const queue = [rootOf(comparison)];
  const visited = new Set<string>();
  const pairs = new Set<string>();

  function siteBelow(site: Site, { place, guard, spot }: Extract<Lead, { spot: Spot }>): Site {
    const { node: parent } = site.spot;
    const isDefinition = parent.kind === 'ref';
    const isShared = isDefinition || (spot.node.kind === 'object' && spot.node.fields.length > 0);
    return {
      spot,
      from: { site, place, guard },
      address: isShared ? `${terms.idOf(spot.node)}` : site.address + stepName(place),
      definition: isDefinition ? parent.definition.name : site.definition,
    };
  }

  /**
   * Under recursion, several nodes of the writer's can meet at a place in endless combinations.
   * A combination has little to add once each of them has been seen beside the reader's definition.
   */
  function isStale({ node, writers }: Spot): boolean {
    const known = pairs.size;
    for (const writer of writers) pairs.add(`${terms.idOf(node)} ${termOf(writer).id}`);
    return writers.length > 1 && pairs.size === known;
  }

  /** Each lead is followed at once, in case the steps run out before the last. */
  function* surveyed(key: string, spot: Spot): Generator<Lead> {
    const leads: Lead[] = [];
    for (const lead of leadsFrom(comparison, spot)) {
      leads.push(lead);
      yield lead;
    }
    survey.set(key, leads);
  }

  function* visit(site: Site): Generator<Breach> {
    if (site.from?.site.spot.node.kind === 'ref' && isStale(site.spot)) return;
    const key = keyOf(site.spot);
    if (visited.has(`${site.address} ${key}`)) return;
    visited.add(`${site.address} ${key}`);
    spend(solver.budget, 2);
    for (const lead of survey.get(key) ?? surveyed(key, site.spot)) {
      if (!('spot' in lead)) yield { ...lead, site };
      else if (lead.place.in === 'itself') yield* visit(siteBelow(site, lead));
      else queue.push(siteBelow(site, lead));
    }
  }

  for (const site of queue) yield* visit(site);
}
