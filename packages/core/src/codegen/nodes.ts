import type { Run } from '../interpret/context.js';
import { COSTLY, memo, recall, remember } from '../interpret/memo.js';
import { accepts, runOf } from '../interpret/run.js';
import { callStep } from '../interpret/steps.js';
import { MAX_DATA_DEPTH, refuseDepth } from '../limits.js';
import { memoize } from '../memoize.js';
import { childrenOf, successorsOf } from '../tree/children.js';
import { changesValue } from '../tree/effects.js';
import { isFork } from '../tree/forks.js';
import type { Node } from '../tree/nodes.js';
import { reaching } from '../tree/reach.js';
import { arrayCheck } from './arrays.js';
import { objectCheck } from './objects.js';
import { scalarCheck } from './scalars.js';
import { perTypeCheck, unionCheck } from './unions.js';
import { block, constant, demand, freshName, instantiate, type Place, type Test } from './unit.js';

/** Once a unit is this big, its further containers get units of their own, when data first reaches them. */
const UNIT_SIZE = 200;

/** Whether a node has so many parts that its code would be no faster, and would fill the stack. */
export const isTooWide = (node: Node): boolean =>
  node.kind !== 'union' && childrenOf(node).length > 5000;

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

/** Whether a node's code is a few comparisons. */
const isSmall = (node: Node): boolean =>
  node.kind === 'union'
    ? node.members.length < 9 && node.members.every(isSmallKind)
    : isSmallKind(node);

const reachesFork = /* @__PURE__ */ reaching((node: Node) => isFork(node), successorsOf);

/** Only forks above other forks can repeat work without bound. */
const remembers = /* @__PURE__ */ memoize((node: Node) => isFork(node, reachesFork));

function rememberingBody(node: Node, place: Place): string {
  const forks = `${constant(place, memo)}.forks`;
  // The interpreter keeps results under nodes too.
  const key = constant(place, {});
  const judge = block(place, (trial) => `${statementsOf(node, trial)}r=true`);
  return (
    `let r=${constant(place, recall)}(${key},v,d);if(r!==undefined)return r;const n=${forks}++;r=false;${judge}` +
    `if(${forks}-n>${COSTLY})${constant(place, remember)}(${key},v,d,r);return r`
  );
}

const testOf = /* @__PURE__ */ memoize((node: Node) =>
  instantiate<Test>('v,d', (place) =>
    remembers(node) ? rememberingBody(node, place) : `${statementsOf(node, place)}return true`,
  ),
);

/** Exits unless the call passes. `start` is all of it that comes before the value and its depth. */
function call(place: Place, start: string): string {
  place.unit.guarded = true;
  return demand(place, `${start}${place.name},d+${place.level})`);
}

const runCheck = (run: Run, place: Place): string =>
  call(place, `${constant(place, accepts)}(${constant(place, run)},`);

/** Leaves a node to the interpreter. */
const interpreted = (node: Node, place: Place): string => runCheck(runOf(node), place);

/** Statements that exit unless the value is valid. `rarely` says that little data comes here. */
export function checkOf(node: Node | undefined, place: Place, rarely?: boolean): string {
  if (!node) return '';
  const large = place.unit.size++ > UNIT_SIZE || rarely;
  if (isSmall(node) || node.kind === 'ref' || !(large || remembers(node)))
    return statementsOf(node, place);
  // The node's code is generated when this call is first made.
  const slot = freshName(place);
  place.unit.slots += `var ${slot};`;
  return call(place, `(${slot}??=${constant(place, testOf)}(${constant(place, node)}))(`);
}

/** Runs `then` if the value is valid, and goes on either way. */
export const ifValid = (node: Node, place: Place, then: string): string =>
  block(place, (trial) => checkOf(node, trial) + then);

const depthCheck = (place: Place): string =>
  `if(d>=${MAX_DATA_DEPTH - place.level})${constant(place, refuseDepth)}(${place.name},${MAX_DATA_DEPTH});`;

function statementsOf(node: Node, place: Place): string {
  if (isTooWide(node)) return interpreted(node, place);
  switch (node.kind) {
    case 'array':
      return arrayCheck(node, place);
    case 'object':
      return objectCheck(node, place);
    case 'union':
      return unionCheck(node, place);
    case 'intersection':
      return node.members.map((member) => checkOf(member, place)).join('');
    case 'perType':
      return perTypeCheck(node, place);
    case 'not':
      return ifValid(node.inner, place, place.exit);
    case 'conditional':
      return block(
        place,
        ({ exit }) =>
          ifValid(node.if, place, checkOf(node.then, place) + exit) + checkOf(node.else, place),
      );
    case 'ref':
      return depthCheck(place) + checkOf(node.definition.node, place, true);
    case 'refine':
      if (changesValue(node.inner)) return interpreted(node, place);
      return (
        checkOf(node.inner, place) +
        runCheck((value, context) => callStep(node.step, value, context), place)
      );
    case 'map':
    case 'set':
    case 'unevaluated':
    case 'transform':
    case 'pipe':
    case 'fallback':
      return interpreted(node, place);
    default:
      return scalarCheck(node, place);
  }
}
