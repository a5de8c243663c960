import { compileTree, type Node, parseSpec } from '@plainspec/core';
import { memoize } from '@plainspec/core/internal';
import type { Settings } from '../control/settings.js';
import { type Plan, planOf } from './plan.js';

/** What every mock of one spec starts from. */
export interface Subject {
  readonly root: Node;
  readonly plan: Plan;
  readonly isValid: (value: unknown) => boolean;
}

const ofTree = memoize(
  (root: Node): Subject => ({ root, plan: planOf(root), isValid: compileTree(root).is }),
);

/** One look-up, since asking core for the tree and its checks takes as long as making a value. */
const ofObject = memoize((spec: object) => ofTree(parseSpec(spec)));

export const subjectOf = (spec: unknown): Subject =>
  typeof spec === 'object' && spec !== null ? ofObject(spec) : ofTree(parseSpec(spec));

/** The subject once the option `assume` has had its say. */
export const asAssumed = (subject: Subject, { assumed }: Settings): Subject =>
  assumed ? ofTree(assumed) : subject;
