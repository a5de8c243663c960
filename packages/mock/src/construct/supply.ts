import { formatPath, type Node } from '@plainspec/core';
import { ANY, copyValue, isPlainObject, Type } from '@plainspec/core/internal';
import { spellPath } from '../control/directives.js';
import { fakerFor } from '../control/locale.js';
import type { MockContext, MockGenerator } from '../control/options.js';
import { recipeOf } from '../factory/recipe.js';
import { accepts } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { BUILDABLE_OBJECTS } from '../plan/types.js';
import { complaintAbout } from './complaint.js';
import type { Spot } from './spot.js';
import { KEY_NAME } from './spot.js';
import { noteSupplied } from './supplied-keys.js';
import { Failure, type Trial } from './trial.js';

/** No override, generator or sample speaks for the value. */
export const UNANSWERED: unique symbol = Symbol('unanswered');
/** An override of `undefined` for a field: its object goes without the key. */
export const LEFT_OUT: unique symbol = Symbol('left out');

/** An override that makes its value with the solver's help, and checks it itself. */
export abstract class Supplier {
  /** Returns a value, `LEFT_OUT` or a `Failure`. */
  abstract supply(plan: Plan, spot: Spot, trial: Trial): unknown;
}

export function call(supply: MockGenerator, node: Node, spot: Spot, trial: Trial): unknown {
  const { settings, index, mends } = trial;
  const random = spot.random();
  const context: MockContext = {
    node,
    key: spot.level > 0 ? spot.key : undefined,
    path: spot.path,
    // A getter, so that the stream is still this value's after a nested call of `generateMock`.
    get faker() {
      return fakerFor(settings.locale, random, settings.now);
    },
    get parent() {
      if (mends) mends.isFinal = true;
      return spot.parent?.container;
    },
    index,
  };
  return supply(context);
}

/** What to do about an override that gives only some fields of an object. */
function adviceOnPart(value: unknown, spot: Spot): string {
  const [key] = isPlainObject(value) ? Object.keys(value) : [];
  if (key === undefined) return '';
  const path = JSON.stringify(spellPath([...spot.path, key]));
  return `; an override replaces the whole value, so name the field, as in ${path}, or merge with defineFactory`;
}

function checked(
  value: unknown,
  source: string,
  plan: Plan,
  spot: Spot,
  advise?: typeof adviceOnPart,
): unknown {
  const judge = plan.nodes.find((node) => !accepts(node, value));
  if (!judge) {
    noteSupplied(spot);
    return value;
  }
  const reason = (): string => {
    if (value instanceof Promise)
      return `the value from ${source} is a promise, and mocks cannot wait for one; await it first`;
    const issue = complaintAbout(judge, value);
    const inside = issue?.path.length ? ` at ${formatPath(issue.path)}` : '';
    const isPart = issue !== undefined && 'code' in issue && issue.code === 'required';
    return `the value from ${source} is not valid${inside}: ${issue?.message}${isPart && advise ? advise(value, spot) : ''}`;
  };
  return new Failure(spot, reason, 'supplied');
}

/** A whole value of the user's if it fits here, and otherwise `LEFT_OUT` or a `Failure`. */
export function supplied(
  value: unknown,
  source: string,
  plan: Plan,
  spot: Spot,
  advise?: typeof adviceOnPart,
): unknown {
  const isKey = typeof spot.key === 'string' && !(spot.parent?.container instanceof Map);
  return value === undefined && isKey ? LEFT_OUT : checked(value, source, plan, spot, advise);
}

export function askOverrides(plan: Plan, spot: Spot, trial: Trial): unknown {
  const directive = spot.directives.find(
    ({ kind, steps }) => kind === 'override' && steps.length === spot.level,
  );
  if (directive?.kind !== 'override') return UNANSWERED;
  const isComputed = typeof directive.value === 'function';
  const given = isComputed
    ? call(directive.value as MockGenerator, plan.nodes[0] ?? ANY, spot, trial)
    : directive.value;
  if (given instanceof Supplier) return given.supply(plan, spot, trial);
  const source = `the override "${directive.text}"`;
  if (recipeOf(given)) {
    const reason = `${source} is a factory, which only defineFactory takes; give what its build() returns`;
    return new Failure(spot, reason, 'supplied');
  }
  const value = isComputed ? given : copyValue(given);
  return supplied(value, source, plan, spot, adviceOnPart);
}

export function askGenerators(
  node: Node | undefined,
  plan: Plan,
  spot: Spot,
  trial: Trial,
): unknown {
  // A made-up key has no path, and an override further in must not be covered up.
  const isCovering =
    plan.types & (BUILDABLE_OBJECTS | Type.array) &&
    spot.directives.some(({ kind }) => kind === 'override');
  if (spot.name === KEY_NAME || isCovering || plan.types === 0) return UNANSWERED;
  for (const [index, generator] of trial.settings.generators.entries()) {
    const value = call(generator, node ?? ANY, spot, trial);
    if (value !== undefined) return checked(value, `generators[${index}]`, plan, spot);
  }
  return UNANSWERED;
}
