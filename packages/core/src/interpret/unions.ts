import { describeChoices, describeValue } from '../errors/describe.js';
import { inPlaceOf, soleMember } from '../tree/children.js';
import { memoize } from '../tree/memoize.js';
import type { Node, UnionNode } from '../tree/nodes.js';
import { narrowed, type Tag, tagOf } from '../tree/tags.js';
import { isObject, Type, typeOf, typesOf } from '../tree/value-types.js';
import { addIssue, type Context, FAIL, passes, quietly, type Run, type Seen } from './context.js';
import { readKey } from './properties.js';
import { runOf } from './run.js';
import { mismatch } from './scalars.js';

/** Makes a score of how well an object or an array fits a node, judged one level down. */
function closeness(value: object, context: Context, depth: number): (node: Node) => number {
  function scorePart(node: Node, key: string | number, item: unknown): number {
    context.path[depth] = key;
    // A literal that fits or clashes says more than any other part.
    const weight = node.kind === 'enum' ? 4 : 1;
    if (passes(runOf(node), item, context, depth + 1)) return 2 + weight;
    return (typesOf(node) & typeOf(item) ? 2 : 1.5) - weight;
  }
  const sum = (scores: number[]): number => scores.reduce((a, b) => a + b, 0);
  const score = memoize((node: Node): number => {
    if (node.kind === 'object' && isObject(value)) {
      return sum(
        node.fields.map(({ key, presence, node: field }) => {
          const item = readKey(node, value, key);
          return item === undefined
            ? -Number(presence === 'required')
            : scorePart(field, key, item);
        }),
      );
    }
    if (node.kind === 'array' && Array.isArray(value)) {
      return sum(
        value.map((item, index) => {
          const judge = node.prefixItems?.[index] ?? node.items;
          return judge ? scorePart(judge, index, item) : 0;
        }),
      );
    }
    const scores = /^(not|conditional)/.test(node.kind) ? [] : inPlaceOf(node).map(score);
    return node.kind === 'union' ? highest(scores) : sum(scores);
  });
  return score;
}

const highest = (scores: number[]): number => scores.reduce((a, b) => Math.max(a, b), -Infinity);

/** The member whose issues will help most, if there is one. */
function closestMember(
  node: UnionNode,
  value: unknown,
  context: Context,
  depth: number,
): Node | undefined {
  const candidates = node.members.filter((member) => typesOf(member) & typeOf(value));
  const sole = soleMember(node);
  if (sole?.message !== undefined) return sole;
  if (candidates.length === 0 || !(typeOf(value) & (Type.object | Type.array))) return undefined;
  const scores = candidates.map(closeness(value as object, context, depth));
  return candidates[scores.indexOf(highest(scores))];
}

function taggedRun(node: UnionNode, { key, members }: Tag): Run {
  const runs = new Map<unknown, Run>();
  const choices = memoize(() => describeChoices([...members.keys()]));
  return (value, context, depth, seen) => {
    if (!isObject(value)) return mismatch(node, 'invalid_type', value, context, depth);
    const tag = value[key];
    let run = runs.get(tag);
    if (!run) {
      const named = members.get(tag);
      if (!named) {
        if (context.issues)
          addIssue(context, depth, 'unknown_tag', choices(node), describeValue(tag), [key]);
        return FAIL;
      }
      run = runOf(narrowed(node, named));
      runs.set(tag, run);
    }
    return run(value, context, depth, seen);
  };
}

export function unionRun(node: UnionNode): Run {
  const tag = tagOf(node);
  if (tag) return taggedRun(node, tag);
  const { members, exclusive } = node;
  const runsByType: Run[][] = [];
  return (value, context, depth, seen) => {
    const type = typeOf(value);
    const slot = 31 - Math.clz32(type);
    runsByType[slot] ??= members.filter((member) => typesOf(member) & type).map(runOf);
    const runs = runsByType[slot];
    // With no other member to try, its issues are the union's, and it need not run twice.
    if (runs.length === 1) return (runs[0] as Run)(value, context, depth, seen);
    let output = FAIL;
    let matches = 0;
    for (const run of runs) {
      const own: Seen | undefined = seen && new Set();
      const result = quietly(run, value, context, depth, own);
      if (result === FAIL) continue;
      if (own) for (const key of own) seen?.add(key);
      if (matches++ === 0) output = result;
      if (!exclusive && !seen) break;
    }
    if (matches === 1 || (matches > 1 && !exclusive)) return output;
    if (!context.issues) return FAIL;
    if (matches > 1) {
      const received = `${describeValue(value)}, which matches ${matches}`;
      addIssue(context, depth, 'many_matches', 'a match for exactly one option', received);
      return FAIL;
    }
    const closest = closestMember(node, value, context, depth);
    if (closest && runOf(closest)(value, context, depth, seen) === FAIL) return FAIL;
    return mismatch(
      node,
      typesOf(node) & type ? 'no_match' : 'invalid_type',
      value,
      context,
      depth,
    );
  };
}
