/** What a drawn or shrunk value must be besides valid: quick to judge, and valid to other validators too. */
import type { Format, Node, Pattern } from '@plainspec/core';
import { memoize, reachable, soleMember, successorsOf } from '@plainspec/core/internal';
import { HARMLESS_LENGTH, matcherOf, mayBacktrack, mayRescan } from '@plainspec/logic';
import { goalOf } from '../construct/string.js';
import { conventionsOf } from '../plan/conventions.js';
import { acceptedByAll } from '../plan/nodes.js';
import { atomsOf, type Plan } from '../plan/plan.js';
import { preferencesOf } from '../plan/preferences.js';

/** The rules that other readers of the schema apply, and that the plan does not yet hold. */
export const wishesOf = (plan: Plan): Node[] => [...preferencesOf(plan), ...conventionsOf(plan)];

const ROUNDS_TO_A_MINUTE = /:59\.9{14}/;

/** Texts that a format's standard allows, and that ajv-formats refuses. */
const DISPUTED: Readonly<Partial<Record<Format, RegExp>>> = {
  email: /^"|\]$|@[^.]*$/,
  uri: /^[^:]*:(?:[?#]|$)/,
  'uri-template': /'|\{[^{}]*[^{}]\.[^{}]*\}/,
  time: ROUNDS_TO_A_MINUTE,
  'date-time': ROUNDS_TO_A_MINUTE,
  'relative-json-pointer': /^\d+[+-]/,
  regex: /\\Z/,
};

/** The longest text that is made for a pattern to judge, which may take quadratic time or more. */
export const LONGEST_MATCH = 300;

const LONE_SURROGATE = /\p{Cs}/u;

/** The nodes that are also given values which were drawn for other nodes. */
function bystandersOf(node: Node): readonly Node[] {
  if (node.kind === 'union') return soleMember(node) ? [] : node.members;
  if (node.kind === 'not') return [node.inner];
  if (node.kind === 'conditional') return successorsOf(node);
  if (node.kind === 'pipe') return [node.next];
  return node.kind === 'array' && node.contains ? [node.contains] : [];
}

/** The patterns that may be slow, and that may be given text which was not made to match them. */
export const hazardsOf = memoize((root: Node): Pattern[] => {
  const nodes = [...reachable([root], successorsOf)];
  const ofKeys = nodes.flatMap((node) =>
    node.kind === 'object' ? (node.patternProperties ?? []).map(({ pattern }) => pattern) : [],
  );
  const ofValues = [...reachable(nodes.flatMap(bystandersOf), successorsOf)].flatMap((node) =>
    node.kind === 'string' ? (node.patterns ?? []) : [],
  );
  const bySource = new Map([...ofKeys, ...ofValues].map((each) => [JSON.stringify(each), each]));
  return [...bySource.values()].filter((each) => mayBacktrack(each) || mayRescan(each));
});

/** Whether no hazard can be slow on a value. */
export const isHarmless = (value: unknown, hazards: readonly Pattern[]): boolean =>
  typeof value !== 'string' ||
  value.length <= HARMLESS_LENGTH ||
  hazards.every((pattern) =>
    mayBacktrack(pattern) ? matcherOf(pattern)(value) : value.length <= LONGEST_MATCH,
  );

export const isDisputed = (text: string, format: Format | undefined): boolean =>
  LONE_SURROGATE.test(text) || (format !== undefined && DISPUTED[format]?.test(text) === true);

function isPortable(plan: Plan, value: unknown): boolean {
  if (typeof value === 'string') return !isDisputed(value, goalOf(plan).format);
  if (typeof value !== 'number') return true;
  const atoms = atomsOf(plan, 'number');
  // JSON has no infinity, so it takes a rule that names it.
  if (!Number.isFinite(value)) return atoms.some((atom) => atom.allowInfinity);
  // Many validators divide in binary, where 0.07 is no multiple of 0.01.
  return atoms.every(({ multipleOf: step }) => !step || Number.isSafeInteger(value / step));
}

export function fitsScalar(plan: Plan, value: unknown, hazards: readonly Pattern[]): boolean {
  // First, since it refuses in linear time what the plan's own patterns would be slow to.
  if (typeof value === 'string' && !goalOf(plan).fits(value)) return false;
  return isPortable(plan, value) && isHarmless(value, hazards) && acceptedByAll(plan.nodes, value);
}
