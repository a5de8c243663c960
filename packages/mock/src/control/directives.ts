import { type Node, type Path, suggest } from '@plainspec/core';
import type { GivenNames } from '../realism/given-names.js';
import { MockError } from './error.js';
import type { MockOptions, MockSize, Seed } from './options.js';
import { ANY_KEY, follow, hasSize, keysOf, type PathStep } from './spec-paths.js';

/** What an option says about the values at a path. */
export type Directive = { readonly text: string; readonly steps: readonly PathStep[] } & (
  | {
      readonly kind: 'override';
      readonly value: unknown;
      /** A factory's changes may rule its path out, so a mock that lacks the path is no error. */
      readonly mayYield?: boolean;
    }
  /** A factory's changes give this object or array, and perhaps the names of people in it. */
  | {
      readonly kind: 'given';
      readonly names?: GivenNames;
      /** What they say of a field, for those that are made before it. */
      readonly valueAt?: (key: string) => unknown;
    }
  | { readonly kind: 'size'; readonly size: MockSize }
  | { readonly kind: 'id' | 'reference'; readonly entity: string }
);

export const NO_DIRECTIVES: readonly Directive[] = [];

/** Reads `lines.*.qty` and `lines[0].qty`. A backslash makes the next character part of the key. */
function parsePath(text: string): PathStep[] {
  const steps = text.matchAll(/\[(\d+|\*)\]|((?:\\.|(?!\[(?:\d+|\*)\])[^.])+)/gs);
  return Array.from(steps, ([, index, key]) => {
    const step = (index ?? key) as string;
    return step === '*' ? ANY_KEY : step.replace(/\\(.)/gs, '$1');
  });
}

/** The path as an option spells it. */
export function spellPath(path: readonly (PathStep | number)[]): string {
  const spell = (step: PathStep | number): string =>
    step === ANY_KEY ? '*' : String(step).replace(/[.\\[]|^\*$/g, '\\$&');
  return path.map(spell).join('.');
}

const asPath = (steps: readonly PathStep[]): Path =>
  steps.map((step) => {
    if (step === ANY_KEY) return '*';
    return /^\d+$/.test(step) ? Number(step) : step;
  });

const MOST_LISTED_KEYS = 20;

export function listKeys(keys: readonly string[], close = ''): string {
  const end = keys.length > MOST_LISTED_KEYS ? ', …' : close;
  return keys.slice(0, MOST_LISTED_KEYS).join(', ') + end;
}

/** What to write instead of a path whose step at `level` leads nowhere from `nodes`. */
function adviceAt(nodes: readonly Node[], steps: readonly PathStep[], level: number) {
  const [step, ...rest] = steps.slice(level) as [PathStep, ...PathStep[]];
  const askAbout = (...meant: PathStep[]): string =>
    `Did you mean "${spellPath([...steps.slice(0, level), ...meant, ...rest])}"?`;
  const keys = keysOf(nodes);
  if (keys.length === 0) {
    const isKeyOfItems = follow(follow(nodes, ANY_KEY), step).length > 0;
    return isKeyOfItems ? askAbout(ANY_KEY, step) : undefined;
  }
  const close = step === ANY_KEY ? undefined : suggest(step, keys);
  if (close) return askAbout(close);
  return `The keys there are ${listKeys(keys, '.')}`;
}

function checkPath(root: Node, directive: Directive, option: string, seed: Seed): void {
  const refuse = (reason: string, advice?: string): MockError =>
    new MockError(
      `${option} names "${directive.text}", ${reason}`,
      asPath(directive.steps),
      seed,
      advice,
    );
  let nodes = [root];
  for (const [level, step] of directive.steps.entries()) {
    const next = follow(nodes, step);
    if (next.length === 0) {
      throw refuse('a path that the spec lacks', adviceAt(nodes, directive.steps, level));
    }
    nodes = next;
  }
  if (directive.kind === 'size' && !hasSize(nodes))
    throw refuse('which is no array, record, Map or Set');
}

/** At the first step where two paths differ, a key comes before `*`. */
function bySpecificity(one: Directive, other: Directive): number {
  const shape = ({ steps }: Directive): string =>
    steps.map((step) => (step === ANY_KEY ? 1 : 0)).join('');
  if (shape(one) === shape(other)) return 0;
  return shape(one) < shape(other) ? -1 : 1;
}

export function readDirectives(root: Node, options: MockOptions, seed: Seed): readonly Directive[] {
  const { overrides, sizes, relations } = options;
  if (!overrides && !sizes && !relations) return NO_DIRECTIVES;
  const directives: Directive[] = [];
  const at = (text: string) => ({ text, steps: parsePath(text) });
  const add = (option: string, directive: Directive): void => {
    checkPath(root, directive, option, seed);
    directives.push(directive);
  };
  for (const [text, value] of Object.entries(overrides ?? {})) {
    add('overrides', { ...at(text), kind: 'override', value });
  }
  for (const [text, size] of Object.entries(sizes ?? {})) {
    add('sizes', { ...at(text), kind: 'size', size });
  }
  for (const [text, entity] of Object.entries(relations ?? {})) {
    add('relations', { ...at(text), kind: 'reference', entity });
    add('relations', { ...at(entity), kind: 'id', entity });
  }
  for (const outer of directives.filter((directive) => directive.kind === 'override')) {
    const hidden = directives.find(
      ({ kind, steps }) =>
        kind === 'override' &&
        steps.length > outer.steps.length &&
        outer.steps.every((step, level) => step === steps[level]),
    );
    if (hidden) {
      const reason = `the override of "${outer.text}" replaces it, so its own would be lost`;
      throw new MockError(reason, asPath(hidden.steps), seed, 'Give only one of the two.');
    }
  }
  return directives.sort(bySpecificity);
}

/** The directives that go on into `key`, of those that have reached a value at `level`. */
export function directivesUnder(
  directives: readonly Directive[],
  level: number,
  key: string | number,
): readonly Directive[] {
  if (directives.length === 0) return directives;
  const text = String(key);
  return directives.filter(({ steps }) => steps[level] === ANY_KEY || steps[level] === text);
}

/** A directive asks for its path to exist. A reference only says what to put there if it does. */
export const isDemand = (directive: Directive): boolean => directive.kind !== 'reference';

/** The keys or indexes that directives name in a value at `level`. */
export function demandedKeys(directives: readonly Directive[], level: number): string[] {
  const steps = directives.filter(isDemand).map((directive) => directive.steps[level]);
  return [...new Set(steps.filter((step) => typeof step === 'string'))];
}

/** How long a list at `level` must be to have every index that directives name. */
export function demandedLength(directives: readonly Directive[], level: number): number {
  if (directives.length === 0) return 0;
  return Math.max(0, ...demandedKeys(directives, level).map((key) => Number(key) + 1 || 0));
}
