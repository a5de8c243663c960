import { compileTree, type Node } from '@plainspec/core';
import { AsyncStepError, copyValue, defined } from '@plainspec/core/internal';
import { isWorse, type Verdict, worstOf } from '../change.js';
import type { TreeChange } from '../comparer.js';
import { withinSteps } from '../solve/solver.js';
import { breachesOf } from './breaches.js';
import { ask, atRoot, type Breach, type Comparison, isPossible, pathOf, rootOf } from './site.js';

type Finding =
  | { readonly verdict: 'risky' | 'breaking'; readonly example: unknown }
  | { readonly verdict: 'unknown'; readonly reason: string };

/** Core has the last word on every example. */
function confirmed(
  { writer, reader }: Comparison,
  verdict: 'risky' | 'breaking',
  value: unknown,
): Finding {
  const accepts = (tree: Node): boolean => compileTree(tree, { jit: false }).is(copyValue(value));
  try {
    if (accepts(writer) && !accepts(reader)) return { verdict, example: copyValue(value) };
    return { verdict: 'unknown', reason: 'the example that was found did not hold up' };
  } catch (error) {
    const cause = error instanceof AsyncStepError ? 'is async' : 'threw';
    return { verdict: 'unknown', reason: `a step ${cause}, so no example could be confirmed` };
  }
}

/** What a breach comes to for whole values. Nothing, if none of the writer's has it. */
function weigh(comparison: Comparison, { site, term }: Breach): Finding | undefined {
  const { terms, namedBy, writer } = comparison;
  const [written, broken] = [rootOf(comparison).written, atRoot(comparison, site, term)];
  const any = ask(comparison, terms.and(written, broken));
  if (any.found === 'none') return undefined;
  if (any.found === 'unknown') return { verdict: 'unknown', reason: any.reason };
  const named = namedBy(writer);
  if (comparison.solver.tryOn(named, any.value))
    return confirmed(comparison, 'breaking', any.value);
  const usual = ask(comparison, terms.and(written, broken, named));
  if (usual.found === 'value') return confirmed(comparison, 'breaking', usual.value);
  if (usual.found === 'unknown') return { verdict: 'unknown', reason: usual.reason };
  // The writer may demand unnamed keys, as by `minProperties`, that have no part in the breach.
  const isIncidental =
    !isPossible(comparison, written, named, atRoot(comparison, site, terms.sorts(term.may))) &&
    isPossible(comparison, named, broken);
  return confirmed(comparison, isIncidental ? 'breaking' : 'risky', any.value);
}

/** The share of the steps that is spent on telling changes apart. The rest is kept for the verdict. */
const SHARE = 3 / 4;

/** The changes of one direction. Their worst verdict is that of the two specs as wholes. */
export function listChanges(comparison: Comparison): TreeChange[] {
  const { terms, termOf, solver, direction, reader } = comparison;
  const site = rootOf(comparison);
  const rejected = terms.not(termOf(reader));
  if (!isPossible(comparison, site.written, rejected)) return [];
  const changes = new Map<string, TreeChange>();

  function add(breach: Breach, over: Verdict = 'compatible'): void {
    const id = `${direction} ${breach.site.address} ${breach.message}`;
    const known = changes.get(id)?.verdict ?? over;
    const finding = known !== 'breaking' && weigh(comparison, breach);
    if (!finding || !isWorse(finding.verdict, known)) return;
    const { verdict } = finding;
    const told =
      verdict === 'unknown'
        ? { path: pathOf(comparison, breach), message: `${breach.message}; ${finding.reason}` }
        : {
            path: pathOf(comparison, breach, finding),
            message: breach.message,
            example: finding.example,
          };
    changes.set(id, {
      direction,
      verdict,
      ...told,
      ...defined({ definition: breach.site.definition }),
      id,
    });
  }

  const stop = withinSteps(solver.budget, solver.budget.steps * SHARE, () => {
    for (const breach of breachesOf(comparison)) add(breach);
  });
  const message = changes.size > 0 ? 'more has changed' : 'the specs differ';
  add({ site, term: rejected, message }, worstOf([...changes.values()]));
  if (!stop || !isWorse(worstOf([...changes.values()]), 'risky')) return [...changes.values()];
  const rest = `there may be more changes; ${stop.reason}`;
  const id = `${direction} ${site.address} ${rest}`;
  return [...changes.values(), { direction, verdict: 'unknown', path: [], message: rest, id }];
}
