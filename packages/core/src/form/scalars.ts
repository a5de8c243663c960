import { readText } from '../interpret/coerce.js';
import { accepts, runOf } from '../interpret/run.js';
import { childrenOf } from '../tree/children.js';
import type { Node } from '../tree/nodes.js';
import { Type, typeOf, typesOf } from '../tree/value-types.js';
import { isPrimitive } from '../values/objects.js';
import { expectedTypes, ofKind } from './expected.js';
import { Cost, type Reading } from './reading.js';

const TRUE_WORDS = ['true', 'on', 'yes', '1'];
const FALSE_WORDS = ['false', 'off', 'no', '0'];

function readBoolean(value: unknown): unknown {
  const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (TRUE_WORDS.includes(word)) return true;
  return FALSE_WORDS.includes(word) ? false : value;
}

/** What `time` and `datetime-local` inputs give: no offset, and seconds only if they ask for them. */
const LOCAL_TIME = /^((?:\d{4}-\d\d-\d\dT)?\d\d:\d\d)(:\d\d(?:\.\d+)?)?$/;

/** A form does not tell its user's zone, and the machine's would make results differ by server. */
const inUtc = (text: string): string =>
  text.trim().replace(LOCAL_TIME, (_, minutes, seconds = ':00') => `${minutes}${seconds}Z`);

/** All that the text may mean among these types, itself first. */
function meaningsOf(text: string, types: number, shapes: readonly Node[]): unknown[] {
  const meanings: unknown[] = [text];
  for (const kind of ['number', 'bigint'] as const)
    if (types & Type[kind]) meanings.push(readText(kind, text));
  if (types & Type.boolean) meanings.push(readBoolean(text));
  if (types & Type.date) meanings.push(readText('date', inUtc(text)));
  const hasSyntax = ofKind(shapes, 'string').some(({ format, patterns }) => format || patterns);
  if (hasSyntax && LOCAL_TIME.test(text)) meanings.push(inUtc(text));
  return meanings;
}

/** The verdict of a shape, as far as it can be had without running a step. */
function fits(shape: Node, value: unknown): boolean {
  const reachesNoPart =
    childrenOf(shape).length === 0 || (shape.kind === 'perType' && isPrimitive(value));
  return reachesNoPart ? accepts(runOf(shape), value) : !!(typesOf(shape) & typeOf(value));
}

/** Reads the values that are not blank, at a part that takes one. Several stay an array. */
export function readScalar(
  shapes: readonly Node[],
  values: readonly unknown[],
  reading: Reading,
): unknown {
  const types = expectedTypes(shapes);
  const given = values.length > 1 ? values : values[0];
  let meanings = typeof given === 'string' ? meaningsOf(given, types, shapes) : [given];
  if (
    values.length !== 1 &&
    types & Type.boolean &&
    values.every((one) => typeof one === 'string')
  ) {
    // An unticked box sends nothing, or only its hidden twin, which may stand before or after it.
    const ticks = values.map(readBoolean);
    if (ticks.every((tick) => typeof tick === 'boolean')) meanings = [given, ticks.includes(true)];
  }
  const typed = meanings.filter((meaning) => types & typeOf(meaning));
  const fitting = meanings.filter((meaning) => shapes.every((shape) => fits(shape, meaning)));
  // Failing a fit, a value of the right type gives a better issue than the text would.
  const value = fitting[0] ?? typed[0] ?? given;
  if (fitting.length === 0) reading.cost += typed.length > 0 ? Cost.fault : 2 * Cost.fault;
  if (value !== given) reading.cost += Cost.conversion;
  return value;
}
