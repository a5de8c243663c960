import type { Node, Path } from '@plainspec/core';
import { ANY, isObject, NEVER } from '@plainspec/core/internal';
import { isSchema } from '../keywords.js';
import { findAliases } from './aliases.js';
import { addSchema, type Catalog } from './catalog.js';
import { withDefaults } from './defaults.js';
import { checkChains, type Entry, givenName, nameEntries, spreadFaults } from './definitions.js';
import { readSchema, readTypes } from './read-schema.js';
import { fragmentOf, link } from './references.js';
import { emptyScope, enter, type Scope } from './scope.js';
import { faultAt, type Site } from './site.js';
import { MAX_NESTING, sortKeywords } from './sort-keywords.js';

/** Dynamic anchors can multiply the readings of a schema without end. */
const MAX_REREADINGS = 50_000;
/** A level of schema can take several of spec, so deeper ones start a definition of their own. */
const MAX_INLINE_DEPTH = 48;
const MAX_REPEATED_VALUES = 16;

/** Where the reader stands inside the definition that it is reading. */
interface Position {
  readonly entry: Entry;
  readonly scope: Scope;
  readonly depth: number;
  /** Whether this schema still judges the value that the whole definition judges. */
  readonly inPlace: boolean;
  readonly knownType: string | undefined;
  /** Whether an `unevaluated*` keyword may ask what this schema evaluates. */
  readonly tracked: boolean;
}

/** The definitions that a schema lists, whether or not it uses them. */
function declaredIn(catalog: Catalog, root: Site): Site[] {
  return ['$defs', 'definitions'].flatMap((name) => {
    const listed = isObject(root.schema) && root.schema[name];
    return Object.entries(isObject(listed) ? listed : {}).map(([key, schema]) => {
      if (!isSchema(schema)) throw notASchema(root, [name, key]);
      return addSchema(catalog, schema, root, [name, key]);
    });
  });
}

const notASchema = (site: Site, keys: Path): Error =>
  faultAt(site, keys, 'a schema must be an object or a boolean');

const soleOf = (types: readonly string[]): string | undefined =>
  types.length === 1 ? types[0] : undefined;

