import { compileTree, type Node } from '@plainspec/core';
import { AsyncStepError, copyValue, defined, isPlainObject } from '@plainspec/core/internal';
import { isWorse, type Verdict, worstOf } from '../change.js';
import type { TreeChange } from '../comparer.js';
import { withinSteps } from '../solve/solver.js';
import { breachesOf, type Survey } from './breaches.js';
import { ask, atRoot, type Breach, type Comparison, isPossible, pathOf, rootOf } from './site.js';

type Finding =
  | { readonly verdict: 'risky' | 'breaking'; readonly example: unknown }
  | { readonly verdict: 'unknown'; readonly reason: string };

/** The solver uses one value in many places, and a user may edit an example. */
function unshared(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unshared);
  if (!isPlainObject(value)) return copyValue(value);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, unshared(part)]));
}

/** Core has the last word on every example. */
function confirmed(
  { writer, reader }: Comparison,
  verdict: 'risky' | 'breaking',
  value: unknown,
): Finding {
  const accepts = (tree: Node): boolean => compileTree(tree, { jit: false }).is(copyValue(value));
  try {
    if (accepts(writer) && !accepts(reader)) return { verdict, example: unshared(value) };
    return { verdict: 'unknown', reason: 'the example that was found did not hold up' };
  } catch (error) {
    const cause = error instanceof AsyncStepError ? 'is async' : 'threw';
    return { verdict: 'unknown', reason: `a step ${cause}, so no example could be confirmed` };
  }
}

/** What a breach comes to for whole values. Nothing, if none of the writer's has it. */
function weigh(comparison: Comparison, { site, term, isWhole }: Breach): Finding | undefined {
  const { terms, namedBy, writer } = comparison;
  const [written, broken] = [rootOf(comparison).spot.written, atRoot(comparison, site, term)];
  const any = ask(comparison, terms.and(written, broken));
  if (any.found === 'none') return undefined;
  if (any.found === 'unknown') return { verdict: 'unknown', reason: any.reason };
  const named = namedBy(writer);
  if (comparison.solver.tryOn(named, any.value))
    return confirmed(comparison, 'breaking', any.value);
  if (!isPossible(comparison, terms.sorts(written.may), named, broken))
    return confirmed(comparison, 'risky', any.value);
  const usual = ask(comparison, terms.and(written, broken, named));
  if (usual.found === 'value') return confirmed(comparison, 'breaking', usual.value);
  // Any risk that has been told is an example for the whole, and is not to be told again.
  if (usual.found === 'unknown' && isWhole) return { verdict: 'unknown', reason: usual.reason };
  // The break is shown, and only a proof could make it a mere risk.
  if (usual.found === 'unknown') return confirmed(comparison, 'breaking', any.value);
  // The writer may demand unnamed keys, as by `minProperties`, that have no part in the breach.
  const isIncidental =
    !isWhole &&
    !isPossible(comparison, written, named, atRoot(comparison, site, terms.sorts(term.may)));
  return confirmed(comparison, isIncidental ? 'breaking' : 'risky', any.value);
}

/** Where both begin with the same step, the second time it is `it`. */
function withReason(message: string, reason: string): string {
  const [subject] = /^.+?(?= is | can | may )/.exec(reason) ?? [];
  const isRepeated = subject !== undefined && message.startsWith(subject);
  return `${message}; ${isRepeated ? `it${reason.slice(subject.length)}` : reason}`;
}

/** The share of the steps that is spent on telling changes apart. The rest is kept for the verdict. */
const SHARE = 3 / 4;

/** The changes of one direction. Their worst verdict is that of the two specs as wholes. */
export function listChanges(comparison: Comparison, survey: Survey): TreeChange[] {
  const { terms, termOf, solver, direction, reader } = comparison;
  const site = rootOf(comparison);
  const rejected = terms.not(termOf(reader));
  if (!isPossible(comparison, site.spot.written, rejected)) return [];
  const changes = new Map<string, TreeChange>();
  const said = new Set<string>();

  function add(breach: Breach, over: Verdict = 'compatible'): void {
    const id = `${direction} ${breach.site.address} ${breach.message}`;
    const known = changes.get(id)?.verdict ?? over;
    const finding = known !== 'breaking' && weigh(comparison, breach);
    if (!finding || !isWorse(finding.verdict, known)) return;
    const { verdict } = finding;
    const told =
      verdict === 'unknown'
        ? { path: pathOf(comparison, breach), message: withReason(breach.message, finding.reason) }
        : {
            path: pathOf(comparison, breach, finding),
            message: breach.message,
            example: finding.example,
          };
    // Two parts of an intersection may state one rule.
    const words = JSON.stringify([verdict, told.path, told.message]);
    if (said.has(words)) return;
    said.add(words);
    changes.set(id, {
      direction,
      verdict,
      ...told,
      ...defined({ definition: breach.site.definition }),
      id,
    });
  }

  const stop = withinSteps(solver.budget, solver.budget.steps * SHARE, () => {
    const sideEffects: Breach[] = [];
    for (const breach of breachesOf(comparison, survey)) {
      if (breach.isSideEffect) sideEffects.push(breach);
      else add(breach);
    }
    for (const breach of sideEffects) {
      const path = pathOf(comparison, breach);
      const causes = [...changes.values()].filter(
        (change) =>
          change.definition !== undefined ||
          path.every((key, at) => key === '*' || key === change.path[at]),
      );
      add(breach, worstOf(causes));
    }
  });
  const message = changes.size > 0 ? 'more has changed' : 'the specs differ';
  add({ site, term: rejected, message, isWhole: true }, worstOf([...changes.values()]));
  if (!stop || !isWorse(worstOf([...changes.values()]), 'risky')) return [...changes.values()];
  const rest = `there may be more changes; ${stop.reason}`;
  const id = `${direction} ${site.address} ${rest}`;
  return [...changes.values(), { direction, verdict: 'unknown', path: [], message: rest, id }];
}
