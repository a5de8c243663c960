import type { ConversionError, Definition, Path } from '@plainspec/core';
import { isObject, reachable, uniqueNames, type Writable } from '@plainspec/core/internal';
import { cureBy } from './policy.js';
import type { Scope } from './scope.js';
import { faultAt, type Site, showUri } from './site.js';
import { isLenient, malformedAt } from './warnings.js';

/** Core judges a value by recursion, and refuses a longer way to it than this. */
const MAX_CHAIN_LENGTH = 1000;
/** Past this length, a definition that only renames another is pointed at the last of them. */
const SHORT_CHAIN_LENGTH = 64;

/** One reference, `depth` schemas deep in its definition. */
export interface Step {
  readonly target: Entry;
  readonly site: Site;
  readonly keys: Path;
  readonly depth: number;
}

/** How a schema is read for the sake of one that extends it. */
export interface Variant {
  /** The keys that the view leaves out because the extending schema marks them. */
  readonly hiddenKeys: readonly string[];
  /** Without the children that its discriminator lists. */
  readonly isBase: boolean;
  /** Without `additionalProperties: false`, which the extending schema takes over. */
  readonly isOpened: boolean;
}

/** A definition that may not have been read yet. */
export interface Unfinished extends Writable<Definition> {
  /** The types outside which its schema is seen to take nothing. */
  readonly types: number;
}

/** A definition in the making: one schema, read in one dynamic scope and one variant. */
export interface Entry {
  /** Trees hold only this part, so that they do not keep the document alive. */
  readonly definition: Unfinished;
  readonly site: Site;
  readonly scope: Scope;
  readonly variant: Variant | undefined;
  /** How deep it stands in the schema that it was cut out of, if it is one only for its depth. */
  depth: number;
  /** The entries that refer to this one. */
  readonly users: Entry[];
  /** The references that judge the very value that this entry judges. */
  readonly inPlace: Step[];
  /** Why no value can be judged by it. That is an error only if the root needs it. */
  fault?: ConversionError;
}

/** How far the references of an entry lead without consuming data, given that of their targets. */
function measure(entry: Entry, lengths: ReadonlyMap<Entry, number>): number {
  let longest = 0;
  for (const { target, site, keys, depth } of entry.inPlace) {
    const length = (lengths.get(target) ?? 0) + depth + 1;
    const { node } = entry.definition;
    const next = target.definition.node;
    if (length > SHORT_CHAIN_LENGTH) site.resource.catalog.mayExceedCore = true;
    if (length > SHORT_CHAIN_LENGTH && node.kind === 'ref' && next.kind === 'ref') {
      entry.definition.node = { ...next, ...node, definition: next.definition };
      return length - depth - 1;
    }
    if (length > MAX_CHAIN_LENGTH) {
      entry.fault ??= faultAt(
        site,
        keys,
        `references are nested more than ${MAX_CHAIN_LENGTH} deep`,
      );
      return 0;
    }
    longest = Math.max(longest, length);
  }
  return longest;
}

export const LOOP = 'this reference is part of a loop that consumes no data';

function faultOfLoop({ site, keys }: Step, loop: readonly Entry[]): ConversionError {
  const listsChildren =
    !isLenient(site, 'discriminator') &&
    loop.some((entry) => Object(entry.site.schema).discriminator);
  return listsChildren
    ? faultAt(site, keys, LOOP, cureBy('discriminator', 'lets a parent list its children'))
    : malformedAt(site, keys, LOOP);
}

/**
 * Gives a fault to each entry whose references go round, or on and on, without consuming data.
 * Returns the references that close the loops.
 */
export function checkChains(entries: readonly Entry[]): Step[] {
  const closing: Step[] = [];
  const open = new Map<Entry, boolean>();
  const lengths = new Map<Entry, number>();
  for (const start of entries) {
    if (open.has(start)) continue;
    open.set(start, true);
    // An explicit stack, because a chain of references can be thousands long.
    const stack = [{ entry: start, next: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const step = top.entry.inPlace[top.next++];
      if (!step) {
        open.set(top.entry, false);
        lengths.set(top.entry, measure(top.entry, lengths));
        stack.pop();
      } else if (open.get(step.target)) {
        closing.push(step);
        top.entry.fault ??= faultOfLoop(step, [step.target, top.entry]);
      } else if (!open.has(step.target)) {
        open.set(step.target, true);
        stack.push({ entry: step.target, next: 0 });
      }
    }
  }
  return closing;
}

/** Hands each fault on to all the entries that depend on the faulty one. */
export function spreadFaults(entries: readonly Entry[]): void {
  const faulty = entries.filter((entry) => entry.fault);
  for (const { users, fault } of reachable(faulty, (entry) => entry.users)) {
    for (const user of users) user.fault ??= fault;
  }
}

/**
 * The name under which a schema stands in `$defs`, `definitions` or OpenAPI's components, or at the top
 * of a file that is only a map of schemas.
 */
export function givenName({ keys, name, parent }: Site): string | undefined {
  if (name !== undefined) return name;
  const holder = keys.at(-2);
  const isAtTop = keys.length === 1 && !parent?.parent && parent?.containers?.has(keys[0]);
  const isNamed = isAtTop || holder === '$defs' || holder === 'definitions' || holder === 'schemas';
  return isNamed ? String(keys.at(-1)) : undefined;
}

export function inventName(site: Site): string {
  let at = site;
  while (at.parent && (at.keys.length < 2 || typeof at.keys[1] === 'number')) at = at.parent;
  if (at.parent) return `${at.keys.at(-1)}${site.keys[0] === 'items' ? 'Item' : ''}`;
  const title = isObject(site.schema) && site.schema.title;
  if (typeof title === 'string' && /^[A-Za-z]\w*$/.test(title)) return title;
  return /([\w-]+)(\.[\w.]*)?$/.exec(showUri(site.resource.uri).slice(-80))?.[1] ?? 'Root';
}

function suffixOf({ site, variant }: Entry): string {
  if (!variant) return '';
  if (variant.isBase || variant.isOpened) return 'Base';
  return site.resource.catalog.policy.view === 'request' ? 'Request' : 'Response';
}

/** Names the entries. Where names clash, one that the schema gave outranks an invented one. */
export function nameEntries(entries: readonly Entry[], home: Site): void {
  const claim = uniqueNames();
  const rankOf = (site: Site | undefined): number => {
    if (!site || givenName(site) === undefined) return 2;
    return site.parent === home ? 0 : 1;
  };
  const rank = ({ site, variant }: Entry): number =>
    variant ? 2 : Math.min(rankOf(site), rankOf(site.alias));
  for (const entry of entries.toSorted((a, b) => rank(a) - rank(b))) {
    const { site } = entry;
    entry.definition.name = claim(
      (givenName(site.alias ?? site) ?? inventName(site)) + suffixOf(entry),
    );
  }
}
