import { compileTree, type StringNode } from '@plainspec/core';
import {
  AsyncStepError,
  type Bag,
  findDuplicate,
  memoize,
  multipleOf,
} from '@plainspec/core/internal';
import { type Budget, spend } from '../solve/budget.js';
import { ABSENT, Sort, sortOf } from './sorts.js';
import type { Term, TermOf } from './term.js';

/** `undefined` where the answer hangs on the user's code, and that was not run or gave none. */
export type Truth = boolean | undefined;

const textTest = memoize((node: StringNode) => compileTree(node, { jit: false }).is);
const multipleTest = memoize(({ step }: TermOf<'multiple'>) => multipleOf(step as number));

const asyncAtoms = new WeakSet<Term>();

/** Whether the atom's code has been seen to give a promise. It is then not called again. */
export const isAsync = (atom: Term): boolean => asyncAtoms.has(atom);

/** Reads a key or an index as core does. */
export function partAt(value: unknown, key: string | number): unknown {
  const bag = value as Bag;
  return Object.hasOwn(bag, key) || (key in bag && !(key in Object.prototype)) ? bag[key] : ABSENT;
}

/** Tells whether a term is true of a value. */
export function createJudge(budget: Budget, { runsCode }: { readonly runsCode: boolean }) {
  /** Whether at least so many of the items pass. */
  function atLeast<T>(least: number, items: readonly T[], test: (item: T) => Truth): Truth {
    let [passed, possible] = [0, items.length];
    for (const item of items) {
      if (passed >= least || possible < least) break;
      const truth = test(item);
      if (truth) passed++;
      else if (truth === false) possible--;
    }
    return passed >= least || (possible < least ? false : undefined);
  }

  function tried(term: TermOf<'opaque' | 'output'>, given: unknown): Truth {
    const isCode = term.op === 'opaque' ? term.code !== undefined : term.output.runsCode;
    if (isCode && (!runsCode || isAsync(term))) return undefined;
    spend(budget, 1);
    const value = given === ABSENT ? undefined : given;
    let made: { readonly value: unknown } | undefined;
    try {
      if (term.op === 'opaque') return term.test(value);
      for (const make of term.output.makers) made ??= make(value);
    } catch (error) {
      if (error instanceof AsyncStepError) asyncAtoms.add(term);
      // Code that throws on a value has not judged it.
      return undefined;
    }
    return !!made && judge(term.value, made.value);
  }

  function judge(term: Term, value: unknown, sort = sortOf(value)): Truth {
    if (term.must & sort) return true;
    if (!(term.may & sort)) return false;
    spend(budget, 1 / 8);
    switch (term.op) {
      case 'sorts':
        return false;
      case 'and':
      case 'or': {
        const least = term.op === 'or' ? 1 : term.parts.length;
        return atLeast(least, term.parts, (part) => judge(part, value, sort));
      }
      case 'not': {
        const truth = judge(term.inner, value, sort);
        return truth === undefined ? undefined : !truth;
      }
      case 'lazy':
        return judge(term.body(), value, sort);
      case 'among':
        return term.values.has(value);
      case 'text':
        return textTest(term.node)(value);
      case 'above':
        return term.open ? (value as number) > term.limit : (value as number) >= term.limit;
      case 'multiple':
        return multipleTest(term)(value as number);
      case 'at':
        return judge(term.value, partAt(value, term.key));
      case 'someKey':
        return atLeast(1, Object.entries(value as Bag), ([key, part]) => {
          const isNamed = judge(term.key, key, Sort.string);
          const fits = isNamed !== false && judge(term.value, part);
          return fits && isNamed;
        });
      case 'keyCount':
        return Object.keys(value as Bag).length >= term.least;
      case 'someItems': {
        const items = [...(value as Iterable<unknown>)].slice(term.from);
        return atLeast(term.least, items, (item) => judge(term.item, item));
      }
      case 'itemCount':
        return (Array.isArray(value) ? value.length : (value as Set<unknown>).size) >= term.least;
      case 'unique':
        return findDuplicate(value as unknown[]) < 0;
      case 'instance':
        return value instanceof term.of;
      case 'opaque':
      case 'output':
        return tried(term, value);
    }
  }

  return (term: Term, value: unknown): Truth => judge(term, value);
}
