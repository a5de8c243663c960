import type { ConditionalNode, Node, UnionNode } from '@plainspec/core';
import { copyValue, isPrimitive } from '@plainspec/core/internal';
import { typesToTry } from '../construct/leaf.js';
import { listedValuesOf } from '../construct/listed.js';
import { throughPipe } from '../construct/pipe.js';
import { branchesOf, repairsOf } from '../construct/repairs.js';
import { examplesOf } from '../construct/samples.js';
import { Spot } from '../construct/spot.js';
import { Failure } from '../construct/trial.js';
import { fromRoot } from '../control/async-step.js';
import type { Random } from '../control/random.js';
import { isConventional } from '../plan/conventions.js';
import { typesToBuild } from '../plan/json.js';
import { acceptedByAll, accepts, isRecursive } from '../plan/nodes.js';
import { and, chooseMember, isNullish, type Plan, planOf } from '../plan/plan.js';
import type { Buildable } from '../plan/types.js';
import { drawArray, drawMap, drawSet } from './draw-list.js';
import { drawBigint, drawDate, drawNumber } from './draw-number.js';
import { drawObject } from './draw-object.js';
import { drawText } from './draw-text.js';
import { fitsScalar, wishesOf } from './fit.js';
import { isFull, NONE, type Sketch, type Terms } from './sketch.js';
import { minimalOf, solved } from './solved.js';

const ROOMS = [10, 30, 30, 100, 100, 400];
const DEPTHS = [2, 3, 4, 6, 8, 16];
/** How much further a recursion may go where the spec requires it. */
const FORCED_DEPTH = 24;
const EFFORT = 20_000;
const SOLVER_EFFORT = 100;
const TRIES = 24;
const EXAMPLES = 0.05;
const BRANCHES = 0.7;
/** The share of values of a type that a JSON Schema without `type` allows, but says nothing of. */
const OTHER_TYPES = 0.15;
const REPEATS = { usual: 0.08, afterRefusal: 0.5 };

type Drawer = (plan: Plan, sketch: Sketch) => unknown;

/** They give candidates, which need not fit. Other types have no edges, and come from the solver. */
const SCALARS: Partial<Record<Buildable, Drawer>> = {
  string: (plan, { random }) => drawText(plan, random),
  number: (plan, { random }) => drawNumber(plan, random),
  bigint: (plan, { random }) => drawBigint(plan, random),
  date: (plan, { random }) => drawDate(plan, random),
  boolean: (_, { random }) => random.next() < 0.5,
  null: () => null,
  undefined: () => undefined,
};

const CONTAINERS: Partial<Record<Buildable, Drawer>> = {
  object: drawObject,
  array: drawArray,
  map: drawMap,
  set: drawSet,
};

/** A value for a plan that leans to its edges, or `NONE`. */
export function drawValue(plan: Plan, terms: Terms, random: Random): unknown {
  const sketch: Sketch = {
    ...terms,
    random,
    draw,
    path: [],
    scalars: [],
    repeats: REPEATS.usual,
    room: random.pick(ROOMS),
    depth: random.pick(DEPTHS),
    effort: EFFORT,
  };
  try {
    return draw(plan, sketch);
  } catch (error) {
    throw fromRoot(sketch.path, error);
  }
}

function draw(plan: Plan, sketch: Sketch, settled: readonly Node[] = []): unknown {
  if (typesToBuild(plan) === 0 || sketch.effort <= 0) return NONE;
  const value = drawAtRandom(plan, sketch, settled);
  if (value !== NONE) return value;
  sketch.effort -= SOLVER_EFFORT;
  const made = solved(plan, sketch.random);
  return made === NONE || (sketch.isStrict && !isConventional(plan, made)) ? NONE : made;
}

/** The first value that one of the choices gives. */
function firstOf<T>(choices: readonly T[], give: (choice: T) => unknown): unknown {
  for (const choice of choices) {
    const value = give(choice);
    if (value !== NONE) return value;
  }
  return NONE;
}

