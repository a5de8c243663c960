import { formatPath, type Node } from '@plainspec/core';
import type { Place } from '../construct/place.js';
import { KEY_NAME } from '../construct/place.js';
import { Failure, type Run } from '../construct/run.js';
import { copyOf } from '../copy.js';
import type { MockContext, MockGenerator } from '../options.js';
import { ANY, accepts } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { complaintAbout } from '../plan/repairs.js';
import { OBJECTS, Type } from '../plan/types.js';
import { fakerFor } from '../realism/locale.js';

/** No override, generator or sample speaks for the value. */
export const UNANSWERED: unique symbol = Symbol('unanswered');
/** An override of `undefined` for a field: its object goes without the key. */
export const LEFT_OUT: unique symbol = Symbol('left out');

function call(supply: MockGenerator, node: Node, place: Place, run: Run): unknown {
  const { settings, index } = run;
  const random = place.random();
  const context: MockContext = {
    node,
    key: place.level > 0 ? place.key : undefined,
    path: place.path,
    // A getter, so that the stream is still this value's after a nested call of `generateMock`.
    get faker() {
      return fakerFor(settings.locale, random, settings.now);
    },
    parent: place.parent?.container,
    index,
  };
  return supply(context);
}

function checked(value: unknown, source: string, plan: Plan, place: Place): unknown {
  const judge = plan.nodes.find((node) => !accepts(node, value));
  if (!judge) return value;
  const reason = (): string => {
    const issue = complaintAbout(judge, value);
    const inside = issue?.path.length ? ` at ${formatPath(issue.path)}` : '';
    return `the value from ${source} is not valid${inside}: ${issue?.message}`;
  };
  return new Failure(place, reason, 'supplied');
}

export function askOverrides(plan: Plan, place: Place, run: Run): unknown {
  const rule = place.rules.find(
    ({ kind, steps }) => kind === 'override' && steps.length === place.level,
  );
  if (rule?.kind !== 'override') return UNANSWERED;
  const value =
    typeof rule.value === 'function'
      ? call(rule.value as MockGenerator, plan.nodes[0] ?? ANY, place, run)
      : copyOf(rule.value);
  const isKey = typeof place.key === 'string' && !(place.parent?.container instanceof Map);
  if (value === undefined && isKey) return LEFT_OUT;
  return checked(value, `the override "${rule.text}"`, plan, place);
}

export function askGenerators(node: Node | undefined, plan: Plan, place: Place, run: Run): unknown {
  // A made-up key has no path, and an override further in must not be covered up.
  const isCovering =
    plan.types & (OBJECTS | Type.array) && place.rules.some(({ kind }) => kind === 'override');
  if (place.name === KEY_NAME || isCovering || plan.types === 0) return UNANSWERED;
  for (const [index, generator] of run.settings.generators.entries()) {
    const value = call(generator, node ?? ANY, place, run);
    if (value !== undefined) return checked(value, `generators[${index}]`, plan, place);
  }
  return UNANSWERED;
}
