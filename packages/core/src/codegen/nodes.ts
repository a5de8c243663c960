import { callCheck } from '../interpret/calls.js';
import type { Run } from '../interpret/context.js';
import { COSTLY_FORKS, memo, recall, remember } from '../interpret/memo.js';
import { accepts } from '../interpret/run.js';
import { MAX_DATA_DEPTH, refuseDepth } from '../limits.js';
import { memoize } from '../memoize.js';
import { childrenOf, successorsOf } from '../tree/children.js';
import { changesValue, runsCode } from '../tree/effects.js';
import { isFork } from '../tree/forks.js';
import type { Node, PipeNode, RefineNode, TransformNode } from '../tree/nodes.js';
import { reaching } from '../tree/reach.js';
import type { Handled } from '../tree/rules.js';
import { arrayCheck } from './arrays.js';
import { intersectionCheck } from './intersections.js';
import { objectCheck } from './objects.js';
import { scalarCheck } from './scalars.js';
import { onCopy, type Stage, stagesOf, stepCode } from './steps.js';
import { unevaluatedCheck } from './unevaluated.js';
import { perTypeCheck, unionCheck } from './unions.js';
import { block, type Cursor, constant, demand, type UnitPlan } from './unit.js';

/** A verdict on a value that lies inside `depth` containers. `path` is given if the user's code may run. */
export type Test = (value: unknown, depth: number, path?: (string | number)[]) => boolean;

/** Once a unit is this big, its further containers get units of their own, when data first reaches them. */
const UNIT_SIZE = 200;

/** With more parts than this, a node's code would be no faster, and would fill the stack. */
const MOST_PARTS = 5000;

export const isTooWide = (node: Node): boolean =>
  node.kind !== 'union' && childrenOf(node).length > MOST_PARTS;

/** The kinds whose code is a comparison or two, with no call. */
const SMALL_KINDS: readonly Node['kind'][] = [
  'any',
  'never',
  'null',
  'undefined',
  'boolean',
  'symbol',
  'function',
  'enum',
  'string',
  'number',
  'bigint',
];

const isSmallKind = ({ kind }: Node): boolean => SMALL_KINDS.includes(kind);

const FEW_MEMBERS = 8;

/** Whether a node's code is a few comparisons. */
const isSmall = (node: Node): boolean =>
  node.kind === 'union'
    ? node.members.length <= FEW_MEMBERS && node.members.every(isSmallKind)
    : isSmallKind(node);

const reachesFork = /* @__PURE__ */ reaching((node: Node) => isFork(node), successorsOf);

/**
 * Only forks above other forks can repeat work without bound. An `unevaluated` node's code includes
 * its forks, so it remembers for them.
 */
const remembers = /* @__PURE__ */ memoize((node: Node) =>
  node.kind === 'unevaluated' ? reachesFork(node) : isFork(node, reachesFork),
);

/** The body of a unit that does what the interpreter's `checkpoint` does for a fork. */
function rememberingBody(node: Node, cursor: Cursor): string {
  const forks = `${constant(cursor, memo)}.forksEntered`;
  // Not the node itself, under which the interpreter keeps results of another sort.
  const judge = constant(cursor, Symbol());
  const check = block(cursor, (trial) => `${statementsOf(node, trial)}valid=true`);
  return [
    `let valid=${constant(cursor, recall)}(${judge},value,depth);`,
    'if(valid!==undefined)return valid;',
    `const forksBefore=${forks}++;valid=false;${check}`,
    `if(${forks}-forksBefore>${COSTLY_FORKS})`,
    `${constant(cursor, remember)}(${judge},value,depth,valid);`,
    'return valid',
  ].join('');
}

/** A node's own unit, which is a `Test`. */
export const testPlan = (node: Node): UnitPlan => ({
  parameters: 'value,depth,path',
  write: (cursor) =>
    remembers(node) ? rememberingBody(node, cursor) : `${statementsOf(node, cursor)}return true`,
});

