import type { Node, Path } from '@plainspec/core';
import { isObject, reachable, uniqueNames } from '@plainspec/core/internal';
import type { Scope } from './scope.js';
import { faultAt, type Site, showUri } from './site.js';

/** Core judges a value by recursion, and refuses a longer way to it than this. */
const MAX_CHAIN_LENGTH = 1000;
/** Past this length, a definition that only renames another is pointed at the last of them. */
const SHORT_CHAIN_LENGTH = 64;

/** One reference, `depth` schemas deep in its definition. */
interface Step {
  readonly target: Entry;
  readonly site: Site;
  readonly keys: Path;
  readonly depth: number;
}

/** A definition in the making: one schema, read in one dynamic scope. */
export interface Entry {
  name: string;
  node: Node;
  readonly site: Site;
  readonly scope: Scope;
  /** How deep it stands in the schema that it was cut out of, if it is one only for its depth. */
  depth: number;
  /** The entries that refer to this one. */
  readonly users: Entry[];
  /** The references that judge the very value that this entry judges. */
  readonly inPlace: Step[];
  /** Why no value can be judged by it. That is an error only if the root needs it. */
  fault?: Error;
}

/** How far the references of an entry lead without consuming data, given that of their targets. */
function measure(entry: Entry, lengths: ReadonlyMap<Entry, number>): number {
  let longest = 0;
  for (const { target, site, keys, depth } of entry.inPlace) {
    const length = (lengths.get(target) ?? 0) + depth + 1;
    const { node } = entry;
    if (length > SHORT_CHAIN_LENGTH && node.kind === 'ref' && target.node.kind === 'ref') {
      entry.node = { ...target.node, ...node, definition: target.node.definition };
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

/** Gives a fault to each entry whose references go round, or on and on, without consuming data. */
export function checkChains(entries: readonly Entry[]): void {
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
        const problem = 'this reference is part of a loop that consumes no data';
        top.entry.fault ??= faultAt(step.site, step.keys, problem);
      } else if (!open.has(step.target)) {
        open.set(step.target, true);
        stack.push({ entry: step.target, next: 0 });
      }
    }
  }
}

/** Hands each fault on to all the entries that depend on the faulty one. */
export function spreadFaults(entries: readonly Entry[]): void {
  const faulty = entries.filter((entry) => entry.fault);
  for (const { users, fault } of reachable(faulty, (entry) => entry.users)) {
    for (const user of users) user.fault ??= fault;
  }
}

/** The name under which a schema stands in `$defs`, `definitions` or OpenAPI's components. */
export function givenName({ keys }: Site): string | undefined {
  const holder = keys.at(-2);
  const isNamed = holder === '$defs' || holder === 'definitions' || holder === 'schemas';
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

/** Names the entries. Where names clash, one that the schema gave outranks an invented one. */
export function nameEntries(entries: readonly Entry[], home: Site): void {
  const claim = uniqueNames();
  const rankOf = (site: Site | undefined): number => {
    if (!site || givenName(site) === undefined) return 2;
    return site.parent === home ? 0 : 1;
  };
  const rank = ({ site }: Entry): number => Math.min(rankOf(site), rankOf(site.alias));
  for (const entry of entries.toSorted((a, b) => rank(a) - rank(b))) {
    const { site } = entry;
    entry.name = claim(givenName(site.alias ?? site) ?? inventName(site));
  }
}
