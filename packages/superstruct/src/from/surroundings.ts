import type { Context } from 'superstruct';

/** How much of its context a struct's code looked at. The highest that applies counts. */
export const ContextUse = {
  none: 0,
  /** Only the lists `path` and `branch`, as code that words or redacts a failure does. */
  lists: 1,
  /** Whether the parent has the value's own key. */
  ownKey: 2,
  /** Any other data around the value. */
  otherData: 3,
} as const;

/**
 * Code that only asks whether its key exists has one answer for every value that is there, so it can
 * still be read as data. Any other use of the context may change what it does.
 */
export const needsMoreThanOwnKey = (use: number): boolean =>
  use !== ContextUse.none && use !== ContextUse.ownKey;

/** A made-up context for a struct, which notes what the struct's code does with it. */
export interface Surroundings {
  readonly context: Context;
  /** The highest `ContextUse` so far. */
  use(): number;
}

type Note = (use: number) => void;

/** Superstruct itself spreads both lists, and reads the properties in `unnoted` of a path. */
function watchList(list: unknown[], unnoted: readonly string[], note: Note): unknown[] {
  return new Proxy(list, {
    get(target, name) {
      if (name === Symbol.iterator) return () => target.values();
      if (typeof name === 'string' && !unnoted.includes(name)) note(ContextUse.lists);
      // Through the proxy, `join` would go on to read every item.
      return name === 'join' ? target.join.bind(target) : Reflect.get(target, name);
    },
  });
}

function watchAncestor(ancestor: object, note: Note, ownKey?: string): object {
  function noteKey(key: string | symbol): void {
    // `parent.hasOwnProperty(key)` reads a method on its way to the key.
    if (typeof key === 'symbol' || key === 'hasOwnProperty') return;
    note(key === ownKey ? ContextUse.ownKey : ContextUse.otherData);
  }
  return new Proxy(ancestor, {
    get(target, key) {
      noteKey(key);
      return Reflect.get(target, key);
    },
    has(target, key) {
      noteKey(key);
      return Reflect.has(target, key);
    },
    getOwnPropertyDescriptor(target, key) {
      noteKey(key);
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
    ownKeys(target) {
      note(ContextUse.otherData);
      return Reflect.ownKeys(target);
    },
  });
}

function watched(make: (note: Note) => Context): Surroundings {
  let highest: number = ContextUse.none;
  const context = make((use) => {
    highest = Math.max(highest, use);
  });
  return { context, use: () => highest };
}

const KEY = 'key';

/** The parent has a parent too, so that code which reads the root is told from code which reads the parent. */
const under = (parent: object, key: string, value: unknown): Surroundings =>
  watched((note) => {
    const ancestors = [watchAncestor({}, note), watchAncestor(parent, note, key)];
    return {
      path: watchList(['parent', key], ['length', 'join', '1'], note),
      branch: watchList([...ancestors, value], [], note),
    };
  });

/** As if the value were a field, so that a struct which asks whether its key exists hears yes. */
export const asField = (value: unknown, key = KEY): Surroundings =>
  under({ [key]: value }, key, value);

/** As if the struct were a field whose key the parent lacks. */
export const asMissingField = (): Surroundings => under({}, KEY, undefined);

/**
 * For a step, which has only its value. The path is empty, so that failures start at the value. The
 * branch has a parent all the same, or code that copies the list before it looks would go unnoticed.
 */
export const withUnknownParent = (value: unknown): Surroundings =>
  watched((note) => ({
    path: watchList([], ['length', '-1'], note),
    branch: watchList([watchAncestor({}, note), value], [], note),
  }));
