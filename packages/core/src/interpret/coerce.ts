import { formats } from '../formats/index.js';
import { memoize } from '../memoize.js';
import type { ScalarNode } from '../tree/children.js';
import { isFork } from '../tree/forks.js';
import type { Node, UnionNode } from '../tree/nodes.js';
import { tagOf } from '../tree/tags.js';
import { broadTypeOf, OBJECT_TYPES, Type, typesOf } from '../tree/value-types.js';
import type { Bag } from '../values/objects.js';
import { FAIL, insist, passes } from './attempt.js';
import { asFork } from './checkpoint.js';
import { type Context, createContext, type Run } from './context.js';
import { execute } from './execute.js';
import { kindRun, type RunMaker, runOf } from './run.js';

/** Reads text as a value of this kind, or gives the text back. Nothing is guessed or rounded. */
export function readText(kind: string, text: string): unknown {
  const trimmed = text.trim();
  const whole = /^[+-]?\d+$/.test(trimmed);
  if (kind === 'bigint' && whole) return BigInt(trimmed);
  if (kind === 'boolean' && /^(true|false)$/i.test(trimmed))
    return trimmed.toLowerCase() === 'true';
  if (kind === 'number' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(trimmed)) {
    const number = Number(trimmed);
    if (Number.isFinite(number) && (!whole || BigInt(number) === BigInt(trimmed))) return number;
  }
  if (kind === 'date' && (formats.date(trimmed) || formats['date-time'](trimmed))) {
    const date = new Date(trimmed.toUpperCase());
    if (!Number.isNaN(+date)) return date;
  }
  return text;
}

/** The listed value that the text spells, or else the text. */
const readListed = (values: readonly unknown[], text: string): unknown =>
  ['string', 'number', 'boolean', 'bigint']
    .map((kind) => readText(kind, text))
    .find((reading) => values.includes(reading)) ?? text;

const fits = (node: Node, value: unknown, context: Context): boolean =>
  passes(runOf(node), value, context);

function readUnion(node: UnionNode, value: unknown, context: Context): unknown {
  const tag = tagOf(node);
  // A tag that is itself still text names no member yet.
  const members = tag?.members.get((value as Bag)[tag.key]) ?? node.members;
  const [sole, other] = members.filter((member) => typesOf(member) & broadTypeOf(value));
  // A container with one place to go need not be judged at each of its levels.
  if (sole && !other && typeof value !== 'string') return coercionOf(sole)(value, context);
  if (members.some((member) => fits(member, value, context))) return value;
  // Failing a fit, a reading of the right type gives better issues than the raw text would.
  let nearest = value;
  for (const member of members) {
    const reading = insist(coercionOf(member), value, context);
    if (fits(member, reading, context)) return reading;
    if (nearest === value && typesOf(member) & broadTypeOf(reading)) nearest = reading;
  }
  return nearest;
}

function coerce(node: Node, value: unknown, context: Context): unknown {
  switch (node.kind) {
    case 'union':
      return readUnion(node, value, context);
    case 'intersection':
      return node.members.reduce(
        (reading, member) => insist(coercionOf(member), reading, context),
        value,
      );
    case 'conditional': {
      const branch = fits(node.if, value, context) ? node.then : node.else;
      return branch ? coercionOf(branch)(value, context) : value;
    }
    case 'not':
      return value;
    case 'unevaluated':
    case 'refine':
    case 'transform':
    case 'pipe':
    case 'fallback':
      return coercionOf(node.inner)(value, context);
    case 'ref':
    case 'perType':
    case 'array':
    case 'object':
    case 'map':
    case 'set':
      return walkOf(node)(value, context) ?? value;
    default:
      node satisfies ScalarNode;
      if (typeof value !== 'string') return value;
      return node.kind === 'enum' ? readListed(node.values, value) : readText(node.kind, value);
  }
}

/** The interpreter's own walk through a container or a reference. It gives nothing for another type. */
const walkOf = /* @__PURE__ */ memoize((node: Node) => kindRun(node, coercionOf));

const coercionOf: RunMaker = /* @__PURE__ */ memoize((node: Node) => {
  const run: Run = (value, context) =>
    broadTypeOf(value) & (Type.string | Type.array | OBJECT_TYPES)
      ? coerce(node, value, context)
      : value;
  // Even a tagged union tries all its members while its tag is text.
  return node.kind === 'union' || isFork(node) ? asFork(run) : run;
});

/**
 * Replaces a value's strings by the numbers, booleans, bigints and dates that the node asks for. It
 * finds no fault: that is for the check that follows.
 */
export function coerceText(node: Node, value: unknown): unknown {
  const reading = execute(coercionOf(node), value, createContext({ mode: 'coercion' }));
  // Data that is too deep to read is too deep for the check as well, which says so.
  return reading === FAIL ? value : reading;
}
