import {
  changesValue,
  compileTree,
  type FallbackNode,
  type Node,
  type PipeNode,
  type RefineNode,
  type TransformNode,
} from '@plainspec/core';
import { ANY, copyValue, type Handled, nameOfCheck } from '@plainspec/core/internal';
import { EFFECTS, fileTerm, surelyPassed } from './builtins.js';
import type { Identities } from './identities.js';
import { childRule, inPlace, type Rule, type Translator, throughOutput } from './rule.js';
import { dataKey } from './sameness.js';
import { ALL_SORTS, MISSING } from './sorts.js';
import type { Output, Term } from './term.js';

export interface StepTranslator extends Translator {
  readonly identities: Identities;
  outputOf(node: Node): Output | undefined;
}

export const isResidual = ({ step }: RefineNode | TransformNode): boolean =>
  'residual' in step && !!step.residual;

function subjectOf(node: RefineNode | TransformNode): string {
  const { step } = node;
  if (isResidual(node)) return 'a residual check';
  if ('check' in step) return `the check "${nameOfCheck(step)}"`;
  return typeof step.transform === 'string' ? `the step "${step.transform}"` : 'a transform';
}

/** Why nothing can be proved of a step. */
function reasonFor(
  node: RefineNode | TransformNode,
  held: object | string,
  { textOf }: Identities,
): string {
  const subject = subjectOf(node);
  if (isResidual(node)) return `${subject} may hide a refinement; ignoreResiduals passes over it`;
  if (typeof held === 'string') return `${subject} can be run, but not reasoned about`;
  return textOf(held) === undefined
    ? `${subject} is code whose source is out of sight, so it may have changed`
    : `${subject} is code, and no value that was tried shows a difference`;
}

/** The step passes the value that it is given. */
function passing({ terms, identities }: StepTranslator, node: RefineNode | TransformNode): Term {
  const { step } = node;
  const held = 'check' in step ? step.check : step.transform;
  const isCode = typeof held === 'function';
  const key = isCode ? identities.idOf(held) : dataKey(terms, [held, 'args' in step && step.args]);
  const { is } = compileTree({ ...node, inner: ANY }, { jit: false });
  const atom = {
    op: 'opaque',
    subject: subjectOf(node),
    reason: reasonFor(node, held, identities),
    code: isCode ? (identities.textOf(held) ?? '') : undefined,
    // The code may edit its argument, which other examples share.
    test: (value: unknown) => is(copyValue(value)),
    hints: 'args' in step ? step.args : undefined,
  } as const;
  return (
    fileTerm(terms, node) ??
    terms.or(surelyPassed(terms, node, is), terms.atom(`${node.kind} ${key}`, atom, ALL_SORTS))
  );
}

/** The sorts whose values a node gives back as they are, if it accepts them. */
function sortsKept(node: Node): number {
  if (!changesValue(node)) return ALL_SORTS;
  if (node.kind === 'refine') return sortsKept(node.inner);
  if (node.kind === 'pipe') return sortsKept(node.inner) & sortsKept(node.next);
  if (node.kind === 'fallback' && node.mode !== 'catch') return sortsKept(node.inner) & ~MISSING;
  if (node.kind !== 'transform' || typeof node.step.transform !== 'string') return 0;
  return sortsKept(node.inner) & (EFFECTS[node.step.transform].keeps ?? 0);
}

export function stepRules(
  translator: StepTranslator,
  node: RefineNode | TransformNode | PipeNode,
): Rule[] {
  node satisfies Handled<'inner' | 'step' | 'next'>;
  const { terms, termOf, outputOf } = translator;
  const output = outputOf(node.inner);
  const kept = terms.sorts(sortsKept(node.inner));
  // A step is given only what has passed so far.
  const applies = termOf(node.inner);
  const first = inPlace(translator, node.inner);
  if (node.kind === 'pipe' && !output) return [first, inPlace(translator, node.next)];
  const next = node.kind === 'pipe' ? termOf(node.next) : passing(translator, node);
  const term = terms.and(
    terms.implies(kept, next),
    output ? terms.or(kept, throughOutput(terms, output, next)) : terms.any,
  );
  if (node.kind !== 'pipe')
    return [
      first,
      {
        is: 'step',
        subject: subjectOf(node),
        args: 'args' in node.step ? node.step.args : undefined,
        applies,
        term,
      },
    ];
  const place = { in: 'output', output: output as Output } as const;
  return [first, { ...childRule(translator, node.next, place), applies, term }];
}

export function fallbackRules(translator: StepTranslator, node: FallbackNode): Rule[] {
  node satisfies Handled<'inner' | 'mode' | 'value'>;
  const { terms, termOf, identities } = translator;
  if (node.mode === 'catch') return [];
  const given = inPlace(translator, node.inner, terms.defined);
  if (node.mode === 'fallback') return [given];
  const { value } = node;
  const runsCode = typeof value === 'function';
  const key = runsCode ? `code ${identities.idOf(value)}` : dataKey(terms, value);
  const makers = [() => ({ value: runsCode ? value() : value })];
  const output = { id: terms.idOf(`stand-in ${key}`), sorts: ALL_SORTS, runsCode, makers };
  const term = terms.or(terms.defined, throughOutput(terms, output, termOf(node.inner)));
  return [given, { is: 'other', subject: 'the stand-in for a missing value', term }];
}
