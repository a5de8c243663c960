import { createContext, FAIL, type Run } from '../interpret/context.js';
import { COSTLY, memo, remember } from '../interpret/memo.js';
import { runOf } from '../interpret/run.js';
import type { ScalarNode } from '../interpret/scalars.js';
import { checkRun } from '../interpret/steps.js';
import { MAX_DATA_DEPTH, TOO_DEEP } from '../limits.js';
import { childrenOf } from '../tree/children.js';
import { changesValue, reaching } from '../tree/effects.js';
import { isFork } from '../tree/forks.js';
import { memoize } from '../tree/memoize.js';
import type { Node } from '../tree/nodes.js';
import { tagOf } from '../tree/tags.js';
import { Type, typesOf } from '../tree/value-types.js';
import { arrayCheck } from './arrays.js';
import { objectCheck } from './objects.js';
import { scalarCondition } from './scalars.js';
import { perTypeCheck, taggedCheck, unionCondition } from './unions.js';
import {
  and,
  constant,
  createUnit,
  demand,
  depthOf,
  instantiate,
  type Place,
  type Test,
  type Unit,
  variable,
} from './unit.js';

/** Once a unit is this big, its further containers get units of their own, when data first reaches them. */
const UNIT_SIZE = 200;

/** Whether a node has so many parts that their variables would take much of the stack. */
export const isTooWide = (node: Node): boolean =>
  node.kind !== 'union' && childrenOf(node).length > 10_000;

const isScalar = (node: Node): node is ScalarNode =>
  !/^(ref|array|object)$/.test(node.kind) &&
  !('members' in node) &&
  childrenOf(node).length === 0 &&
  node.kind !== 'perType';

/**
 * A rough rank, so that the checks that cost least, or fail soonest, go first. What can take a
 * container keeps its place, or it would take data that an earlier member finds too deep.
 */
export function costOf(node: Node): number {
  if (typesOf(node) & (Type.object | Type.array)) return 2;
  if (node.kind === 'enum') return 0;
  return isScalar(node) ? 1 + Number('patterns' in node || 'format' in node) / 2 : 2;
}

export const reachesFork = /* @__PURE__ */ reaching((node) => isFork(node));

/** Only forks above other forks can repeat work without bound. */
const remembers = /* @__PURE__ */ memoize(
  (node: Node) => isFork(node) && isFork(node, reachesFork),
);

const judge = (run: Run, value: unknown, depth: number): boolean =>
  run(value, createContext(false), depth) !== FAIL;

function runCondition(run: Run, place: Place, unit: Unit): string {
  unit.guarded = true;
  return `${constant(unit, judge)}(${constant(unit, run)},${place.name},${depthOf(place)})`;
}

/** Leaves a node to the interpreter. */
export const interpreted = (node: Node, place: Place, unit: Unit): string =>
  runCondition(runOf(node), place, unit);

/** Code on a part of the value at `place`, which `read` gives. Nothing is read if there is no code. */
export function inside(
  place: Place,
  read: string,
  unit: Unit,
  use: (inner: Place) => string,
): string {
  const name = variable(unit);
  const code = use({ name, level: place.level + 1, types: Type.any });
  return code && `const ${name}=${read};${code}`;
}

/** Declares a node's function in this unit, and gives its name. */
export function functionOf(node: Node, unit: Unit): string {
  let name = unit.functions.get(node);
  if (name) return name;
  name = `f${unit.functions.size}`;
  unit.functions.set(node, name);
  const body = `(v,d){${statementsOf(node, { name: 'v', level: 0, types: Type.any }, unit)}return true}`;
  if (remembers(node)) {
    unit.guarded = true;
    const state = constant(unit, memo);
    unit.lines.push(
      `function ${name}_${body}`,
      `function ${name}(v,d){let r=${state}.results?.get(${name})?.get(v);if(r===undefined){const n=${state}.forks++;` +
        `r=${name}_(v,d);if(${state}.forks-n>${COSTLY})${constant(unit, remember)}(${name},v,r)}return r}`,
    );
  } else unit.lines.push(`function ${name}${body}`);
  return name;
}

