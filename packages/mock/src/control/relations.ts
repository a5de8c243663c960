import type { Path } from '@plainspec/core';
import type { Place } from '../construct/place.js';
import { Failure, type Run } from '../construct/run.js';
import { copyOf, setKey } from '../copy.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll, sameValueNodes } from '../plan/nodes.js';
import type { Plan } from '../plan/plan.js';
import { Draw } from '../random.js';

interface Role {
  readonly kind: 'id' | 'reference';
  readonly entity: string;
}

/** A value that is an id, or a reference to one. It may since have been discarded. */
export interface Mark extends Role {
  readonly plan: Plan;
  readonly place: Place;
  readonly container: unknown;
}

export const annotatedRoles = perPlan((plan: Plan): Role[] =>
  plan.nodes
    .flatMap((node) => [...sameValueNodes(node)])
    .flatMap(({ annotations }) => [
      { kind: 'id' as const, entity: annotations?.['x-id'] },
      { kind: 'reference' as const, entity: annotations?.['x-id-of'] },
    ])
    .filter((role): role is Role => typeof role.entity === 'string'),
);

function rolesAt(plan: Plan, place: Place): readonly Role[] {
  const annotated = annotatedRoles(plan);
  if (place.rules.length === 0) return annotated;
  const here = place.rules.filter(({ steps }) => steps.length === place.level);
  const roles = [...annotated, ...here.flatMap((rule) => ('entity' in rule ? [rule] : []))];
  const isOverridden = here.some(({ kind }) => kind === 'override');
  return isOverridden ? roles.filter(({ kind }) => kind === 'id') : roles;
}

export const isAnnotatedId = (plan: Plan): boolean =>
  annotatedRoles(plan).some(({ kind }) => kind === 'id');

/** Whether the option `relations` names the value as one that others repeat. */
export const isRelatedId = ({ rules, level }: Place): boolean =>
  rules.some(({ kind, steps }) => kind === 'id' && steps.length === level);

export function mark(plan: Plan, place: Place, run: Run): void {
  for (const { kind, entity } of rolesAt(plan, place)) {
    run.marks.push({ kind, entity, plan, place, container: place.parent?.container });
  }
}

function containersIn(root: unknown): Set<unknown> {
  const found = new Set([root]);
  for (const value of found) {
    const parts =
      value instanceof Map || value instanceof Set ? value.values() : Object.values(value ?? 0);
    for (const part of parts) if (typeof part === 'object' && part !== null) found.add(part);
  }
  return found;
}

function read({ container, place: { key } }: Mark): unknown {
  if (container instanceof Map) return container.get(key);
  if (container instanceof Set) return [...container][key as number];
  return Object.hasOwn(container as object, key)
    ? Reflect.get(container as object, key)
    : undefined;
}

function write(target: Mark, value: unknown): void {
  const { container, place } = target;
  if (container instanceof Map) container.set(place.key, value);
  else if (container instanceof Set) {
    const items = [...container].with(place.key as number, value);
    container.clear();
    for (const item of items) container.add(item);
  } else setKey(container as object, place.key, value);
}

const scopeOf = (entity: string, path: Path, length: number): string =>
  JSON.stringify([entity, ...path.slice(0, length)]);

const isOwnId = (id: Mark, reference: Mark): boolean =>
  id.container === reference.container && /^_?id$/i.test(String(id.place.key));

/** The ids that share most of a reference's path. A record points at itself only if there is no other. */
function nearest(reference: Mark, ids: ReadonlyMap<string, Mark[]>): readonly Mark[] {
  const { path } = reference.place;
  let found: readonly Mark[] = [];
  for (let length = path.length - 1; length >= 0; length--) {
    found = ids.get(scopeOf(reference.entity, path, length)) ?? [];
    if (found.some((id) => !isOwnId(id, reference))) break;
  }
  return found;
}

/** Sets each reference within `root` to an id, and returns why if one cannot be set. */
export function link(root: unknown, marks: readonly Mark[]): Failure | undefined {
  const containers = containersIn(root);
  // The last mark of a path is the one whose value was kept.
  const kept = new Map<string, Mark>();
  for (const item of marks) {
    if (!containers.has(item.container) || (read(item) ?? null) === null) continue;
    kept.set(scopeOf(item.kind + item.entity, item.place.path, Infinity), item);
  }
  const ids = new Map<string, Mark[]>();
  for (const id of kept.values()) {
    const { path } = id.place;
    for (let length = 0; id.kind === 'id' && length < path.length; length++) {
      const scope = scopeOf(id.entity, path, length);
      if (!ids.get(scope)?.push(id)) ids.set(scope, [id]);
    }
  }
  const references = [...kept.values()].filter(({ kind }) => kind === 'reference');
  const sources = new Map<Mark, Mark>();
  let failure: Failure | undefined;
  for (const reference of references) {
    const { place, container, entity } = reference;
    const found = nearest(reference, ids);
    // A reference may be mocked on its own, with no id in sight.
    if (found.length === 0) continue;
    // The references of one list start at the same id and go on from there, so they differ.
    const isListed = Array.isArray(container) || container instanceof Set;
    const draw = (isListed ? (place.parent as Place) : place).random(Draw.relation);
    const first = draw.int(0, found.length - 1) + (isListed ? (place.key as number) : 0);
    for (let step = 0; step < found.length && !sources.has(reference); step++) {
      const id = found[(first + step) % found.length] as Mark;
      if (found.length > 1 && isOwnId(id, reference)) continue;
      if (acceptedByAll(reference.plan.nodes, read(id))) sources.set(reference, id);
    }
    if (!sources.has(reference))
      failure ??= new Failure(place, `no value of "${entity}" is valid here`, 'supplied');
  }
  // An id may itself be a reference, so values flow until they settle. A ring never does.
  for (let round = 0, isChanged = true; isChanged && round < 16; round++) {
    isChanged = false;
    for (const [reference, id] of sources) {
      const value = read(id);
      if (typeof value !== 'object') isChanged ||= !Object.is(value, read(reference));
      write(reference, copyOf(value));
    }
  }
  for (const { container, place } of sources.keys()) {
    if (Array.isArray(container) && place.key === 0)
      container.splice(0, Infinity, ...new Set(container));
  }
  return failure;
}
