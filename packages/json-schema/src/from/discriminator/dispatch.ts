import { memoize, reachable } from '@plainspec/core/internal';
import { namedIn } from '../named.js';
import { conjunctsOf, keywordsOf, listedIn, referredBy } from '../neighbours.js';
import { documentOf, type Site } from '../site.js';
import { hiddenKeysOf } from '../view.js';
import { isLenient } from '../warnings.js';
import { mappingOf } from './mapping.js';
import { actingTagOf, implicitTagOf, ownTagOf, tagOf, valuesFor } from './tags.js';

/** A member of a discriminated union, and the values of the tag that pick it. */
export interface Choice {
  /** Absent for `true` and `false`. */
  readonly site: Site | undefined;
  /** None where the tag cannot pick this member, which then stands for itself. */
  readonly values: readonly unknown[];
  /** The author's mapping names it. */
  readonly isMapped: boolean;
  /** It takes no other values of the tag, by its own keywords. */
  readonly listsValues: boolean;
  /** It also requires the tag, so a discriminator has nothing to add. */
  readonly checksTag: boolean;
}

/** What a schema's `discriminator` chooses among. */
export interface Dispatch {
  readonly tag: string;
  readonly keyword: 'oneOf' | 'anyOf' | undefined;
  /** The members under `keyword` in their order, and then the unlisted ones. */
  readonly choices: readonly Choice[];
  /** Members that only the mapping names, or that inherit from the schema. None by the standard. */
  readonly unlisted: readonly Site[];
  /** The values whose schemas are no members. */
  readonly unused: readonly string[];
  /** The schemas on the way from a member back to this one. They mean it without its members. */
  readonly heirs: ReadonlySet<Site>;
}

/** A schema, and those that it is only another name for. */
export const aliasesOf = (site: Site): Site[] => [...reachable([site], referredBy)];

/** The schema that a chain of references ends at. */
export const endOf = (site: Site): Site => aliasesOf(site).at(-1) as Site;

/** The schemas that a mapping may name a member by: also the one that it extends on the spot. */
function namesOf(member: Site): Site[] {
  const extended = listedIn(member, 'allOf').flatMap((part) => (part ? referredBy(part) : []));
  return [...aliasesOf(member), ...extended];
}

function indexOfTarget(members: readonly (readonly Site[])[], target: Site): number {
  const direct = members.findIndex((names) => names.includes(target));
  const end = endOf(target);
  return direct >= 0 ? direct : members.findIndex((names) => names.includes(end));
}

/** For each schema that has a discriminator, the document's named schemas that extend it. */
const childrenIn = /* @__PURE__ */ memoize((document: Site) => {
  const children = new Map<Site, Site[]>();
  for (const site of namedIn(document).values()) {
    if (typeof site === 'string') continue;
    const aliases = aliasesOf(site);
    for (const parent of conjunctsOf(site)) {
      if (tagOf(parent) === undefined || aliases.includes(parent)) continue;
      children.set(parent, [...(children.get(parent) ?? []), site]);
    }
  }
  return children;
});

function childrenOf(parent: Site): Site[] {
  const [imported] = parent.resource.catalog.roots.values();
  const documents = new Set([imported as Site, documentOf(parent)]);
  return [...documents].flatMap((document) => childrenIn(document).get(parent) ?? []);
}

export const NO_CHOICE = { values: [], isMapped: false, listsValues: false, checksTag: false };

export function choiceOf(site: Site | undefined, tag: string, mapped: readonly string[]): Choice {
  if (!site || hiddenKeysOf(site).has(tag)) return { site, ...NO_CHOICE };
  const own = ownTagOf(site, tag);
  const isMapped = mapped.length > 0;
  // A member that is a union leaves the tag to its own members.
  const isUnion = aliasesOf(site).some(
    (alias) => keywordsOf(alias).oneOf ?? keywordsOf(alias).anyOf,
  );
  const implicit = isUnion ? [] : namesOf(site).flatMap((name) => implicitTagOf(name) ?? []);
  const values = valuesFor(isMapped ? mapped : implicit.slice(0, 1), own);
  const listsValues = own.values?.length === values.length;
  return { site, values, isMapped, listsValues, checksTag: listsValues && own.isRequired };
}

/** A parent without a union may be used as it is, with a tag that none of its children takes. */
function ownChoiceOf(parent: Site, tag: string, choices: readonly Choice[]): Choice[] {
  const listed = ownTagOf(parent, tag).values;
  const taken = new Set(choices.flatMap(({ values }) => values));
  const name = choices.some(({ isMapped }) => isMapped) ? undefined : implicitTagOf(parent);
  const values = (listed ?? (name === undefined ? [] : [name])).filter((one) => !taken.has(one));
  return values.length > 0 ? [{ ...NO_CHOICE, site: parent, values }] : [];
}

function heirsOf(parent: Site, members: readonly (Site | undefined)[]): Set<Site> {
  const conjuncts = members.flatMap((member) => (member ? conjunctsOf(member) : []));
  return new Set([parent, ...conjuncts.filter((site) => conjunctsOf(site).includes(parent))]);
}

export const unionKeywordOf = (site: Site): Dispatch['keyword'] =>
  (['oneOf', 'anyOf'] as const).find((name) => listedIn(site, name).length > 0);

function findDispatch(site: Site, tag: string): Dispatch | undefined {
  const keyword = unionKeywordOf(site);
  const picks = isLenient(site, 'discriminator') && !hiddenKeysOf(site).has(tag);
  if (!keyword && !picks) return undefined;
  const members = keyword ? listedIn(site, keyword) : [];
  const listedCount = members.length;
  // The members' own documents are loaded first, since the mapping names the same ones.
  const names = members.map((member) => (member ? namesOf(member) : []));
  const mapped: string[][] = members.map(() => []);
  const add = (member: Site): number => {
    names.push(aliasesOf(member));
    mapped.push([]);
    return members.push(member) - 1;
  };

  const unused: string[] = [];
  for (const [value, target] of mappingOf(site)) {
    const index = indexOfTarget(names, target);
    if (index >= 0 || picks) mapped[index >= 0 ? index : add(target)]?.push(value);
    else unused.push(value);
  }
  if (!keyword)
    for (const child of childrenOf(site)) if (indexOfTarget(names, child) < 0) add(child);
  if (members.length === 0) return undefined;

  const isHidden = hiddenKeysOf(site).has(tag);
  const choices = members.map((member, at) =>
    isHidden ? { site: member, ...NO_CHOICE } : choiceOf(member, tag, mapped[at] ?? []),
  );
  if (!keyword) choices.push(...ownChoiceOf(site, tag, choices));
  return {
    tag,
    keyword,
    choices,
    unlisted: choices.slice(listedCount).map((choice) => choice.site as Site),
    unused,
    heirs: isLenient(site, 'discriminator') ? heirsOf(site, members) : new Set(),
  };
}

/** What the schema's discriminator chooses among, if it has one that the import acts on. */
export const dispatchOf: (site: Site) => Dispatch | undefined = /* @__PURE__ */ memoize(
  (site: Site) => {
    const tag = actingTagOf(site);
    return tag === undefined ? undefined : findDispatch(site, tag);
  },
);
