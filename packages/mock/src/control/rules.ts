import { type Node, type Path, suggest } from '@plainspec/core';
import { MockError } from '../error.js';
import type { MockOptions, MockSize, Seed } from '../options.js';
import { ANY_KEY, follow, hasSize, keysOf, type Step } from './spec-paths.js';

/** What an option says about the values at a path. */
export type Rule = { readonly text: string; readonly steps: readonly Step[] } & (
  | { readonly kind: 'override'; readonly value: unknown }
  | { readonly kind: 'size'; readonly size: MockSize }
  | { readonly kind: 'id' | 'reference'; readonly entity: string }
);

export const NO_RULES: readonly Rule[] = [];

/** Reads `lines.*.qty` and `lines[0].qty`. A backslash makes the next character part of the key. */
function parsePath(text: string): Step[] {
  const steps = text.matchAll(/\[(\d+|\*)\]|((?:\\.|(?!\[(?:\d+|\*)\])[^.])+)/gs);
  return Array.from(steps, ([, index, key]) => {
    const step = (index ?? key) as string;
    return step === '*' ? ANY_KEY : step.replace(/\\(.)/gs, '$1');
  });
}

/** The path as an option spells it. */
export function spellPath(path: readonly (Step | number)[]): string {
  const spell = (step: Step | number): string =>
    step === ANY_KEY ? '*' : String(step).replace(/[.\\[]|^\*$/g, '\\$&');
  return path.map(spell).join('.');
}

const asPath = (steps: readonly Step[]): Path =>
  steps.map((step) => (step === ANY_KEY ? '*' : /^\d+$/.test(step) ? Number(step) : step));

function checkPath(root: Node, rule: Rule, option: string, seed: Seed): void {
  const refuse = (reason: string, advice?: string): MockError =>
    new MockError(`${option} names "${rule.text}", ${reason}`, asPath(rule.steps), seed, advice);
  let nodes = [root];
  for (const [level, step] of rule.steps.entries()) {
    const next = follow(nodes, step);
    if (next.length === 0) {
      const keys = keysOf(nodes);
      const rest = rule.steps.slice(level);
      const close = step === ANY_KEY ? undefined : suggest(step, keys);
      const inList = follow(follow(nodes, ANY_KEY), step).length > 0 && keys.length === 0;
      const meant = inList ? [ANY_KEY, ...rest] : close && [close, ...rest.slice(1)];
      const advice = meant
        ? `Did you mean "${spellPath([...rule.steps.slice(0, level), ...(meant as Step[])])}"?`
        : keys.length > 0
          ? `The keys there are ${keys.slice(0, 20).join(', ')}${keys.length > 20 ? ', …' : '.'}`
          : undefined;
      throw refuse('a path that the spec lacks', advice);
    }
    nodes = next;
  }
  if (rule.kind === 'size' && !hasSize(nodes))
    throw refuse('which is no array, record, Map or Set');
}

/** At the first step where two paths differ, a key comes before `*`. */
function bySpecificity(one: Rule, other: Rule): number {
  const shape = ({ steps }: Rule): string => steps.map((step) => +(step === ANY_KEY)).join('');
  return shape(one) < shape(other) ? -1 : +(shape(one) > shape(other));
}

export function readRules(root: Node, options: MockOptions, seed: Seed): readonly Rule[] {
  const { overrides, sizes, relations } = options;
  if (!overrides && !sizes && !relations) return NO_RULES;
  const rules: Rule[] = [];
  const at = (text: string) => ({ text, steps: parsePath(text) });
  const add = (option: string, rule: Rule): void => {
    checkPath(root, rule, option, seed);
    rules.push(rule);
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
  for (const outer of rules.filter((rule) => rule.kind === 'override')) {
    const hidden = rules.find(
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
  return rules.sort(bySpecificity);
}

/** The rules that go on into `key`, of those that have reached a value at `level`. */
export function rulesUnder(
  rules: readonly Rule[],
  level: number,
  key: string | number,
): readonly Rule[] {
  if (rules.length === 0) return rules;
  const text = String(key);
  return rules.filter(({ steps }) => steps[level] === ANY_KEY || steps[level] === text);
}

/** A rule asks for its path to exist. A reference only says what to put there if it does. */
export const isDemand = (rule: Rule): boolean => rule.kind !== 'reference';

/** The keys or indexes that rules name in a value at `level`. */
export function demandedKeys(rules: readonly Rule[], level: number): string[] {
  const steps = rules.filter(isDemand).map((rule) => rule.steps[level]);
  return [...new Set(steps.filter((step) => typeof step === 'string'))];
}

/** How long a list at `level` must be to have every index that rules name. */
export function demandedLength(rules: readonly Rule[], level: number): number {
  if (rules.length === 0) return 0;
  return Math.max(0, ...demandedKeys(rules, level).map((key) => Number(key) + 1 || 0));
}