/** Reads the schema at `root`, and every schema that it needs, each once per dynamic scope. */
export function readTree(
  catalog: Catalog,
  root: Site,
  { assertsFormats }: { assertsFormats: boolean },
): Node {
  const declared = declaredIn(catalog, root);
  const links = link(catalog, [root, ...declared]);
  const { targets, dynamic, tracksEvaluation } = links;
  const originals = catalog.roots.size > 1 ? findAliases(links) : undefined;
  const noScope = emptyScope();
  const entries: Entry[] = [];
  const bySite = new Map<Site, Map<Scope, Entry>>();
  const defaulted = new Set<Node>();

  function entryOf(wanted: Site, from: Scope): Entry {
    const site = originals?.get(wanted) ?? wanted;
    const scope = dynamic.has(site) ? enter(from, site.resource) : noScope;
    const byScope = bySite.get(site) ?? new Map<Scope, Entry>();
    let entry = byScope.get(scope);
    if (!entry) {
      entry = { name: '', node: ANY, site, scope, users: [], inPlace: [], depth: 0 };
      bySite.set(site, byScope.set(scope, entry));
      if (entries.push(entry) - bySite.size > MAX_REREADINGS) {
        throw faultAt(site, [], 'dynamic references give this schema too many meanings');
      }
    }
    return entry;
  }

  function refer(to: Site, at: Position, site: Site, keys: Path): Node {
    const target = entryOf(to, at.scope);
    target.users.push(at.entry);
    if (at.inPlace) at.entry.inPlace.push({ target, site, keys, depth: at.depth });
    return { kind: 'ref', definition: target };
  }

  function readReferences(site: Site, at: Position): Node[] {
    return Object.entries(targets.get(site) ?? {}).map(([keyword, target]) => {
      if (typeof target === 'string') {
        at.entry.fault ??= faultAt(site, [keyword], target);
        return ANY;
      }
      if (keyword === '$ref') return refer(target, at, site, [keyword]);
      const anchor = fragmentOf((site.schema as Record<string, string>)[keyword] as string);
      const isDynamic = target.resource.dynamicAnchors.get(anchor) === target;
      return refer((isDynamic && at.scope.anchors.get(anchor)) || target, at, site, [keyword]);
    });
  }

  function readChild(parent: Site, schema: unknown, keys: Path, at: Position): Node {
    if (typeof schema === 'boolean') return schema ? ANY : NEVER;
    const site = isObject(schema) && parent.resource.sites.get(schema);
    if (!site) throw notASchema(parent, keys);
    if (site.shared && deservesName(site)) return refer(site, at, parent, keys);
    if (at.depth > MAX_INLINE_DEPTH) {
      entryOf(site, at.scope).depth = at.entry.depth + at.depth;
      return refer(site, at, parent, keys);
    }
    return read(site, site.resource === parent.resource ? at : entered(at, site));
  }

  function read(site: Site, at: Position): Node {
    if (typeof site.schema === 'boolean') return site.schema ? ANY : NEVER;
    if (at.entry.depth + at.depth > MAX_NESTING) {
      throw faultAt(site, [], `the schema is nested more than ${MAX_NESTING} deep`);
    }
    const sorted = sortKeywords(site, site.schema);
    const { keywords } = sorted;
    const types = readTypes(site, keywords.type);
    const knownType = types ? soleOf(types) : at.knownType;
    const { entry, scope, inPlace } = at;
    const depth = at.depth + 1;
    const tracked =
      at.tracked || 'unevaluatedProperties' in keywords || 'unevaluatedItems' in keywords;
    const node = readSchema(
      {
        site,
        keywords,
        tracksEvaluation: tracked,
        part(schema, keys) {
          const knownType = keys[0] === 'propertyNames' ? 'string' : undefined;
          const below = { entry, scope, depth, inPlace: false, knownType, tracked: false };
          return readChild(site, schema, keys, below);
        },
        whole: (schema, keys) =>
          readChild(site, schema, keys, { entry, scope, depth, inPlace, knownType, tracked }),
      },
      sorted,
      {
        types,
        knownType,
        assertsFormats,
        references: targets.has(site) ? readReferences(site, at) : [],
      },
    );
    if (node.annotations && 'default' in node.annotations) defaulted.add(node);
    return node;
  }

  const top = entryOf(root, noScope);
  const listed = declared.map((site) => entryOf(site, enter(noScope, root.resource)));
  // The list grows while it is read, so a chain of references takes no stack.
  for (const entry of entries) {
    const { site, scope } = entry;
    const tracked = tracksEvaluation && (entry !== top || site.shared);
    entry.node = read(site, {
      entry,
      scope,
      depth: 0,
      inPlace: true,
      knownType: undefined,
      tracked,
    });
  }
  // Many schemas need none of these passes, and a new process compiles each one that it calls.
  if (entries.some((entry) => entry.inPlace.length > 0)) checkChains(entries);
  if (entries.some((entry) => entry.fault)) spreadFaults(entries);
  if (top.fault) throw top.fault;

  const sound = entries.filter((entry) => !entry.fault && (entry !== top || top.users.length > 0));
  if (sound.length > 0) nameEntries(sound, root);
  // Nothing that is kept uses a faulty definition, but judging a default by one might never end.
  for (const entry of entries) if (entry.fault) entry.node = NEVER;
  const node: Node = top.users.length > 0 ? { kind: 'ref', definition: top } : top.node;
  const definitions = listed.filter((entry) => !entry.fault);
  const tree = definitions.length > 0 ? { ...node, definitions } : node;
  if (defaulted.has(node)) defaulted.add(tree);
  return defaulted.size > 0 ? withDefaults(tree, defaulted) : tree;
}

/** A small schema that merely stands in two places reads better written out in both. */
function deservesName(site: Site): boolean {
  const listed = isObject(site.schema) && site.schema.enum;
  const isLongList = Array.isArray(listed) && listed.length > MAX_REPEATED_VALUES;
  return site.children.length > 0 || isLongList || givenName(site) !== undefined;
}

const entered = (at: Position, site: Site): Position => ({
  ...at,
  scope: enter(at.scope, site.resource),
});
