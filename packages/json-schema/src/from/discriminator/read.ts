import type { Node, UnionNode } from '@plainspec/core';
import { isObject } from '@plainspec/core/internal';
import { readMembers, readUnion } from '../logic-keywords.js';
import { cureBy } from '../policy.js';
import type { Reading } from '../reading.js';
import { intersect, unite } from '../simplify.js';
import { isLenient, passOver, warnAt } from '../warnings.js';
import { type Choice, type Dispatch, dispatchOf } from './dispatch.js';
import { dispatchOfSiblings } from './siblings.js';
import { tagOf } from './tags.js';

/** The union that a discriminator belongs to. */
export interface Discriminated {
  /** The keyword that it stands for, if any. */
  readonly keyword: Dispatch['keyword'];
  /** Absent in a parent that is read for its children, without them. */
  readonly node: Node | undefined;
  /** Every member inherits the schema's other keywords, which then need no second reading. */
  readonly isWhole: boolean;
}

const needsTag = ({ values, checksTag }: Choice): boolean => values.length > 0 && !checksTag;

function withTag(member: Node, tag: string, choice: Choice): Node {
  if (!needsTag(choice)) return member;
  const node: Node = { kind: 'enum', values: choice.values };
  return intersect([
    member,
    { kind: 'object', fields: [{ key: tag, presence: 'required', node }] },
  ]);
}

/** Tells errors and mocks which member each value names. Members that list their values need no hint. */
function withHints(node: Node, members: readonly Node[], { tag, choices }: Dispatch): Node {
  const needsHint = choices.some(
    ({ values, isMapped, listsValues }) => values.length > 0 && (isMapped || !listsValues),
  );
  if (members.length < 2 && !needsHint) return node;
  const union: Node = members.length < 2 ? { kind: 'union', members } : node;
  if (union.kind !== 'union') return node;
  const hints = new Map<string, NonNullable<UnionNode['mapping']>[number]>();
  for (const [at, { values }] of needsHint ? choices.entries() : []) {
    const member = union.members.indexOf(members[at] as Node);
    for (const value of member < 0 ? [] : values) {
      if (typeof value === 'string' && !hints.has(value)) hints.set(value, { value, member });
    }
  }
  return { ...union, tag, ...(hints.size > 0 && { mapping: [...hints.values()] }) };
}

/** By the standard, the members decide, and the tag is only a hint. */
function readHinted(reading: Reading, dispatch: Dispatch, keyword: 'oneOf' | 'anyOf'): Node {
  const members = readMembers(reading, keyword);
  return withHints(readUnion(reading, keyword, members), members, dispatch);
}

function readPicked(reading: Reading, dispatch: Dispatch): Node {
  const { tag, keyword, choices, unlisted } = dispatch;
  const read = [
    ...(keyword ? readMembers(reading, keyword) : []),
    ...unlisted.map((site) => reading.refer(site, ['discriminator'])),
  ];
  const members = read.map((member, at) => withTag(member, tag, choices[at] as Choice));
  return withHints(unite(members), members, dispatch);
}

function warnOfIgnored({ site }: Reading, dispatch: Dispatch | undefined): void {
  const cure = cureBy('discriminator', 'lets the tag pick the member');
  if (!dispatch || dispatch.choices.some(needsTag)) {
    warnAt(site, ['discriminator'], 'discriminator', `discriminator changes no verdict; ${cure}`);
  }
  for (const value of dispatch?.unused ?? []) {
    const message = `the mapping of ${value} names no member of the union; ${cure}`;
    warnAt(site, ['discriminator', 'mapping', value], 'discriminator', message);
  }
}

/** Reads a schema's `discriminator` with its union. Without members, it stays an annotation. */
export function readDiscriminator(reading: Reading, given: unknown): Discriminated | undefined {
  const { site } = reading;
  if (tagOf(site) === undefined) {
    const isBroken = site.resource.rules.openApi && isObject(given);
    if (isBroken) passOver(site, ['discriminator'], 'a discriminator needs a propertyName');
    return undefined;
  }
  const dispatch = dispatchOf(site);
  const picks = isLenient(site, 'discriminator');
  if (!picks) warnOfIgnored(reading, dispatch);
  if (!dispatch) return undefined;
  const { keyword, choices, unlisted, heirs } = dispatch;
  if (reading.isBase) return { keyword, node: undefined, isWhole: false };
  const changesVerdict = picks && (unlisted.length > 0 || choices.some(needsTag));
  const node =
    keyword && !changesVerdict
      ? readHinted(reading, dispatch, keyword)
      : readPicked(reading, dispatch);
  return { keyword, node, isWhole: choices.every(({ site }) => site && heirs.has(site)) };
}

/** Reads a union by the discriminator that all its members inherit, where the tag may pick. */
export function readInheritedDiscriminator(reading: Reading): Discriminated | undefined {
  const { site } = reading;
  const dispatch = isLenient(site, 'discriminator') ? dispatchOfSiblings(site) : undefined;
  if (!dispatch || reading.hiddenKeys.has(dispatch.tag)) return undefined;
  return { keyword: dispatch.keyword, node: readPicked(reading, dispatch), isWhole: false };
}
