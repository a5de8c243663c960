import { accepts, runOf } from '../interpret/run.js';
import { isStackOverflow } from '../limits.js';
import { memoize } from '../memoize.js';
import type { Node } from '../tree/nodes.js';
import { type Test, testPlan } from './nodes.js';
import { type Linker, type UnitPlan, writeUnit } from './unit.js';

/** Set at the first refusal, so that a page's security policy reports one violation at most. */
let forbidden = false;

/** Asked before every unit: a Cloudflare Worker may generate code while it loads, but not later. */
function mayGenerateCode(): boolean {
  if (forbidden) return false;
  try {
    new Function('');
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    forbidden = true;
  }
  return !forbidden;
}

/** A node's own unit, or the interpreter in its place if generating code is forbidden by now. */
const testOf = /* @__PURE__ */ memoize(
  (node: Node): Test =>
    instantiate<Test>(testPlan(node)) ??
    ((value, depth, path) => accepts(runOf(node), value, depth, path)),
);

/** Makes the function, or nothing if that is forbidden. */
export function instantiate<T>(plan: UnitPlan): T | undefined {
  if (!mayGenerateCode()) return undefined;
  const constants = new Map<unknown, string>();
  /** The variables that get other units, when data first reaches those. */
  let slots = '';
  const constant = (value: unknown): string => {
    if (!constants.has(value)) constants.set(value, `c${constants.size}`);
    return constants.get(value) as string;
  };
  const linker: Linker = {
    constant,
    made: (helper, data) => constant(helper(data)),
    run: (node) => constant(runOf(node)),
    test(node) {
      const slot = `${constant(node)}test`;
      slots += `var ${slot};`;
      return `(${slot}??=${constant(testOf)}(${constant(node)}))`;
    },
  };
  const { code } = writeUnit(linker, plan);
  const source = `"use strict";const[${[...constants.values()]}]=constants;${slots}return${code}`;
  return new Function('constants', source)([...constants.keys()]);
}
