import { manyMatches, noMatch, unknownTag, wrongType } from '../errors/faults.js';
import { memoize } from '../memoize.js';
import { soleMember } from '../tree/children.js';
import { inPlaceOf } from '../tree/in-place.js';
import type { Node, UnionNode } from '../tree/nodes.js';
import type { Handled } from '../tree/rules.js';
import { mappedMember, narrowed, type Tag, tagOf } from '../tree/tags.js';
import { broadTypeOf, OBJECT_TYPES, Type, typesOf } from '../tree/value-types.js';
import { type Bag, isObject } from '../values/objects.js';
import { attempt, FAIL, insist, isOutput, partPasses } from './attempt.js';
import type { Context, Run } from './context.js';
import { fail } from './fail.js';
import type { RunMaker } from './interpreter.js';
import { type Address, PENDING } from './journal.js';
import { readKey } from './properties.js';
import { judgedOnce } from './recorded.js';

const sum = (scores: number[]): number => scores.reduce((a, b) => a + b, 0);

const highest = (scores: number[]): number => scores.reduce((a, b) => Math.max(a, b), -Infinity);

/** The candidate that an object or an array fits best, judged one level down. */
function closest(
  candidates: readonly Node[],
  runOf: RunMaker,
  value: unknown,
  context: Context,
): Node | undefined {
  function scorePart(node: Node | undefined, item: unknown, key: string | number): number {
    if (!node) return 0;
    // A literal that fits or clashes says more than any other part.
    const weight = node.kind === 'enum' ? 4 : 1;
    if (partPasses(runOf(node), item, context, key)) return 2 + weight;
    return (typesOf(node) & broadTypeOf(item) ? 2 : 1.5) - weight;
  }
  const score = memoize((node: Node): number => {
    if (node.kind === 'object' && isObject(value)) {
      return sum(
        node.fields.map(({ key, presence, node: field }) => {
          const item = readKey(node, value, key);
          if (item !== undefined) return scorePart(field, item, key);
          return presence === 'required' ? -1 : 0;
        }),
      );
    }
    if (node.kind === 'array' && Array.isArray(value))
      return sum(
        value.map((item, index) => scorePart(node.prefixItems?.[index] ?? node.items, item, index)),
      );
    const scores = inPlaceOf(node, ['all', 'some', 'byType']).map(score);
    return node.kind === 'union' ? highest(scores) : sum(scores);
  });
  const scores = candidates.map(score);
  return candidates[scores.indexOf(highest(scores))];
}

/** The member whose issues will help most, if there is one. */
function nearestMember(
  node: UnionNode,
  candidates: readonly Node[],
  runOf: RunMaker,
  value: unknown,
  context: Context,
): Node | undefined {
  const mapped = mappedMember(node, value);
  if (mapped) return mapped;
  const sole = soleMember(node);
  if (sole?.message !== undefined) return sole;
  return broadTypeOf(value) & (OBJECT_TYPES | Type.array)
    ? closest(candidates, runOf, value, context)
    : undefined;
}

/** Records the issues of the nearest member. Gives whether that has explained the failure, or yet may. */
function failInNearest(
  node: UnionNode,
  candidates: readonly Node[],
  runOf: RunMaker,
  value: unknown,
  context: Context,
): boolean {
  const nearest = attempt(
    (_, own) => nearestMember(node, candidates, runOf, value, own),
    value,
    context,
  );
  if (nearest === PENDING) return true;
  return !!nearest && !isOutput(insist(runOf(nearest as Node), value, context));
}

/** The tag as the first round of an async check read it. The member's own step may since have removed it. */
const firstTag = (tag: Tag, value: Bag, address: Address): unknown =>
  address.at(tag).keep(() => value[tag.key]);

/** Whether issues are wanted, and the mapping asks for other ones than these members would give. */
function mapsElsewhere(
  node: UnionNode,
  [first, second]: readonly Node[],
  value: unknown,
  context: Context,
): boolean {
  const mapped = context.mode === 'issues' && mappedMember(node, value);
  return !!mapped && (mapped !== first || !!second);
}

/** Tries these members of a union in turn. */
function trialRun(node: UnionNode, members: readonly Node[], runOf: RunMaker): Run {
  const { exclusive } = node;
  const candidates = (type: number): Node[] => members.filter((member) => typesOf(member) & type);
  const runsByType: Run[][] = [];
  return (value, context) => {
    const type = broadTypeOf(value);
    // Counting the zeros before a type's highest bit gives each type a small index of its own.
    const slot = Math.clz32(type);
    runsByType[slot] ??= candidates(type).map(runOf);
    const runs = runsByType[slot];
    // With no other member to try, its issues are the union's, and it need not run twice.
    if (
      runs.length === 1 &&
      !(node.mapping && mapsElsewhere(node, candidates(type), value, context))
    )
      return (runs[0] as Run)(value, context);
    let first: unknown;
    let matches = 0;
    let isPending = false;
    for (const run of runs) {
      const output = attempt(judgedOnce(run, context), value, context);
      if (output === FAIL) continue;
      if (output === PENDING) isPending = true;
      else if (matches++ === 0) first = output;
      if (!exclusive && !context.evaluated) break;
    }
    if (isPending) return value;
    if (matches > 1 && exclusive)
      fail(manyMatches, matches, value, context, { remark: `, which matches ${matches}` });
    if (matches > 0) return first;
    if (context.mode === 'issues' && failInNearest(node, candidates(type), runOf, value, context))
      return value;
    return fail(runs.length > 0 ? noMatch : wrongType, node, value, context);
  };
}

function taggedRun(node: UnionNode, tag: Tag, runOf: RunMaker): Run {
  const { key, members } = tag;
  const runFor = memoize((named: readonly Node[]) => runOf(narrowed(named, node)));
  return (value, context) => {
    if (!isObject(value)) return fail(wrongType, node, value, context);
    const named = members.get(context.address ? firstTag(tag, value, context.address) : value[key]);
    if (node.mapping && mapsElsewhere(node, named ?? [], value, context))
      return trialRun(node, named ?? [], runOf)(value, context);
    return named
      ? runFor(named)(value, context)
      : fail(unknownTag, tag, value[key], context, { path: [key] });
  };
}

export function unionRun(node: UnionNode, runOf: RunMaker): Run {
  node satisfies Handled<'members' | 'exclusive' | 'tag' | 'mapping'>;
  const tag = tagOf(node);
  return tag ? taggedRun(node, tag, runOf) : trialRun(node, node.members, runOf);
}
