import type { Node, Path } from '@plainspec/core';
import { copyValue, isPlainObject, reachable, setKey } from '@plainspec/core/internal';
import { Draw } from '../control/random.js';
import { follow } from '../control/spec-paths.js';
import { perPlan } from '../plan/memo.js';
import { acceptedByAll, describingNodes } from '../plan/nodes.js';
import { type Plan, planOf } from '../plan/plan.js';
import type { Spot } from './spot.js';
import { Failure, type Trial } from './trial.js';

interface IdRole {
  readonly kind: 'id' | 'reference';
  readonly entity: string;
}

/** A value that is an id, or a reference to one. It may since have been discarded. */
export interface Mark extends IdRole {
  readonly plan: Plan;
  readonly spot: Spot;
  readonly container: unknown;
}

export const annotatedRoles = perPlan((plan: Plan): IdRole[] =>
  plan.nodes
    .flatMap((node) => [...describingNodes(node)])
    .flatMap(({ annotations }) => [
      { kind: 'id' as const, entity: annotations?.['x-id'] },
      { kind: 'reference' as const, entity: annotations?.['x-id-of'] },
    ])
    .filter((role): role is IdRole => typeof role.entity === 'string'),
);

function rolesAt(plan: Plan, spot: Spot): readonly IdRole[] {
  const annotated = annotatedRoles(plan);
  if (spot.directives.length === 0) return annotated;
  const here = spot.directives.filter(({ steps }) => steps.length === spot.level);
  const roles = [
    ...annotated,
    ...here.flatMap((directive) => ('entity' in directive ? [directive] : [])),
  ];
  const isOverridden = here.some(({ kind }) => kind === 'override');
  return isOverridden ? roles.filter(({ kind }) => kind === 'id') : roles;
}

export const isAnnotatedId = (plan: Plan): boolean =>
  annotatedRoles(plan).some(({ kind }) => kind === 'id');

/** Whether the option `relations` names the value as one that others repeat. */
export const isRelatedId = ({ directives, level }: Spot): boolean =>
  directives.some(({ kind, steps }) => kind === 'id' && steps.length === level);

export function mark(plan: Plan, spot: Spot, trial: Trial): void {
  for (const { kind, entity } of rolesAt(plan, spot)) {
    trial.marks.push({ kind, entity, plan, spot, container: spot.parent?.container });
  }
}

/**
 * Marks the ids inside a value that was supplied whole, and so was never built part by part.
 * Its references are marked too, but for those whose path from the value `isFixed` holds.
 */
export function markWithin(
  value: unknown,
  plan: Plan,
  spot: Spot,
  trial: Trial,
  isFixed: (path: Path) => boolean,
): void {
  const seen = new Set<unknown>();
  const visit = (container: unknown, nodes: readonly Node[], at: Spot): void => {
    if (!(Array.isArray(container) || isPlainObject(container)) || seen.has(container)) return;
    seen.add(container);
    const parts = Array.isArray(container) ? container.entries() : Object.entries(container);
    for (const [key, part] of parts) {
      const members = follow(nodes, String(key));
      if (members.length === 0) continue;
      const child = at.item(key);
      const own = planOf(members.length > 1 ? { kind: 'union', members } : (members[0] as Node));
      for (const { kind, entity } of rolesAt(own, child)) {
        if (kind === 'reference' && isFixed(child.path.slice(spot.level))) continue;
        trial.marks.push({ kind, entity, plan: own, spot: child, container });
      }
      visit(part, members, child);
    }
  };
  visit(value, plan.nodes, spot);
}

function containersUnder(value: unknown): unknown[] {
  const isCollection = value instanceof Map || value instanceof Set;
  const parts = isCollection ? [...value.values()] : Object.values(value ?? {});
  return parts.filter((part) => typeof part === 'object' && part !== null);
}

function read({ container, spot: { key } }: Mark): unknown {
  if (container instanceof Map) return container.get(key);
  if (container instanceof Set) return [...container][key as number];
  return Object.hasOwn(container as object, key)
    ? Reflect.get(container as object, key)
    : undefined;
}

function write(target: Mark, value: unknown): void {
  const { container, spot } = target;
  if (container instanceof Map) container.set(spot.key, value);
  else if (container instanceof Set) {
    const items = [...container].with(spot.key as number, value);
    container.clear();
    for (const item of items) container.add(item);
  } else setKey(container as object, spot.key, value);
}

const scopeOf = (entity: string, path: Path, length: number): string =>
  JSON.stringify([entity, ...path.slice(0, length)]);

const isOwnId = (id: Mark, reference: Mark): boolean =>
  id.container === reference.container && /^_?id$/i.test(String(id.spot.key));

/** The ids that share most of a reference's path. A record points at itself only if there is no other. */
function nearest(reference: Mark, ids: ReadonlyMap<string, Mark[]>): readonly Mark[] {
  const { path } = reference.spot;
  let found: readonly Mark[] = [];
  for (let length = path.length - 1; length >= 0; length--) {
    found = ids.get(scopeOf(reference.entity, path, length)) ?? [];
    if (found.some((id) => !isOwnId(id, reference))) break;
  }
  return found;
}

/** Sets each reference within `root` to an id, and returns why if one cannot be set. */
export function link(root: unknown, marks: readonly Mark[]): Failure | undefined {
  const containers = reachable([root], containersUnder);
  // The last mark of a path is the one whose value was kept.
  const kept = new Map<string, Mark>();
  for (const item of marks) {
    if (!containers.has(item.container) || (read(item) ?? null) === null) continue;
    kept.set(scopeOf(item.kind + item.entity, item.spot.path, Infinity), item);
  }
  const ids = new Map<string, Mark[]>();
  for (const id of kept.values()) {
    const { path } = id.spot;
    for (let length = 0; id.kind === 'id' && length < path.length; length++) {
      const scope = scopeOf(id.entity, path, length);
      if (!ids.get(scope)?.push(id)) ids.set(scope, [id]);
    }
  }
  const references = [...kept.values()].filter(({ kind }) => kind === 'reference');
  const sources = new Map<Mark, Mark>();
  let failure: Failure | undefined;
  for (const reference of references) {
    const { spot, container, entity } = reference;
    const found = nearest(reference, ids);
    // A reference may be mocked on its own, with no id in sight.
    if (found.length === 0) continue;
    // The references of one list start at the same id and go on from there, so they differ.
    const isListed = Array.isArray(container) || container instanceof Set;
    const draw = (isListed ? (spot.parent as Spot) : spot).random(Draw.relation);
    const first = draw.int(0, found.length - 1) + (isListed ? (spot.key as number) : 0);
    for (let step = 0; step < found.length && !sources.has(reference); step++) {
      const id = found[(first + step) % found.length] as Mark;
      if (found.length > 1 && isOwnId(id, reference)) continue;
      if (acceptedByAll(reference.plan.nodes, read(id))) sources.set(reference, id);
    }
    if (!sources.has(reference))
      failure ??= new Failure(spot, `no value of "${entity}" is valid here`, 'supplied');
  }
  // An id may itself be a reference, so values flow until they settle. A ring never does.
  for (let round = 0, isChanged = true; isChanged && round < 16; round++) {
    isChanged = false;
    for (const [reference, id] of sources) {
      const value = read(id);
      if (typeof value !== 'object') isChanged ||= !Object.is(value, read(reference));
      write(reference, copyValue(value));
    }
  }
  for (const { container, spot } of sources.keys()) {
    if (Array.isArray(container) && spot.key === 0)
      container.splice(0, Infinity, ...new Set(container));
  }
  return failure;
}
