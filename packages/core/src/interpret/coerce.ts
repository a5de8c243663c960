import { formats } from '../formats/index.js';
import { memoize } from '../memoize.js';
import { type ScalarNode, soleMember } from '../tree/children.js';
import { isFork } from '../tree/forks.js';
import type { Node, UnionNode } from '../tree/nodes.js';
import { tagOf } from '../tree/tags.js';
import { broadTypeOf, OBJECT_TYPES, Type, typesOf } from '../tree/value-types.js';
import type { Bag } from '../values/objects.js';
import { FAIL, insist, passes } from './attempt.js';
import { asFork } from './checkpoint.js';
import { type Context, createContext, onMadeValue, type Run } from './context.js';
import { execute } from './execute.js';
import { kindRun, type RunMaker } from './interpreter.js';
import { type Address, PENDING } from './journal.js';
import { KINDS, runOf } from './run.js';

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

/** `undefined` while the verdict is pending. */
const fits = (node: Node, value: unknown, context: Context): boolean | undefined =>
  passes(runOf(node), value, context);

/** Whether the member takes what its coercion has made. */
const fitsReading = (member: Node, reading: unknown, context: Context): boolean | undefined =>
  passes(onMadeValue(coercionOf(member), runOf(member)), reading, context);

function readUnion(node: UnionNode, value: unknown, context: Context): unknown {
  const tag = tagOf(node);
  // A tag that is itself still text names no member yet.
  const members = tag?.members.get((value as Bag)[tag.key]) ?? node.members;
  // With one place to go, a container need not be judged at each of its levels, nor a step run twice.
  const [sole, other] = members.filter((member) => typesOf(member) & broadTypeOf(value));
  if (sole && !other && typeof value !== 'string') return coercionOf(sole)(value, context);
  const real = typeof value === 'string' ? soleMember(node) : undefined;
  if (real) return readNullable(real, value, context);
  for (const member of members) if (fits(member, value, context) !== false) return value;
  // Failing a fit, a reading of the right type gives better issues than the raw text would.
  let nearest = value;
  for (const member of members) {
    const reading = insist(coercionOf(member), value, context);
    if (reading === PENDING || fitsReading(member, reading, context) !== false) return reading;
    if (nearest === value && typesOf(member) & broadTypeOf(reading)) nearest = reading;
  }
  return nearest;
}

/** What `readUnion` gives for text and `member | null`, without asking whether the reading fits. */
function readNullable(member: Node, text: unknown, context: Context): unknown {
  const reading = insist(coercionOf(member), text, context);
  if (reading === text || reading === PENDING) return reading;
  const isUseful = typesOf(member) & broadTypeOf(reading) && fits(member, text, context) === false;
  return isUseful ? reading : text;
}

/** Each member reads what those before it have made. */
function readInTurn(members: readonly Node[], value: unknown, context: Context): unknown {
  const { address } = context;
  let reading = value;
  for (const member of members) {
    reading = insist(coercionOf(member), reading, context);
    if (reading === PENDING) break;
    context.address = context.address?.at(coercionOf(member));
  }
  context.address = address;
  return reading;
}

function coerce(node: Node, value: unknown, context: Context): unknown {
  switch (node.kind) {
    case 'union':
      return readUnion(node, value, context);
    case 'intersection':
      return readInTurn(node.members, value, context);
    case 'conditional': {
      const holds = fits(node.if, value, context);
      if (holds === undefined) return value;
      const branch = holds ? node.then : node.else;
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
const walkOf = /* @__PURE__ */ memoize((node: Node) => kindRun(KINDS, node, runOf, coercionOf));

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
export function coerceText(node: Node, value: unknown, address?: Address): unknown {
  const reading = execute(coercionOf(node), value, createContext({ mode: 'coercion', address }));
  // Data that is too deep to read is too deep for the check as well, which says so.
  return reading === FAIL ? value : reading;
}
