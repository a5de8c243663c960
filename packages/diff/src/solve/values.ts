import { isPrimitive } from '@plainspec/core/internal';
import { equalToOneOf } from '../terms/constants.js';
import { ABSENT, Sort, type SortName, sortOf } from '../terms/sorts.js';
import type { Output, Term } from '../terms/term.js';
import { isAsync } from '../terms/truth.js';
import { buildAmount } from './amounts.js';
import {
  type Answer,
  type Failure,
  found,
  type Literal,
  literalsOf,
  NONE,
  type Solver,
  unknown,
} from './answer.js';
import { guesses } from './guesses.js';
import { buildInstance, refuteKeysOfBuiltin } from './instances.js';
import { buildList } from './lists.js';
import { buildObject } from './objects.js';
import { buildText } from './texts.js';

/** The sorts that have so few values. */
const ALL_VALUES: Partial<Record<SortName, readonly unknown[]>> = {
  absent: [ABSENT],
  boolean: [false, true],
  null: [null],
  undefined: [undefined],
  infinity: [Infinity, -Infinity],
  nan: [Number.NaN],
  invalidDate: [new Date(Number.NaN)],
};

/** How many further values are built, when a step has refused the first. */
const RETRIES = 12;

const isTried = ({ atom }: Literal): boolean =>
  atom.op === 'opaque' || atom.op === 'output' || atom.op === 'instance';

function undecided({ atom }: Literal): Failure {
  if (isAsync(atom)) return unknown('a step is async, so no example can be confirmed');
  if (atom.op === 'opaque')
    return unknown(atom.reason ?? `${atom.subject} cannot be reasoned about`);
  if (atom.op === 'output') return unknown('a step changes the value before it is judged');
  return unknown('no instance of the class could be made that shows a difference');
}

/** The first of these values that fits. They are all that there can be. */
function firstOf(solver: Solver, literals: readonly Literal[], values: Iterable<unknown>): Answer {
  let failure = NONE;
  for (const value of values) {
    if (literals.some(({ term }) => solver.truthOf(term, value) === false)) continue;
    const refusing = literals.find(({ term }) => !solver.tryOn(term, value));
    if (!refusing) return found(value);
    failure = undecided(refusing);
  }
  return failure;
}

/** Heeds the literals that can be reasoned about, and passes over those that can only be tried. */
function buildOfSort(solver: Solver, literals: readonly Literal[], name: SortName): Answer {
  switch (name) {
    case 'string':
      return buildText(solver, literals);
    case 'number':
    case 'bigint':
      return buildAmount(solver, literals, name);
    case 'date':
      return refuteKeysOfBuiltin(solver, literals, name) ?? buildAmount(solver, literals, name);
    case 'array':
      return buildList(solver, literals, name);
    case 'map':
    case 'set':
      return refuteKeysOfBuiltin(solver, literals, name) ?? buildList(solver, literals, name);
    case 'object':
      return buildObject(solver, literals);
    case 'instance':
      return buildInstance(solver, literals);
    default:
      return found(name === 'symbol' ? Symbol('example') : () => {});
  }
}

/** For each output that the literals speak of, a value that it might be. A failure if it can be none. */
function possibleOutputs(solver: Solver, literals: readonly Literal[]): unknown[] | Failure {
  const { terms } = solver;
  const groups = new Map<Output['id'], Literal<'output'>[]>();
  for (const literal of literalsOf(literals, 'output')) {
    const { id } = literal.atom.output;
    groups.set(id, [...(groups.get(id) ?? []), literal]);
  }
  const values: unknown[] = [];
  for (const blame of groups.values()) {
    const demands = blame.flatMap(({ atom, holds }): Term[] => [
      terms.sorts(atom.output.sorts),
      holds ? atom.value : terms.not(atom.value),
    ]);
    const answer = solver.solveAnySort(terms.and(terms.present, ...demands));
    if (answer.found === 'none') return { ...NONE, blame };
    if (answer.found === 'value') values.push(answer.value);
  }
  return values;
}

/** Finds a value of one sort for which all the literals hold, or proves that there is none. */
export function buildValue(solver: Solver, literals: readonly Literal[], name: SortName): Answer {
  const { terms } = solver;
  const outputs = possibleOutputs(solver, literals);
  if (!Array.isArray(outputs)) return outputs;
  const listed = literalsOf(literals, 'among').find(({ holds }) => holds)?.atom.values;
  const all = listed ? [...listed].filter((one) => sortOf(one) === Sort[name]) : ALL_VALUES[name];
  if (all) return firstOf(solver, literals, all);

  const first = buildOfSort(solver, literals, name);
  const isBuiltWhole =
    name === 'string' || name === 'number' || name === 'object' || name === 'array';
  if (first.found !== 'value' || (isBuiltWhole && !literals.some(isTried))) return first;
  const refusing = literals.find(({ term }) => !solver.tryOn(term, first.value));
  if (!refusing) return first;

  const fits = (value: unknown): boolean =>
    sortOf(value) === Sort[name] &&
    literals.every(({ term }) => solver.truthOf(term, value) !== false) &&
    literals.every(({ term }) => solver.tryOn(term, value));
  for (const guess of guesses(solver, literals, first.value, outputs))
    if (fits(guess)) return found(guess);

  const refused = [first.value];
  while (isPrimitive(first.value) && refused.length <= RETRIES) {
    const atom = equalToOneOf(terms, refused);
    const other = { atom, holds: false, term: terms.not(atom) };
    const next = buildOfSort(solver, [...literals, other], name);
    if (next.found === 'none') return firstOf(solver, literals, refused);
    if (next.found === 'unknown') break;
    if (fits(next.value)) return next;
    refused.push(next.value);
  }
  return { ...undecided(refusing), blame: literals.filter(isTried) };
}
