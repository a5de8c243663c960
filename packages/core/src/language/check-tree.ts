import { describeValue } from '../errors/describe.js';
import type { Path } from '../errors/issue.js';
import { quote } from '../errors/issue.js';
import { SpecError } from '../errors/spec-error.js';
import { didYouMean } from '../errors/suggest.js';
import { printIssues } from '../errors/validation-error.js';
import { FAIL } from '../interpret/attempt.js';
import { createContext } from '../interpret/context.js';
import { execute } from '../interpret/execute.js';
import { Address } from '../interpret/journal.js';
import { runOf } from '../interpret/run.js';
import { MAX_CHAIN_LENGTH } from '../limits.js';
import { statedDefault } from '../tree/defaults.js';
import { inPlaceOf } from '../tree/in-place.js';
import type { Node, RefineNode } from '../tree/nodes.js';
import { reachable } from '../tree/reach.js';
import { copyValue } from '../values/copy.js';

/** Refuses references that lead back to themselves, or on and on, without entering the data. */
export function checkChains(starts: Iterable<readonly [Node, Path]>): void {
  const lengths = new Map<Node, number>();

  function measure(node: Node, before: number, path: Path): number {
    let length = lengths.get(node);
    if (length === 0) {
      throw new SpecError('these references loop without consuming any data', path);
    }
    if (before + (length ?? 1) > MAX_CHAIN_LENGTH) {
      throw new SpecError(`references are nested more than ${MAX_CHAIN_LENGTH} deep`, path);
    }
    if (length === undefined) {
      lengths.set(node, 0);
      length = 1;
      for (const next of inPlaceOf(node))
        length = Math.max(length, 1 + measure(next, before + 1, path));
      lengths.set(node, length);
    }
    return length;
  }

  for (const [node, path] of starts) measure(node, 0, path);
}

export function checkDefault(node: Node, path: Path): void {
  const filler = statedDefault(node);
  if (!filler) return;
  // One round of an async check: what an async step says of the default is not waited for.
  const context = createContext({ mode: 'issues', show: describeValue, address: Address.root() });
  if (execute(runOf(node), copyValue(filler.value), context) === FAIL)
    throw new SpecError(`the default is not valid (${printIssues(context)})`, path);
}

/** The nodes whose output may be this one's, with the same fields. */
function outputGiversOf(node: Node): readonly Node[] {
  if (node.kind === 'pipe') return [node.next];
  return node.kind === 'transform' ? [] : inPlaceOf(node, ['all', 'some', 'byType']);
}

/** Refuses a name in a check's `needs` that is no field, where the fields can be seen. */
export function checkNeeds({ inner, step }: RefineNode, path: Path): void {
  const fields = [...reachable([inner], outputGiversOf)].flatMap((node) =>
    node.kind === 'object' ? node.fields.map(({ key }) => key) : [],
  );
  const unknown = step.needs?.find((name) => !fields.includes(name));
  if (unknown !== undefined && fields.length > 0) {
    const suggestion = didYouMean(unknown, fields);
    throw new SpecError(`needs names ${quote(unknown)}, which is no field`, path, { suggestion });
  }
}
