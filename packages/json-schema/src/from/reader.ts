import type { Node, Path } from '@plainspec/core';
import { ANY, isObject, NEVER } from '@plainspec/core/internal';
import { NOT_A_SCHEMA } from '../keywords.js';
import { findAliases } from './aliases.js';
import { closesWhole } from './closed-parts.js';
import { type Entry, givenName, type Variant } from './definitions.js';
import type { Links } from './links.js';
import {
  COMBINING,
  EXTENDING,
  inherits,
  type Position,
  TESTING,
  variantOf,
  withViewAndOpening,
} from './position.js';
import { readSchema } from './read-schema.js';
import { fragmentOf } from './references.js';
import { emptyScope, enter, type Scope } from './scope.js';
import { faultAt, pointerOf, type Site } from './site.js';
import { sortKeywords } from './sort-keywords.js';
import { declaredTypes, readTypes } from './types.js';
import { MAX_NESTING } from './values.js';
import { NO_KEYS } from './view.js';
import { isLenient, isLiteral, malformedAt, passOver } from './warnings.js';

/** Dynamic anchors can multiply the readings of a schema without end. */
const MAX_REREADINGS = 50_000;
/** A level of schema can take several of spec, so deeper ones start a definition of their own. */
const MAX_INLINE_DEPTH = 48;
const MAX_REPEATED_VALUES = 16;

/** Reads schemas into entries, each once for each scope and variant. */
export interface Reader {
  /** It grows while its entries are read, so a chain of references takes no stack. */
  readonly entries: readonly Entry[];
  /** The nodes that have a `default`. */
  readonly defaulted: Set<Node>;
  /** The entry of a schema that is asked for from outside: as itself, or as a definition of `holder`. */
  entryFor(site: Site, holder?: Site): Entry;
  readEntry(entry: Entry, options: { tracked: boolean }): void;
}

const soleOf = (types: readonly string[]): string | undefined =>
  types.length === 1 ? types[0] : undefined;

/** A small schema that merely stands in two places reads better written out in both. */
function deservesName(site: Site): boolean {
  const listed = isObject(site.schema) && site.schema.enum;
  const isLongList = Array.isArray(listed) && listed.length > MAX_REPEATED_VALUES;
  return site.children.length > 0 || isLongList || givenName(site) !== undefined;
}

