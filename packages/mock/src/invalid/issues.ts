import { type ArrayNode, type Issue, type Node, type ObjectNode, tagOf } from '@plainspec/core';
import { isPlainObject, judgesOfKey, memoize, Type } from '@plainspec/core/internal';
import { accepts, checksOf } from '../plan/nodes.js';
import { BUILDABLE_OBJECTS, buildableAs } from '../plan/types.js';
import { Change } from './change.js';

/** As many as core collects. */
const MOST_ISSUES = 100;

/** Whether a node takes each holder. Thousands of changes can share one. */
const verdictsOn = memoize((_holder: object) => new Map<Node, boolean>());

function takes(node: Node, holder: object): boolean {
  const verdicts = verdictsOn(holder);
  const verdict = verdicts.get(node) ?? accepts(node, holder);
  verdicts.set(node, verdict);
  return verdict;
}

function fieldJudges(node: ObjectNode, { holder, key, entry }: Change): Node[] | undefined {
  if (!isPlainObject(holder) || typeof key !== 'string' || entry === undefined) return undefined;
  if (node.dependentSchemas || key === '__proto__') return undefined;
  const isNew = !Object.hasOwn(holder, key) || holder[key] === undefined;
  const watchesKeys =
    node.maxProperties !== undefined || node.propertyNames || node.dependentRequired;
  if (isNew && watchesKeys) return undefined;
  const judges = judgesOfKey(node, key);
  // An unknown key is the object's issue, and not its value's.
  return judges.some(({ kind }) => kind === 'never') ? undefined : judges;
}

function itemJudges(node: ArrayNode, { key }: Change): Node[] | undefined {
  if (typeof key !== 'number' || node.uniqueItems || node.contains) return undefined;
  const judge = node.prefixItems?.[key] ?? node.items;
  if (judge?.kind === 'never') return undefined;
  return judge ? [judge] : [];
}

/** The issues of a changed entry, or nothing if the node could have others too. */
function entryIssues(node: Node, change: Change): readonly Issue[] | undefined {
  if (node.kind === 'ref') return issuesOf(node.definition.node, change);
  if (node.kind === 'intersection')
    return node.members.flatMap((member) => issuesOf(member, change));
  if (node.kind === 'union') {
    // A nullable container's issues are those of the one member that has its type.
    const types = typeof change.key === 'number' ? Type.array : BUILDABLE_OBJECTS;
    const [member, other] = node.members.filter((member) => buildableAs(member) & types);
    return member && !other && !tagOf(node) ? issuesOf(member, change) : undefined;
  }
  if (node.kind === 'perType') {
    const kind = typeof change.key === 'number' ? 'array' : 'object';
    return node.cases.flatMap((item) => (item.kind === kind ? issuesOf(item, change) : []));
  }
  const judges =
    node.kind === 'object'
      ? fieldJudges(node, change)
      : node.kind === 'array' && itemJudges(node, change);
  if (!judges || !takes(node, change.holder)) return undefined;
  return judges
    .flatMap((judge) => issuesOf(judge, change.entry))
    .map((issue) => ({ ...issue, path: [change.key, ...issue.path] }));
}

/**
 * Core's issues for a fault, in core's order. Where a valid container judges each entry on its own,
 * only the changed entry can have any, so core is spared the rest of the mock.
 */
export function issuesOf(node: Node, fault: unknown): readonly Issue[] {
  if (!(fault instanceof Change)) return wholeIssues(node, fault);
  let issues = fault.issues.get(node);
  if (!issues) {
    issues = entryIssues(node, fault)?.slice(0, MOST_ISSUES) ?? wholeIssues(node, fault.value);
    fault.issues.set(node, issues);
  }
  return issues;
}

function wholeIssues(node: Node, value: unknown): readonly Issue[] {
  const { is, safeParse } = checksOf(node);
  // Half of all candidates are valid, and parsing one would fill in all of its defaults.
  return is(value) ? [] : (safeParse(value).error?.issues ?? []);
}
