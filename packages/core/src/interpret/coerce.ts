import { formats } from '../formats/index.js';
import { memoize } from '../memoize.js';
import { isFork } from '../tree/forks.js';
import type { Node, UnionNode } from '../tree/nodes.js';
import { tagOf } from '../tree/tags.js';
import { broadTypeOf, OBJECT_TYPES, Type, typesOf } from '../tree/value-types.js';
import type { Bag } from '../values/objects.js';
import { insist, passes } from './attempt.js';
import { asFork } from './checkpoint.js';
import type { Context, Run } from './context.js';
import { kindRun, type RunMaker, runOf } from './run.js';

/** Reads text as a value of this kind, or gives the text back. Nothing is guessed or rounded. */
function readText(kind: string, text: string): unknown {
  const bare = text.trim();
  const whole = /^[+-]?\d+$/.test(bare);
  if (kind === 'bigint' && whole) return BigInt(bare);
  if (kind === 'boolean' && /^(true|false)$/i.test(bare)) return bare.length === 4;
  if (kind === 'number' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(bare)) {
    const number = Number(bare);
    if (Number.isFinite(number) && (!whole || BigInt(number) === BigInt(bare))) return number;
  }
  if (kind === 'date' && (formats.date(bare) || formats['date-time'](bare))) {
    const date = new Date(bare.toUpperCase());
    if (!Number.isNaN(+date)) return date;
  }
  return text;
}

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
    default:
      if ('inner' in node) return coercionOf(node.inner)(value, context);
      if (typeof value !== 'string' || node.kind === 'ref')
        return walkOf(node)(value, context) ?? value;
      if (node.kind !== 'enum') return readText(node.kind, value);
      return (
        ['string', 'number', 'boolean', 'bigint']
          .map((kind) => readText(kind, value))
          .find((reading) => node.values.includes(reading)) ?? value
      );
  }
}

/** The interpreter's own walk through a container or a reference. It gives nothing for another type. */
const walkOf = /* @__PURE__ */ memoize((node: Node) => kindRun(node, coercionOf));

/**
 * A run that replaces a value's strings by the numbers, booleans, bigints and dates that the node
 * asks for. Its context takes `NO_FAULTS`: those are for the check that follows.
 */
export const coercionOf: RunMaker = /* @__PURE__ */ memoize((node: Node) => {
  const run: Run = (value, context) =>
    broadTypeOf(value) & (Type.string | Type.array | OBJECT_TYPES)
      ? coerce(node, value, context)
      : value;
  // Even a tagged union tries all its members while its tag is text.
  return node.kind === 'union' || isFork(node) ? asFork(run) : run;
});