/** `cut` has the pointers of the references to pass over. */
export function createReader(links: Links, home: Site, cut: ReadonlySet<string>): Reader {
  const { targets, dynamic, hasDiscriminator } = links;
  const { roots } = home.resource.catalog;
  const originals = roots.size > 1 ? findAliases(links) : undefined;
  const noScope = emptyScope();
  const entries: Entry[] = [];
  const bySite = new Map<Site, Map<Scope, Map<string, Entry>>>();
  const defaulted = new Set<Node>();

  function entryOf(wanted: Site, from: Scope, variant?: Variant): Entry {
    const site = originals?.get(wanted) ?? wanted;
    const scope = dynamic.has(site) ? enter(from, site.resource) : noScope;
    const byScope = bySite.get(site) ?? new Map<Scope, Map<string, Entry>>();
    const byVariant = byScope.get(scope) ?? new Map<string, Entry>();
    const key = variant ? JSON.stringify(variant) : '';
    let entry = byVariant.get(key);
    if (!entry) {
      const definition = { name: '', node: ANY, types: declaredTypes(site) };
      entry = { definition, site, scope, variant, users: [], inPlace: [], depth: 0 };
      bySite.set(site, byScope.set(scope, byVariant.set(key, entry)));
      if (entries.push(entry) - bySite.size > MAX_REREADINGS) {
        throw faultAt(site, [], 'dynamic references give this schema too many meanings');
      }
    }
    return entry;
  }

  function refer(to: Site, at: Position, site: Site, keys: Path): Node {
    if (cut.size > 0 && cut.has(pointerOf(site, keys))) return ANY;
    const variant = isLiteral(site)
      ? undefined
      : variantOf(originals?.get(to) ?? to, site, keys, at);
    const target = entryOf(to, at.scope, variant);
    if (at.depth > MAX_INLINE_DEPTH && !to.shared) target.depth = at.entry.depth + at.depth;
    target.users.push(at.entry);
    if (at.inPlace) at.entry.inPlace.push({ target, site, keys, depth: at.depth });
    return { kind: 'ref', definition: target.definition };
  }

  /** Reads a reference that is faulty or dynamic. */
  function readOddReference(
    site: Site,
    keyword: string,
    target: Site | string,
    at: Position,
  ): Node {
    if (typeof target === 'string') {
      // By the standard, that is an error only if something needs this definition.
      if (isLenient(site, 'malformed')) passOver(site, [keyword], target);
      else at.entry.fault ??= malformedAt(site, [keyword], target);
      return ANY;
    }
    const anchor = fragmentOf((site.schema as Record<string, string>)[keyword] as string);
    const isDynamic = target.resource.dynamicAnchors.get(anchor) === target;
    return refer((isDynamic && at.scope.anchors.get(anchor)) || target, at, site, [keyword]);
  }

  function readReferences(site: Site, at: Position): Node[] {
    const own = targets.get(site) ?? {};
    return Object.keys(own).map((keyword) => {
      const target = own[keyword] as Site | string;
      return keyword === '$ref' && typeof target !== 'string'
        ? refer(target, at, site, [keyword])
        : readOddReference(site, keyword, target, at);
    });
  }

  function readChild(parent: Site, schema: unknown, keys: Path, at: Position): Node {
    if (typeof schema === 'boolean') return schema ? ANY : NEVER;
    const site = isObject(schema) && parent.resource.sites.get(schema);
    if (!site) return passOver(parent, keys, NOT_A_SCHEMA) ?? ANY;
    if ((site.shared && deservesName(site)) || at.depth > MAX_INLINE_DEPTH) {
      return refer(site, at, parent, keys);
    }
    const isEntered = site.resource !== parent.resource;
    const inner = isEntered ? { ...at, scope: enter(at.scope, site.resource) } : at;
    return read(site, inner, { isBase: hasDiscriminator && inherits(site, parent, keys) });
  }

  function read(site: Site, around: Position, { isBase }: { isBase: boolean }): Node {
    if (typeof site.schema === 'boolean') return site.schema ? ANY : NEVER;
    const { entry, scope } = around;
    if (entry.depth + around.depth > MAX_NESTING) {
      throw faultAt(site, [], `the schema is nested more than ${MAX_NESTING} deep`);
    }
    const sorted = sortKeywords(site, site.schema);
    const { keywords } = sorted;
    const literal = isLiteral(site);
    const types = readTypes(site, keywords, { mayImply: around.mayImply && !literal });
    const knownType = types ? soleOf(types) : around.knownType;
    const at = literal ? around : withViewAndOpening(site, around);
    const { hiddenKeys, isOpened } = at;
    const depth = at.depth + 1;
    const tracked =
      at.tracked || 'unevaluatedProperties' in keywords || 'unevaluatedItems' in keywords;
    const node = readSchema(
      {
        site,
        keywords,
        isLiteral: literal,
        tracksEvaluation: tracked,
        hiddenKeys,
        isBase,
        isOpened,
        part: (schema, keys) =>
          readChild(site, schema, keys, {
            entry,
            scope,
            depth,
            inPlace: false,
            knownType: keys[0] === 'propertyNames' ? 'string' : undefined,
            mayImply: true,
            hiddenKeys: NO_KEYS,
            tracked: false,
            isOpened: false,
          }),
        whole: (schema, keys) =>
          readChild(site, schema, keys, {
            entry,
            scope,
            depth,
            inPlace: at.inPlace,
            knownType,
            mayImply: at.mayImply && !types && COMBINING.includes(keys[0]),
            hiddenKeys: TESTING.includes(keys[0]) ? NO_KEYS : hiddenKeys,
            tracked,
            isOpened: isOpened && EXTENDING.includes(keys[0]),
          }),
        refer: (target, keys) => refer(target, at, site, keys),
      },
      sorted,
      {
        types,
        knownType,
        closesAsWhole: isOpened && !around.isOpened && closesWhole(site),
        hasDiscriminator,
        references: targets.has(site) ? () => readReferences(site, at) : undefined,
      },
    );
    if (node.annotations && 'default' in node.annotations) defaulted.add(node);
    return node;
  }

  return {
    entries,
    defaulted,
    entryFor: (site, holder) =>
      entryOf(site, holder && dynamic.size > 0 ? enter(noScope, holder.resource) : noScope),
    readEntry(entry, { tracked }) {
      const start: Position = {
        entry,
        scope: entry.scope,
        depth: 0,
        inPlace: true,
        knownType: undefined,
        mayImply: true,
        hiddenKeys: entry.variant ? new Set(entry.variant.hiddenKeys) : NO_KEYS,
        tracked,
        isOpened: entry.variant?.isOpened === true,
      };
      entry.definition.node = read(entry.site, start, { isBase: entry.variant?.isBase === true });
    },
  };
}