export const testOf: (node: Node) => Test = /* @__PURE__ */ memoize((node: Node) => {
  const unit = createUnit();
  return instantiate<Test>(unit, functionOf(node, unit));
});

/** A call to a node's code that is generated when the call is first made. */
function lazyCall(node: Node, place: Place, unit: Unit): string {
  let callee = unit.functions.get(node);
  if (!callee) {
    const slot = variable(unit);
    unit.guarded = true;
    unit.lines.push(`var ${slot};`);
    callee = `(${slot}??=${constant(unit, testOf)}(${constant(unit, node)}))`;
  }
  return `${callee}(${place.name},${depthOf(place)})`;
}

function refuseDepth(value: unknown): boolean {
  if (typeof value === 'object' && value) throw TOO_DEEP;
  return true;
}

/** Whether a node's code is an expression of a few comparisons. */
const isInline = (node: Node): boolean =>
  isScalar(node) ||
  (node.kind === 'union' && node.members.length < 9 && node.members.every(isScalar));

/** An expression for the verdict. */
export function conditionOf(node: Node, place: Place, unit: Unit): string {
  unit.size++;
  if (isScalar(node)) return scalarCondition(node, place, unit);
  if (node.kind === 'ref') {
    const target = node.definition.node;
    unit.guarded = true;
    return and(
      `(d<${MAX_DATA_DEPTH - place.level}||${constant(unit, refuseDepth)}(${place.name}))`,
      // The value itself is sure to be reached, so its definition need not wait.
      (isInline(target) || (place.level === 0 && unit.functions.size < 3) ? conditionOf : lazyCall)(
        target,
        place,
        unit,
      ),
    );
  }
  if (unit.size > UNIT_SIZE && !isInline(node)) return lazyCall(node, place, unit);
  if (node.kind === 'union' && !tagOf(node) && !remembers(node))
    return unionCondition(node, place, unit);
  return `${functionOf(node, unit)}(${place.name},${depthOf(place)})`;
}

/** Statements that return `false` unless the value is valid. */
export function checkOf(node: Node, place: Place, unit: Unit): string {
  const called = isScalar(node) || unit.size++ > UNIT_SIZE || remembers(node);
  return called ? demand(conditionOf(node, place, unit)) : statementsOf(node, place, unit);
}

/** Like `checkOf`, for one of many places of which data reaches few. */
export const lazyCheckOf = (node: Node, place: Place, unit: Unit): string =>
  demand(
    isInline(node) || node.kind === 'ref'
      ? conditionOf(node, place, unit)
      : lazyCall(node, place, unit),
  );

function statementsOf(node: Node, place: Place, unit: Unit): string {
  if (isTooWide(node)) return demand(interpreted(node, place, unit));
  const check = (child: Node | undefined): string => (child ? checkOf(child, place, unit) : '');
  switch (node.kind) {
    case 'array':
      return arrayCheck(node, place, unit);
    case 'object':
      return objectCheck(node, place, unit);
    case 'union': {
      const tag = tagOf(node);
      return tag ? taggedCheck(node, tag, place, unit) : demand(unionCondition(node, place, unit));
    }
    case 'intersection': {
      let { types } = place;
      return node.members
        .map((member) => {
          const code = checkOf(member, { ...place, types }, unit);
          types &= typesOf(member);
          return code;
        })
        .join('');
    }
    case 'perType':
      return perTypeCheck(node, place, unit);
    case 'not':
      return `if(${conditionOf(node.inner, place, unit)})return false;`;
    case 'conditional':
      return `if(${conditionOf(node.if, place, unit)}){${check(node.then)}}else{${check(node.else)}}`;
    case 'refine':
      if (changesValue(node.inner)) return demand(interpreted(node, place, unit));
      return check(node.inner) + demand(runCondition(checkRun(node.step), place, unit));
    case 'map':
    case 'set':
    case 'unevaluated':
    case 'transform':
    case 'pipe':
    case 'fallback':
      return demand(interpreted(node, place, unit));
    default:
      // What is left must be a scalar or a reference, or this does not compile.
      return demand(conditionOf(node satisfies ScalarNode | { kind: 'ref' }, place, unit));
  }
}
