import type { ArrayNode, Definition, Node } from '@plainspec/core';
import { type Draft, isObject, NEVER } from '@plainspec/core/internal';
import { isSchema, NOT_A_SCHEMA } from '../keywords.js';
import { addSchema } from './catalog.js';
import { withDefaults } from './defaults.js';
import {
  checkChains,
  type Entry,
  LOOP,
  nameEntries,
  type Step,
  spreadFaults,
} from './definitions.js';
import { type Links, link, spreadLoosening } from './links.js';
import { createReader, type Reader } from './reader.js';
import { pointerOf, type Site } from './site.js';
import { isLenient, passOver, warnAt } from './warnings.js';

/** The schemas to read together. */
export interface Wanted {
  /** The schema or document whose own definitions have the first claim to a name. */
  readonly home: Site;
  /** A fault in one of these, or in what it needs, is an error. */
  readonly roots: readonly Site[];
  /** These become definitions even if nothing uses them, unless they are faulty. */
  readonly declared: readonly Site[];
}

/** The node of each root and the declared definitions. All share the definitions that they use. */
export interface Trees {
  readonly nodes: readonly Node[];
  readonly definitions: readonly Definition[];
}

interface Entries extends Pick<Reader, 'entries' | 'defaulted'> {
  /** Those of the roots. */
  readonly tops: readonly Entry[];
  /** Those of the declared schemas. */
  readonly listed: readonly Entry[];
}

/**
 * Reads every entry. Under `'malformed'`, it starts again without the references that close a loop, and
 * when it has learnt that a reference leads to something that was passed over.
 */
function readEntries(wanted: Wanted, links: Links, cut = new Set<string>()): Entries {
  const { home, roots, declared } = wanted;
  const reader = createReader(links, home, cut);
  const { entries, defaulted } = reader;
  const tops = roots.map((site) => reader.entryFor(site));
  const listed = declared.map((site) => reader.entryFor(site, home));
  const { tracksEvaluation } = links;
  const unshared = new Set(tracksEvaluation ? tops.filter(({ site }) => !site.shared) : []);
  // Many schemas need none of the passes below, and a new process compiles each one that it calls.
  let hasChains = false;
  for (const entry of entries) {
    reader.readEntry(entry, { tracked: tracksEvaluation && !unshared.has(entry) });
    hasChains ||= entry.inPlace.length > 0;
  }
  const loops = hasChains ? checkChains(entries) : [];
  const startsAgain =
    isLenient(home, 'malformed') && (cutLoops(loops, cut) || spreadLoosening(links));
  return startsAgain ? readEntries(wanted, links, cut) : { entries, defaulted, tops, listed };
}

/** Passes over the references that close loops, and says whether there were any. */
function cutLoops(loops: readonly Step[], cut: Set<string>): boolean {
  for (const { site, keys } of loops) {
    passOver(site, keys, LOOP);
    cut.add(pointerOf(site, keys));
  }
  return loops.length > 0;
}

function dropFaulty(entries: readonly Entry[], tops: readonly Entry[], listed: readonly Entry[]) {
  spreadFaults(entries);
  const fault = tops.find((top) => top.fault)?.fault;
  if (fault) throw fault;
  for (const { site, fault } of listed) {
    const reason = fault?.losses[0]?.reason;
    if (reason) warnAt(site, [], 'malformed', `this unused definition is left out: ${reason}`);
  }
  // Nothing that is kept uses a faulty definition, but judging a default by one might never end.
  for (const entry of entries) if (entry.fault) entry.definition.node = NEVER;
}

/** Like `readTrees`, but the nodes in `defaulted` still have their `default` as an annotation. */
function readWithoutDefaults(wanted: Wanted): Trees & { defaulted: Set<Node> } {
  const links = link([...wanted.roots, ...wanted.declared]);
  const { entries, defaulted, tops, listed } = readEntries(wanted, links);
  if (entries.some((entry) => entry.fault)) dropFaulty(entries, tops, listed);

  const kept = [...new Set(listed)].filter((entry) => !entry.fault);
  const inline = new Set(tops.filter((top) => top.users.length === 0));
  for (const entry of kept) inline.delete(entry);
  const named = entries.filter((entry) => !entry.fault && !inline.has(entry));
  if (named.length > 0) nameEntries(named, wanted.home);
  const nodes = tops.map((top): Node => {
    const { definition } = top;
    return inline.has(top) ? definition.node : { kind: 'ref', definition };
  });
  return { nodes, definitions: kept.map((entry) => entry.definition), defaulted };
}

/** Reads some schemas, and every schema that they need, each once. */
export function readTrees(wanted: Wanted): Trees {
  const { nodes, definitions, defaulted } = readWithoutDefaults(wanted);
  if (defaulted.size === 0) return { nodes, definitions };
  const all = withDefaults({ kind: 'array', prefixItems: nodes, definitions }, defaulted);
  return { nodes: (all as ArrayNode).prefixItems ?? [], definitions: all.definitions ?? [] };
}

/** The definitions that a schema lists, whether or not it uses them. */
function declaredIn(root: Site): Site[] {
  return ['$defs', 'definitions'].flatMap((name) => {
    const listed = isObject(root.schema) && root.schema[name];
    return Object.entries(isObject(listed) ? listed : {}).flatMap(([key, schema]) =>
      isSchema(schema)
        ? addSchema(schema, root, [name, key])
        : (passOver(root, [name, key], NOT_A_SCHEMA) ?? []),
    );
  });
}

/** Reads one schema with the definitions that it lists. Defaults change no verdict, so they can wait. */
export function readDraft(root: Site): Draft {
  const wanted = { home: root, roots: [root], declared: declaredIn(root) };
  const { nodes, definitions, defaulted } = readWithoutDefaults(wanted);
  const node = nodes[0] as Node;
  const tree = definitions.length > 0 ? { ...node, definitions } : node;
  if (defaulted.size === 0) return { tree };
  if (defaulted.has(node)) defaulted.add(tree);
  return { tree, withDefaults: () => withDefaults(tree, defaulted) };
}