/** Exits unless a call passes the value. `opening` is its code up to the arguments of a `Test`. */
function testCheck(opening: string, node: Node, cursor: Cursor): string {
  const { name, keys, unit } = cursor;
  unit.guarded = true;
  if (!runsCode(node)) return demand(cursor, `${opening}${name},depth+${keys.length})`);
  // Only the user's own step can read the path, so it is written only on the way to one.
  const path = keys.map((key, level) => `path[depth+${level}]=${key};`).join('');
  return path + demand(cursor, `${opening}${name},depth+${keys.length},path)`);
}

/** Leaves a node to the interpreter: all of it, or only what the code `run` judges. */
const interpreted = (node: Node, cursor: Cursor, run = cursor.unit.linker.run(node)): string =>
  testCheck(`${constant(cursor, accepts)}(${run},`, node, cursor);

function stepsCheck(node: RefineNode | TransformNode | PipeNode, cursor: Cursor): string {
  const stages = stagesOf(node);
  if (stages) {
    const stageCheck = (stage: Stage, copy: Cursor): string =>
      'node' in stage ? checkOf(stage.node, copy) : stepCode(stage.step, copy, copy.exit);
    return onCopy(cursor, (copy) => stages.map((stage) => stageCheck(stage, copy)).join(''));
  }
  if (node.kind !== 'refine' || changesValue(node.inner)) return interpreted(node, cursor);
  const run: Run = (value, context) => callCheck(node, value, context);
  return checkOf(node.inner, cursor) + interpreted(node, cursor, constant(cursor, run));
}

/** Like `checkOf`, but all that is more than a few comparisons is generated when data first reaches it. */
export function lazyCheckOf(node: Node, cursor: Cursor): string {
  cursor.unit.size++;
  if (isSmall(node) || node.kind === 'ref') return statementsOf(node, cursor);
  return testCheck(`${cursor.unit.linker.test(node)}(`, node, cursor);
}

/** Statements that exit unless the value is valid. */
export function checkOf(node: Node | undefined, cursor: Cursor): string {
  if (!node) return '';
  if (cursor.unit.size > UNIT_SIZE || remembers(node)) return lazyCheckOf(node, cursor);
  cursor.unit.size++;
  return statementsOf(node, cursor);
}

/** Runs `then` if the value is valid, and goes on either way. */
export const ifValid = (node: Node, cursor: Cursor, then: string): string =>
  block(cursor, (trial) => checkOf(node, trial) + then);

export const depthCheck = (cursor: Cursor): string =>
  `if(depth>=${MAX_DATA_DEPTH - cursor.keys.length})` +
  `${constant(cursor, refuseDepth)}(${cursor.name},${MAX_DATA_DEPTH});`;

function statementsOf(node: Node, cursor: Cursor): string {
  if (isTooWide(node)) return interpreted(node, cursor);
  switch (node.kind) {
    case 'array':
      return arrayCheck(node, cursor);
    case 'object':
      return objectCheck(node, cursor);
    case 'union':
      return unionCheck(node, cursor);
    case 'intersection':
      return intersectionCheck(node, cursor);
    case 'perType':
      return perTypeCheck(node, cursor);
    case 'not':
      node satisfies Handled<'inner'>;
      return ifValid(node.inner, cursor, cursor.exit);
    case 'conditional':
      node satisfies Handled<'if' | 'then' | 'else'>;
      return block(
        cursor,
        ({ exit }) =>
          ifValid(node.if, cursor, checkOf(node.then, cursor) + exit) + checkOf(node.else, cursor),
      );
    case 'ref':
      node satisfies Handled<'definition'>;
      return depthCheck(cursor) + lazyCheckOf(node.definition.node, cursor);
    case 'refine':
    case 'transform':
    case 'pipe':
      return stepsCheck(node, cursor);
    case 'unevaluated':
      return (!runsCode(node) && unevaluatedCheck(node, cursor)) || interpreted(node, cursor);
    case 'map':
    case 'set':
    case 'fallback':
      return interpreted(node, cursor);
    default:
      return scalarCheck(node, cursor);
  }
}