/** `settled` lists the checks and conventions that the plan has already been narrowed for. */
function drawAtRandom(plan: Plan, sketch: Sketch, settled: readonly Node[]): unknown {
  const { random } = sketch;
  if (typesToBuild(plan) === 0 || --sketch.effort <= 0) return NONE;
  const wishes = wishesOf(plan).filter((node) => !settled.includes(node));
  if (wishes.length > 0) {
    const plans = [wishes.reduce(and, plan), ...(sketch.isStrict ? [] : [plan])];
    return firstOf(plans, (next) => draw(next, sketch, [...settled, ...wishes]));
  }
  const listed = listedValuesOf(plan);
  if (listed) {
    const values = [...listed.values, ...listed.nullish];
    return values.length > 0 ? copyValue(random.pick(values)) : NONE;
  }
  if (plan.unions.length > 0) {
    return firstOf(membersToTry(plan, sketch), (index) =>
      draw(chooseMember(plan, index), sketch, settled),
    );
  }
  if (plan.pipes.length > 0) return drawThroughPipe(plan, sketch, settled);
  const branched = drawInBranch(plan, sketch, settled);
  if (branched !== NONE) return branched;
  const { described, others } = typesToTry(plan);
  let types =
    random.next() < OTHER_TYPES
      ? random.shuffled([...described, ...others])
      : [...random.shuffled(described), ...random.shuffled(others)];
  if (isFull(sketch) && described.length === 0)
    types = types.toSorted((one, other) => Number(other in SCALARS) - Number(one in SCALARS));
  return firstOf(types, (type) => {
    const [scalar, container] = [SCALARS[type], CONTAINERS[type]];
    if (scalar) return drawScalar(scalar, plan, sketch);
    return container ? drawContainer(container, plan, sketch, settled) : NONE;
  });
}

/** Each member is as likely as another, and `null` half as likely, until a recursion has to end. */
function membersToTry(plan: Plan, sketch: Sketch): number[] {
  const members = (plan.unions[0] as UnionNode).members.map(planOf);
  const indexes = sketch.random.shuffled([...members.keys()]);
  const isNullLast = sketch.random.next() < 0.5;
  const ranks = members.map((member) =>
    isFull(sketch) ? minimalOf(member).size : Number(isNullLast && isNullish(member)),
  );
  return indexes.sort((one, other) => (ranks[one] as number) - (ranks[other] as number) || 0);
}

/** Often, a value aimed at a branch of a conditional, whose fields no other rule may mention. */
function drawInBranch(plan: Plan, sketch: Sketch, settled: readonly Node[]): unknown {
  const { random } = sketch;
  const open = plan.checks.filter(
    (check): check is ConditionalNode => check.kind === 'conditional' && !settled.includes(check),
  );
  if (open.length === 0 || isFull(sketch) || random.next() >= BRANCHES) return NONE;
  const check = random.pick(open);
  const [then, otherwise] = branchesOf(check);
  const branch = check.else && random.next() < 0.5 ? otherwise : then;
  return drawAtRandom(and(plan, branch), sketch, [...settled, check]);
}

function drawThroughPipe(plan: Plan, sketch: Sketch, settled: readonly Node[]): unknown {
  const value = throughPipe(plan, Spot.root(sketch.random, 0, []), (stage, spot) => {
    const drawn = drawAtRandom(stage, sketch, settled);
    return drawn === NONE ? new Failure(spot, 'nothing was drawn') : drawn;
  });
  return value instanceof Failure ? NONE : value;
}

function drawScalar(drawer: Drawer, plan: Plan, sketch: Sketch): unknown {
  const { random, scalars, hazards } = sketch;
  for (let count = 0; count < TRIES && --sketch.effort > 0; count++) {
    let value = drawer(plan, sketch);
    const roll = random.next();
    if (roll < sketch.repeats + EXAMPLES) {
      const known = roll < sketch.repeats ? scalars.slice(-8) : examplesOf(plan);
      const alike = known.filter((other) => isPrimitive(other) && typeof other === typeof value);
      if (alike.length > 0) value = random.pick(alike);
    }
    if (value === NONE || !fitsScalar(plan, value, hazards)) continue;
    if (isPrimitive(value)) scalars.push(value);
    return value;
  }
  return NONE;
}

/** As in a mock, the first check that a candidate fails narrows the plan, where it can. */
function drawContainer(
  drawer: Drawer,
  plan: Plan,
  sketch: Sketch,
  settled: readonly Node[],
): unknown {
  const { random, room, depth, repeats } = sketch;
  if (depth < -FORCED_DEPTH) return NONE;
  const mayRecur = plan.definitions.some(isRecursive) || typesToTry(plan).described.length === 0;
  for (let count = 0; count < TRIES && --sketch.effort > 0; count++) {
    if (mayRecur) sketch.depth--;
    if (count % 2 === 1) sketch.repeats = REPEATS.afterRefusal;
    const value = drawer(plan, sketch);
    Object.assign(sketch, { depth, repeats });
    if (value !== NONE && acceptedByAll(plan.nodes, value)) return value;
    sketch.room = room;
    if (value === NONE) return NONE;
    const check = plan.checks.findLast((node) => !accepts(node, value));
    if (!check || settled.includes(check)) continue;
    const repairs = repairsOf(check, value, random);
    if (repairs.length > 0) {
      return firstOf(repairs, (repair) =>
        drawAtRandom(and(plan, repair), sketch, [...settled, check]),
      );
    }
  }
  return NONE;
}
