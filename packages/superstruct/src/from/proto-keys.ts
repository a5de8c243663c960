import { type Bag, isPlainObject, isPrimitive, reachable } from '@plainspec/core/internal';

// A coercer that renames keys or parses text lets the data choose the key `__proto__`. Assigned, that
// key replaces a prototype. Defined as an own key, it does so in a later `Object.assign`.

const PROTO = '__proto__';

/** The content of a container by key or position. An instance of a class has none that is data. */
function partsOf(value: unknown): Readonly<Bag> {
  if (value instanceof Map || value instanceof Set) return Object.fromEntries([...value].entries());
  return Array.isArray(value) || isPlainObject(value) ? (value as Bag) : {};
}

/** An object in a coercer's output that got a `__proto__` from it. */
export interface ProtoKey {
  readonly holder: object;
  readonly how: 'defined' | 'assigned';
}

/** Finds what a coercer has done with that key. One that the input has in the same place is no find. */
export function findProtoKeys(input: unknown, output: unknown): ProtoKey[] {
  const found: ProtoKey[] = [];
  let inputParts: Set<unknown> | undefined;
  function isFromInput(part: unknown): boolean {
    inputParts ??= reachable<unknown>([input], (item) => Object.values(partsOf(item)));
    return inputParts.has(part);
  }
  // The loop also reaches the pairs that it adds.
  const givenFor = new Map([[output, input]]);
  for (const [made, given] of givenFor) {
    if (isPrimitive(made) || made === given) continue;
    const holder = made as object;
    const givenParts = partsOf(given);
    const isDefined = Object.hasOwn(holder, PROTO) && !Object.hasOwn(givenParts, PROTO);
    if (isDefined && !isFromInput(holder)) found.push({ holder, how: 'defined' });
    const prototype = Object.getPrototypeOf(holder);
    const isUsual = [null, Object.prototype, Array.prototype].includes(prototype);
    const isAssigned = !isUsual && isFromInput(prototype) && !isFromInput(holder);
    if (isAssigned) found.push({ holder, how: 'assigned' });
    for (const [key, part] of Object.entries(isAssigned ? holder : partsOf(holder))) {
      if (!givenFor.has(part)) givenFor.set(part, givenParts[key]);
    }
  }
  return found;
}

/** Repairs the objects in place, since the coercer made them. Throws for one that it froze. */
export function undoProtoKeys(found: readonly ProtoKey[]): void {
  for (const { holder, how } of found) {
    if (how === 'defined') delete (holder as Bag)[PROTO];
    else Object.setPrototypeOf(holder, Object.prototype);
  }
}
